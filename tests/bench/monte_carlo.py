"""Time a million vectorised NumPy trials, reused for a whole curve, and print them as JSON."""

import json
import sys
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import erfc

TRIALS = 1_000_000

Array = NDArray[np.float64]
COMBINERS = {
    "selection": lambda powers: powers.max(axis=0),
    "maximal-ratio": lambda powers: powers.sum(axis=0),
    "equal-gain": lambda powers: np.sqrt(powers).sum(axis=0) ** 2 / len(powers),
}


def ratios_at_0_db(scenario: dict[str, Any]) -> Array:
    """For Nakagami links, with the SIR over the average interferer."""
    rng = np.random.default_rng(1)

    def draw(link: dict[str, float], diversity: dict[str, Any] | None = None) -> Array:
        shape = (diversity["antennas"], TRIALS) if diversity else TRIALS
        power = rng.gamma(link["m"], link.get("power", 1) / link["m"], shape)
        if diversity:
            power = COMBINERS[diversity["combining"]](power)
        if "shadowingDb" in link:
            power *= rng.lognormal(0, link["shadowingDb"] * np.log(10) / 10, TRIALS)
        return power

    rows = scenario["interferers"]
    signal = draw(scenario["desired"], scenario.get("diversity"))
    return signal * np.mean([row["power"] for row in rows]) / sum(draw(row) for row in rows)


def curve(measure: str, scenario: dict[str, Any], sir_dbs: list[float]) -> Array:
    ratios, sirs = ratios_at_0_db(scenario), 10 ** (np.array(sir_dbs) / 10)
    if measure == "capacity":
        return np.array([np.log2(1 + sir * ratios).mean() for sir in sirs])
    if measure == "BPSK error rate":
        amplitudes = np.sqrt(ratios)
        return np.array([erfc(np.sqrt(sir) * amplitudes).mean() / 2 for sir in sirs])
    return np.searchsorted(np.sort(ratios), 10 ** (scenario["protectionDb"] / 10) / sirs) / TRIALS


def main() -> None:
    request = json.load(sys.stdin)
    times: list[float] = []
    while len(times) < 3 and sum(times) < 1:
        start = perf_counter()
        values = curve(request["measure"], request["scenario"], request["sirDbs"])
        times.append(perf_counter() - start)
    json.dump({"seconds": min(times), "values": values.tolist()}, sys.stdout)


if __name__ == "__main__":
    main()
