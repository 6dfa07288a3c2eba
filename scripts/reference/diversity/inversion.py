"""The distribution function of X from Laplace transforms, on a hyperbola through the saddle."""

from collections.abc import Callable
from functools import cache
from math import log, prod

from flint import acb, arb

from diversity import amplitude
from diversity.branches import Branches
from quadrature import trapezoid
from shadowed.transforms import fading_window, laplace

# Below 1, since a transform that is like a Gaussian's grows beyond the diagonal.
TILT = 0.4


def invert(transform: Callable[[acb], acb], order: arb, x: arb, digits: int) -> arb:
    """Pr(V < x), where V has this transform and a distribution function that starts as x^order."""

    def scaled(s: acb) -> acb:
        return s.exp() * transform((s / x).mid()) / s

    def height(y: float) -> arb:
        return abs(scaled(acb(y).exp())).log()

    low, high = 0.0, log(2 + 2 * float(order))
    while high - low > 0.01:
        y = (low + high) / 2
        low, high = (y, high) if height(y + 1e-3) < height(y) else (low, y)
    vertex = arb(y).exp().mid()
    curvature = (height(y + 1e-3) - 2 * height(y) + height(y - 1e-3)) * 1e6
    width = (vertex / curvature.max(1).sqrt()).mid()

    @cache
    def integrand(u: float) -> acb:
        sinh, cosh = arb(u).sinh_cosh()
        return scaled(vertex + width * acb(TILT * (1 - cosh), sinh)) * acb(cosh, TILT * sinh)

    def mirrored(u: float) -> acb:
        return integrand(u) if u >= 0 else integrand(-u).conjugate()

    return trapezoid(mirrored, 0, 0.125, digits).real * width / (2 * arb.pi())


def distribution(branches: Branches, digits: int) -> Callable[[arb], arb]:
    gains, order, branch = branches.gains, branches.size * branches.shape, laplace(branches.signal)
    if branches.combining == "selection":
        sure = arb(fading_window(branches.signal, 2.5 * digits)[1]).exp()
        return lambda x: prod(
            (invert(branch, branches.shape, x / g, digits) ** n for g, n in gains if x < g * sure),
            start=arb(1),
        )
    if branches.combining == "equal-gain":
        gains, branch = [(g.sqrt(), n) for g, n in gains], amplitude.transform(branches, digits)

    def total(t: acb) -> acb:
        return prod(branch(t * gain) ** n for gain, n in gains)

    if branches.combining == "equal-gain":
        return lambda x: invert(total, 2 * order, (x * branches.size).sqrt(), digits)
    return lambda x: invert(total, order, x, digits)
