"""A scenario as independent parts of power, in each on/off state of its interferers."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import comb, inf, log, prod

from cases import Json


@dataclass(frozen=True)
class Part:
    """A power p whose slope has the variance 4π²·f²·scale·p.

    Over `scale` it is a gamma variable of shape `mu` plus a count of mean `dominant`. The count is
    Poisson, or negative binomial if `m` is finite.
    """

    scale: float
    mu: float
    dominant: float = 0
    m: float = inf


@dataclass(frozen=True)
class State:
    """The signal is in outage under `level` plus the `interference`. Both include q."""

    branches: list[list[Part]]
    combining: str
    power: float
    """That of a signal with no branches, which does not fade."""
    sigma: float
    """The signal's shadowing, in nepers."""
    interference: list[Part]
    level: float
    doppler: float
    interferer_doppler: float


def parts(link: Json, power: float, copies: int = 1) -> list[Part]:
    """The sum of independent copies of a link, each of that mean power."""
    match link.get("fading", "nakagami"):
        case "none":
            return []
        case "nakagami" | "rayleigh":
            m = link.get("m", 1)
            return [Part(power / m, m * copies)]
        case "hoyt":
            square = link["ratio"] ** 2
            return [Part(2 * power * x / (1 + square), copies / 2) for x in (1, square)]
        case "rice":
            return [Part(power / (1 + link["k"]), copies, link["k"] * copies)]
        case "kappa-mu" | "kappa-mu-shadowed":
            kappa, mu, m = link["kappa"], link["mu"], link.get("m", inf)
            return [Part(power / (mu * (1 + kappa)), mu * copies, mu * kappa * copies, m * copies)]
        case other:
            raise ValueError(f"unknown fading {other!r}")


def signal_power(case: Json) -> float:
    scenario = case["scenario"]
    rows = scenario["interferers"]
    total = sum(row["power"] * row.get("count", 1) for row in rows)
    alone = scenario.get("noise") or scenario.get("minimumPower")
    mean = total / sum(row.get("count", 1) for row in rows) if rows else alone
    references = {"unit": 1, "total": total or alone, "mean": mean}
    return references[scenario.get("reference", "total")] * 10 ** (case["sirDb"] / 10)


def antennas(scenario: Json, power: float) -> tuple[list[list[Part]], str]:
    """The branches and their combiner. Maximal-ratio combining makes one branch of them all."""
    link = scenario["desired"]
    diversity = scenario.get("diversity", {"combining": "maximal-ratio", "antennas": 1})
    powers = [power * 10 ** (db / 10) for db in diversity.get("gainsDb", [])]
    powers = powers or [power] * diversity["antennas"]
    if not parts(link, power):
        if "diversity" in scenario or link.get("shadowingDb"):
            raise ValueError("a signal that does not fade must have one antenna and no shadowing")
        return [], "selection"
    if diversity["combining"] != "maximal-ratio":
        return [parts(link, each) for each in powers], diversity["combining"]
    senders = diversity.get("transmitAntennas", 1)
    groups = (parts(link, x / senders, senders * powers.count(x)) for x in dict.fromkeys(powers))
    return [[part for group in groups for part in group]], "selection"


def states(case: Json) -> Iterator[tuple[float, State]]:
    """Each state in which the link can cross, with its probability."""
    scenario, motion, power = case["scenario"], case["motion"], signal_power(case)
    rows, floor = scenario["interferers"], scenario.get("minimumPower", 0)
    if rows and (floor or any(row.get("shadowingDb") for row in rows)):
        raise ValueError("interferers must have no shadowing, and no minimum power beside them")
    q = 10 ** (scenario["protectionDb"] / 10)
    branches, combining = antennas(scenario, power)
    sigma = scenario["desired"].get("shadowingDb", 0) * log(10) / 10
    dopplers = motion["dopplerHz"], motion.get("interfererDopplerHz", motion["dopplerHz"])
    for choice in product(*map(numbers_on, rows)):
        active = [(row, on) for row, (on, _) in zip(rows, choice, strict=True) if on]
        moving = [part for row, on in active for part in parts(row, q * row["power"], on)]
        steady = sum(row["power"] * on for row, on in active if row.get("fading") == "none")
        level = max(q * (steady + scenario.get("noise", 0)), floor)
        if (moving or level) if branches else (moving and level < power):
            state = State(branches, combining, power, sigma, moving, level, *dopplers)
            yield prod(chance for _, chance in choice), state


def numbers_on(row: Json) -> list[tuple[int, float]]:
    count, activity = row.get("count", 1), row.get("activity", 1)
    numbers = range(count + 1) if activity < 1 else [count]
    return [(n, comb(count, n) * activity**n * (1 - activity) ** (count - n)) for n in numbers]
