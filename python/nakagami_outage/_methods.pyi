# A number is an array too, so each first overload overlaps the second.
# mypy: disable-error-code="overload-overlap"

from typing import overload

from numpy.typing import ArrayLike

from ._arrays import Checked, Floats, Scenarios
from ._results import Outage, SeriesResult, Simulation

@overload
def outage_with_error(
    scenario: Checked, sir_db: float, *, tolerance: float | None = None
) -> Outage[float]: ...
@overload
def outage_with_error(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None
) -> Outage[Floats]: ...
@overload
def series(scenario: Checked, sir_db: float, epsilon: float) -> SeriesResult[float]: ...
@overload
def series(scenario: Scenarios, sir_db: ArrayLike, epsilon: ArrayLike) -> SeriesResult[Floats]: ...
@overload
def closed_form(scenario: Checked, sir_db: float) -> float: ...
@overload
def closed_form(scenario: Scenarios, sir_db: ArrayLike) -> Floats: ...
@overload
def simulate(
    scenario: Checked, sir_db: float, *, trials: int = 100_000, seed: int = 1
) -> Simulation[float]: ...
@overload
def simulate(
    scenario: Scenarios, sir_db: ArrayLike, *, trials: int = 100_000, seed: int = 1
) -> Simulation[Floats]: ...
