"""Outage as one integral over known distributions. This is what handles a minimum power."""

from collections.abc import Callable

from flint import arb

import quadrature
from shadowed import deconvolution
from shadowed.crowd import Crowd
from shadowed.laws import Law, Tail, below, link_law
from shadowed.problem import Effort, Problem, UnsuitableError

PANELS = 4


def integrate(f: Callable[[arb], arb], start: arb, end: arb, effort: Effort) -> arb:
    """From `start` to `end`, in either direction. f must be negligible beyond `end`."""
    scale = (end - start) / PANELS

    def scaled(u: arb) -> arb:
        return (f((start + scale * u).mid()) * abs(scale)).mid()

    return quadrature.integrate(scaled, PANELS, 100 * effort.error, lambda _: 1.0)


def against(problem: Problem, interference: Tail, effort: Effort) -> arb:
    noise, floor = problem.noise, problem.floor
    if problem.signal.constant:
        level = problem.signal.power
        if level < floor.max(noise):
            return arb(1)
        return interference.above((level - noise).log())
    signal = link_law(problem.signal, effort)

    def integrand(y: arb) -> arb:
        # y is the log of what the signal has to spare over the noise.
        spare = y.exp()
        density = signal.density((noise + spare).log()) * spare / (noise + spare)
        return density * interference.above(y)

    start = (floor.max(arb(signal.low).exp()) - noise).max(arb(interference.low).exp()).mid()
    end = (arb(signal.high).exp() - noise).min(arb(interference.high).exp()).mid()
    certain = below(signal, floor.max(noise))
    if_any_on = below(signal, noise + start) - certain
    rest = integrate(integrand, start.log(), end.log(), effort) if start < end else 0
    return certain + interference.mass * if_any_on + rest


def one_interferer(problem: Problem, effort: Effort) -> arb:
    if problem.transmitters != 1:
        raise UnsuitableError
    (row,) = problem.rows
    on = against(problem, link_law(row, effort), effort)
    if row.activity == 1:
        return on
    level = problem.floor.max(problem.noise)
    if problem.signal.constant:
        off = arb(int(problem.signal.power < level))
    else:
        off = below(link_law(problem.signal, effort), level)
    return row.activity * on + (1 - row.activity) * off


def by_parts(problem: Problem, effort: Effort) -> arb:
    """`one_interferer` again, but over the interferer's density in place of the signal's."""
    if problem.transmitters != 1:
        raise UnsuitableError
    noise, floor, (row,) = problem.noise, problem.floor, problem.rows
    signal, interferer = link_law(problem.signal, effort), link_law(row, effort)

    def survives(y: arb) -> arb:
        return interferer.density(y) * signal.above((noise + y.exp()).log())

    start = (floor.max(arb(signal.low).exp()) - noise).max(arb(interferer.low).exp()).mid()
    end = (arb(signal.high).exp() - noise).min(arb(interferer.high).exp()).mid()
    strong = row.activity * interferer.above(start.log())
    spared = integrate(survives, start.log(), end.log(), effort) if start < end else 0
    return (1 - strong) * below(signal, floor.max(noise)) + strong - row.activity * spared


def smaller_is(small: Law, large: Law, room: arb, effort: Effort) -> arb:
    """The probability that the sum exceeds `room` while `small` is under half of it."""
    start = (room / 2).min(arb(small.high).exp()).mid()
    end = (room - arb(large.high).exp()).max(arb(small.low).exp()).mid()
    if not end < start:
        return arb(0)

    def integrand(y: arb) -> arb:
        return small.density(y) * large.above((room - y.exp()).log())

    return integrate(integrand, start.log(), end.log(), effort)


def two_interferers(problem: Problem, effort: Effort) -> arb:
    """For a constant signal."""
    if problem.transmitters != 2 or not problem.signal.constant:
        raise UnsuitableError
    if problem.signal.power < problem.floor.max(problem.noise):
        return arb(1)
    room = problem.signal.power - problem.noise
    pair = [row for row in problem.rows for _ in range(row.count)]
    a, b = (row.activity for row in pair)
    first, second = (link_law(row, effort) for row in pair)
    half = (room / 2).log()
    both = first.above(half) * second.above(half)
    both += smaller_is(first, second, room, effort) + smaller_is(second, first, room, effort)
    alone = a * (1 - b) * first.above(room.log()) + b * (1 - a) * second.above(room.log())
    return a * b * both + alone


def crowd(problem: Problem, effort: Effort) -> arb:
    if not problem.rows:
        raise UnsuitableError
    return against(problem, Crowd(problem.rows, effort), effort)


def deconvolved(problem: Problem, effort: Effort) -> arb:
    # With a varying signal and no floor, deconvolution.outage does the same for less.
    if not problem.rows or (problem.floor == 0 and not problem.signal.constant):
        raise UnsuitableError
    return against(problem, deconvolution.interference(problem.rows, effort), effort)
