"""Recompute each case of a file such as fades-corners.json: how often the link falls into outage.

The first method that suits a case runs at two efforts, and any other that suits it runs once.
"""

from collections.abc import Callable

import command
from cases import Json
from crossings import densities, exact
from crossings.grid import Effort
from crossings.links import State, states

Method = Callable[[State, Effort], float | None]

METHODS: dict[str, Method] = {
    "quadrature": densities.quadrature,
    "Bessel quadrature": densities.bessel_quadrature,
    "closed form": exact.closed_form,
    "power series": exact.power_series,
}
EFFORTS = (Effort(step=0.9, depth=36, change=1e-11), Effort(step=0.7, depth=42, change=1e-12))
AGREEMENT = 2e-12
TOLERANCE = 1e-11
"""For comparing with a stored rate."""


def rate(case: Json, method: Method, effort: Effort) -> float | None:
    """None unless the method suits every state."""
    total = 0.0
    for chance, state in states(case):
        if (own := method(state, effort)) is None:
            return None
        total += chance * own
    return total


def confirmed(case: Json) -> Json:
    runs = {name: rate(case, method, EFFORTS[0]) for name, method in METHODS.items()}
    runs = {name: value for name, value in runs.items() if value is not None}
    if not runs:
        raise ValueError("no method suits it")
    first, *others = runs
    best = rate(case, METHODS[first], EFFORTS[1])
    if not best > 0 or not all(abs(value / best - 1) <= AGREEMENT for value in runs.values()):
        raise ValueError(f"{best} is not confirmed by {runs}")
    inputs = {key: value for key, value in case.items() if key not in ("rate", "alsoCheckedBy")}
    return inputs | {"rate": best} | ({"alsoCheckedBy": others} if others else {})


if __name__ == "__main__":
    command.run(__doc__, confirmed, ["rate"], TOLERANCE)
