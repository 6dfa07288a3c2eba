"""So many interferers that their sum is a narrow peak: a Fourier series in the power itself."""

from math import log, pi, prod, sqrt

from flint import acb, arb

from shadowed.laws import series
from shadowed.problem import Effort, Row, UnsuitableError
from shadowed.transforms import laplace, moment, shadow_step, shadow_weights, window

MAX_EVALUATIONS = 400_000


class Crowd:
    """A `laws.Tail` for the sum of the rows."""

    def __init__(self, rows: list[Row], effort: Effort) -> None:
        each = [
            (row.count, *(row.activity * moment(row, acb(n)).real for n in (1, 2))) for row in rows
        ]
        mean = float(sum(n * first for n, first, _ in each))
        square = float(sum(n * second for n, _, second in each))
        variance = float(sum(n * (second - first**2) for n, first, second in each))
        # Positive terms have a sub-Gaussian lower tail. Above, allow for two outliers as well.
        reach = sqrt(2 * effort.nats * square)
        if reach >= mean or all(row.constant for row in rows):
            raise UnsuitableError
        outlier = max(
            float(arb(window(row, effort.nats + log(row.count))[1]).exp()) for row in rows
        )
        least, most = mean - reach, mean + 1.5 * reach + 2 * outlier
        frequency = 1.5 * sqrt(2 * effort.nats / variance)  # a normal law's last, and half again
        rules = [(row, laplace(row), self.rule(row, effort, frequency)) for row in rows]
        limit = MAX_EVALUATIONS // sum(len(nodes) for _, _, nodes in rules)
        if frequency * (most - least) / (3 * pi) > limit:
            raise UnsuitableError

        def transform(w: arb) -> acb:
            factors = []
            for row, fading, nodes in rules:
                on = sum(weight * fading(acb(0, -w * power)) for power, weight in nodes)
                factors.append((1 + row.activity * (on - 1)) ** row.count)
            return prod(factors).mid()

        self.linear = series(least, most, transform, effort, limit)
        self.low, self.high, self.mass = log(least), log(most), arb(1)

    @staticmethod
    def rule(row: Row, effort: Effort, frequency: float) -> list[tuple[arb, arb]]:
        if row.spread == 0:
            return [(row.power, arb(1))]
        nats = effort.nats + log(row.count)
        # The phase w x turns fastest at the largest shadowed power.
        largest = float(row.power * (row.spread * sqrt(2 * nats)).exp())
        step = shadow_step(row, 1.5 * nats, frequency * largest)
        if float(row.spread) / step > 500:
            raise UnsuitableError
        weights = shadow_weights(row, nats, step)
        return [(row.power * (arb(step) * j).exp(), weight) for j, weight in weights.items()]

    def above(self, y: arb) -> arb:
        return self.linear.above(y.exp())
