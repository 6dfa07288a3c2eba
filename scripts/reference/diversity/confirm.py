"""The methods for diversity. A value is accepted by the same rule as for shadowing."""

from dataclasses import replace
from functools import partial

from flint import arb, ctx

import contour
from cases import Json
from diversity import inversion, mixing, selection, series
from diversity.branches import Branches, branches_of, one_link
from model import Excess, Steady, fading_link
from shadowed.confirm import GUARD, METHODS, agreed
from shadowed.problem import Effort, Problem, UnsuitableError, pose


def by_contour(branches: Branches, problem: Problem, effort: Effort) -> arb:
    """A maximal-ratio sum has an MGF, so the contour serves as it does for one antenna."""
    signal = problem.signal
    shadowed = any(row.spread != 0 for row in [signal, *problem.rows])
    if branches.combining != "maximal-ratio" or shadowed or problem.floor != 0:
        raise UnsuitableError
    route = contour.FIRST if effort.guard == GUARD else contour.SECOND
    with ctx.workprec(route.bits):
        links = [
            replace(fading_link(signal.fading, -signal.power * gain), count=n)
            for gain, n in branches.gains
        ]
        links += [
            Steady((), arb(0), row.count, row.activity, row.power)
            if row.constant
            else fading_link(row.fading, row.power)
            for row in problem.rows
        ]
        return contour.exceedance(Excess(problem.noise, tuple(links)), route)


def as_one_link(branches: Branches, problem: Problem, effort: Effort) -> arb:
    reduced = one_link(branches, problem)
    for method in METHODS.values():
        try:
            return method(reduced, effort)
        except UnsuitableError:
            continue
    raise UnsuitableError


def confirmed(scenario: Json, sir_db: float) -> Json:
    """The `probability` and `alsoCheckedBy` of a case."""
    problem = pose(scenario, sir_db)
    branches = branches_of(scenario, problem)
    if problem.signal.kind == "none":
        value, checks = agreed(one_link(branches, problem), METHODS)
    else:
        methods = {
            "incomplete gamma": partial(mixing.outage, selection.distribution, branches),
            "power series": partial(mixing.outage, series.distribution, branches),
            "contour": partial(by_contour, branches),
            "equivalent link": partial(as_one_link, branches),
            "Laplace inversion": partial(mixing.outage, inversion.distribution, branches),
        }
        value, checks = agreed(problem, methods)
    return {"probability": value, "alsoCheckedBy": checks}
