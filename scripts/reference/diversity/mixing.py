"""Averages over the signal's shadowing and over the interference. Every term is positive."""

from collections.abc import Callable
from functools import cache

from flint import arb, ctx

from diversity.branches import Branches
from quadrature import trapezoid
from shadowed import deconvolution, states
from shadowed.integrals import integrate
from shadowed.laws import Law, link_law
from shadowed.problem import Effort, Problem, Row, UnsuitableError
from shadowed.transforms import window

Function = Callable[[arb], arb]
Distribution = Callable[[Branches, int], Function]


class Gamma:
    """The log power of an unshadowed Nakagami link, whose series would be long in a deep tail."""

    def __init__(self, row: Row, effort: Effort) -> None:
        # What is averaged rises with the power, so the left tail need not be deep.
        self.low = window(row, Effort(2, effort.guard).nats)[0]
        self.high = window(row, effort.nats)[1]
        self.m, self.scale = arb(row.fading["m"]), row.power / row.fading["m"]

    def density(self, y: arb) -> arb:
        x = y.exp() / self.scale
        return (self.m * x.log() - x - self.m.lgamma()).exp()


def interference(problem: Problem, effort: Effort) -> tuple[arb, Law | Gamma]:
    """A weight, and the law that it multiplies. The rest of the probability is at 0."""
    if problem.transmitters > 1:
        return arb(1), deconvolution.interference(problem.rows, effort)
    (row,) = problem.rows
    plain = row.kind == "nakagami" and row.spread == 0
    return row.activity, (Gamma if plain else link_law)(row, effort)


def over_interference(f: Function, problem: Problem, effort: Effort) -> arb:
    """The mean of a rising f at max(interference + noise, floor), where f(0) is 0."""
    if all(row.constant for row in problem.rows):
        return sum(chance * f(y) for y, chance in states.levels(problem, effort) if y > 0)
    weight, law = interference(problem, effort)
    least = problem.floor.max(problem.noise)
    base = f(least) if least > 0 else 0
    start = (least - problem.noise).max(arb(law.low).exp()).mid().log()
    if not start < law.high:
        return base

    def excess(y: arb) -> arb:
        return law.density(y) * (f(problem.noise + y.exp()) - base)

    return base + weight * integrate(excess, start, arb(law.high), effort)


@cache
def remembered(distribution: Distribution, branches: Branches, digits: int) -> Function:
    """The error is relative, so a value serves every depth."""
    bits, known = 60 + 5 * digits, {}
    with ctx.workprec(bits):
        function = distribution(branches, digits)

    def at(u: arb) -> arb:
        key = u.str(digits + 12, radius=False)
        if key not in known:
            with ctx.workprec(bits):
                known[key] = function(u.exp().mid()).mid()
        return known[key]

    return at


def log_cdf(distribution: Distribution, branches: Branches, effort: Effort) -> Function:
    """u -> Pr(log X < u)."""
    at = remembered(distribution, branches, effort.guard)
    low, high = branches.window(effort.nats)[0], branches.window(Effort(2, effort.guard).nats)[1]
    return lambda u: arb(0) if u < low else arb(1) if u > high else at(u)


def outage(distribution: Distribution, branches: Branches, problem: Problem, effort: Effort) -> arb:
    signal, cdf = problem.signal, log_cdf(distribution, branches, effort)
    spread, low = signal.spread, branches.window(effort.nats)[0]
    width, on_lattice = min(float(spread), branches.width), cache(lambda u: cdf(arb(u)))
    if spread > 100 * branches.width and problem.rows:
        raise UnsuitableError

    def given(level: arb) -> arb:
        y = (level / signal.power).log()
        if spread == 0:
            return cdf(y)

        def shadowed(u: float) -> arb:
            return on_lattice(u) * (-(((u - y) / spread) ** 2) / 2).exp()

        area = trapezoid(shadowed, max(float(y), low + width), width, effort.guard, effort.error)
        return area.real / (spread * (2 * arb.pi()).sqrt())

    return over_interference(given, problem, effort)
