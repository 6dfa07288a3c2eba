"""Adaptive Gauss-Legendre quadrature, marching from 0."""

from collections.abc import Callable
from functools import cache

from flint import arb, ctx

from model import UnconfirmedError

MAX_PANELS = 20_000


@cache
def rule(order: int, bits: int) -> list[tuple[arb, arb]]:
    with ctx.workprec(bits):
        return [arb.legendre_p_root(order, i, weight=True) for i in range(order)]


def panel(f: Callable[[arb], arb], start: arb, length: arb, order: int) -> arb:
    half = length / 2
    return half * sum(w * f(start + half * (1 + x)) for x, w in rule(order, ctx.prec))


def integrate(
    f: Callable[[arb], arb], end: float, tolerance: arb, longest: Callable[[arb], float]
) -> arb:
    """Integrate f from 0 to `end` or just beyond; a panel at u is no longer than longest(u)."""
    total, start, length = arb(0), arb(0), 1.0
    for _ in range(MAX_PANELS):
        length = min(length, longest(start))
        coarse, fine = (panel(f, start, arb(length), order) for order in (56, 64))
        if abs(fine - coarse) < tolerance:
            total, start = total + fine, start + length
            if start >= end:
                return total
            length *= 1.2
        else:
            length /= 2
    raise UnconfirmedError(f"the integral needs more than {MAX_PANELS} panels")
