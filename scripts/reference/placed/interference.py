"""The Laplace transform of what disturbs the link, along a ray."""

import math
from collections.abc import Callable
from dataclasses import replace

from flint import acb, arb

from placed.cells import Serving
from placed.grid import Ray, shadowed
from placed.links import Network, Source

WIDE_PANEL = 0.25
STRIP = 0.35
"""How far a ray may turn, in radians, before the transform of any fading grows large."""


def _panel(source: Source, width: float, depth: float) -> Callable[[acb], acb]:
    """Gauss-Legendre for delta exp(-delta x) (1 - laplace(w exp(x))), over 0 < x < width."""
    order = math.ceil(depth / (2 * math.asinh(2 * STRIP / width))) + 1
    rule = []
    for k in range(order):
        root, weight = arb.legendre_p_root(order, k, weight=True)
        x = (1 + root) * width / 2
        rule.append((x.exp(), source.delta * (-source.delta * x).exp() * weight * width / 2))
    laplace = source.fading.laplace
    return lambda w: sum(weight * (1 - laplace(w * factor)) for factor, weight in rule)


def disc(source: Source, ray: Ray) -> list[acb]:
    """The mean of 1 - exp(-w g r^-exponent) over the unit disc and the fading g.

    This is finite for any exponent. Each point of the ray is the next one plus a thin ring.
    """
    points = ray.points()
    panel, shrink = _panel(source, WIDE_PANEL, ray.depth), (-source.delta * WIDE_PANEL).exp()
    w, area, value, tiny = points[-1], arb(1), acb(0), arb(-ray.depth - 5).exp()
    while not abs(area * source.fading.laplace(w)) < tiny * abs(value.mid()):
        value += area * panel(w)
        w, area = w * arb(WIDE_PANEL).exp(), area * shrink
    values = [(value + area).mid()]
    panel, shrink = _panel(source, ray.step, ray.depth), (-source.delta * ray.step).exp()
    for w in points[-2::-1]:
        values.append((shrink * values[-1] + panel(w)).mid())
    return values[::-1]


def _plane(source: Source, ray: Ray) -> list[acb]:
    factor = source.stable() * source.power**source.delta
    return [factor * (source.delta * u).exp() for u in ray.logs()]


def _field(field: Source, ray: Ray) -> list[acb]:
    exposed = [acb(0)] * ray.size
    if field.outer is None:
        exposed = [field.crowding() * value for value in _plane(field, ray)]
    for area, power in field.edges():
        # The edges cancel, at worst to one part in the number of transmitters that a disc holds.
        lost = max(0.0, float(abs(area * field.weight() * field.count).log()))
        deeper = replace(ray.scaled(power), depth=ray.depth + lost)
        means = shadowed(lambda own: disc(field, own), deeper, field.sigma)
        exposed = [total + area * mean for total, mean in zip(exposed, means, strict=True)]
    weight = field.weight()
    if field.density is None:
        return [(1 - weight * value) ** field.count for value in exposed]
    return [(-weight * value).exp() for value in exposed]


def _row(row: Source, ray: Ray) -> list[acb]:
    def lost(own: Ray) -> list[acb]:
        return [1 - row.fading.laplace(w) for w in own.points()]

    means = shadowed(lost, ray.scaled(row.power), row.sigma)
    return [(1 - row.activity * mean) ** row.count for mean in means]


def _cells(cells: Source, noise: arb, ray: Ray) -> list[acb]:
    near = disc(cells, ray.scaled(cells.power))
    psis = [1 + cells.activity * (a - b) for a, b in zip(_plane(cells, ray), near, strict=True)]
    if any(psi.real < 0 and psi.imag < 0 for psi in psis):
        raise ValueError("the ray may have passed a pole")
    serving = Serving(cells, noise, ray.depth)
    return [serving(u, psi) for u, psi in zip(ray.logs(), psis, strict=True)]


def laplace(network: Network, ray: Ray) -> list[acb]:
    if network.cells:
        return _cells(network.cells, network.noise, ray)
    factors = [[(-network.noise * t).exp() for t in ray.points()]]
    factors += [_row(row, ray) for row in network.rows]
    factors += [_field(field, ray) for field in network.fields]
    return [math.prod(values).mid() for values in zip(*factors, strict=True)]
