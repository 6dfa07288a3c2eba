"""The trapezoid rule for a positive function of a few unbounded variables."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
LogIntegrand = Callable[[list[Array]], Array]

REACH = 200
"""How far each variable goes from the peak."""
STRETCH = 4
"""The nodes begin to spread this many widths from the peak."""
MOST_NODES = 3e8


class Effort(NamedTuple):
    step: float
    """The first step, in widths of the peak."""
    depth: float
    """Slices that hold less than e^-depth of the greatest are left out."""
    change: float
    """A step is halved until dropping every other node changes the sum by less than this."""


def logs(f: LogIntegrand, axes: list[Array]) -> Array:
    with np.errstate(all="ignore"):
        values = f(list(np.meshgrid(*axes, indexing="ij", sparse=True)))
    return np.where(np.isnan(values), -np.inf, values)


def peak(f: LogIntegrand, size: int) -> tuple[Array, Array, float]:
    """Its place, its width along each axis up to 1, and its height."""
    centre, widths = np.zeros(size), np.ones(size)

    def along(axis: int, offsets: Array) -> Array:
        return logs(f, [x + offsets if i == axis else [x] for i, x in enumerate(centre)]).ravel()

    for axis in list(range(size)) * 8:
        for span in (100, 1, 0.01):
            offsets = np.linspace(-span, span, 201)
            centre[axis] += offsets[np.argmax(along(axis, offsets) - 1e-9 * abs(offsets))]
        left, top, right = along(axis, np.array([-0.01, 0, 0.01]))
        widths[axis] = 0.01 / np.sqrt(max(2 * top - left - right, 1e-4))
    return centre, widths, top


def integral(f: LogIntegrand, size: int, effort: Effort) -> float:
    """Of exp(f) over `size` variables."""
    if not size:
        return float(np.exp(f([])))
    centre, widths, top = peak(f, size)

    def marginals(grids: list[Array]) -> list[Array]:
        if np.prod([len(grid) for grid in grids]) > MOST_NODES:
            raise ValueError("the quadrature does not settle")
        axes = [centre[i] + widths[i] * STRETCH * np.sinh(s / STRETCH) for i, s in enumerate(grids)]
        steps = [widths[i] * np.cosh(s / STRETCH) * (s[1] - s[0]) for i, s in enumerate(grids)]
        sums = [np.zeros(len(grid)) for grid in grids]
        # With three variables, take one plane at a time.
        planes = [slice(i, i + 1) for i in range(len(grids[0]))] if size > 2 else [slice(None)]
        for plane in planes:
            terms = np.exp(logs(f, [axes[0][plane], *axes[1:]]) - top)
            for step in np.meshgrid(steps[0][plane], *steps[1:], indexing="ij", sparse=True):
                terms = terms * step
            for i, total in enumerate(sums):
                total[slice(None) if i else plane] += terms.sum(tuple({*range(size)} - {i}))
        return sums

    ends = STRETCH * np.arcsinh(REACH / (STRETCH * widths))
    grids = [np.arange(-end, end, effort.step) for end in ends]
    while True:
        sums, settled = marginals(grids), True
        for i, (grid, own) in enumerate(zip(grids, sums, strict=True)):
            kept = np.flatnonzero(own > np.exp(-effort.depth) * own.max())
            if kept[0] == 0 or kept[-1] == len(grid) - 1:
                raise ValueError("the integrand reaches the edge of the grid")
            first, last = max(kept[0] - 2, 0), min(kept[-1] + 2, len(grid) - 1)
            rough = abs(2 * own[::2].sum() / own.sum() - 1) > effort.change
            grids[i] = np.linspace(grid[first], grid[last], (last - first) * (1 + rough) + 1)
            settled = settled and not rough
        if settled:
            return float(np.exp(top) * sums[0].sum())
