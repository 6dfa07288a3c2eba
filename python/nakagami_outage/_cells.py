from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, Literal

from . import _core
from ._fading import Fading, Rayleigh
from ._interference import Interferer
from ._record import Record, require
from ._scenario import Diversity, Scenario

_RAYLEIGH = Rayleigh()


@dataclass(frozen=True, repr=False)
class CellLayout(Record):
    """The downlink of hexagonal cells, at one mobile.

    Lengths are in cell radii, and powers are relative to the signal at a corner of the cell.

    Parameters
    ----------
    cluster_size : int
        i² + ij + j², up to 49.
    exponent : float
        Power falls as distance ** -exponent.
    tiers : int
        1 to 3 rings of cochannel cells.
    sectors : int
        1, 3 or 6.
    x, y : float
        The mobile, by default at the corner (0, 1). With 3 sectors the corners differ, so try
        (0, -1) too.
    interfering : Fading
        That of every cochannel station.

    Examples
    --------
    >>> layout = CellLayout(cluster_size=7, exponent=4)
    >>> link = layout.scenario(Rayleigh(), protection_db=9)
    >>> round(layout.sir_db, 2), round(link.outage(layout.sir_db), 4)
    (17.82, 0.1212)
    >>> layout.smallest_cluster(link, target_outage=0.02)
    19
    """

    cluster_size: int
    exponent: float
    _: KW_ONLY
    tiers: int = 1
    sectors: int = 1
    x: float = 0
    y: float = 1
    interfering: Fading = _RAYLEIGH

    def _check(self) -> None:
        self._require("interfering", Fading)
        _ = self._survey

    @cached_property
    def _survey(self) -> dict[str, Any]:
        return _core.survey_cells(self._keys)

    @property
    def desired_power(self) -> float:
        """The signal's mean power at the mobile."""
        return float(self._survey["desiredPower"])

    @property
    def interferers(self) -> tuple[Interferer, ...]:
        """The cochannel stations that the mobile hears."""
        return tuple(map(Interferer._of_checked, self._survey["interferers"]))

    @property
    def sir_db(self) -> float:
        """The signal over the sum of the interferers: the `sir_db` of this layout's `scenario`."""
        return float(self._survey["sirDb"])

    def scenario(
        self,
        desired: Fading,
        *,
        protection_db: float | None = None,
        noise: float = 0,
        minimum_power: float = 0,
        diversity: Diversity | None = None,
    ) -> Scenario:
        """The mobile's link, with the cochannel stations as its interferers."""
        return Scenario(
            desired,
            self.interferers,
            protection_db=protection_db,
            noise=noise,
            minimum_power=minimum_power,
            diversity=diversity,
        )

    def smallest_cluster(
        self, scenario: Scenario, target_outage: float, *, at: Literal["edge", "mobile"] = "edge"
    ) -> int | None:
        """The smallest cluster size that meets the target; None if even 49 does not.

        The target must hold all along the cell's edge, or with at="mobile" at this layout's mobile
        alone. `scenario` gives the signal, the noise and the receiver, and each size brings its own
        interferers. With sectors, a larger size can be worse than a smaller one.
        """
        require("scenario", scenario, Scenario)
        return _core.smallest_cluster(self._keys, scenario._keys, target_outage, at)
