"""A constant signal against one field, or random cells, whose transmitters do not fade.

The distribution then has a kink at each sum of the powers from the edges, and its transform grows
to the left. So the transform is expanded in exp(-t power) for each edge. Only the terms that are
delayed by less than the signal's power count, and each is inverted on a hyperbola of its own.
"""

import math
from collections.abc import Callable
from itertools import count, product

from flint import acb, arb

from placed.cells import Serving
from placed.links import Network, Source

MAX_TERMS = 2000


def suits(network: Network) -> bool:
    signal = network.signal
    sources = [network.cells] if network.cells else network.fields
    return (
        signal.plain()
        and not signal.fading.gammas
        and signal.sigma == 0
        and not network.rows
        and len(sources) == 1
        and not sources[0].fading.gammas
        and (network.cells is not None or sources[0].sigma == 0)
    )


def _inverse(transform: Callable[[acb], acb], level: arb, depth: float) -> arb:
    """The distribution function at `level`."""
    step, tiny, total = arb(3 / depth), arb(-depth - 5).exp(), arb(0)
    for k in count():
        z = acb(-arb.pi() / 5, (k + 0.5) * step)
        t = 8 * (1 + z.sin())
        term = (t.exp() * transform(t / level) * 8 * z.cos() / t).mid()
        total += term.real
        if t.real < -depth and abs(term) < tiny:
            break
    return total * step / arb.pi()


def _coefficient(network: Network, source: Source, depth: float) -> Callable[[acb, int], acb]:
    """The nth Taylor coefficient of the transform in -J, about the part of J that has no delay."""
    if network.cells:
        serving = Serving(source, network.noise, depth)

    def coefficient(t: acb, n: int) -> acb:
        if source.outer is None:
            prompt = source.stable() * (t * source.power) ** source.delta - source.inner**2
        else:
            prompt = acb(source.outer**2 - source.inner**2)
        if network.cells:
            return source.activity**n * serving(t.log(), 1 + source.activity * (prompt - 1), n)
        weight = source.weight()
        if source.density is not None:
            return weight**n * (-weight * prompt).exp() / math.factorial(n)
        if n > source.count:
            return acb(0)
        return math.comb(source.count, n) * weight**n * (1 - source.activity) ** (source.count - n)

    return coefficient


def success(network: Network, depth: float) -> arb:
    source = network.cells or network.fields[0]
    edges = [(arb(-1), source.power)] if network.cells else source.edges()
    margin = arb(1) if network.cells else 1 - network.noise
    ranges = [range(math.floor(float(margin / power)) + 1) for _, power in edges]
    if math.prod(map(len, ranges)) > MAX_TERMS:
        raise ValueError(f"more than {MAX_TERMS} delays")
    coefficient, delta, total = _coefficient(network, source, depth), source.delta, arb(0)
    for times in product(*ranges):
        used = [(k, area, power) for k, (area, power) in zip(times, edges, strict=True) if k]

        def term(t: acb, used: list[tuple[int, arb, arb]] = used) -> acb:
            n = sum(k for k, _, _ in used)
            value = coefficient(t, n) * math.factorial(n)
            for k, area, power in used:
                w = (t * power).mid()
                value *= (area * delta * w.exp() * w.expint(1 + delta)) ** k / math.factorial(k)
            return value

        level = margin - sum(k * power for k, _, power in used)
        if level > 0:
            total += _inverse(term, level, depth)
    return total
