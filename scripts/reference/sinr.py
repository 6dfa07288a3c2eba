"""Recompute each case of a file such as sinr.json: the density of the SINR, and both of its tails.

The signal's density and tails are mixtures of gamma laws. They are averaged over the interference
and the shadowing by the trapezoid rule in the logarithm of each power, so every term is positive,
and no transform, table or difference is used. Two steps of the rule must agree to 1e-12.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammainc, gammaincc, gammaln

import cases
from cases import Json

Array = NDArray[np.float64]
Nodes = tuple[Array, Array]
"""Values, and the probability that each stands for."""

NEPERS_PER_DB = np.log(10) / 10
DEPTH = 100
"""Nodes that are less likely than e^-DEPTH are left out."""
STEPS = (0.08, 0.06)


def normalised(values: Array, weights: Array) -> Nodes:
    kept = weights > np.exp(-DEPTH) * weights.max()
    return values[kept], weights[kept] / weights.sum()


def factors(shape: float, sigma_db: float, step: float) -> Nodes:
    """A gamma variable of mean 1, unless its shape is 0, times a lognormal one."""
    logs = np.arange(-round(250 / step), round(250 / step) + 1) * step
    weights = np.exp(shape * (logs - np.expm1(logs))) if shape else np.where(logs == 0, 1.0, 0.0)
    if sigma_db:
        gaussian = np.exp(-((logs / (sigma_db * NEPERS_PER_DB)) ** 2) / 2)
        weights = np.convolve(weights, gaussian, mode="same")
    return normalised(np.exp(logs), weights)


def joined(operation: np.ufunc, first: Nodes, second: Nodes) -> Nodes:
    values = operation.outer(first[0], second[0]).ravel()
    return normalised(values, np.outer(first[1], second[1]).ravel())


def disturbance(scenario: Json, step: float) -> Nodes:
    """Interference plus noise, over the signal's shadowing."""
    if scenario.get("reference") != "unit":
        sys.exit(f"the reference must be unit: {scenario}")
    total = (np.array([float(scenario.get("noise", 0))]), np.ones(1))
    for row in scenario["interferers"]:
        count, activity = row.get("count", 1), row.get("activity", 1)
        shape = 0 if row.get("fading") == "none" else row["m"]
        if count > 1 and (activity < 1 or "shadowingDb" in row or not shape):
            sys.exit(f"a row with a count must be Nakagami, unshadowed and always on: {row}")
        values, weights = factors(shape * count, row.get("shadowingDb", 0), step)
        powers = np.append(values * row["power"] * count, 0)
        total = joined(np.add, total, (powers, np.append(activity * weights, 1 - activity)))
    return joined(np.divide, total, factors(0, scenario["desired"].get("shadowingDb", 0), step))


def gamma_law(shape: float, x: Array) -> Array:
    """The density of its logarithm, and its lower and upper tails."""
    with np.errstate(divide="ignore"):
        density = np.exp(shape * np.log(x) - x - gammaln(shape))
    return np.array([density, gammainc(shape, x), gammaincc(shape, x)])


def angles(shapes: tuple[float, float], step: float) -> Iterator[tuple[float, float, float]]:
    """The shares of two gamma variables in their sum, with the probability of each pair."""
    logits = np.arange(-40 / shapes[0], 40 / shapes[1], 2 * step)
    first, second = 1 / (1 + np.exp(-logits)), 1 / (1 + np.exp(logits))
    weights = first ** shapes[0] * second ** shapes[1]
    return zip(first, second, weights / weights.sum(), strict=True)


def branch_law(link: Json, x: Array, step: float) -> Array:
    match link.get("fading", "nakagami"):
        case "rice":
            k, counts = link["k"], np.arange(150)
            chances = np.exp(counts * np.log(k) - k - gammaln(counts + 1))
            return sum(chances[n] * gamma_law(n + 1, (1 + k) * x) for n in counts)
        case "hoyt":
            square = link["ratio"] ** 2
            parts = angles((0.5, 0.5), step)
            return sum(
                w * gamma_law(1, x * (1 + square) / (2 * (a + square * b))) for a, b, w in parts
            )
        case "nakagami":
            return gamma_law(link["m"], link["m"] * x)
        case other:
            raise ValueError(f"unknown fading {other!r}")


def signal_law(scenario: Json, x: Array, step: float) -> Array:
    link, diversity = scenario["desired"], scenario.get("diversity")
    if not diversity:
        return branch_law(link, x, step)
    gains = 10 ** (np.array(diversity.get("gainsDb") or [0] * diversity["antennas"]) / 10)
    if diversity["combining"] == "selection":
        density, under, over = np.zeros_like(x), np.ones_like(x), np.zeros_like(x)
        for own, own_under, own_over in (branch_law(link, x / gain, step) for gain in gains):
            density, over = density * own_under + under * own, over + under * own_over
            under = under * own_under
        return np.array([density, under, over])
    m, senders = link["m"], diversity.get("transmitAntennas", 1)
    if diversity["combining"] == "maximal-ratio" and "antennas" in diversity:
        return gamma_law(m * senders * len(gains), m * senders * x)
    first, second = gains
    combined = {
        "maximal-ratio": lambda a, b: first * a + second * b,
        "equal-gain": lambda a, b: (np.sqrt(first * a) + np.sqrt(second * b)) ** 2 / 2,
    }[diversity["combining"]]
    m *= senders
    return sum(w * gamma_law(2 * m, m * x / combined(a, b)) for a, b, w in angles((m, m), step))


def confirmed(scenario: Json, sinr_db: float) -> Json:
    """At an SIR of 0 dB over one unit of power."""
    runs = []
    for step in STEPS:
        values, weights = disturbance(scenario, step)
        runs.append(
            (signal_law(scenario, values * 10 ** (sinr_db / 10), step) * weights).sum(axis=1)
        )
    if not np.allclose(*runs, rtol=1e-12, atol=0) or runs[0].min() < 1e-29:
        sys.exit(f"unconfirmed at {sinr_db} dB: {scenario}: {runs}")
    density, under, over = runs[1].tolist()
    case = {"scenario": scenario, "sinrDb": sinr_db}
    return case | {"density": density * NEPERS_PER_DB, "under": under, "over": over}


def main() -> None:
    path = Path(sys.argv[1])
    cases.write(path, [confirmed(case["scenario"], case["sinrDb"]) for case in cases.read(path)])


if __name__ == "__main__":
    main()
