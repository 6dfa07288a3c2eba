# A number is an array too, so each first overload overlaps the second.
# mypy: disable-error-code="overload-overlap"

from typing import Unpack, overload

from numpy.typing import ArrayLike

from ._arrays import Checked, Floats, Scenarios
from ._options import Axis, Modulation, Monotonic
from ._results import BestThroughput, Fades

@overload
def outage(scenario: Checked, sir_db: float, *, tolerance: float | None = None) -> float: ...
@overload
def outage(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Floats: ...
@overload
def area_outage(
    scenario: Checked, edge_sir_db: float, exponent: float, *, tolerance: float | None = None
) -> float: ...
@overload
def area_outage(
    scenario: Scenarios,
    edge_sir_db: ArrayLike,
    exponent: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def ergodic_capacity(
    scenario: Checked, sir_db: float, *, tolerance: float | None = None
) -> float: ...
@overload
def ergodic_capacity(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Floats: ...
@overload
def outage_capacity(
    scenario: Checked, sir_db: float, target_outage: float, *, tolerance: float | None = None
) -> float: ...
@overload
def outage_capacity(
    scenario: Scenarios,
    sir_db: ArrayLike,
    target_outage: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def throughput(scenario: Checked, sir_db: float, *, tolerance: float | None = None) -> float: ...
@overload
def throughput(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Floats: ...
@overload
def best_throughput(scenario: Checked, sir_db: float) -> BestThroughput[float]: ...
@overload
def best_throughput(scenario: Scenarios, sir_db: ArrayLike) -> BestThroughput[Floats]: ...
@overload
def bit_error_rate(
    scenario: Checked, sir_db: float, modulation: Modulation, *, tolerance: float | None = None
) -> float: ...
@overload
def bit_error_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    modulation: Modulation,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def symbol_error_rate(
    scenario: Checked, sir_db: float, modulation: Modulation, *, tolerance: float | None = None
) -> float: ...
@overload
def symbol_error_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    modulation: Modulation,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def sinr_density(
    scenario: Checked, sir_db: float, sinr_db: float, *, tolerance: float | None = None
) -> float: ...
@overload
def sinr_density(
    scenario: Scenarios,
    sir_db: ArrayLike,
    sinr_db: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def sinr_quantile(
    scenario: Checked, sir_db: float, probability: float, *, tolerance: float | None = None
) -> float: ...
@overload
def sinr_quantile(
    scenario: Scenarios,
    sir_db: ArrayLike,
    probability: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def fades(
    scenario: Checked,
    sir_db: float,
    doppler_hz: float,
    *,
    interferer_doppler_hz: float | None = None,
    tolerance: float | None = None,
) -> Fades[float]: ...
@overload
def fades(
    scenario: Scenarios,
    sir_db: ArrayLike,
    doppler_hz: ArrayLike,
    *,
    interferer_doppler_hz: ArrayLike | None = None,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Fades[Floats]: ...
@overload
def fade_rate(
    scenario: Checked,
    sir_db: float,
    doppler_hz: float,
    *,
    interferer_doppler_hz: float | None = None,
    tolerance: float | None = None,
) -> float: ...
@overload
def fade_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    doppler_hz: ArrayLike,
    *,
    interferer_doppler_hz: ArrayLike | None = None,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Floats: ...
@overload
def required_sir(
    scenario: Checked,
    target: float,
    quantity: Monotonic = "outage",
    *,
    modulation: Modulation | None = None,
    probability: float | None = None,
    target_outage: float | None = None,
    exponent: float | None = None,
) -> float: ...
@overload
def required_sir(
    scenario: Scenarios,
    target: ArrayLike,
    quantity: Monotonic = "outage",
    *,
    modulation: Modulation | None = None,
    probability: ArrayLike | None = None,
    target_outage: ArrayLike | None = None,
    exponent: ArrayLike | None = None,
) -> Floats: ...
@overload
def unfaded_sir(scenario: Checked) -> float: ...
@overload
def unfaded_sir(scenario: Scenarios) -> Floats: ...
