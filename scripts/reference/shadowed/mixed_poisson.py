"""A Nakagami signal of whole m: outage is a Poisson count of mean t (I + noise) reaching m.

Here t is m over the signal's local mean. The count's generating function is the Laplace transform
of I + noise at t (1 - x), so m terms of a power series in x give the answer.
"""

from collections.abc import Callable
from functools import cache
from math import ceil, log, log2, pi

from flint import arb, arb_series, ctx

from shadowed.problem import Effort, Problem, Row, UnsuitableError
from shadowed.transforms import laplace, shadow_step, shadow_weights

MAX_M = 50
MAX_PRODUCTS = 3_000_000
FINEST = 2**10  # lattice points in the longest step


def power(base: arb_series, exponent: int) -> arb_series:
    """By squaring, since the constant term may be too small to have a logarithm."""
    if exponent == 1:
        return base
    root = power(base, exponent // 2)
    return root * root * base if exponent % 2 else root * root


def outage(problem: Problem, effort: Effort) -> arb:
    signal = problem.signal
    m = float(signal.fading["m"]) if signal.kind == "nakagami" else 0.5
    if problem.floor != 0 or not m.is_integer() or m > MAX_M:
        raise UnsuitableError
    terms = int(m)
    # Every term of the averages is positive, so the step need not shrink with the depth.
    relative = effort.guard * log(10)
    frequency = 2 / pi * (relative + 3 * m)
    unit = 1.5 * pi / frequency / FINEST

    def rule(row: Row) -> list[tuple[int, arb]]:
        # Steps are powers of two on one lattice, so that sums of nodes recur.
        if row.spread == 0:
            return [(0, arb(1))]
        stride = FINEST >> max(0, ceil(log2(FINEST * unit / shadow_step(row, relative, frequency))))
        weights = shadow_weights(row, effort.nats + log(row.count), stride * unit)
        return [(j * stride, weight) for j, weight in weights.items()]

    def argument(node: int) -> arb_series:
        t = terms / signal.power * (arb(unit) * node).exp()
        return arb_series([t, -t], prec=terms)

    def kernel(row: Row) -> Callable[[int], arb_series]:
        transform = laplace(row)
        return cache(lambda node: transform(argument(node) * row.power))

    outer, inner = rule(signal), [(row, rule(row), kernel(row)) for row in problem.rows]
    if len(outer) * sum(len(nodes) for _, nodes, _ in inner) > MAX_PRODUCTS:
        raise UnsuitableError

    def given_shadow(node: int) -> arb:
        counts = (argument(node) * -problem.noise).exp()
        for row, nodes, at in inner:
            on = sum(at(node + j) * weight for j, weight in nodes)
            counts *= power(on * row.activity + (1 - row.activity), row.count)
        return 1 - sum(counts.coeffs())

    usual, ctx.cap = ctx.cap, terms
    try:
        return sum(weight * given_shadow(node) for node, weight in outer)
    finally:
        ctx.cap = usual
