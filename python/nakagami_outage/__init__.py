"""Outage probability of a radio link under cochannel interference, fading and shadowing.

Describe a link as a `Scenario`, and ask it for any quantity at a number or an array of SIRs:

>>> import numpy as np
>>> from nakagami_outage import Interferer, Rayleigh, Scenario
>>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=10)
>>> round(link.outage(30), 10)
0.0099009901
>>> link.outage(np.arange(10, 40, 10)).round(4)
array([0.5   , 0.0909, 0.0099])

Each quantity is also a function, whose first argument is a scenario or a list of them. A list is
computed on all cores.
"""

from typing import TYPE_CHECKING

from . import _core
from ._cells import CellLayout
from ._distribution import SinrDistribution
from ._document import Curve, Document, load
from ._errors import OutageError
from ._fading import Fading, Hoyt, KappaMu, KappaMuShadowed, Nakagami, NoFading, Rayleigh, Rice
from ._interference import Field, Interferer, RandomCells
from ._link_budget import Hata, LinkBudget, Transmitter
from ._methods import closed_form, outage_with_error, series, simulate
from ._quantities import (
    area_outage,
    best_throughput,
    bit_error_rate,
    ergodic_capacity,
    fade_rate,
    fades,
    outage,
    outage_capacity,
    required_sir,
    sinr_density,
    sinr_quantile,
    symbol_error_rate,
    throughput,
    unfaded_sir,
)
from ._results import BestThroughput, Fades, Outage, SeriesResult, Simulation
from ._scenario import Diversity, Scenario

__version__ = _core.VERSION

__all__ = [
    "BestThroughput",
    "Calculator",
    "CellLayout",
    "Curve",
    "Diversity",
    "Document",
    "Fades",
    "Fading",
    "Field",
    "Hata",
    "Hoyt",
    "Interferer",
    "KappaMu",
    "KappaMuShadowed",
    "LinkBudget",
    "Nakagami",
    "NoFading",
    "Outage",
    "OutageError",
    "RandomCells",
    "Rayleigh",
    "Rice",
    "Scenario",
    "SeriesResult",
    "Simulation",
    "SinrDistribution",
    "Transmitter",
    "area_outage",
    "best_throughput",
    "bit_error_rate",
    "closed_form",
    "ergodic_capacity",
    "fade_rate",
    "fades",
    "load",
    "outage",
    "outage_capacity",
    "outage_with_error",
    "required_sir",
    "series",
    "simulate",
    "sinr_density",
    "sinr_quantile",
    "symbol_error_rate",
    "throughput",
    "unfaded_sir",
]

if TYPE_CHECKING:
    from ._calculator import Calculator
else:

    def __getattr__(name: str) -> object:
        # It brings in IPython, which would slow the start of every script.
        if name == "Calculator":
            from ._calculator import Calculator

            return Calculator
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
