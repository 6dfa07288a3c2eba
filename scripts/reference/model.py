"""A scenario as the moment generating function of interference + noise - desired / q.

Outage is the event that this excess is positive. Every input is taken as the decimal written.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from math import comb, prod

from flint import acb, arb

from cases import Json, as_written

MAX_STATES = 10_000


class UnconfirmedError(Exception):
    """No value can be vouched for."""


@dataclass(frozen=True)
class Link:
    """`count` copies of a fading link, each on with probability `activity`.

    While on, its MGF is the product of (1 - scale s)^-shape over `gammas`, times
    exp(k a s / (1 - a s)) with a the first scale. The desired link has negative scales.
    """

    gammas: tuple[tuple[arb, arb], ...]
    k: arb
    count: int
    activity: arb

    def log_mgf_on(self, s: acb) -> acb:
        total = acb(0)
        for scale, shape in self.gammas:
            total -= shape * (1 - scale * s).log()
        if self.k != 0:
            x = self.gammas[0][0] * s
            total += self.k * x / (1 - x)
        return total


@dataclass(frozen=True)
class Steady(Link):
    """An intermittent link that does not fade."""

    power: arb

    def log_mgf_on(self, s: acb) -> acb:
        return self.power * s


@dataclass(frozen=True)
class Excess:
    """A constant plus independent links."""

    shift: arb
    links: tuple[Link, ...]

    def log_mgf(self, s: acb, *, envelope: bool = False) -> acb:
        """The log MGF, up to a multiple of 2 pi j.

        With `envelope`, the real part is instead a bound that does not oscillate: on and off
        states are added in phase.
        """
        total = self.shift * s
        for link in self.links:
            term = link.log_mgf_on(s)
            if link.activity != 1:
                on = (term.real if envelope else term).exp()
                term = (1 - link.activity + link.activity * on).log()
            total += link.count * term
        return total

    def scales(self) -> list[arb]:
        return [scale for link in self.links for scale, _ in link.gammas]

    def states(self) -> Iterator[tuple[arb, "Excess"]]:
        """Split into weighted parts whose distributions have no jump away from `shift`.

        A fading desired link smooths every jump. Without one, condition on how many of each
        non-fading interferer are on.
        """
        if any(scale < 0 for scale in self.scales()):
            yield arb(1), self
            return
        steady = [link for link in self.links if isinstance(link, Steady)]
        fading = tuple(link for link in self.links if not isinstance(link, Steady))
        if prod(link.count + 1 for link in steady) > MAX_STATES:
            raise UnconfirmedError(f"more than {MAX_STATES} on/off states")
        for counts in product(*(range(link.count + 1) for link in steady)):
            weight, shift = arb(1), self.shift
            for link, on in zip(steady, counts, strict=True):
                off = link.count - on
                weight *= comb(link.count, on) * link.activity**on * (1 - link.activity) ** off
                shift += on * link.power
            yield weight, replace(self, shift=shift, links=fading)


def fading_link(row: Json, power: arb) -> Link:
    k = arb(0)
    match row.get("fading", "nakagami"):
        case "nakagami":
            gammas = ((power / row["m"], arb(row["m"])),)
        case "rice":
            k = arb(row["k"])
            gammas = ((power / (1 + k), arb(1)),)
        case "hoyt":
            squared = arb(row["ratio"]) ** 2
            scale = 2 * power / (1 + squared)
            gammas = ((scale, arb(0.5)), (scale * squared, arb(0.5)))
        case "kappa-mu-shadowed":
            kappa, mu, m = (arb(row[key]) for key in ("kappa", "mu", "m"))
            scale = power / (mu * (1 + kappa))
            gammas = ((scale, mu - m), (scale * (mu * kappa + m) / m, m))
        case other:
            raise ValueError(f"unknown fading {other!r}")
    return Link(gammas, k, row.get("count", 1), arb(row.get("activity", 1)))


def reference_power(scenario: Json) -> arb:
    rows, reference = scenario["interferers"], scenario.get("reference", "total")
    if reference == "unit":
        return arb(1)
    if not rows:
        noise = arb(scenario.get("noise", 0))
        return arb(scenario["minimumPower"]) if noise == 0 else noise
    total = sum(row.get("count", 1) * arb(row["power"]) for row in rows)
    return {"total": total, "mean": total / sum(row.get("count", 1) for row in rows)}[reference]


def excess(scenario: Json, sir_db: float, sign: int = 1) -> Excess:
    """Build sign times the excess, at the current working precision."""
    scenario, sir_db = as_written([scenario, sir_db], arb)
    margin = arb(10) ** ((arb(sir_db) - scenario["protectionDb"]) / 10)
    powers = [(scenario["desired"], -reference_power(scenario) * margin)]
    powers += [(row, arb(row["power"])) for row in scenario["interferers"]]
    shift, links = sign * arb(scenario.get("noise", 0)), []
    for row, power in powers:
        count, activity = row.get("count", 1), row.get("activity", 1)
        if activity == 0:
            continue
        if row.get("fading") != "none":
            links.append(fading_link(row, sign * power))
        elif activity == 1:
            shift += sign * count * power
        else:
            links.append(Steady((), arb(0), count, arb(activity), sign * power))
    return Excess(shift, tuple(links))
