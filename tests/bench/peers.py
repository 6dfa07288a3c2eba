"""Time the Python peers on the cases from standard input, and print their results as JSON."""

import json
import sys
import warnings
from collections.abc import Callable
from functools import partial
from math import inf, pi, sqrt
from time import perf_counter

import gx2
import numpy as np
import scipy
from scipy.integrate import quad

# Each link is (shape, scale) of a gamma variable; the desired link's scale is negative.
Links = list[tuple[float, float]]


def quad_numpy(links: Links) -> float:
    """Gil-Pelaez inversion as most people would write it."""
    shapes, scales = np.array(links).T
    return 0.5 + quad(lambda t: np.prod((1 - 1j * t * scales) ** -shapes).imag / t, 0, inf)[0] / pi


def quad_scalar(links: Links) -> float:
    """The same without NumPy, whose overhead dominates on seven links."""

    def integrand(t: float) -> float:
        product = 1 + 0j
        for shape, scale in links:
            product *= complex(1, -t * scale) ** -shape
        return product.imag / t

    return 0.5 + quad(integrand, 0, inf)[0] / pi


def by_gx2(links: Links) -> float:
    shapes, scales = np.array(links).T
    return float(np.ravel(gx2.cdf(0, scales / 2, 2 * shapes, 0 * shapes, 0, 0, side="upper"))[0])


def normalised(links: Links) -> Links:
    """With the powers in units of the interference's standard deviation."""
    spread = sqrt(sum(shape * scale**2 for shape, scale in links[1:]))
    return [(shape, scale / spread) for shape, scale in links]


def by_desired(links: Links) -> Links:
    """With the powers in units of the desired link's scale."""
    return [(shape, scale / -links[0][1]) for shape, scale in links]


def timed(run: Callable[[], float], repeats: int) -> dict[str, float]:
    best = inf
    for _ in range(repeats):
        start = perf_counter()
        value = run()
        best = min(best, perf_counter() - start)
    return {"seconds": best, "value": value}


def main() -> None:
    warnings.simplefilter("ignore")
    request = json.load(sys.stdin)
    peers = {
        "quad, NumPy integrand": quad_numpy,
        "quad, scalar integrand": quad_scalar,
        "gx2": by_gx2,
    }
    scalings = {
        "": list,
        ", powers over the interference": normalised,
        ", powers over the desired": by_desired,
    }
    points = {
        name + suffix: [timed(partial(peer, scale(links)), 7) for links in request["points"]]
        for name, peer in peers.items()
        for suffix, scale in scalings.items()
    }
    curve = {
        name: [timed(partial(peer, links), 2) for links in request["curve"]]
        for name, peer in peers.items()
        if name != "gx2"
    }
    json.dump(
        {"version": f"SciPy {scipy.__version__}", "points": points, "curve": curve}, sys.stdout
    )


if __name__ == "__main__":
    main()
