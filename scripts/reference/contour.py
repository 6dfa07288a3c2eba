"""P = (1 / 2 pi j) times the integral of MGF(s) / s, along two rays from near the saddle point."""

from dataclasses import dataclass
from math import inf, log, prod

from flint import acb, arb, ctx

import quadrature
from cases import Json
from model import Excess, UnconfirmedError, excess

DIGITS = 25
MAX_GROWTH = log(1e4)


@dataclass(frozen=True)
class Route:
    """Two routes share no node, so their agreement tests truncation and rounding alike."""

    bits: int
    offset: float  # of the vertex, left of the saddle, in saddle widths
    tilt: float  # the largest slope tried, away from the vertical


FIRST = Route(bits=256, offset=0.0, tilt=0.5)
SECOND = Route(bits=320, offset=0.3, tilt=0.37)


@dataclass(frozen=True)
class Ray:
    """s = vertex + step sinh u, which is linear near the saddle and logarithmic far from it."""

    vertex: arb
    step: acb

    def at(self, u: arb) -> acb:
        return self.vertex + self.step * u.sinh()


def log_height(x: Excess, c: arb) -> arb:
    return x.log_mgf(acb(c)).real - c.log()


def saddle(x: Excess) -> tuple[arb, arb]:
    """The minimum of MGF(c) / c over c > 0, and its width."""
    largest = max([arb(0), *(scale.mid() for scale in x.scales())])
    bounded = largest > 0

    def point(y: float) -> arb:
        # Resolves both ends of the strip, since the saddle may hug either.
        return (1 / (largest + (largest if bounded else 1) * arb(-y).exp())).mid()

    low, high = -500.0, 50.0 if bounded else 500.0
    while high - low > 1e-9:
        y = (low + high) / 2
        if log_height(x, point(y + 1e-10)) < log_height(x, point(y)):
            low = y
        else:
            high = y
    c = point(low)
    room = c.min(1 / largest - c) if bounded else c
    h = room * 1e-12
    curvature = (log_height(x, c + h) - 2 * log_height(x, c) + log_height(x, c - h)) / h**2
    return c, (1 / curvature.sqrt()).min(room).mid()


def reach(x: Excess, ray: Ray, negligible: arb) -> float:
    """The u at which the log envelope falls to `negligible`; infinite if it first grows.

    From there the contour may go straight up, where the envelope falls further.
    """
    ceiling = x.log_mgf(acb(ray.vertex)).real + MAX_GROWTH
    for quarter in range(1, 4000):
        level = x.log_mgf(ray.at(arb(quarter / 4)), envelope=True).real
        if level < negligible:
            return quarter / 4
        if not level < ceiling:
            break
    return inf


def steepest_ray(
    x: Excess, vertex: arb, width: arb, tilt: float, negligible: arb
) -> tuple[Ray, float]:
    """Tilt as far as the integrand allows: a constant shift oscillates forever on the vertical."""
    while tilt > 1e-7:
        rays = [Ray(vertex, width * acb(side * tilt, 1)) for side in (-1, 1)]
        ray, end = min(((ray, reach(x, ray, negligible)) for ray in rays), key=lambda r: r[1])
        if end < inf:
            return ray, end
        tilt /= 2
    raise UnconfirmedError("the integrand grows along every ray")


def along_ray(x: Excess, vertex: arb, width: arb, tilt: float, tolerance: arb) -> arb:
    negligible = (tolerance / 1000).log()
    ray, end = steepest_ray(x, vertex, width, tilt, negligible)

    def integrand(u: arb) -> arb:
        s = ray.at(u)
        return (x.log_mgf(s).exp() * ray.step / s).imag * u.cosh()

    def longest(u: arb) -> float:
        # Many equal intermittent links cancel, then revive in spikes that a long panel would miss.
        s = ray.at(u)
        envelope = x.log_mgf(s, envelope=True).real
        hidden = envelope > negligible and x.log_mgf(s).real < envelope - 20
        return float((u.sinh() + 200).asinh() - u) if hidden else 8.0

    return quadrature.integrate(integrand, end, tolerance, longest) / arb.pi()


def exceedance(x: Excess, route: Route) -> arb:
    """Pr(x > 0), for one of `Excess.states`."""
    if not x.links:
        if x.shift > 0 or x.shift <= 0:
            return arb(int(x.shift > 0))
        raise UnconfirmedError("the scenario sits on a jump of the outage curve")
    if all(scale > 0 for scale in x.scales()):
        if x.shift > 0:
            return arb(1)
        if x.shift == 0:
            return 1 - prod((1 - link.activity) ** link.count for link in x.links)
    c, width = saddle(x)
    size = log_height(x, c).exp() * width / 100
    # A rare interferer makes the integral far smaller than the integrand: tighten and repeat.
    for _ in range(5):
        value = along_ray(x, c - route.offset * width, width, route.tilt, size / 10**DIGITS)
        if value > size:
            return value
        size = (abs(value) / 10).max(size / 10**DIGITS).mid()
    raise UnconfirmedError("the integral cancels beyond the working precision")


def outage(scenario: Json, sir_db: float, route: Route) -> arb:
    with ctx.workprec(route.bits):
        states = excess(scenario, sir_db).states()
        return sum(weight * exceedance(state, route) for weight, state in states)
