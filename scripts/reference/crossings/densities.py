"""Rates as integrals of the links' densities, in doubles. Every term is positive.

Powers and densities are held as logarithms, and a density is that of the logarithm of the power.
The variables are the shadowing, the total interference, and the log odds of each share of a sum.
"""

from collections.abc import Iterator
from functools import cache, partial

import mpmath as mp
import numpy as np
from scipy.special import gammainc, hyp1f1, i0e, i1e, ive, log_expit
from scipy.stats import nbinom, poisson

from crossings.grid import Array, Effort, integral
from crossings.links import Part, State

ROOT_2PI = np.sqrt(2 * np.pi)
MOST_VARIABLES = 3


@cache
def gamma_peak(mu: float) -> float:
    with mp.workdps(30):
        return float(mu * mp.log(mu) - mu - mp.loggamma(mu))


def density(part: Part, power: Array) -> Array:
    mu, dominant, m = part.mu, part.dominant, part.m
    offset = power - np.log(part.scale * mu)
    central = gamma_peak(mu) + mu * (offset - np.expm1(offset))
    if not dominant:
        return central
    x = np.minimum(mu * np.exp(offset), 1e6)  # Beyond that the density is nil.
    if m == np.inf:
        z = 2 * np.sqrt(dominant * x)
        bessel = np.log(ive(mu - 1, z)) + z - (mu - 1) * np.log(z / 2)
        return central - dominant + float(mp.loggamma(mu)) + bessel
    z = x * dominant / (dominant + m)
    return central - m * np.log1p(dominant / m) + z + np.log(hyp1f1(mu - m, mu, -z))


def chance_under(branch: list[Part], power: Array) -> Array:
    """Its logarithm, for one antenna."""
    p, part = np.exp(power)[..., None], branch[0]
    if len(branch) == 2:  # Hoyt fading is Rayleigh, given the phase before scaling.
        count = round(40 * np.sqrt(part.scale / branch[1].scale))
        phases = (np.arange(count) + 0.5) * np.pi / (2 * count)
        means = part.scale * np.cos(phases) ** 2 + branch[1].scale * np.sin(phases) ** 2
        return np.log(-np.expm1(-p / means).mean(-1))
    counts = np.arange(1000 if part.dominant else 1)
    if part.m == np.inf:
        chances = poisson.pmf(counts, part.dominant)
    else:
        chances = nbinom.pmf(counts, part.m, part.m / (part.m + part.dominant))
    if part.dominant and (chances[-1] > 1e-20 or chances.sum() < 0.5):
        raise ValueError("the dominant waves are too strong for selection")
    return np.log(gammainc(part.mu + counts, p / part.scale) @ chances)


def shares(count: int, variables: Iterator[Array]) -> Iterator[Array]:
    """The logarithms of `count` shares of 1."""
    rest = 0.0
    for _ in range(count - 1):
        odds = next(variables)
        yield rest + log_expit(odds)
        rest = rest + log_expit(-odds)
    yield rest


def summed(parts: list[Part], power: Array, variables: Iterator[Array]) -> tuple[Array, Array]:
    """The joint density of the sum and its shares, and the scale of its slope."""
    pairs = list(zip(parts, shares(len(parts), variables), strict=True))
    joint = sum(density(part, power + share) for part, share in pairs)
    return joint, sum(part.scale * np.exp(share) for part, share in pairs)


def amplitude_split(count: int, power: Array, variables: Iterator[Array]) -> list[Array]:
    """The powers of branches that equal-gain combining turns into `power`."""
    return [power + np.log(count) + 2 * share for share in shares(count, variables)]


def combined(
    state: State, chosen: list[Part], power: Array, variables: Iterator[Array]
) -> tuple[Array, Array]:
    """As `summed`, after combining. With selection, `chosen` is the strongest branch."""
    branches, count = state.branches, len(state.branches)
    if state.combining == "equal-gain":
        powers = amplitude_split(count, power, variables)
        laws = [summed(*pair, variables) for pair in zip(branches, powers, strict=True)]
        joints, scales = zip(*laws, strict=True)
        return sum(joints) + (count - 1) * np.log(2), sum(scales) / count
    joint, scale = summed(chosen, power, variables)
    for branch in distinct(branches):
        if others := branches.count(branch) - (branch == chosen):
            joint = joint + others * chance_under(branch, power)
    return joint + np.log(branches.count(chosen)), scale


def distinct(branches: list[list[Part]]) -> list[list[Part]]:
    return [branch for i, branch in enumerate(branches) if branch not in branches[:i]]


def shadowing(state: State, variables: Iterator[Array]) -> tuple[Array, Array]:
    """Its factor and the density of that."""
    if not state.sigma:
        return 0.0, 0.0
    factor = next(variables)
    return factor, -((factor / state.sigma) ** 2) / 2 - np.log(ROOT_2PI * state.sigma)


def crossing(state: State, chosen: list[Part], point: list[Array]) -> Array:
    variables = iter(point)
    factor, weight = shadowing(state, variables)
    level, variance = state.level, 0.0
    if state.interference:
        power = next(variables) + np.log(sum(part.scale * part.mu for part in state.interference))
        joint, scale = summed(state.interference, power, variables)
        level, weight = level + np.exp(power), weight + joint
        variance = state.interferer_doppler**2 * scale * np.exp(power)
    joint, scale = combined(state, chosen, np.log(level) - factor, variables)
    variance = variance + state.doppler**2 * scale * np.exp(factor) * level
    return weight + joint + np.log(ROOT_2PI * np.sqrt(variance) / level)


def steady_crossing(state: State, point: list[Array]) -> Array:
    """The interference rises through the room that a constant signal leaves."""
    room = state.power - state.level
    joint, scale = summed(state.interference, np.log(room), iter(point))
    return joint + np.log(ROOT_2PI * state.interferer_doppler * np.sqrt(scale / room))


def quadrature(state: State, effort: Effort) -> float | None:
    equal_gain = state.combining == "equal-gain"
    signal = sum(map(len, state.branches if equal_gain else state.branches[:1]))
    size = signal + len(state.interference) + bool(state.sigma) - 1
    if size > MOST_VARIABLES:
        return None
    if not (state.branches and state.doppler or state.interference and state.interferer_doppler):
        return 0.0
    if not state.branches:
        return integral(partial(steady_crossing, state), size, effort)
    choices = [[]] if equal_gain else distinct(state.branches)
    return sum(integral(partial(crossing, state, chosen), size, effort) for chosen in choices)


def hoyt_crossing(state: State, point: list[Array]) -> Array:
    """√S = ∫ √(u/π)·S·exp(−uS) d ln u parts the phases, and each then gives Bessel functions."""
    variables, count = iter(point), len(state.branches)
    u = np.exp(next(variables)) / sum(strong.scale for strong, _ in state.branches)
    factor, weight = shadowing(state, variables)
    power, scales = np.log(state.level) - factor, 0.0
    for branch, own in zip(state.branches, amplitude_split(count, power, variables), strict=True):
        a, b = (part.scale for part in branch)
        first, second = np.exp(own) / a + u * a, np.exp(own) / b + u * b
        half = (second - first) / 2
        bessel = i0e(half)
        weight = weight + own - np.minimum(first, second) + np.log(bessel / np.sqrt(a * b))
        scales = scales + b + (a - b) * (1 + i1e(half) / bessel) / 2
    rest = 2 ** (count - 1) * state.doppler * np.sqrt(2 * u / count)
    return weight + np.log(scales * rest) - power / 2


def bessel_quadrature(state: State, effort: Effort) -> float | None:
    """For Hoyt fading with equal-gain combining, against a constant level."""
    size = len(state.branches) + bool(state.sigma)
    hoyt = state.combining == "equal-gain" and len(state.branches[0]) == 2
    if not hoyt or state.interference or size > MOST_VARIABLES:
        return None
    return integral(partial(hoyt_crossing, state), size, effort)
