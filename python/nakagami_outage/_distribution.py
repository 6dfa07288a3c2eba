# mypy: disable-error-code="overload-overlap"

# Or `help` spells out all that ArrayLike stands for.
from __future__ import annotations

from collections.abc import Sequence
from typing import overload

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Checked, Floats, Values, elementwise
from ._errors import invalid

RandomState = int | np.random.Generator | np.random.RandomState | None


class SinrDistribution:
    """The SINR of one link in dB, as a frozen distribution. `Scenario.sinr` makes one.

    It keeps what it has worked out, so later calls are quicker than the first. q and the minimum
    power play no part. An SINR must lie within ±300 dB, or be infinite.

    >>> sinr = Scenario(Rayleigh(), noise=1).sinr(10)
    >>> sinr.cdf([0, 10]).round(6)
    array([0.095163, 0.632121])
    >>> round(sinr.ppf(0.5), 4)
    8.4083
    """

    def __init__(self, scenario: Checked, sir_db: float, tolerance: float | None = None) -> None:
        self._arguments = scenario, sir_db, tolerance
        self._prepared = _core.Distribution(scenario._link, sir_db, tolerance)

    @overload
    def cdf(self, sinr_db: float) -> float: ...
    @overload
    def cdf(self, sinr_db: ArrayLike) -> Floats: ...
    def cdf(self, sinr_db: ArrayLike) -> Values:
        """The probability that the SINR is under `sinr_db`: the outage, with that as q."""
        return elementwise(self._prepared.cdf, "sinr_db", sinr_db)

    @overload
    def sf(self, sinr_db: float) -> float: ...
    @overload
    def sf(self, sinr_db: ArrayLike) -> Floats: ...
    def sf(self, sinr_db: ArrayLike) -> Values:
        """1 − `cdf`, with all its digits however small it is.

        >>> f"{Scenario(Rayleigh(), noise=1).sinr(10).sf(30):.8e}"
        '3.72007598e-44'
        """
        return elementwise(self._prepared.sf, "sinr_db", sinr_db)

    @overload
    def pdf(self, sinr_db: float) -> float: ...
    @overload
    def pdf(self, sinr_db: ArrayLike) -> Floats: ...
    def pdf(self, sinr_db: ArrayLike) -> Values:
        """The density, per dB."""
        return elementwise(self._prepared.pdf, "sinr_db", sinr_db)

    @overload
    def ppf(self, probability: float) -> float: ...
    @overload
    def ppf(self, probability: ArrayLike) -> Floats: ...
    def ppf(self, probability: ArrayLike) -> Values:
        """The level in dB that the SINR falls under with a probability from 1e-290 to 0.999999."""
        return elementwise(self._prepared.ppf, "probability", probability)

    @overload
    def rvs(self, size: None = None, random_state: RandomState = None) -> float: ...
    @overload
    def rvs(self, size: int | Sequence[int], random_state: RandomState = None) -> Floats: ...
    def rvs(
        self, size: int | Sequence[int] | None = None, random_state: RandomState = None
    ) -> Values:
        """Random SINRs in dB, drawn from the physical model of each link.

        A draw in which nothing disturbs the signal is infinite.

        >>> Scenario(Rayleigh(), noise=1).sinr(10).rvs((2, 3), random_state=1).shape
        (2, 3)
        """
        try:
            draws = np.empty(() if size is None else size)
        except (TypeError, ValueError):
            raise invalid("size", f"must be a shape, such as 1000, not {size!r:.40}") from None
        self._prepared.draw(_seed(random_state), draws.reshape(-1))
        return draws.item() if size is None else draws

    def __repr__(self) -> str:
        scenario, sir_db, tolerance = self._arguments
        option = "" if tolerance is None else f", tolerance={tolerance!r}"
        return f"{scenario!r}.sinr({sir_db!r}{option})"

    def __reduce__(self) -> tuple[type[SinrDistribution], tuple[Checked, float, float | None]]:
        return type(self), self._arguments


def _seed(random_state: RandomState) -> int:
    if random_state is None:
        # As in SciPy, `np.random.seed` then applies.
        return int.from_bytes(np.random.bytes(8))
    if isinstance(random_state, np.random.RandomState):
        return int.from_bytes(random_state.bytes(8))
    try:
        return int.from_bytes(np.random.default_rng(random_state).bytes(8))
    except (TypeError, ValueError):
        reason = f"must be a seed of 0 or more, or a generator, not {random_state!r:.40}"
        raise invalid("random_state", reason) from None
