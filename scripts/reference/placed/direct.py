"""Second opinions on the outage, which use no ray. Each gives None unless it suits."""

from itertools import count

from flint import acb, arb

from placed.links import Network, Source


def mellin(network: Network, depth: float) -> arb | None:
    """One field on the whole plane: inverts the closed-form E[(Y/X)^s] on a vertical line."""
    signal = network.signal
    if not signal.plain() or network.rows or network.noise != 0 or len(network.fields) != 1:
        return None
    (field,) = network.fields
    if field.edges():
        return None
    delta, total = field.delta, arb(0)
    scale = field.power * (field.weight() * field.stable() * field.crowding()) ** (1 / delta)
    middle = min(float(delta), signal.order()) / 2
    step = arb(5 * middle / (depth + middle * abs(float(scale.log()))))
    for k in count():
        s = acb(middle, (k + 0.5) * step)
        term = scale**s * (1 - s / delta).gamma() * (1 - s).rgamma() / s
        term *= signal.fading.moment(-s) * ((signal.sigma * s) ** 2 / 2).exp()
        total += term.real
        if abs(term.mid()) < arb(-depth).exp():
            break
    return total * step / arb.pi()


def _beyond(source: Source, w: arb) -> arb:
    """K(w), for Nakagami fading or none."""
    delta, m = source.delta, source.fading.nakagami()
    if m is None:
        return (-w).hypgeom_1f1(-delta, 1 - delta) - 1
    return (-w / m).hypgeom_2f1(m, -delta, 1 - delta) - 1


def _simple(source: Source) -> bool:
    fading = source.fading
    known = fading.nakagami() is not None or not fading.gammas
    return known and not source.delta.contains_integer()


def _serving(cells: Source, noise: arb, psi: arb, depth: float) -> arb:
    """The mean over the serving distance, by the trapezoid rule in its logarithm."""
    density, step = arb.pi() * cells.density * cells.crowding(), 5 * cells.delta / depth
    v, total = (depth + 10) / psi, arb(0)
    while not v < total * arb(-depth).exp():
        total += v * (-v * psi - noise * (v / density) ** (1 / cells.delta)).exp()
        v *= (-step).exp()
    return total * step


def hypergeometric(network: Network, depth: float) -> arb | None:
    """An unshadowed Rayleigh signal succeeds with the interference's transform at one point."""
    signal, cells = network.signal, network.cells
    if not signal.plain() or signal.fading.nakagami() != 1 or signal.sigma != 0 or network.rows:
        return None
    if cells:
        if not _simple(cells):
            return None
        psi = 1 + cells.activity * _beyond(cells, cells.power)
        return 1 - (1 / psi if network.noise == 0 else _serving(cells, network.noise, psi, depth))
    value = (-network.noise).exp()
    for field in network.fields:
        if field.sigma != 0 or not _simple(field):
            return None
        exposed = -sum(area * _beyond(field, power) for area, power in field.edges())
        if field.inner == 0:
            exposed += field.stable() * field.power**field.delta
        exposed *= field.weight()
        value *= (1 - exposed) ** field.count if field.density is None else (-exposed).exp()
    return 1 - value
