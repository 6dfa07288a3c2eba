"""E[exp(t X)] for the signal's power X, continued to a ray, and counted only above its floor."""

import math
from collections.abc import Callable
from dataclasses import replace

from flint import acb, acb_poly, arb, arb_poly, ctx

from placed.grid import Ray, mixed, shadowed
from placed.links import Signal

Density = Callable[[acb], acb]


def _selection(m: arb, gains: tuple[arb, ...]) -> Density:
    rates, gamma = [m / gain for gain in gains], m.gamma()

    def density(x: acb) -> acb:
        slopes = [(m * (rate * x).log() - rate * x).exp() / (gamma * x) for rate in rates]
        if len(rates) == 1:
            return slopes[0]
        under = [(rate * x).gamma_lower(m, regularized=1) for rate in rates]
        return sum(s * math.prod(under[:k] + under[k + 1 :]) for k, s in enumerate(slopes))

    return density


def _equal_gain(m: arb, gains: tuple[arb, ...], reach: float) -> Density:
    """Convolves the amplitudes' densities term by term. It holds for |x| up to `reach`."""
    m, branches = m.mid(), len(gains)
    rates = [(branches * m / gain).mid() for gain in gains]
    peak = reach * max(map(float, rates))
    terms, precision = math.ceil(3 * peak) + 200, ctx.prec + math.ceil(1.5 * peak)
    with ctx.workprec(precision):
        product = arb_poly([1])
        for rate in rates:
            own = [2 * rate**m * (2 * m).gamma() / m.gamma()]
            for k in range(terms - 1):
                own.append(-own[-1] * rate * (2 * m + 2 * k) * (2 * m + 2 * k + 1) / (k + 1))
            product = (product * arb_poly(own)).truncate(terms)
        order = branches * m
        series = acb_poly([product[k] * (2 * order + 2 * k).rgamma() / 2 for k in range(terms)])

    def density(x: acb) -> acb:
        with ctx.workprec(precision):
            needed = math.ceil(3 * peak * float(abs(x)) / reach) + 200
            return (x ** (order - 1) * series.truncate(needed)(x.mid())).mid()

    return density


def _lognormal_mixture(density: Density, sigma: arb, ray: Ray) -> Density:
    reach = float(sigma) * math.sqrt(2 * ray.depth + 20)
    height = ray.step / (sigma * (2 * arb.pi()).sqrt())
    rule = [
        (s.exp(), height * (s - s * s / (2 * sigma**2)).exp()) for s in ray.nodes(-reach, reach)
    ]
    return lambda x: sum(weight * density(x * factor) for factor, weight in rule)


def _from_density(signal: Signal, ray: Ray) -> list[acb]:
    """Integrates from the floor along a path that is turned by pi/3, so that exp(t x) dies away."""
    m = signal.fading.nakagami()
    if m is None or (signal.combining == "maximal-ratio" and len(signal.gains) > 1):
        raise ValueError("this signal needs Nakagami fading, with selection or equal gain")
    order, gain = signal.order(), max(map(float, signal.gains))
    reach = gain * (2 * ray.depth + 20 + 12 * order) / float(m)
    if signal.combining == "equal-gain":
        density = _equal_gain(m, signal.gains, 1.5 * reach + float(signal.floor))
    else:
        density = _selection(m, signal.gains)
    low, high = -(ray.depth + 5) / order - 5, math.log(reach)
    if signal.floor != 0:
        low = -ray.depth - 5 + min(0.0, float(signal.floor.log()))
        if signal.sigma != 0:
            if len(signal.gains) > 1:
                raise ValueError("a minimum power takes shadowing or diversity, but not both")
            density = _lognormal_mixture(density, signal.sigma, ray)
            high += float(signal.sigma) * math.sqrt(2 * ray.depth)
    turn, nodes = arb.pi() / 3, ray.nodes(low, high)
    offsets = [acb(x, turn).exp() for x in nodes]
    weights = [ray.step * x * density(signal.floor + x) for x in offsets]
    turned = replace(ray, angle=ray.angle + turn)
    sums = mixed(lambda own: [t.exp() for t in own.points()], turned, nodes[0], weights)
    return [(signal.floor * t).exp() * total for t, total in zip(ray.points(), sums, strict=True)]


def transform(signal: Signal, ray: Ray) -> list[acb]:
    if signal.floor != 0:
        return _from_density(signal, ray)

    def unshadowed(own: Ray) -> list[acb]:
        if signal.combining != "maximal-ratio":
            return _from_density(signal, own)
        laplace = signal.fading.laplace
        return [math.prod(laplace(-gain * t) for gain in signal.gains) for t in own.points()]

    return shadowed(unshadowed, ray, signal.sigma, arb.pi())
