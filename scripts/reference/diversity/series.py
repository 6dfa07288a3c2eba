"""The distribution function of X as a power series.

Expand a branch's Laplace transform in 1 / t, multiply, and invert term by term. The result is
entire, and more bits make up for its cancellation.
"""

from collections.abc import Callable
from functools import cache
from math import ceil, log2, prod

from flint import arb, arb_poly, arb_series, ctx

from diversity.branches import Branches
from model import UnconfirmedError
from shadowed.problem import UnsuitableError
from shadowed.transforms import fading_window

MAX_REACH = 512
MAX_SHAPE = 100


def branch_terms(branches: Branches, terms: int) -> list[arb]:
    """The d for which a branch has the transform sum d[k] t^-(shape + k)."""
    link, u = branches.link, arb_series([0, 1], prec=terms)
    exponent = sum(-shape * (scale + u).log() for scale, shape in link.gammas)
    scale = link.gammas[0][0]
    return (exponent - link.k * scale / (scale + u)).exp().coeffs()


def polynomial(branches: Branches, gains: list[tuple[arb, int]], terms: int) -> arb_poly:
    """The distribution function of the sum over `gains`, without its leading power."""
    shape, d = branches.shape, branch_terms(branches, terms)
    # For amplitudes, the series are in 1 / t^2 and in the square of the sum.
    stride = 2 if branches.combining == "equal-gain" else 1
    if stride == 2:
        d = [2 * c * (2 * (shape + k)).gamma() / (shape + k).gamma() for k, c in enumerate(d)]
    total = prod(
        arb_series([c / gain ** (shape + k) for k, c in enumerate(d)], prec=terms) ** n
        for gain, n in gains
    )
    order = shape * sum(n for _, n in gains)
    return arb_poly([c / (stride * (order + k) + 1).gamma() for k, c in enumerate(total.coeffs())])


def distribution(branches: Branches, digits: int) -> Callable[[arb], arb]:
    if branches.shape > MAX_SHAPE:
        raise UnsuitableError
    rate = (1 + branches.link.k / 4) / min(scale.mid() for scale, _ in branches.link.gammas)
    gains = [(arb(1), 1)] if branches.combining == "selection" else branches.gains
    weakest, size = min(gain.mid() for gain, _ in gains), sum(n for _, n in gains)

    @cache
    def prepared(reach: int) -> tuple[int, arb_poly]:
        terms, bits = 4 * reach + 4 * digits, 6 * reach + 20 * digits
        usual, ctx.cap = ctx.cap, terms
        try:
            with ctx.workprec(bits):
                return bits, polynomial(branches, gains, terms)
        finally:
            ctx.cap = usual

    def summed(x: arb) -> arb:
        reach = 2 ** ceil(log2(8 + float(x * rate / weakest)))
        if reach > MAX_REACH:
            raise UnsuitableError
        bits, terms = prepared(reach)
        with ctx.workprec(bits):
            value, last = terms(x.mid()), terms[terms.degree()] * x ** terms.degree()
        if not abs(last) + value.rad() < value * 10.0**-digits:
            raise UnconfirmedError("the power series is too short or cancels too much")
        return value * x ** (size * branches.shape)

    if branches.combining == "selection":
        sure = arb(fading_window(branches.signal, 2.5 * digits)[1]).exp()
        return lambda x: prod(
            (summed(x / gain) ** n for gain, n in branches.gains if x < gain * sure), start=arb(1)
        )
    return lambda x: summed(x * size if branches.combining == "equal-gain" else x)
