"""Adaptive quadrature: Gauss-Legendre marching from 0, and the trapezoid rule on the whole line."""

from collections.abc import Callable
from functools import cache
from itertools import count
from math import floor, log2

from flint import acb, arb, ctx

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


def trapezoid(
    f: Callable[[float], arb | acb],
    start: float,
    width: float,
    digits: int,
    absolute: arb | int = 0,
) -> acb:
    """Integrate an analytic f with one hump, not negligible at `start`, to `digits` digits.

    A change below `absolute` counts as none. Nodes are multiples of a power of two, so they are
    exact and recur from call to call.
    """
    step, at, previous = 2.0 ** floor(log2(width)), cache(f), None
    negligible = arb(10) ** -(digits + 2)
    for _ in range(9):
        first, total = round(start / step), acb(0)
        for nodes in (count(first), count(first - 1, -1)):
            for j in nodes:
                term = at(j * step).mid()
                total += term
                if not abs(term) > negligible * abs(total):
                    break
        total *= step
        # Halving the step about squares the error.
        allowed = abs(total) * 10 ** (-0.65 * digits) + absolute
        if previous is not None and abs(total - previous) <= allowed:
            return total.mid()
        step, previous = step / 2, total
    raise UnconfirmedError("the trapezoid rule does not settle")
