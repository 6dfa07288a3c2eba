"""Closed forms and series in extended precision. They share only the links with the quadrature."""

import mpmath as mp
from flint import arb, arb_poly, ctx

from crossings.grid import Effort
from crossings.links import Part, State


def level_rate(part: Part, level: float) -> mp.mpf:
    """How often one part crosses a level upward, at a Doppler shift of 1 Hz."""
    x, mu, dominant, m = mp.mpf(level) / part.scale, mp.mpf(part.mu), mp.mpf(part.dominant), part.m
    if m == mp.inf:
        line = mp.exp(-dominant) * mp.hyp0f1(mu, dominant * x)
    else:
        line = (1 + dominant / m) ** -m * mp.hyp1f1(m, mu, x * dominant / (dominant + m))
    return mp.sqrt(2 * mp.pi) * x ** (mu - 0.5) * mp.exp(-x) / mp.gamma(mu) * line


def selection_rate(parts: list[Part], level: float) -> mp.mpf:
    """Of Nakagami branches."""
    under = [mp.gammainc(x.mu, 0, mp.mpf(level) / x.scale, regularized=True) for x in parts]
    return mp.fprod(under) * sum(
        level_rate(x, level) / p for x, p in zip(parts, under, strict=True)
    )


def pair_rate(state: State, signal: Part, interferer: Part) -> mp.mpf:
    """Of one Nakagami link against another, with no noise."""
    a, b, m, n = map(mp.mpf, (signal.scale, interferer.scale, signal.mu, interferer.mu))
    speed = mp.sqrt(2 * mp.pi * (state.doppler**2 * a + state.interferer_doppler**2 * b))
    shape = m + n - 0.5
    return speed * mp.gammaprod([shape], [m, n]) / (a**m * b**n * (1 / a + 1 / b) ** shape)


def closed_form(state: State, effort: Effort) -> float | None:
    signal, others = [part for branch in state.branches for part in branch], state.interference
    if state.sigma or state.combining == "equal-gain" or len(signal) > len(state.branches):
        return None
    nakagami = not any(part.dominant for part in signal + others)
    with mp.workdps(round(effort.depth)):
        match len(signal), len(others):
            case 0, 1:
                room = state.power - state.level
                return float(state.interferer_doppler * level_rate(others[0], room))
            case 1, 0:
                return float(state.doppler * level_rate(signal[0], state.level))
            case 1, 1 if nakagami and not state.level:
                return float(pair_rate(state, signal[0], others[0]))
            case _, 0 if nakagami:
                return float(state.doppler * selection_rate(signal, state.level))
    return None


def power_series(state: State, effort: Effort) -> float | None:
    """For Nakagami branches against a constant level, with equal-gain combining.

    The amplitudes' densities are convolved term by term. Their sum's slope has a fixed variance.
    """
    parts = [part for branch in state.branches for part in branch]
    nakagami = len(parts) == len(state.branches) and not any(part.dominant for part in parts)
    if state.combining != "equal-gain" or not nakagami or state.sigma or state.interference:
        return None
    square = len(parts) * state.level  # Of the sum of the amplitudes.
    widest = square / min(part.scale for part in parts) + max(part.mu for part in parts)
    if widest > 500:
        return None
    terms = round((widest + 10) * effort.depth / 8)
    with ctx.workprec(8 * terms):
        series, shape = arb_poly([1]), sum(2 * arb(part.mu) for part in parts)
        for part in parts:
            x, mu = arb(square) / part.scale, arb(part.mu)
            own = [(-x) ** k * (2 * mu + 2 * k).gamma() / arb.fac_ui(k) for k in range(terms)]
            series = (series * arb_poly(own) * (2 * x**mu / mu.gamma())).truncate(terms)
        density = sum(series[k] / (shape + 2 * k).gamma() for k in range(terms))
        speed = (arb.pi() * sum(part.scale for part in parts) / (2 * square)).sqrt()
        return float(state.doppler * speed * density)
