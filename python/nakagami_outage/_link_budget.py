# mypy: disable-error-code="overload-overlap"

# Or `help` spells out all that ArrayLike stands for.
from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Literal, overload

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, Values, elementwise
from ._errors import invalid
from ._fading import Fading
from ._interference import Interferer
from ._record import Record
from ._scenario import Diversity, Scenario
from ._spelling import with_python_names


@dataclass(frozen=True, repr=False)
class Hata(Record):
    """The Okumura–Hata or COST-231 path loss, for a `LinkBudget`. Heights are in metres.

    COST-231 has the areas "medium-city" and "metropolitan". Okumura–Hata has all but the latter.
    The budget checks it, together with the frequency.

    >>> law = Hata("okumura-hata", "suburban", base_height=30, mobile_height=1.5)
    >>> budget = LinkBudget(transmit_dbm=43, distance=2000, frequency=900e6, hata=law)
    >>> round(budget.path_loss_db, 1), round(budget.path_exponent, 2)
    (127.1, 3.52)
    """

    model: Literal["okumura-hata", "cost-231"]
    area: Literal["medium-city", "large-city", "suburban", "open", "metropolitan"]
    base_height: float
    mobile_height: float


@dataclass(frozen=True, repr=False)
class Transmitter(Record):
    """An interferer in a `LinkBudget`, given by what it sends and how many metres away it is."""

    fading: Fading
    transmit_dbm: float
    distance: float

    def _check(self) -> None:
        self._require("fading", Fading)

    def _as_keys(self) -> dict[str, Any]:
        keys = super()._as_keys()
        return {"link": keys.pop("fading")} | keys


@dataclass(frozen=True, repr=False, kw_only=True)
class LinkBudget(Record):
    """From the power that is sent to the power that arrives. Units are dBm, metres and Hz.

    Parameters
    ----------
    transmit_dbm, distance : float
    exponent, reference_distance : float
        From the reference distance on, the loss grows as distance ** exponent.
    reference_loss_db : float, optional
        The loss at the reference distance.
    frequency : float, optional
        In place of `reference_loss_db`, for free space as far as the reference distance.
    hata : Hata, optional
        At `frequency`, in place of the power law. Outside its range there is a warning.
    transmit_gain_db, receive_gain_db, other_loss_db : float
    bandwidth, noise_figure_db, noise_density_dbm, noise_temperature : float, optional
        With a bandwidth there is noise: the density, by default k·T at 290 K, times the bandwidth
        and the noise figure.
    interferers : sequence of Transmitter
        Up to 100, under the same gains, losses and law as the signal.

    Examples
    --------
    >>> budget = LinkBudget(
    ...     transmit_dbm=12, distance=100, exponent=3, reference_distance=1, reference_loss_db=40
    ... )
    >>> link = budget.scenario(NoFading(shadowing_db=6), minimum_power=1e-10)
    >>> budget.received_dbm, round(link.outage(budget.received_dbm), 8)
    (-88.0, 0.02275013)
    >>> round(budget.range_for(link.required_sir(0.5)), 1)
    251.2
    """

    transmit_dbm: float
    distance: float
    exponent: float | None = None
    reference_distance: float | None = None
    reference_loss_db: float | None = None
    frequency: float | None = None
    hata: Hata | None = None
    transmit_gain_db: float = 0
    receive_gain_db: float = 0
    other_loss_db: float = 0
    bandwidth: float | None = None
    noise_figure_db: float | None = None
    noise_density_dbm: float | None = None
    noise_temperature: float | None = None
    interferers: Sequence[Transmitter] = ()

    def _check(self) -> None:
        self._require("hata", Hata, optional=True)
        self._require_list("interferers", Transmitter)
        for outside in self._reception.get("extrapolations", ()):
            message = with_python_names(f"{outside['field']}: {outside['message']}")
            # Past this method, __post_init__ and __init__.
            warnings.warn(message, stacklevel=4)

    @cached_property
    def _reception(self) -> dict[str, Any]:
        return _core.link_budget(self._keys)

    @property
    def received_dbm(self) -> float:
        """The signal at the budget's distance. It is the `sir_db` of this budget's `scenario`."""
        return float(self._reception["receivedDbm"])

    @property
    def path_loss_db(self) -> float:
        """The loss over the budget's distance."""
        return float(self._reception["pathLossDb"])

    @property
    def path_exponent(self) -> float:
        """The budget's `exponent`, or that of its Hata law. `area_outage` takes it."""
        return float(self._reception["pathExponent"])

    @property
    def noise(self) -> float:
        """In mW. It is 0 unless the budget has a bandwidth."""
        return float(self._reception.get("noise", 0))

    @overload
    def received_dbm_at(self, distance: float) -> float: ...
    @overload
    def received_dbm_at(self, distance: ArrayLike) -> Floats: ...
    def received_dbm_at(self, distance: ArrayLike) -> Values:
        """The signal at other distances than the budget's own."""
        return elementwise(partial(self._warning, _core.received_dbm), "distance", distance)

    @overload
    def range_for(self, received_dbm: float) -> float: ...
    @overload
    def range_for(self, received_dbm: ArrayLike) -> Floats: ...
    def range_for(self, received_dbm: ArrayLike) -> Values:
        """The distance at which `received_dbm` arrives."""
        return elementwise(partial(self._warning, _core.link_range), "received_dbm", received_dbm)

    def _warning(
        self, function: Callable[[dict[str, Any], Floats], tuple[Floats, str | None]], given: Floats
    ) -> Floats:
        found, message = function(self._keys, given)
        if message:
            # Past this method, `elementwise` and the public method.
            warnings.warn(f"distance: {message}", stacklevel=4)
        return found

    def scenario(
        self,
        desired: Fading,
        *,
        protection_db: float | None = None,
        minimum_power: float = 0,
        diversity: Diversity | None = None,
    ) -> Scenario:
        """A link with this budget's noise and interferers.

        Its powers are in mW, `minimum_power` too, and its `sir_db` is the signal in dBm.
        """
        if self.bandwidth is None and not self.interferers and minimum_power == 0:
            reason = (
                "is missing, so there is no noise; give one, or interferers, or a minimum_power"
            )
            raise invalid("bandwidth", reason)
        return Scenario(
            desired,
            [Interferer._of_checked(row) for row in self._reception["interferers"]],
            protection_db=protection_db,
            noise=self.noise,
            reference="unit",
            minimum_power=minimum_power,
            diversity=diversity,
        )
