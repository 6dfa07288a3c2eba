"""Functions of t, sampled evenly in ln t along a ray, and their means over a random factor."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from flint import acb, acb_poly, arb, ctx


@dataclass(frozen=True)
class Ray:
    """The points exp(start + k step + j angle) for k < size. Errors are to be about exp(-depth)."""

    start: arb
    step: float
    size: int
    angle: arb
    depth: float

    def logs(self) -> list[acb]:
        return [acb(self.start + k * arb(self.step), self.angle) for k in range(self.size)]

    def points(self) -> list[acb]:
        return [u.exp() for u in self.logs()]

    def scaled(self, factor: arb) -> "Ray":
        return replace(self, start=self.start + factor.log())

    def nodes(self, low: float, high: float) -> list[arb]:
        """The multiples of the step that cover an interval."""
        first, last = math.floor(low / self.step), math.ceil(high / self.step)
        return [k * arb(self.step) for k in range(first, last + 1)]


Sampled = Callable[[Ray], list[acb]]


def _polynomial(values: list[acb]) -> acb_poly:
    """Values that are far under the precision would only slow a product down."""
    tiny = arb(2) ** (-2 * ctx.prec)
    return acb_poly([0 if abs(value.mid()) < tiny else value.mid() for value in values])


def mixed(function: Sampled, ray: Ray, first: arb, weights: list[acb]) -> list[acb]:
    """The sum over k of weights[k] function(t exp(first + k step)), at each t of the ray."""
    extra = len(weights) - 1
    wider = replace(ray, start=ray.start + first, size=ray.size + extra)
    product = _polynomial(function(wider)) * _polynomial(weights[::-1])
    return [product[extra + k].mid() for k in range(ray.size)]


def shadowed(function: Sampled, ray: Ray, sigma: arb, angle: arb | None = None) -> list[acb]:
    """The mean of function(t exp(sigma Z)).

    With an `angle`, the path of Z is moved so that the function is only needed on that ray.
    """
    if sigma == 0:
        return function(ray)
    angle = ray.angle if angle is None else angle
    turn = angle - ray.angle
    reach = float(sigma**2 + (2 * (ray.depth + 10) * sigma**2 + turn * turn).sqrt())
    nodes = ray.nodes(-reach, reach)
    height = ray.step / (sigma * (2 * arb.pi()).sqrt())
    weights = [height * (-acb(x, turn) * acb(x, turn) / (2 * sigma**2)).exp() for x in nodes]
    return mixed(function, replace(ray, angle=angle), nodes[0], weights)
