"""The outage by one particular method, for checking. Each is also a method of `Scenario`."""

# Or `help` spells out all that ArrayLike stands for.
from __future__ import annotations

from numpy.typing import ArrayLike

from ._arrays import Scenarios, Values, calculation, evaluate
from ._results import Outage, SeriesResult, Simulation


def outage_with_error(
    scenario: Scenarios, sir_db: ArrayLike, *, tolerance: float | None = None
) -> Outage[Values]:
    """The outage with an upper estimate of its absolute error. No point is interpolated.

    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=10)
    >>> probability, error = link.outage_with_error(20)
    >>> abs(probability - 1 / 11) <= error < 1e-13
    True
    """
    function = calculation("outageWithError", None, None, None, tolerance)
    return Outage(*evaluate(function, scenario, {"sir_db": sir_db}))


def series(scenario: Scenarios, sir_db: ArrayLike, epsilon: ArrayLike) -> SeriesResult[Values]:
    """The outage by the series of Tellambura (1999), within the absolute error `epsilon`.

    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=10)
    >>> round(link.series(20, epsilon=1e-6).probability, 5)
    0.09091
    """
    arguments = {"sir_db": sir_db, "epsilon": epsilon}
    return SeriesResult(*evaluate(calculation("series"), scenario, arguments))


def closed_form(scenario: Scenarios, sir_db: ArrayLike) -> Values:
    """The outage by the closed form for a signal with a whole m, up to 1000.

    >>> link = Scenario(Nakagami(2), [Interferer(Rayleigh(), power=1)], protection_db=0)
    >>> round(link.closed_form(0), 10)
    0.4444444444
    """
    return evaluate(calculation("closedForm"), scenario, {"sir_db": sir_db})[0]


def simulate(
    scenario: Scenarios, sir_db: ArrayLike, *, trials: int = 100_000, seed: int = 1
) -> Simulation[Values]:
    """The outage by Monte Carlo trials. The same `seed` gives the same draws, at every SIR.

    >>> link = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=0)
    >>> found = link.simulate(10, trials=100_000, seed=7)
    >>> found.low < 1 / 11 < found.high
    True
    """
    function = calculation("simulate", None, None, None, None, trials, seed)
    return Simulation(*evaluate(function, scenario, {"sir_db": sir_db}))
