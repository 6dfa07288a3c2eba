"""Averages straight from Laplace transforms: Hamdi's lemma and Craig's form."""

from collections.abc import Callable
from functools import cache
from math import pi, prod

from flint import arb

from averages.modulation import Modulation
from diversity.branches import Branches
from diversity.mixing import over_interference
from quadrature import trapezoid
from shadowed.deconvolution import row_transform, span
from shadowed.problem import Effort, Problem, UnsuitableError
from shadowed.transforms import laplace, shadow_step, shadow_weights


def fading_transform(branches: Branches) -> Callable[[arb], arb]:
    """The Laplace transform of the combined signal at its median shadowing."""
    branch, power = laplace(branches.signal), branches.signal.power
    if branches.signal.kind == "none":
        power *= branches.steady_gain()
        return lambda t: branch(t * power)
    if branches.combining != "maximal-ratio" and branches.size > 1:
        raise UnsuitableError
    return lambda t: prod(branch(t * power * gain) ** n for gain, n in branches.gains)


def hamdi(branches: Branches, problem: Problem, effort: Effort) -> arb:
    """E[ln(1 + S / Y)] is the integral over log t of (1 - E[exp(-t S)]) E[exp(-t Y)]."""
    signal, rows, transform = problem.signal, problem.rows, fading_transform(branches)
    frequency = 2 / pi * (effort.nats + 5)
    shadowed = (row for row in [signal, *rows] if row.spread != 0)
    step = min([2 * pi / frequency, *(shadow_step(r, effort.nats, frequency) for r in shadowed)])
    mean = (signal.power * branches.size * branches.steady_gain()).log() + signal.spread**2 / 2
    last = span(rows, problem.noise, effort, effort.nats + 5)[1]
    nodes = range(int((-effort.nats - float(mean)) / step), int(last / step) + 2)
    at = cache(lambda j: 1 - transform((arb(step) * j).exp()))
    weights = shadow_weights(signal, effort.nats, step).items()
    factors = [
        [sum(weight * at(j + k) for k, weight in weights) for j in nodes],
        [(-problem.noise * (arb(step) * j).exp()).exp() for j in nodes],
        *(row_transform(row, nodes, step, effort) for row in rows),
    ]
    return sum(map(prod, zip(*factors, strict=True))) * step / arb(2).log()


def craig(modulation: Modulation, branches: Branches, problem: Problem, effort: Effort) -> arb:
    """Q(sqrt(2 x)) is the integral of exp(-x cosh^2 v) / (2 pi cosh v) over all v."""
    signal, transform = problem.signal, fading_transform(branches)
    varying = not all(row.constant for row in problem.rows)
    closed = signal.spread == 0 and (modulation.shape == 1 or signal.kind == "none")
    if varying and not (closed and problem.transmitters == 1):
        raise UnsuitableError
    # A deep tail steepens the transform, which the step over the shadowing has to follow.
    step = shadow_step(signal, effort.nats, effort.nats) if signal.spread != 0 else 1.0
    weights = shadow_weights(signal, effort.nats, step)
    shadows = [((arb(step) * j).exp(), weight) for j, weight in weights.items()]

    def shadowed(t: arb) -> arb:
        return sum(weight * transform(t * shadow) for shadow, weight in shadows)

    def tail(t: arb) -> arb:
        if modulation.shape == 1:
            return shadowed(t)
        if signal.kind == "none":
            t *= signal.power * branches.steady_gain()
            return sum(weight * (t * shadow).sqrt().erfc() for shadow, weight in shadows)
        half = cache(lambda v: shadowed(t * arb(v).cosh() ** 2) / arb(v).cosh())
        return trapezoid(lambda v: half(abs(v)), 0, 0.25, effort.guard).real / arb.pi()

    def given(level: arb) -> arb:
        return sum(w * tail(b / level) for b, w in modulation.terms) / 2

    return over_interference(given, problem, effort)
