"""Fill in or recompute each case of a file such as networks-corners.json: fields and random cells.

A case gets each quantity whose key it has, with any value, or else its `probability`.
"""

import math
from collections.abc import Callable

from flint import arb, ctx

import command
from cases import Json
from placed import delays, direct, inversion
from placed.links import Network, network

Method = Callable[[Network, float], arb | None]


def success(link: Network, depth: float) -> arb:
    return (delays if delays.suits(link) else inversion).success(link, depth)


QUANTITIES: dict[str, Method] = {
    "probability": lambda link, depth: 1 - success(link, depth),
    "success": success,
    "density": inversion.density,
    "capacity": inversion.capacity,
    "dpsk": inversion.dpsk,
}
SECOND_METHODS: dict[str, Method] = {
    "Mellin transform": direct.mellin,
    "closed form": direct.hypergeometric,
}
AGREEMENT = 1e-14
TOLERANCE = 1e-12
"""For comparing with a stored value."""
MARGIN = 38
"""The nepers by which an error is to lie under the value."""
MAX_DEPTH = 220


def run(case: Json, key: str, method: Method, depth: float) -> arb | None:
    """One effort, whose absolute error is to be about exp(-depth)."""
    scenario = case["scenario"]
    if key not in ("probability", "success"):
        scenario = scenario | {"minimumPower": 0}
    if key in ("capacity", "dpsk"):
        scenario = scenario | {"protectionDb": 0}
    ctx.prec = 192 + math.ceil(2 * depth)
    value = method(network(scenario, case["sirDb"]), depth)
    return None if value is None else value.mid()


def converged(case: Json, key: str) -> tuple[arb, float]:
    """The value from the first effort that agrees with the one before, and its depth."""
    depth, last = 20.0, arb(0)
    while depth <= MAX_DEPTH:
        value = run(case, key, QUANTITIES[key], depth)
        if value > 0 and abs(last / value - 1) < AGREEMENT:
            return value, depth
        needed = MARGIN - float(value.log()) if value > 0 else math.inf
        resolved = needed - MARGIN < depth - 6
        depth, last = max(depth + 8, needed) if resolved else depth + 25, value
    raise ValueError(f"no two efforts agree on the {key}")


def confirmed(case: Json) -> Json:
    result = {key: value for key, value in case.items() if key != "alsoCheckedBy"}
    others = []
    for key in [key for key in QUANTITIES if key in case] or ["probability"]:
        value, depth = converged(case, key)
        result[key] = float(value)
        for name, method in SECOND_METHODS.items() if key in ("probability", "success") else ():
            if (outage := run(case, key, method, depth)) is None:
                continue
            second = outage if key == "probability" else 1 - outage
            if not abs(second / value - 1) < AGREEMENT:
                raise ValueError(f"the {key} is {value}, but {second} by the {name}")
            others.append(name if key == "probability" else f"{key}: {name}")
    return result | ({"alsoCheckedBy": others} if others else {})


if __name__ == "__main__":
    command.run(__doc__, confirmed, QUANTITIES, TOLERANCE)
