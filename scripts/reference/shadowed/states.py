"""Interferers that only switch on and off: a sum over the totals that they can make."""

from collections import defaultdict
from math import lcm

from flint import arb

from shadowed.laws import below, link_law
from shadowed.problem import Effort, Problem, Row, UnsuitableError

MAX_TOTALS = 50_000


def on_counts(row: Row, negligible: arb) -> dict[int, arb]:
    """The binomial probabilities that matter, outwards from the mode."""
    n, on, off = row.count, row.activity, 1 - row.activity
    mode = min(n, int(float(on) * (n + 1)))
    ways = arb(n + 1).lgamma() - arb(mode + 1).lgamma() - arb(n - mode + 1).lgamma()
    weights = {mode: ways.exp() * on**mode * off ** (n - mode)}
    k = mode
    while k < n and weights[k] > negligible and len(weights) <= MAX_TOTALS:
        weights[k + 1] = weights[k] * (n - k) * on / ((k + 1) * off)
        k += 1
    k = mode
    while k > 0 and weights[k] > negligible and len(weights) <= MAX_TOTALS:
        weights[k - 1] = weights[k] * k * off / ((n - k + 1) * on)
        k -= 1
    return weights


def levels(problem: Problem, effort: Effort) -> list[tuple[arb, arb]]:
    """Each value of max(interference + noise, floor), with its probability."""
    if not all(row.constant for row in problem.rows):
        raise UnsuitableError
    # Short decimals are multiples of one unit, so 2^40 states may make only thousands of totals.
    per_unit = lcm(*(row.typed_power.denominator for row in problem.rows))
    totals = {0: arb(1)}
    for row in problem.rows:
        units, merged = int(row.typed_power * per_unit), defaultdict(arb)
        for on, chance in on_counts(row, effort.error / 1000).items():
            for total, weight in totals.items():
                merged[total + on * units] += weight * chance
            if len(merged) > MAX_TOTALS:
                raise UnsuitableError
        totals = merged
    return [
        (problem.floor.max(problem.noise + arb(total) / per_unit), weight)
        for total, weight in totals.items()
    ]


def outage(problem: Problem, effort: Effort) -> arb:
    states, signal = levels(problem, effort), link_law(problem.signal, effort)
    return sum(weight * below(signal, level) for level, weight in states)
