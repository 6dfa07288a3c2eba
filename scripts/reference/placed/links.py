"""A scenario, with every power in units of the signal's over q."""

from dataclasses import dataclass

from flint import acb, arb

from cases import Json, as_written
from model import fading_link


@dataclass(frozen=True)
class Fading:
    """A power of mean 1. It is constant if there are no `gammas`, which are as in `model.Link`."""

    gammas: tuple[tuple[arb, arb], ...]
    k: arb

    @staticmethod
    def of(link: Json) -> "Fading":
        if link.get("fading") == "none":
            return Fading((), arb(0))
        own = fading_link({"m": 1} if link.get("fading") == "rayleigh" else link, arb(1))
        return Fading(own.gammas, own.k)

    def laplace(self, w: acb) -> acb:
        if not self.gammas:
            return (-w).exp()
        value = 1
        for scale, shape in self.gammas:
            base = 1 + scale * w
            value *= base**-shape
        return value if self.k == 0 else value * (self.k / base - self.k).exp()

    def moment(self, s: acb) -> acb:
        if not self.gammas:
            return acb(1)
        (scale, _), *others = self.gammas
        order = sum(shape for _, shape in self.gammas)
        value = scale**s * (order + s).gamma() / order.gamma()
        for other, shape in others:
            value *= acb(1 - other / scale).hypgeom_2f1(-s, shape, order)
        return value if self.k == 0 else value * acb(-self.k).hypgeom_1f1(-s, 1)

    def nakagami(self) -> arb | None:
        return self.gammas[0][1] if len(self.gammas) == 1 and self.k == 0 else None


@dataclass(frozen=True)
class Source:
    """A row, a field or random cells. It has a `density` or a `count`."""

    fading: Fading
    sigma: arb
    power: arb
    activity: arb
    count: int
    density: arb | None
    delta: arb
    inner: arb
    outer: arb | None

    def stable(self) -> arb:
        """J over (t power)^delta on the whole plane, without shadowing."""
        return (1 - self.delta).gamma() * self.fading.moment(acb(self.delta)).real

    def crowding(self) -> arb:
        """What shadowing multiplies the density by on the whole plane."""
        return ((self.delta * self.sigma) ** 2 / 2).exp()

    def edges(self) -> list[tuple[arb, arb]]:
        """For each edge, its squared radius, negative if inner, and the power from there."""
        radii = [(1, self.outer), (-1, self.inner)]
        return [
            (sign * radius**2, self.power * radius ** (-2 / self.delta))
            for sign, radius in radii
            if radius is not None and radius > 0
        ]

    def weight(self) -> arb:
        """What multiplies J: in the exponent with a density, and under the power with a count."""
        if self.density is not None:
            return arb.pi() * self.density * self.activity
        return self.activity / (self.outer**2 - self.inner**2)


@dataclass(frozen=True)
class Signal:
    """`floor` is the minimum power, or 0 if that does not count."""

    fading: Fading
    sigma: arb
    combining: str
    gains: tuple[arb, ...]
    floor: arb

    def order(self) -> float:
        """The power of x with which the distribution starts."""
        own = sum(float(shape) for _, shape in self.fading.gammas)
        return own * len(self.gains) if own else float("inf")

    def plain(self) -> bool:
        return self.gains == (1,) and self.floor == 0


@dataclass(frozen=True)
class Network:
    signal: Signal
    rows: list[Source]
    fields: list[Source]
    cells: Source | None
    noise: arb


def _sigma(link: Json) -> arb:
    return link.get("shadowingDb", 0) * arb(10).log() / 10


def _source(link: Json, unit: arb) -> Source:
    return Source(
        fading=Fading.of(link),
        sigma=_sigma(link),
        power=link["power"] / unit,
        activity=arb(link.get("activity", 1)),
        count=link.get("count", 1),
        density=arb(link["density"]) if "density" in link else None,
        delta=2 / arb(link.get("exponent", 2)),
        inner=arb(link.get("inner", 0)),
        outer=arb(link["outer"]) if "outer" in link else None,
    )


def network(scenario: Json, sir_db: float) -> Network:
    """Build it at the current working precision."""
    scenario, sir_db = as_written([scenario, sir_db], arb)
    power = 10 ** (arb(sir_db) / 10)
    unit = power / 10 ** (arb(scenario["protectionDb"]) / 10)
    noise, floor = scenario.get("noise", 0) / unit, scenario.get("minimumPower", 0) / power
    diversity, desired = scenario.get("diversity", {}), scenario["desired"]
    if "transmitAntennas" in diversity:
        raise ValueError("transmit antennas are not supported")
    gains_db = diversity.get("gainsDb", [0] * diversity.get("antennas", 1))
    signal = Signal(
        Fading.of(desired),
        _sigma(desired),
        diversity.get("combining", "maximal-ratio"),
        tuple(10 ** (arb(gain) / 10) for gain in gains_db),
        floor if floor > noise else arb(0),
    )
    rows, fields = (
        [_source(link, unit) for link in scenario.get(key, [])] for key in ("interferers", "fields")
    )
    cells = _source(scenario["randomCells"], unit) if "randomCells" in scenario else None
    return Network(signal, rows, fields, cells, noise)
