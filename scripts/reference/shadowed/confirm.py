"""The rule for accepting a value: two efforts agree, and so does a second method if one applies."""

from collections.abc import Callable
from math import ceil, log10

from flint import arb, ctx

from cases import Json
from model import UnconfirmedError
from shadowed import deconvolution, integrals, mellin, mixed_poisson, states
from shadowed.problem import Effort, Problem, UnsuitableError, pose

Method = Callable[[Problem, Effort], arb]

# Roughly from the cheapest. The names go into `alsoCheckedBy`.
METHODS: dict[str, Method] = {
    "sum over states": states.outage,
    "Mellin transform": mellin.outage,
    "quadrature": integrals.one_interferer,
    "quadrature of a pair": integrals.two_interferers,
    "mixed Poisson": mixed_poisson.outage,
    "deconvolution": deconvolution.outage,
    "quadrature by parts": integrals.by_parts,
    "Fourier series": integrals.crowd,
    "deconvolution and quadrature": integrals.deconvolved,
}
GUARD, FINER_GUARD = 20, 25
AGREEMENT = 1e-16
MAX_DEPTH = 120


def applies(scenario: Json) -> bool:
    links = [scenario["desired"], *scenario["interferers"]]
    return bool(scenario.get("minimumPower")) or any(link.get("shadowingDb") for link in links)


def run(method: Method, problem: Problem, effort: Effort) -> arb:
    with ctx.workprec(effort.bits()):
        return method(problem, effort).mid()


def sound(method: Method, problem: Problem) -> tuple[int, arb]:
    """The depth of the probability, and its value: the errors are absolute, so go down in steps."""
    depth = 2
    while depth <= MAX_DEPTH:
        value = run(method, problem, Effort(depth, GUARD))
        if value > 10.0**-depth:
            return depth, value
        visible = value > 10.0 ** -(depth + GUARD - 4)
        depth = ceil(0.01 - log10(float(value))) if visible else depth + GUARD - 4
    raise UnconfirmedError(f"the probability is below 1e-{MAX_DEPTH}")


def computations(problem: Problem, methods: dict[str, Method]) -> tuple[arb, dict[str, arb]]:
    """The best value, and those that it is to be compared with."""
    best, others = None, {}
    for name, method in methods.items():
        try:
            if best is None:
                depth, coarse = sound(method, problem)
                best, others = run(method, problem, Effort(depth, FINER_GUARD)), {"": coarse}
            else:
                others[name] = run(method, problem, Effort(depth, GUARD))
                break
        except UnsuitableError:
            continue
    if best is None:
        raise UnconfirmedError("no method suits this scenario")
    return best, others


def agreed(problem: Problem, methods: dict[str, Method]) -> tuple[float, list[str]]:
    """The value, and the name of the second method if there is one."""
    value, others = computations(problem, methods)
    for name, other in others.items():
        if not abs(other - value) <= AGREEMENT * value:
            raise UnconfirmedError(f"{name or 'less effort'} gives {other}, not {value}")
    return float(value), [name for name in others if name]


def confirmed(scenario: Json, sir_db: float) -> Json:
    """The `probability` and `alsoCheckedBy` of a case."""
    value, checks = agreed(pose(scenario, sir_db), METHODS)
    return {"probability": value, "alsoCheckedBy": checks}
