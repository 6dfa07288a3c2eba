"""A receiver's branches, and the cases in which they act as one link."""

from collections import Counter
from dataclasses import dataclass, replace
from math import log, prod

from flint import arb, ctx

from cases import Json
from model import Link, fading_link
from shadowed.problem import INPUT_BITS, Problem, Row, UnsuitableError
from shadowed.transforms import fading_window, laplace


@dataclass(frozen=True, eq=False)
class Branches:
    """The combined fading X, where a branch of gain 1 has mean 1."""

    signal: Row
    combining: str
    gains: list[tuple[arb, int]]  # each with the number of branches that have it

    @property
    def size(self) -> int:
        return sum(n for _, n in self.gains)

    @property
    def link(self) -> Link:
        return fading_link(self.signal.fading, arb(1))

    @property
    def shape(self) -> arb:
        """A branch's distribution function starts as this power."""
        return sum(shape for _, shape in self.link.gammas)

    @property
    def width(self) -> float:
        """Roughly the standard deviation of log X."""
        return float(self.size * (self.shape + self.link.k / 2)) ** -0.5

    def steady_gain(self) -> arb:
        """X if no branch fades."""
        if self.combining == "selection":
            return max(gain.mid() for gain, _ in self.gains)
        if self.combining == "maximal-ratio":
            return sum(n * gain for gain, n in self.gains)
        return sum(n * gain.sqrt() for gain, n in self.gains) ** 2 / self.size

    def window(self, nats: float) -> tuple[float, float]:
        """Bounds on log X, each passed with probability below exp(-nats)."""
        centre = float(self.steady_gain().log())
        low, high = fading_window(self.signal, nats + log(self.size))
        if len(self.gains) == 1:
            # Unless half of the branches fade, the others make a quarter of the steady gain.
            each = 2 * (nats / self.size + log(2))
            low = max(low, fading_window(self.signal, each)[0] - log(4))
        # No combiner beats maximal-ratio, so Chernoff's bound on the sum holds for all.
        transform, strongest = laplace(self.signal), max(gain.mid() for gain, _ in self.gains)
        pole = 1 / (strongest * max(scale.mid() for scale, _ in self.link.gammas))
        bounds = (
            (nats + prod(transform(-t * gain) ** n for gain, n in self.gains).log()) / t
            for t in (pole * 0.9**j for j in (1, 2, 4, 8))
        )
        return centre + low, min(centre + high, *(float(bound.log()) for bound in bounds))


def branches_of(scenario: Json, problem: Problem) -> Branches:
    typed = scenario.get("diversity", {"combining": "maximal-ratio", "antennas": 1})
    decibels = Counter(typed.get("gainsDb") or [0] * typed["antennas"])
    with ctx.workprec(INPUT_BITS):
        gains = [(arb(10) ** (arb(repr(db)) / 10), n) for db, n in decibels.items()]
    return Branches(problem.signal, typed["combining"], gains)


def one_link(branches: Branches, problem: Problem) -> Problem:
    """The same problem without diversity, if there is one."""
    signal, size, fading = problem.signal, branches.size, problem.signal.fading
    with ctx.workprec(INPUT_BITS):
        if signal.kind != "none" and size > 1:
            like = branches.combining == "maximal-ratio" and len(branches.gains) == 1
            if not like or signal.kind not in ("nakagami", "kappa-mu-shadowed"):
                raise UnsuitableError
            fading = fading | {key: size * fading[key] for key in ("m", "mu") if key in fading}
        power = signal.power * branches.steady_gain()
    return replace(problem, signal=replace(signal, fading=fading, power=power))
