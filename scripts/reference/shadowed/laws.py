"""Distributions on the real line, to an absolute error, mostly as Fourier series."""

from collections.abc import Callable, Iterable
from typing import Protocol

from flint import acb, acb_poly, arb

from shadowed.problem import Effort, Row, UnsuitableError
from shadowed.transforms import moment, window

MAX_TERMS = 30_000


class Tail(Protocol):
    """The log of a power. `mass` is the probability that the power is not 0."""

    low: float
    high: float
    mass: arb

    def above(self, y: arb) -> arb: ...


class Series:
    """A distribution within [low, high], from E[exp(j w Y)] at w = 2 pi k / period."""

    def __init__(self, low: float, high: float, period: arb, samples: Iterable[acb]) -> None:
        self.low, self.high, self.period = low, high, period
        self.rate = 2 * arb.pi() / period
        first, *rest = samples
        self.mass = first.real
        self.waves = acb_poly([0, *rest])
        self.areas = acb_poly([0, *(c / acb(0, k * self.rate) for k, c in enumerate(rest, 1))])
        self.at_high = self.sum(self.areas, arb(high))

    def sum(self, terms: acb_poly, y: arb) -> arb:
        return 2 * terms(acb(0, -self.rate * y).exp().mid()).real.mid()

    def density(self, y: arb) -> arb:
        if not self.low < y < self.high:
            return arb(0)
        return (self.mass + self.sum(self.waves, y)) / self.period

    def above(self, y: arb) -> arb:
        if not self.low < y < self.high:
            return self.mass if y < (self.low + self.high) / 2 else arb(0)
        return (self.mass * (self.high - y) + self.sum(self.areas, y) - self.at_high) / self.period


class Lognormal:
    """A shadowed link that does not fade."""

    def __init__(self, row: Row, effort: Effort) -> None:
        self.low, self.high = window(row, effort.nats)
        self.mass, self.centre, self.width = arb(1), row.power.log(), row.spread * arb(2).sqrt()

    def density(self, y: arb) -> arb:
        z = (y - self.centre) / self.width
        return (-z * z).exp() / (self.width * arb.pi().sqrt())

    def above(self, y: arb) -> arb:
        return ((y - self.centre) / self.width).erfc() / 2


Law = Series | Lognormal


def sample(
    transform: Callable[[arb], acb], period: arb, effort: Effort, limit: int = MAX_TERMS
) -> list[acb]:
    """A characteristic function at the harmonics of `period`, until it has died away."""
    rate, error, samples = 2 * arb.pi() / period, effort.error, []
    for k in range(limit):
        samples.append(transform((k * rate).mid()))
        if k > 5 and all(abs(c) < error for c in samples[-5:]):
            return samples
    raise UnsuitableError


def series(
    low: float, high: float, transform: Callable[[arb], acb], effort: Effort, limit: int = MAX_TERMS
) -> Series:
    period = arb(high) - low
    return Series(low, high, period, sample(transform, period, effort, limit))


def link_law(row: Row, effort: Effort) -> Law:
    """The log power of one transmitter that is on."""
    if row.constant:
        raise UnsuitableError
    if row.kind == "none":
        return Lognormal(row, effort)
    return series(*window(row, effort.nats), lambda w: moment(row, acb(0, w)), effort)


def below(law: Law, power: arb) -> arb:
    return 1 - law.above(power.log()) if power > 0 else arb(0)
