from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar

from . import _core
from ._record import Record


@dataclass(frozen=True, repr=False)
class Fading(Record):
    """How the power of one link varies. Use one of its subclasses.

    They are `Nakagami`, `Rayleigh`, `Rice`, `Hoyt`, `KappaMu`, `KappaMuShadowed` and `NoFading`.

    Parameters
    ----------
    shadowing_db : float
        The σ of lognormal shadowing: 0, or 0.1 to 20. With it, the power that is stated for the
        link is the median of its local mean.
    """

    _model: ClassVar[str | None] = None

    _: KW_ONLY
    shadowing_db: float = 0

    def _check(self) -> None:
        _core.check("fading", self._keys)

    def _as_keys(self) -> dict[str, Any]:
        return ({"fading": self._model} if self._model else {}) | super()._as_keys()


@dataclass(frozen=True, repr=False)
class Nakagami(Fading):
    """Gamma-distributed power of shape `m`, from 0.5 to 1e6. m = 1 is Rayleigh fading.

    >>> Nakagami(2.5, shadowing_db=8).to_dict()
    {'m': 2.5, 'shadowingDb': 8}
    """

    m: float


@dataclass(frozen=True, repr=False)
class Rayleigh(Fading):
    """Exponentially distributed power: many echoes and no line of sight."""

    _model = "rayleigh"


@dataclass(frozen=True, repr=False)
class NoFading(Fading):
    """Constant power, or with `shadowing_db` a lognormal one."""

    _model = "none"


@dataclass(frozen=True, repr=False)
class Rice(Fading):
    """A line of sight with `k` times the scattered power. `k` is linear, from 0 to 1e6."""

    _model = "rice"

    k: float


@dataclass(frozen=True, repr=False)
class Hoyt(Fading):
    """Nakagami-q fading: two Gaussian components whose standard deviations are in `ratio` ≤ 1."""

    _model = "hoyt"

    ratio: float


@dataclass(frozen=True, repr=False)
class KappaMu(Fading):
    """`mu` clusters, whose dominant waves carry `kappa` times the scattered power."""

    _model = "kappa-mu"

    kappa: float
    mu: float


@dataclass(frozen=True, repr=False)
class KappaMuShadowed(Fading):
    """κ-μ fading whose dominant waves fade together, with the Nakagami shape `m`."""

    _model = "kappa-mu-shadowed"

    kappa: float
    mu: float
    m: float


_MODELS: dict[str, type[Fading]] = {
    kind._model or "nakagami": kind
    for kind in (Nakagami, Rayleigh, NoFading, Rice, Hoyt, KappaMu, KappaMuShadowed)
}


def split_fading(keys: Mapping[str, Any]) -> tuple[Fading, dict[str, Any]]:
    """The fading of a checked dict, and its other keys as arguments."""
    rest = Record._arguments(keys)
    kind = _MODELS[rest.pop("fading", "nakagami")]
    own = {name: rest.pop(name) for name in kind.__dataclass_fields__ if name in rest}
    return kind(**own), rest
