"""One interferer alone: the log of the ratio of two powers has a closed-form transform."""

from flint import acb, arb

from shadowed.laws import series
from shadowed.problem import Effort, Problem, UnsuitableError
from shadowed.transforms import moment, window


def outage(problem: Problem, effort: Effort) -> arb:
    if problem.transmitters != 1 or problem.noise != 0 or problem.floor != 0:
        raise UnsuitableError
    signal, (row,) = problem.signal, problem.rows
    (low, high), (least, most) = window(row, effort.nats), window(signal, effort.nats)

    def transform(w: arb) -> acb:
        return moment(row, acb(0, w)) * moment(signal, acb(0, -w))

    return row.activity * series(low - most, high - least, transform, effort).above(arb(0))
