"""Averages from the distribution of log(1 / SINR), blurred by gamma variables.

An error is a gamma variable exceeding the SINR, and ln(1 + SINR) is the mean positive part of
log SINR plus the log of a ratio of two exponentials. Their transforms fall as fast as the one that
deconvolution divides by, so this suits any interference and a signal that does not vary.
"""

from dataclasses import replace
from fractions import Fraction
from math import pi, prod

from flint import acb, arb

from averages.modulation import Modulation
from diversity.branches import Branches, one_link
from diversity.mixing import Distribution, log_cdf
from quadrature import trapezoid
from shadowed.deconvolution import log_transform
from shadowed.integrals import integrate
from shadowed.laws import Series, sample
from shadowed.problem import Effort, Problem, Row, UnsuitableError
from shadowed.transforms import moment, window

MAX_DEPTH = 60  # the cost grows as its cube


def gamma(shape: float) -> Row:
    return Row({"m": arb(shape)}, arb(shape), arb(0), 1, arb(1), Fraction(1))


def blurred(problem: Problem, shape: float, divisors: list[Row], effort: Effort) -> Series:
    """The log of interference plus noise, times a gamma variable, over the `divisors`."""
    if effort.depth > MAX_DEPTH:
        raise UnsuitableError
    factors = [(gamma(shape), 1), *((row, -1) for row in divisors)]

    def transform(w: arb) -> acb:
        return prod(moment(row, acb(0, sign * w).mid()) for row, sign in factors)

    ends = [sorted(sign * end for end in window(row, effort.nats)) for row, sign in factors]
    least, most = map(sum, zip(*ends, strict=True))
    sizes = sample(transform, 2 * arb.pi(), effort)
    cancelled = max(float(abs(c).log()) + pi * w / 2 for w, c in enumerate(sizes))
    low, high, period, samples = log_transform(
        problem.rows, problem.noise, effort, len(sizes), cancelled, most - least
    )
    rate = 2 * arb.pi() / period
    samples = [c * transform(k * rate) for k, c in enumerate(samples)]
    return Series(low + least, high + most, period, samples)


def capacity(branches: Branches, problem: Problem, effort: Effort) -> arb:
    law = blurred(problem, 1, [one_link(branches, problem).signal, gamma(1)], effort)
    return integrate(lambda y: 1 - law.above(y), arb(0), arb(law.low), effort) / arb(2).log()


def error_rate(modulation: Modulation, branches: Branches, problem: Problem, effort: Effort) -> arb:
    law = blurred(problem, modulation.shape, [one_link(branches, problem).signal], effort)
    return sum(w * law.above(arb(b).log()) for b, w in modulation.terms) / 2


def unfaded(problem: Problem) -> Row:
    """The signal's level and shadowing. The combined fading enters by its distribution instead."""
    if problem.signal.kind == "none":
        raise UnsuitableError
    return replace(problem.signal, fading={"fading": "none"})


def capacity_over(
    distribution: Distribution, branches: Branches, problem: Problem, effort: Effort
) -> arb:
    divisors, cdf = [unfaded(problem), gamma(1)], log_cdf(distribution, branches, effort)
    law = blurred(problem, 1, divisors, effort)

    def integrand(u: arb) -> arb:
        return (1 - cdf(u)) * (1 - law.above(u))

    # Downwards, so that the fading falls in the first panel's crowded end.
    high = arb(branches.window(effort.nats)[1])
    return integrate(integrand, high, high.min(law.low) - 1, effort) / arb(2).log()


def error_rate_over(
    distribution: Distribution,
    modulation: Modulation,
    branches: Branches,
    problem: Problem,
    effort: Effort,
) -> arb:
    signal, cdf = unfaded(problem), log_cdf(distribution, branches, effort)
    law = blurred(problem, modulation.shape, [signal], effort)

    def integrand(u: float) -> arb:
        return cdf(arb(u)) * sum(w * law.density(u + arb(b).log()) for b, w in modulation.terms)

    # Start where the integrand is largest: elsewhere the density may be all rounding.
    low = max(law.low, branches.window(effort.nats)[0])
    start = max(range(int(low), int(law.high) + 5), key=lambda u: integrand(u).mid())
    if not integrand(start) > 1000 * effort.error:
        return arb(0)
    return trapezoid(integrand, start, branches.width, effort.guard - 3).real / 2
