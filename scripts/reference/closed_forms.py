"""Outage in closed form, where there is one.

This reads the scenario afresh and uses another arithmetic library, so that it checks `model` too.
"""

from itertools import product
from math import comb, prod

from mpmath import mp, mpf

from cases import Json, as_written
from special import Tails, beta_tails, gamma_tails, marcum_tails

MAX_STATES = 300


def kind(link: Json) -> str:
    return link.get("fading", "nakagami")


def is_rayleigh(link: Json) -> bool:
    return kind(link) == "nakagami" and link["m"] == 1


def laplace(link: Json, t: mpf) -> mpf:
    """E[exp(-t X)] for the link's power X at unit mean."""
    match kind(link):
        case "none":
            return mp.exp(-t)
        case "nakagami":
            return (1 + t / link["m"]) ** -mpf(link["m"])
        case "rice":
            k = mpf(link["k"])
            return (1 + k) / (1 + k + t) * mp.exp(-k * t / (1 + k + t))
        case "hoyt":
            r = mpf(link["ratio"])
            return 1 / mp.sqrt(1 + 2 * t + (2 * r * t / (1 + r**2)) ** 2)
    kappa, mu, m = (mpf(link[key]) for key in ("kappa", "mu", "m"))
    scatter = 1 + t / (mu * (1 + kappa))
    return scatter**-mu * (1 + mu * kappa * (1 - 1 / scatter) / m) ** -m


def tails(link: Json, copies: int, x: mpf) -> Tails | None:
    """Both tails at x of the sum of `copies` unit-mean links."""
    if x <= 0:
        return mpf(0), mpf(1)
    if kind(link) == "nakagami":
        return gamma_tails(copies * mpf(link["m"]), link["m"] * x)
    if kind(link) == "rice" and copies == 1:
        return marcum_tails(mpf(link["k"]), (1 + mpf(link["k"])) * x)
    return None


def given_state(desired: Json, level: mpf, noise: mpf, on: list[tuple[Json, int]]) -> mpf | None:
    """Outage when so many copies of each row are on; `level` is the desired mean over q."""
    floor = noise + sum(n * mpf(row["power"]) for row, n in on if kind(row) == "none")
    match [(row, n) for row, n in on if n and kind(row) != "none"]:
        case [] if kind(desired) == "none":
            return mpf(floor > level)
        case []:
            both = tails(desired, 1, floor / level)
            return both and both[0]
        case [(row, n)] if kind(desired) == "none":
            both = tails(row, n, (level - floor) / row["power"])
            return both and both[1]
        case [(row, 1)] if not floor and is_rayleigh(row):
            return laplace(desired, level / row["power"])
        case [(row, n)] if not floor and kind(desired) == kind(row) == "nakagami":
            m0, m = mpf(desired["m"]), mpf(row["m"])
            return beta_tails(m0, n * m, (row["power"] / m) / (level / m0))[0]
    return None


def against_rayleigh(level: mpf, noise: mpf, rows: list[Json]) -> mpf:
    success = mp.exp(-noise / level)
    for row in rows:
        loss = row.get("activity", 1) * (1 - laplace(row, row["power"] / level))
        success *= (1 - loss) ** row.get("count", 1)
    return 1 - success


def on_counts(row: Json) -> list[tuple[int, mpf]]:
    n, activity = row.get("count", 1), mpf(row.get("activity", 1))
    if activity == 1:
        return [(n, activity)]
    return [(i, comb(n, i) * activity**i * (1 - activity) ** (n - i)) for i in range(n + 1)]


def desired_level(scenario: Json, sir_db: float) -> mpf:
    rows = scenario["interferers"]
    copies = sum(row.get("count", 1) for row in rows)
    total = sum(row.get("count", 1) * mpf(row["power"]) for row in rows) or mpf(scenario["noise"])
    references = {"total": total, "mean": total / max(copies, 1), "unit": 1}
    margin_db = mpf(sir_db) - scenario["protectionDb"]
    return references[scenario.get("reference", "total")] * 10 ** (margin_db / 10)


@mp.workdps(200)  # against_rayleigh subtracts from 1 a number within 1e-110 of it, at worst
def outage(scenario: Json, sir_db: float) -> mpf | None:
    scenario, sir_db = as_written([scenario, sir_db], mpf)
    desired, rows = scenario["desired"], scenario["interferers"]
    level, noise = desired_level(scenario, sir_db), mpf(scenario.get("noise", 0))
    if is_rayleigh(desired):
        return against_rayleigh(level, noise, rows)
    if prod(row.get("count", 1) + 1 for row in rows if row.get("activity", 1) < 1) > MAX_STATES:
        return None
    total = mpf(0)
    for state in product(*map(on_counts, rows)):
        on = [(row, n) for row, (n, _) in zip(rows, state, strict=True)]
        part = given_state(desired, level, noise, on)
        if part is None:
            return None
        total += prod(weight for _, weight in state) * part
    return total
