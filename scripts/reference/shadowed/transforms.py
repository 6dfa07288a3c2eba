"""The Laplace and Mellin transforms of one link, and the trapezoid rule over its shadowing."""

from collections.abc import Callable
from math import ceil, sqrt
from typing import TypeVar

from flint import acb, arb, arb_series, ctx

from model import UnconfirmedError, fading_link
from shadowed.problem import Row

Argument = TypeVar("Argument", arb, acb, arb_series)


def laplace(row: Row) -> Callable[[Argument], Argument]:
    """t -> E[exp(-t X)] for the fading X alone, at unit mean."""
    if row.kind == "none":
        return lambda t: (-t).exp()
    link = fading_link(row.fading, arb(1))

    def transform(t: Argument) -> Argument:
        exponent = sum(-shape * (1 + scale * t).log() for scale, shape in link.gammas)
        if link.k != 0:
            x = link.gammas[0][0] * t
            exponent += link.k / (1 + x) - link.k
        return exponent.exp()

    return transform


def gamma_moment(shape: arb, s: acb) -> acb:
    return ((shape + s).lgamma() - shape.lgamma()).exp()


def fading_moment(row: Row, s: acb) -> acb:
    """E[X^s] for the fading X alone, at unit mean."""
    match row.kind:
        case "none":
            return acb(1)
        case "nakagami":
            m = arb(row.fading["m"])
            return gamma_moment(m, s) / m**s
        case "rice":
            k = arb(row.fading["k"])
            return (1 + s).gamma() * acb(-k).hypgeom_1f1(-s, 1) / (1 + k) ** s
        case "hoyt":
            squared = arb(row.fading["ratio"]) ** 2
            over_phase = acb(1 - squared).hypgeom_2f1(-s, 0.5, 1)
            return (1 + s).gamma() * over_phase * (2 / (1 + squared)) ** s
    kappa, mu, m = (arb(row.fading[key]) for key in ("kappa", "mu", "m"))
    dominant = acb(-mu * kappa / m).hypgeom_2f1(-s, m, mu)
    return gamma_moment(mu, s) * dominant / (mu * (1 + kappa)) ** s


def moment(row: Row, s: acb) -> acb:
    """E[X^s] for the power X of one transmitter that is on."""
    wanted = ctx.prec - 70
    # The hypergeometric series cancel by an amount that is hard to foresee.
    for factor in (1, 2, 4, 8):
        with ctx.workprec(factor * ctx.prec):
            value = fading_moment(row, s)
        if value.rel_accuracy_bits() >= wanted:
            return (value * (s * row.power.log() + (s * row.spread) ** 2 / 2).exp()).mid()
    raise UnconfirmedError(f"no accurate moment of order {s} for {row.fading}")


def fading_window(row: Row, nats: float) -> tuple[float, float]:
    """Bounds on the log of the fading, each passed with probability below exp(-nats)."""
    if row.kind == "none":
        return 0.0, 0.0
    link = fading_link(row.fading, arb(1))
    if link.k > 2 * nats:
        # The scattered amplitude is Rayleigh, and too weak to cancel the line of sight.
        ends = ((link.k.sqrt() + side * sqrt(nats)) ** 2 / (1 + link.k) for side in (-1, 1))
        return tuple(float(end.log()) for end in ends)
    # Chernoff's bounds: from the Laplace transform below, and from the MGF above.
    transform, pole = laplace(row), 1 / max(scale.mid() for scale, _ in link.gammas)
    below = (arb(j / 2).exp() for j in range(int(5 * nats) + 60))
    low = max(((-nats - transform(t).log()) / t).mid() for t in below)
    above = (pole * 0.9**j for j in range(1, 100))
    high = min(((nats + transform(-t).log()) / t).mid() for t in above)
    return float(low.log()), float(high.log())


def window(row: Row, nats: float) -> tuple[float, float]:
    """The same for the log of the power."""
    low, high = fading_window(row, nats)
    centre, reach = float(row.power.log()), float(row.spread) * sqrt(2 * nats)
    return centre + low - reach, centre + high + reach


def shadow_step(row: Row, nats: float, frequency: float) -> float:
    """The step that averages over the shadowing a function with no higher frequency."""
    return 2 * float(arb.pi()) / (frequency + sqrt(2 * nats) / float(row.spread))


def shadow_weights(row: Row, nats: float, step: float) -> dict[int, arb]:
    """The probability that the shadowing is exp(j step), for each j.

    They add up to 1, so the rule is itself a distribution. A method then solves a nearby problem
    exactly, and its cancellations do not magnify the error of the rule.
    """
    if row.spread == 0:
        return {0: arb(1)}
    last = ceil(float(row.spread) * sqrt(2 * nats) / step)
    bell = {j: (-((j / row.spread * step) ** 2) / 2).exp() for j in range(-last, last + 1)}
    total = sum(bell.values())
    return {j: height / total for j, height in bell.items()}
