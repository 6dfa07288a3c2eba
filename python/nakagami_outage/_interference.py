from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from math import inf
from typing import Any, ClassVar, Self

from . import _core
from ._fading import Fading, split_fading
from ._record import Record


@dataclass(frozen=True, repr=False)
class _Source(Record):
    """A source of interference. In a dict, the keys of its fading stand beside its own."""

    _kind: ClassVar[str]

    fading: Fading
    power: float

    def _check(self) -> None:
        self._require("fading", Fading)
        _core.check(self._kind, self._keys)

    @classmethod
    def _of_checked(cls, keys: Mapping[str, Any]) -> Self:
        fading, rest = split_fading(keys)
        return cls(fading, **rest)

    def _as_keys(self) -> dict[str, Any]:
        keys = super()._as_keys()
        fading: dict[str, Any] = keys.pop("fading")
        return fading | keys


@dataclass(frozen=True, repr=False)
class Interferer(_Source):
    """One interferer, or several alike.

    Parameters
    ----------
    fading : Fading
    power : float
        The mean power of each, linear, in any unit that the whole scenario shares.
    count : int
        How many there are, up to 1e9. They fade independently.
    activity : float
        The probability that each is on.

    Examples
    --------
    >>> Interferer(Rayleigh(), power=0.1, count=6).to_dict()
    {'fading': 'rayleigh', 'power': 0.1, 'count': 6}
    """

    _kind = "interferer"

    _: KW_ONLY
    count: int = 1
    activity: float = 1


@dataclass(frozen=True, repr=False)
class Field(_Source):
    """Interferers at random places, uniformly over a ring round the receiver.

    In a scenario with a field, `sir_db` is the signal's own power in dB.

    Parameters
    ----------
    fading : Fading
    power : float
        What arrives from one of them at distance 1. It falls as distance ** -exponent.
    exponent : float
    density : float, optional
        How many there are for each unit of area. Their number is then Poisson.
    count : int, optional
        A fixed number, in place of `density`. It needs a finite `outer`.
    inner, outer : float
        The radii of the ring.
    activity : float
        The probability that each is on.

    Examples
    --------
    The signal has come a distance of 10, so it arrives at −40 dB.

    >>> plane = Field(Rayleigh(), power=1, exponent=4, density=0.001)
    >>> round(Scenario(Rayleigh(), fields=[plane], protection_db=0).outage(-40), 8)
    0.38950197
    """

    _kind = "field"

    exponent: float
    _: KW_ONLY
    density: float | None = None
    count: int | None = None
    inner: float = 0
    outer: float = inf
    activity: float = 1


@dataclass(frozen=True, repr=False)
class RandomCells(_Source):
    """Stations at random on the whole plane. The strongest on average serves; the rest interfere.

    The parameters are those of a `Field`. `sir_db` is then the serving station's power at distance
    1, in dB. So where all stations are alike, it is 10·log₁₀(`power`). The shadowing of `fading`
    applies to the serving station too.

    >>> cells = RandomCells(Rayleigh(), power=1, exponent=4, density=0.001)
    >>> round(Scenario(Rayleigh(), random_cells=cells, protection_db=0).outage(0), 8)
    0.43990085
    """

    _kind = "random cells"

    exponent: float
    _: KW_ONLY
    density: float
    activity: float = 1
