"""Each quantity as an integral over ln t along a ray, by the trapezoid rule."""

import math
from dataclasses import replace

from flint import acb, arb

from placed import desired
from placed.grid import Ray, Sampled, mixed
from placed.interference import laplace
from placed.links import Network

SCAN_STEP = 0.5
STEEP = 2000
"""From this order on, a signal is treated as one that does not fade."""


def _ray(low: float, high: float, angle: arb, strip: float, depth: float) -> Ray:
    """For an integrand that stays small while the ray turns by `strip` either way."""
    step = 1.8 * math.pi * strip / depth
    return Ray(arb(low), step, math.ceil((high - low) / step) + 1, angle, depth)


def _span(network: Network, depth: float) -> tuple[float, float]:
    """Where, in ln t, the interference's Laplace transform leaves 1 and reaches 0."""
    reach = 6 * depth + 200
    scan = Ray(arb(-reach), SCAN_STEP, math.ceil(2 * reach / SCAN_STEP), arb(0), 20)
    values, tiny = laplace(network, scan), arb(-depth).exp()
    low = next((k for k, value in enumerate(values) if abs(1 - value) > tiny), scan.size)
    high = next((k for k, value in enumerate(values) if abs(value) < tiny), scan.size)
    return low * SCAN_STEP - reach - 2, high * SCAN_STEP - reach + 2


def _signal_low(network: Network, depth: float) -> float:
    signal = network.signal
    return -depth - float(signal.sigma**2 / 2 + sum(signal.gains).log())


def _inverted(network: Network, depth: float, transform: Sampled, order: float) -> arb:
    """Pr(X > Y) from the `transform` of X, whose distribution starts as x^order.

    The ray leans left of the imaginary axis where X has a least value, and right of it otherwise.
    """
    signal = network.signal
    low, high = _span(network, depth)
    low = min(low, _signal_low(network, depth))
    if signal.floor != 0 or (order > STEEP and signal.sigma == 0):
        strip = math.pi / 8
        angle = math.pi / 2 + strip
        least = signal.floor if signal.floor != 0 else sum(signal.gains)
        margin = least if network.cells else least - network.noise
        if not margin > 0:
            raise ValueError("the noise alone puts the link out")
        high = math.log(3 * depth / float(margin))
    else:
        strip = min(math.pi / 6, math.sqrt(4 / order)) if signal.sigma == 0 else math.pi / 6
        angle = math.pi / 2 - strip
        spread = float(signal.sigma) * math.sqrt(2 * depth)
        high = min(high, depth / order + spread + math.log(min(order, depth)) + 2)
    # The angle varies with the effort, so that two efforts share no path.
    angle = arb(angle + 0.03 * strip * math.sin(depth))
    for extra in (0, 2, 8, 32):
        ray = _ray(low, high + extra, angle, strip, depth)
        values = [a * b for a, b in zip(laplace(network, ray), transform(ray), strict=True)]
        if abs(values[-1].mid()) < arb(3 - depth).exp():
            return (angle * values[0].real + ray.step * sum(values).imag) / arb.pi()
    raise ValueError("the integrand does not die away")


def _of_signal(network: Network) -> Sampled:
    return lambda ray: desired.transform(network.signal, ray)


def success(network: Network, depth: float) -> arb:
    return _inverted(network, depth, _of_signal(network), network.signal.order())


def density(network: Network, depth: float) -> arb:
    """Per dB, from a central difference that is far finer than the depth needs."""
    change = arb(-depth / 2 - 5).exp().mid()

    def slope(ray: Ray) -> list[acb]:
        above, below = (_of_signal(network)(ray.scaled(x.exp())) for x in (change, -change))
        return [(a - b) / (2 * change) for a, b in zip(above, below, strict=True)]

    return _inverted(network, depth, slope, network.signal.order()) * arb(10).log() / 10


def dpsk(network: Network, depth: float) -> arb:
    """Half of the outage at a q that is drawn from a unit exponential law."""
    if network.signal.order() > STEEP:
        raise ValueError("the error rate needs a signal that fades")

    def averaged(ray: Ray) -> list[acb]:
        nodes = ray.nodes(-math.log(depth + 20), depth + 5)
        weights = [acb(ray.step * (-x - (-x).exp()).exp()) for x in nodes]
        return mixed(_of_signal(network), ray, nodes[0], weights)

    return (1 - _inverted(network, depth, averaged, network.signal.order())) / 2


def capacity(network: Network, depth: float) -> arb:
    """By Hamdi's lemma, on the real axis."""
    ray = _ray(_signal_low(network, depth), _span(network, depth)[1], arb(0), math.pi / 6, depth)
    disturbed = laplace(network, ray)
    if not abs(disturbed[-1]) < arb(3 - depth).exp():
        raise ValueError("the capacity is infinite")
    own = desired.transform(network.signal, replace(ray, angle=arb.pi()))
    total = sum(a * (1 - b) for a, b in zip(disturbed, own, strict=True))
    return ray.step * total.real / arb(2).log()
