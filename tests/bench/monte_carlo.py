"""Time a million vectorised NumPy trials, reused for a whole curve, and print them as JSON."""

import json
import sys
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

TRIALS = 1_000_000


def outage_curve(scenario: dict[str, Any], sir_dbs: list[float]) -> NDArray[np.float64]:
    """For Nakagami links, with the SIR over the average interferer."""
    rng = np.random.default_rng(1)

    def draw(link: dict[str, float]) -> NDArray[np.float64]:
        power = rng.gamma(link["m"], link.get("power", 1) / link["m"], TRIALS)
        return power * rng.lognormal(0, link["shadowingDb"] * np.log(10) / 10, TRIALS)

    rows = scenario["interferers"]
    ratios = np.sort(draw(scenario["desired"]) / sum(draw(row) for row in rows))
    reference = np.mean([row["power"] for row in rows])
    needed = 10 ** ((scenario["protectionDb"] - np.array(sir_dbs)) / 10) / reference
    return np.searchsorted(ratios, needed) / TRIALS


def main() -> None:
    request = json.load(sys.stdin)
    times = []
    for _ in range(3):
        start = perf_counter()
        values = outage_curve(request["scenario"], request["sirDbs"])
        times.append(perf_counter() - start)
    json.dump({"seconds": min(times), "values": values.tolist()}, sys.stdout)


if __name__ == "__main__":
    main()
