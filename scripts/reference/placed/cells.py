"""The mean over the distance to the serving station in random cells."""

import math
from functools import lru_cache
from itertools import count

from flint import acb, acb_poly, arb, ctx

from placed.links import Source

BINS = 32
"""A series is cut off alike for all arguments in each 1/BINS of a neper."""


class Serving:
    """The integral over v > 0 of v^n/n! exp(-v psi - t noise (v/(pi density))^(1/delta)).

    With n = 0 that is the Laplace transform of what disturbs the link. Scaling v turns it into an
    entire function of one x, which is summed in powers of x, or of 1/x where that is enough.
    """

    def __init__(self, cells: Source, noise: arb, depth: float) -> None:
        self.delta, self.noise, self.depth = cells.delta, noise, depth + 10
        self.density = arb.pi() * cells.density * cells.crowding()
        self._plan = lru_cache(None)(self._plan)
        self._series = lru_cache(None)(self._series)

    def __call__(self, log_t: acb, psi: acb, n: int = 0) -> acb:
        if self.noise == 0:
            return psi ** -(n + 1)
        scale = self.density * (-self.delta * (log_t + self.noise.log())).exp()
        x = (psi * scale).mid()
        size = math.floor(float(abs(x).log()) * BINS)
        far, series, precision = self._plan(size, n)
        if not far:
            with ctx.workprec(precision):
                return (scale ** (n + 1) * series(x)).mid()
        if abs(x.arg()) > arb.pi() * self.delta:
            raise ValueError("the asymptotic series for noise is beyond its Stokes line")
        return (series(x ** (-1 / self.delta)) * psi ** -(n + 1)).mid()

    def _plan(self, size: int, n: int) -> tuple[bool, acb_poly, int]:
        delta, last = float(self.delta), 0.0
        for k in count(1):
            term = math.lgamma(k / delta + n + 1) - math.lgamma(k + 1) - math.lgamma(n + 1)
            term -= k / delta * size / BINS
            if term < -self.depth:
                return True, self._series(True, 2 ** (k - 1).bit_length(), n).truncate(k), 0
            if term > last and k > n + 2 and term > 0:
                break
            last = term
        log_x, peak = (size + 1) / BINS, 0.0
        for k in count(1):
            term = math.lgamma(delta * (k + n + 1)) - math.lgamma(k + 1) + k * log_x
            peak = max(peak, term)
            if term < -self.depth - (n + 1) * max(log_x, 0):
                break
        precision = 256 * math.ceil((ctx.prec + 1.5 * peak) / 256)
        return False, self._series(False, 2 ** k.bit_length(), n, precision).truncate(k), precision

    def _series(self, far: bool, terms: int, n: int, precision: int = 0) -> acb_poly:
        delta = self.delta.mid()
        with ctx.workprec(precision or ctx.prec):
            tops = (
                (k / delta + n + 1).gamma() if far else delta * (delta * (k + n + 1)).gamma()
                for k in range(terms)
            )
            bottom = arb.fac_ui(n)
            return acb_poly([(-1) ** k * x / arb.fac_ui(k) / bottom for k, x in enumerate(tops)])
