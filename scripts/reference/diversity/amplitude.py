"""The Laplace transform of a branch's amplitude, which equal-gain combining adds.

Every fading model is a mixture of gamma powers of one scale, with shapes one apart. Each brings
J(v, t), the integral of r^(v - 1) exp(-r^2 - t r) over r > 0, with v twice its shape.
"""

from collections.abc import Callable

from flint import acb, arb, ctx

from diversity.branches import Branches
from model import Link, UnconfirmedError
from quadrature import trapezoid

NARROW = 10_000  # from this v, the hypergeometric series are too long


def through_saddle(v: arb, t: acb, digits: int) -> acb:
    peak = 2 * v / (t + (t * t + 8 * v).sqrt())

    def integrand(y: float) -> acb:
        r = peak * arb(y).exp()
        return (v * y - r * (r + t)).exp()

    return peak**v * trapezoid(integrand, 0, float(v) ** -0.5, digits)


def kernel(v: arb, t: acb, digits: int) -> acb:
    if v > NARROW:
        return through_saddle(v, t, digits)
    a, z = v / 2, t * t / 4
    if t.real > 0:
        return z.hypgeom_u(a, 0.5) * v.gamma() / 2**v
    odd = t * (a + 0.5).gamma() * z.hypgeom_1f1(a + 0.5, 1.5)
    return (a.gamma() * z.hypgeom_1f1(a, 0.5) - odd) / 2


def mixture(link: Link, digits: int) -> tuple[arb, list[arb]]:
    """The common scale, and the weights: Poisson for Rice, else negative binomial."""
    ordered = sorted(link.gammas, key=lambda gamma: gamma[0].mid())
    (scale, _), (larger, shape) = ordered[0], ordered[-1]
    ratio = 1 - scale / larger
    weights = [(-link.k).exp() * (1 - ratio) ** shape]
    while 1 - sum(weights) > 10.0 ** -(digits + 2):
        n = len(weights)
        weights.append(weights[-1] * (link.k + ratio * (shape + n - 1)) / n)
    return scale, weights


def transform(branches: Branches, digits: int) -> Callable[[acb], acb]:
    shape, (scale, weights) = branches.shape, mixture(branches.link, digits)
    factors = [(2 * weight / (shape + n).gamma()).mid() for n, weight in enumerate(weights)]
    top = (2 * (shape + len(weights) - 1)).mid()

    def mixed(t: acb) -> acb:
        v, here = top, kernel(top, t, digits)
        total, above = factors[-1] * here, kernel(v + 1, t, digits) if len(factors) > 1 else 0
        for factor in reversed(factors[:-1]):
            for _ in range(2):
                v -= 1
                here, above = (2 * above + t * here) / v, here
            total += factor * here
        return total

    def at(unscaled: acb) -> acb:
        t = (unscaled * scale.sqrt()).mid()
        # The series and the recurrence cancel by an amount that is hard to foresee.
        for factor in (1, 2, 4, 8, 16, 32):
            with ctx.workprec(factor * ctx.prec):
                value = mixed(t)
            if value.rel_accuracy_bits() > 4 * digits:
                return value.mid()
        raise UnconfirmedError(f"no accurate transform of the amplitude at {t}")

    return at
