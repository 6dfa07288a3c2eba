"""What can be asked of a link. Each function is also a method of `Scenario`."""

# Or `help` spells out all that ArrayLike stands for.
from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any, Unpack, get_args

from numpy.typing import ArrayLike

from ._arrays import Scenarios, Values, calculation, evaluate
from ._core import Calculation
from ._errors import invalid
from ._options import Axis, Modulation, Monotonic
from ._results import BestThroughput, Fades
from ._spelling import camel_case


@cache
def _with_no_options(quantity: str) -> Calculation:
    """Looking up one name, in place of every option, saves a tenth of a point's time."""
    return calculation("values", quantity)


def _values(
    quantity: str,
    scenario: Scenarios,
    arguments: dict[str, Any],
    tolerance: float | None,
    axis: Mapping[str, object],
    modulation: Modulation | None = None,
) -> Values:
    """`arguments` are the SIR, and then the quantity's own."""
    if not axis and tolerance is None and modulation is None:
        return evaluate(_with_no_options(quantity), scenario, arguments)[0]
    swept = None
    if axis:
        for name in axis:
            if name not in Axis.__annotations__:
                known = ", ".join(Axis.__annotations__)
                raise TypeError(f"unexpected keyword argument {name!r}; an axis is one of {known}")
        first, *others = axis
        if others:
            reason = f"cannot vary beside {first}; make a list of scenarios for one of them"
            raise invalid(others[0], reason)
        swept, arguments = camel_case(first), {**axis, **arguments}
    function = calculation("values", quantity, modulation, swept, tolerance)
    return evaluate(function, scenario, arguments)[0]


def outage(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Values:
    """The probability that the SINR is under q, or the signal under the minimum power.

    The other quantities take `scenario`, `sir_db`, `tolerance` and an axis in the same way. All
    arguments are broadcast together, the scenarios too.

    Parameters
    ----------
    scenario : Scenario, or a list or an array of them
    sir_db : array_like
        The signal's mean power over the scenario's `reference`, within ±300 dB. With shadowing,
        all powers are medians.
    tolerance : float, optional
        The relative error, from 1e-14 to 0.5. By default it is 1e-12 where that is within reach,
        and 1e-10 at worst. For the other quantities the default is 1e-9 at worst.
    **axis : array_like
        One of `protection_db`, `m`, `shadowing_db`, `interferer_shadowing_db`, `count` or
        `antennas`, in place of the scenario's own value. The signal keeps its power, so with
        `count`, `sir_db` is still over the scenario's own interferers.

    Returns
    -------
    float, or an array of the broadcast shape

    Examples
    --------
    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=10)
    >>> round(link.outage(20), 10)
    0.0909090909
    >>> link.outage(20, protection_db=[0, 20]).round(4)
    array([0.0099, 0.5   ])
    >>> outage([link, link.replace(protection_db=20)], 20).round(4)
    array([0.0909, 0.5   ])
    """
    return _values("outage", scenario, {"sir_db": sir_db}, tolerance, axis)


def area_outage(
    scenario: Scenarios,
    edge_sir_db: ArrayLike,
    exponent: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The mean outage over a disc, at whose edge the SIR is `edge_sir_db`.

    The signal falls as distance ** -exponent, and the interference is the same everywhere.

    >>> steady = Scenario(NoFading(), noise=1, protection_db=10)
    >>> round(steady.area_outage(0, exponent=2), 9)
    0.9
    """
    arguments = {"edge_sir_db": edge_sir_db, "exponent": exponent}
    return _values("areaOutage", scenario, arguments, tolerance, axis)


def ergodic_capacity(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Values:
    """The mean of log₂(1 + SINR), in bit/s/Hz. Interference counts as Gaussian noise.

    >>> round(Scenario(Rayleigh(), noise=1).ergodic_capacity(10), 8)
    2.90651481
    """
    return _values("ergodicCapacity", scenario, {"sir_db": sir_db}, tolerance, axis)


def outage_capacity(
    scenario: Scenarios,
    sir_db: ArrayLike,
    target_outage: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The highest rate in bit/s/Hz that fails no more often than `target_outage`.

    >>> round(Scenario(Rayleigh(), noise=1).outage_capacity(20, 0.1), 5)
    3.52808
    """
    arguments = {"sir_db": sir_db, "target_outage": target_outage}
    return _values("outageCapacity", scenario, arguments, tolerance, axis)


def throughput(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None, **axis: Unpack[Axis]
) -> Values:
    """(1 − outage)·log₂(1 + q), in bit/s/Hz: what gets through at the rate that q just allows.

    >>> round(Scenario(Rayleigh(), noise=1, protection_db=0).throughput(0), 8)
    0.36787944
    """
    return _values("throughput", scenario, {"sir_db": sir_db}, tolerance, axis)


def best_throughput(scenario: Scenarios, sir_db: ArrayLike) -> BestThroughput[Values]:
    """The q that gives the most throughput, in place of the scenario's own, and that throughput.

    >>> best = Scenario(Rayleigh(), noise=1).best_throughput(20)
    >>> round(best.protection_db, 2), round(best.throughput, 4)
    (14.55, 3.6718)
    """
    return BestThroughput(*evaluate(calculation("bestThroughput"), scenario, {"sir_db": sir_db}))


def bit_error_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    modulation: Modulation,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The mean bit error rate, with Gray coding.

    The SINR is that of a symbol: in noise, `sir_db` is Eb/N₀ in dB + 10·log₁₀(bits in a symbol).
    `modulation` is "bpsk", "qpsk", "dpsk", "8-psk", "16-psk", "4-pam", "16-qam", "64-qam",
    "256-qam", "1024-qam", "bfsk" or "noncoherent-bfsk".

    >>> round(Scenario(Rayleigh(), noise=1).bit_error_rate(10, "dpsk"), 8)
    0.04545455
    """
    return _values("bitErrorRate", scenario, {"sir_db": sir_db}, tolerance, axis, modulation)


def symbol_error_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    modulation: Modulation,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The mean symbol error rate, for the modulations of `bit_error_rate`.

    >>> round(Scenario(Rayleigh(), noise=1).symbol_error_rate(10, "bpsk"), 8)
    0.02326871
    """
    return _values("symbolErrorRate", scenario, {"sir_db": sir_db}, tolerance, axis, modulation)


def sinr_density(
    scenario: Scenarios,
    sir_db: ArrayLike,
    sinr_db: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The density of the SINR in dB at `sinr_db`, per dB. See also `Scenario.sinr`.

    >>> round(Scenario(Rayleigh(), noise=1).sinr_density(20, 20), 6)
    0.084707
    """
    return _values("sinrDensity", scenario, {"sir_db": sir_db, "sinr_db": sinr_db}, tolerance, axis)


def sinr_quantile(
    scenario: Scenarios,
    sir_db: ArrayLike,
    probability: ArrayLike,
    *,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """The level in dB that the SINR falls under with this `probability`.

    By default it is good to 1e-6 dB. A `tolerance` is relative to the linear SINR.

    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)])
    >>> round(link.sinr_quantile(15, 1 / 101), 5)
    -5.0
    """
    arguments = {"sir_db": sir_db, "probability": probability}
    return _values("sinrQuantile", scenario, arguments, tolerance, axis)


def fades(
    scenario: Scenarios,
    sir_db: ArrayLike,
    doppler_hz: ArrayLike,
    *,
    interferer_doppler_hz: ArrayLike | None = None,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Fades[Values]:
    """How often a second the link falls into outage, and for how many seconds on average.

    `doppler_hz` is the signal's largest Doppler shift, and by default the interferers' too.
    `fade_rate` gives the rate alone, also where outages are too rare to have a duration.

    >>> link = Scenario(Rayleigh(), noise=1, protection_db=0)
    >>> rate, duration = link.fades(20, doppler_hz=80)
    >>> round(rate, 6), round(duration, 8)
    (19.853495, 0.00050118)
    """
    arguments = _with_motion(sir_db, doppler_hz, interferer_doppler_hz)
    # The duration needs more digits, so a tolerance that its refusal names serves both.
    duration = _values("fadeDuration", scenario, arguments, tolerance, axis)
    return Fades(_values("fadeRate", scenario, arguments, tolerance, axis), duration)


def fade_rate(
    scenario: Scenarios,
    sir_db: ArrayLike,
    doppler_hz: ArrayLike,
    *,
    interferer_doppler_hz: ArrayLike | None = None,
    tolerance: float | None = None,
    **axis: Unpack[Axis],
) -> Values:
    """How often a second the link falls into outage: the level-crossing rate of `fades`.

    >>> round(Scenario(Rayleigh(), noise=1, protection_db=0).fade_rate(0, doppler_hz=100), 6)
    92.213701
    """
    arguments = _with_motion(sir_db, doppler_hz, interferer_doppler_hz)
    return _values("fadeRate", scenario, arguments, tolerance, axis)


def _with_motion(
    sir_db: ArrayLike, doppler_hz: ArrayLike, interferer_doppler_hz: ArrayLike | None
) -> dict[str, ArrayLike]:
    others = doppler_hz if interferer_doppler_hz is None else interferer_doppler_hz
    return {"sir_db": sir_db, "doppler_hz": doppler_hz, "interferer_doppler_hz": others}


def required_sir(
    scenario: Scenarios,
    target: ArrayLike,
    quantity: Monotonic = "outage",
    *,
    modulation: Modulation | None = None,
    probability: ArrayLike | None = None,
    target_outage: ArrayLike | None = None,
    exponent: ArrayLike | None = None,
) -> Values:
    """The lowest SIR in dB at which the outage, or another `quantity`, is as good as `target`.

    It is good to 1e-6 dB. `quantity` is the name of a function, and the keyword that this function
    needs goes with it.

    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=9)
    >>> round(link.required_sir(1 / 101), 5)
    29.0
    >>> in_noise = Scenario(Rayleigh(), noise=1)
    >>> round(in_noise.required_sir(1 / 202, "bit_error_rate", modulation="dpsk"), 5)
    20.0
    """
    if not isinstance(quantity, str) or quantity not in get_args(Monotonic):
        known = ", ".join(get_args(Monotonic))
        raise invalid("quantity", f"must be one of {known}, not {quantity!r:.40}")
    own = {
        "sinr_quantile": ("probability", probability),
        "outage_capacity": ("target_outage", target_outage),
        "area_outage": ("exponent", exponent),
    }
    arguments = {"target": target}
    for owner, (name, value) in own.items():
        if value is not None:
            if owner != quantity:
                raise invalid(name, "does not apply to this quantity; name another, or remove it")
            arguments[name] = value
    function = calculation("requiredSir", camel_case(quantity), modulation)
    return evaluate(function, scenario, arguments)[0]


def unfaded_sir(scenario: Scenarios) -> Values:
    """The SIR in dB that would just do if nothing faded.

    Subtract it from a required SIR for the fade margin.

    >>> link = Scenario(Rayleigh(), noise=1, protection_db=9)
    >>> round(link.required_sir(0.01) - link.unfaded_sir(), 2)
    19.98
    """
    return evaluate(calculation("unfadedSir"), scenario, {})[0]
