from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, Literal, Self

from . import _core, _methods, _quantities
from ._distribution import SinrDistribution
from ._errors import naming_javascript_keys
from ._fading import Fading, split_fading
from ._interference import Field, Interferer, RandomCells
from ._record import Record


@dataclass(frozen=True, repr=False)
class Diversity(Record):
    """The receiver's antennas. They fade independently, and `sir_db` is that at one of them.

    Parameters
    ----------
    combining : {"selection", "equal-gain", "maximal-ratio"}
    antennas : int, optional
        How many equal antennas there are, up to 64.
    gains_db : sequence of float, optional
        In place of `antennas`, the mean gain of each, within ±60 dB.
    transmit_antennas : int
        Up to 8, which share the power through an orthogonal space-time code such as Alamouti's.
        More than one needs maximal-ratio combining.

    Examples
    --------
    >>> two = Scenario(Rayleigh(), noise=1, diversity=Diversity("maximal-ratio", antennas=2))
    >>> round(two.bit_error_rate(10, "bpsk"), 8)
    0.0015991
    """

    combining: Literal["selection", "equal-gain", "maximal-ratio"]
    antennas: int | None = None
    _: KW_ONLY
    gains_db: Sequence[float] | None = None
    transmit_antennas: int = 1

    def _check(self) -> None:
        _core.check("diversity", self._keys)


@dataclass(frozen=True, repr=False, eq=False)
class Scenario(Record):
    """One link, and all that disturbs it. It is immutable; `replace` makes a changed copy.

    Scenarios that say the same are equal, such as one with `Rayleigh()` and one with `Nakagami(1)`.

    Parameters
    ----------
    desired : Fading
        The signal's fading and shadowing. Its power is given in each call, as `sir_db`.
    interferers : sequence of Interferer
    protection_db : float, optional
        The protection ratio q: the SINR that the receiver needs. Only the quantities that depend on
        it ask for it.
    noise : float
        Linear, in the unit of the interferers' powers.
    reference : {"total", "mean", "unit"}, optional
        What `sir_db` is measured against: the interferers' total power, their mean power, or one
        unit. With no interferers, the first two are the noise. The default is "total", and "unit"
        with `fields` or `random_cells`.
    minimum_power : float
        The receiver's sensitivity, in the same unit.
    diversity : Diversity, optional
    fields : sequence of Field
        Up to 8 fields of interferers at random places.
    random_cells : RandomCells, optional

    Examples
    --------
    >>> link = Scenario(
    ...     desired=Nakagami(2.5),
    ...     interferers=[Interferer(Rayleigh(), power=1)],
    ...     protection_db=9,
    ... )
    >>> f"{link.outage(49):.9e}"
    '9.875944066e-10'
    >>> link.replace(interferers=[], noise=1)
    Scenario(desired=Nakagami(m=2.5), protection_db=9, noise=1)
    """

    desired: Fading
    interferers: Sequence[Interferer] = ()
    _: KW_ONLY
    protection_db: float | None = None
    noise: float = 0
    reference: Literal["total", "mean", "unit"] | None = None
    minimum_power: float = 0
    diversity: Diversity | None = None
    fields: Sequence[Field] = ()
    random_cells: RandomCells | None = None

    outage = _quantities.outage
    area_outage = _quantities.area_outage
    ergodic_capacity = _quantities.ergodic_capacity
    outage_capacity = _quantities.outage_capacity
    throughput = _quantities.throughput
    best_throughput = _quantities.best_throughput
    bit_error_rate = _quantities.bit_error_rate
    symbol_error_rate = _quantities.symbol_error_rate
    sinr_density = _quantities.sinr_density
    sinr_quantile = _quantities.sinr_quantile
    fades = _quantities.fades
    fade_rate = _quantities.fade_rate
    required_sir = _quantities.required_sir
    unfaded_sir = _quantities.unfaded_sir
    outage_with_error = _methods.outage_with_error
    series = _methods.series
    closed_form = _methods.closed_form
    simulate = _methods.simulate

    def _check(self) -> None:
        self._require("desired", Fading)
        self._require_list("interferers", Interferer)
        self._require("diversity", Diversity, optional=True)
        self._require_list("fields", Field)
        self._require("random_cells", RandomCells, optional=True)
        _ = self._link

    @cached_property
    def _link(self) -> _core.Link:
        return _core.Link(self._keys)

    def sinr(self, sir_db: float, *, tolerance: float | None = None) -> SinrDistribution:
        """The distribution of the SINR in dB, with `cdf`, `sf`, `pdf`, `ppf` and `rvs` as in SciPy.

        >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)])
        >>> round(link.sinr(20).cdf(10), 10)
        0.0909090909
        """
        return SinrDistribution(self, sir_db, tolerance)

    @classmethod
    def from_dict(cls, scenario: Mapping[str, Any]) -> Self:
        """Reads the shape that JavaScript and MATLAB take. `to_dict` is its inverse.

        >>> Scenario.from_dict({"desired": {"m": 2}, "interferers": [], "noise": 1})
        Scenario(desired=Nakagami(m=2), noise=1)
        """
        with naming_javascript_keys():
            _core.Link(scenario)
        keys = cls._arguments(scenario)
        keys["desired"], _ = split_fading(keys["desired"])
        keys["interferers"] = map(Interferer._of_checked, keys["interferers"])
        keys["fields"] = map(Field._of_checked, keys.get("fields", ()))
        if "random_cells" in keys:
            keys["random_cells"] = RandomCells._of_checked(keys["random_cells"])
        if "diversity" in keys:
            keys["diversity"] = Diversity(**cls._arguments(keys["diversity"]))
        return cls(**keys)

    def _as_keys(self) -> dict[str, Any]:
        return {"desired": None, "interferers": []} | super()._as_keys()

    def _meaning(self) -> tuple[bool, dict[str, Any]]:
        return self.protection_db is None, self._link.canonical()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Scenario):
            return NotImplemented
        return self._meaning() == other._meaning()

    def __hash__(self) -> int:
        return hash(repr(self._meaning()))
