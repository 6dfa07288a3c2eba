"""Any sum of interferers: the transform of its log, from its Laplace transform L at real points.

1 - L(exp u) is the distribution function of log(E / I), with E exponential. Its Fourier transform
is that of log I times Gamma(1 - j w). Dividing cancels pi w / 2 nats, which more bits make up for.
"""

from itertools import count, pairwise
from math import ceil, log, log2, pi

from flint import acb, arb, arb_poly, ctx

from shadowed.laws import Series, sample
from shadowed.problem import Effort, Problem, Row, UnsuitableError
from shadowed.transforms import laplace, moment, shadow_step, shadow_weights, window

MAX_FREQUENCY = 260
MAX_NODES = 100_000


def span(rows: list[Row], noise: arb, effort: Effort, nats: float) -> tuple[float, float]:
    """The u outside which L(exp u) is within exp(-nats) of its limits."""
    mean = noise + sum(row.count * row.activity * moment(row, acb(1)).real for row in rows)
    first = -nats - float(mean.log())
    if noise > 0:
        return first, float((nats / noise).log())
    ends = []
    for row in rows:
        transform, small = laplace(row), arb(-nats).exp() / row.count
        faded = next(u for u in count() if transform(arb(u).exp()) < small)
        reach = float(row.spread) * (2 * (effort.nats + log(row.count))) ** 0.5
        ends.append(faded + reach - float(row.power.log()))
    always = [end for row, end in zip(rows, ends, strict=True) if row.activity == 1]
    return first, min(always) if always else max(ends)


def row_transform(row: Row, nodes: range, step: float, effort: Effort) -> list[arb]:
    """The Laplace transform of the whole row at exp(j step), for j in `nodes`."""
    weights = list(shadow_weights(row, effort.nats + log(row.count), step).values())
    transform, margin = laplace(row), len(weights) // 2
    wider = range(nodes.start - margin, nodes.stop + margin)
    # Adding 1 keeps the coefficients alike in size, which makes the product fast.
    raised = [(1 + transform(row.power * (arb(step) * j).exp())).mid() for j in wider]
    averaged = (arb_poly(raised) * arb_poly(weights)).coeffs()[2 * margin :][: len(nodes)]
    return [(1 + row.activity * (value - 2)) ** row.count for value in averaged]


def log_transform(
    rows: list[Row], noise: arb, effort: Effort, frequency: float, cancelled: float, spare: float
) -> tuple[float, float, arb, list[acb]]:
    """For Y = log(I + noise): its bounds, a period, and E[exp(j w Y)] up to `frequency`.

    The period is at least `spare` longer than the range of Y.
    """
    nats = effort.nats + cancelled + 5
    step = pi**2 / (nats + pi * frequency / 2 + 10)
    for row in rows:
        if row.spread != 0:
            step = min(step, shadow_step(row, effort.nats + log(row.count), frequency))
    first, last = span(rows, noise, effort, nats)
    nodes = range(int(first / step) - 2, int(last / step) + 3)
    if len(nodes) > MAX_NODES:
        raise UnsuitableError
    with ctx.workprec(effort.bits(cancelled)):
        values = [(-noise * (arb(step) * j).exp()).exp() for j in nodes]
        for row in rows:
            factors = row_transform(row, nodes, step, effort)
            values = [(a * b).mid() for a, b in zip(values, factors, strict=True)]
        error, limit = effort.error, values[-1]
        moving = [j for j, v in zip(nodes, values, strict=True) if limit + error < v < 1 - error]
        if not moving:
            raise UnsuitableError
        low, high = -step * moving[-1] - 1, -step * moving[0] + 1
        size = 2 ** ceil(log2((high - low + spare) / step))
        folded = [arb(0)] * size
        for j, (left, right) in zip(nodes, pairwise(values), strict=False):
            folded[j % size] += left - right
        spectrum, period = acb.dft(folded), arb(step) * size
        samples = [spectrum[0]]
        for k in range(1, int(frequency * size * step / (2 * pi))):
            jw = acb(0, 2 * arb.pi() * k / period)
            differencing = (jw * step).expm1() / (jw * step)
            samples.append((spectrum[k] / (differencing * (1 - jw).gamma())).mid())
    return low, high, period, samples


def outage(problem: Problem, effort: Effort) -> arb:
    """Needs only the frequencies in the signal, so the interference may be steady or discrete."""
    signal = problem.signal
    if problem.floor != 0 or signal.constant:
        raise UnsuitableError
    # At whole frequencies, to see how far the signal reaches and how much it lets cancel.
    sizes = sample(lambda w: moment(signal, acb(0, w)), 2 * arb.pi(), effort, MAX_FREQUENCY)
    cancelled = max(float(abs(c).log()) + pi * w / 2 for w, c in enumerate(sizes))
    least, most = window(signal, effort.nats)
    low, high, period, samples = log_transform(
        problem.rows, problem.noise, effort, len(sizes), cancelled, most - least
    )
    rate = 2 * arb.pi() / period
    ratio = [c * moment(signal, acb(0, -k * rate).mid()) for k, c in enumerate(samples)]
    return Series(low - most, high - least, period, ratio).above(arb(0))


def interference(rows: list[Row], effort: Effort) -> Series:
    """The distribution of log I, if it is smooth enough."""
    if any(row.constant for row in rows):
        raise UnsuitableError
    for frequency in (MAX_FREQUENCY / 4, MAX_FREQUENCY / 2, MAX_FREQUENCY):
        low, high, period, samples = log_transform(
            rows, arb(0), effort, frequency, pi * frequency / 2, 0
        )
        if all(abs(c) < 20 * effort.error for c in samples[-20:]):
            return Series(low, high, period, samples)
    raise UnsuitableError
