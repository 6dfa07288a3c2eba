"""A scenario as the event signal < max(interference + noise, floor), all divided by q."""

from dataclasses import dataclass
from fractions import Fraction
from math import log

from flint import arb, ctx

from cases import Json, as_written
from model import reference_power

INPUT_BITS = 2048  # more than any method works with


class UnsuitableError(Exception):
    """The method does not apply to this problem, or would take too long."""


@dataclass(frozen=True)
class Effort:
    """An error of about 10^-guard relative to a probability of 10^-depth.

    Every step, cut-off and precision follows from it, so two efforts test them all.
    """

    depth: int
    guard: int

    @property
    def nats(self) -> float:
        return (self.depth + self.guard) * log(10)

    @property
    def error(self) -> arb:
        return arb(-self.nats).exp()

    def bits(self, cancelled_nats: float = 0) -> int:
        return int((self.nats + cancelled_nats) / log(2)) + 100


@dataclass(frozen=True)
class Row:
    """The signal, or `count` like interferers."""

    fading: Json
    power: arb
    spread: arb  # the standard deviation of the shadowing, in nepers of power
    count: int
    activity: arb
    typed_power: Fraction

    @property
    def kind(self) -> str:
        return self.fading.get("fading", "nakagami")

    @property
    def constant(self) -> bool:
        return self.kind == "none" and self.spread == 0


@dataclass(frozen=True)
class Problem:
    signal: Row
    rows: list[Row]
    noise: arb  # includes the interferers that never vary
    floor: arb  # 0 unless it and the interference both matter

    @property
    def transmitters(self) -> int:
        return sum(row.count for row in self.rows)


def make_row(typed: Json, power: arb) -> Row:
    link = as_written(typed, arb)
    return Row(
        fading=link,
        power=power,
        spread=link.get("shadowingDb", 0) * arb(10).log() / 10,
        count=typed.get("count", 1),
        activity=arb(link.get("activity", 1)),
        typed_power=Fraction(repr(typed.get("power", 1))),
    )


def pose(typed: Json, sir_db: float) -> Problem:
    with ctx.workprec(INPUT_BITS):
        scenario, sir_db = as_written([typed, sir_db], arb)
        q = arb(10) ** (arb(scenario["protectionDb"]) / 10)
        level = reference_power(scenario) * arb(10) ** (arb(sir_db) / 10) / q
        noise, floor = arb(scenario.get("noise", 0)), scenario.get("minimumPower", 0) / q
        rows = []
        for link in typed["interferers"]:
            row = make_row(link, arb(repr(link["power"])))
            if row.constant and row.activity == 1:
                noise += row.count * row.power
            elif row.activity != 0:
                rows.append(row)
        if not rows or not floor > noise:
            noise, floor = noise.max(floor), arb(0)
        return Problem(make_row(typed["desired"], level), rows, noise, floor)
