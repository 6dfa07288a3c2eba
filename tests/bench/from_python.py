"""Time the Python package in turns with its peers, in one process, and print that as JSON."""

import json
import os
import sys
import warnings
from collections.abc import Callable
from functools import partial
from time import perf_counter
from typing import Any

import numpy as np

import monte_carlo
from nakagami_outage import Nakagami, Scenario, outage
from peers import by_gx2, quad_numpy, quad_scalar

TURNS = 7
OURS = "**nakagami_outage**"
QUADS = {"quad, NumPy integrand": quad_numpy, "quad, scalar integrand": quad_scalar}


def timed(run: Callable[[], Any], rounds: int, calls: int = 1) -> dict[str, Any]:
    """The best of so many `rounds` of `calls`."""
    best = np.inf
    for _ in range(rounds):
        start = perf_counter()
        for _ in range(calls):
            value = run()
        best = min(best, (perf_counter() - start) / calls)
    return {"seconds": best, "value": np.asarray(value).tolist()}


def by_trials(scenario: dict[str, Any], sir_dbs: list[float]) -> monte_carlo.Array:
    return monte_carlo.curve({"measure": "outage", "scenario": scenario, "values": sir_dbs})


def point(case: dict[str, Any]) -> dict[str, Any]:
    link, sir_db = Scenario.from_dict(case["scenario"]), case["sirDb"]
    peers = QUADS | {"gx2": by_gx2}
    return {
        OURS: timed(partial(link.outage, sir_db), 7, 100),
        **{name: timed(partial(peer, case["links"]), 7) for name, peer in peers.items()},
        "a million NumPy trials": timed(lambda: by_trials(case["scenario"], [sir_db])[0], 1),
    }


def curve(case: dict[str, Any]) -> dict[str, Any]:
    link, sir_dbs = Scenario.from_dict(case["scenario"]), np.array(case["sirDbs"])

    def at_each_point(peer: Callable[[Any], float]) -> list[float]:
        return [peer(links) for links in case["links"]]

    return {
        OURS: timed(partial(link.outage, sir_dbs), 7, 10),
        **{name: timed(partial(at_each_point, peer), 2) for name, peer in QUADS.items()},
        "a million NumPy trials": timed(partial(by_trials, case["scenario"], case["sirDbs"]), 1),
    }


def on_threads(threads: int, links: list[Scenario]) -> float:
    os.environ["RAYON_NUM_THREADS"] = str(threads)
    return timed(partial(outage, links, 35), 5)["seconds"]


def main() -> None:
    warnings.simplefilter("ignore")
    request = json.load(sys.stdin)
    paper = Scenario.from_dict(request["points"][0]["scenario"])
    start = perf_counter()
    many = [paper.replace(desired=Nakagami(m)) for m in np.linspace(1, 5.5, 100_000)]
    making = (perf_counter() - start) / len(many)
    turns = [
        {
            "points": [point(case) for case in request["points"]],
            "curves": [curve(case) for case in request["curves"]],
            "lists": [
                {"scenarios": len(links), "seconds": [on_threads(n, links) for n in (1, 2)]}
                for links in (many[::10], many)
            ],
        }
        for _ in range(TURNS)
    ]
    json.dump({"turns": turns, "making": making}, sys.stdout)


if __name__ == "__main__":
    main()
