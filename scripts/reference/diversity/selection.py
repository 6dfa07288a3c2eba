"""The distribution function of the strongest of several Nakagami branches, in closed form."""

from collections.abc import Callable
from math import prod

from flint import arb
from mpmath import mp, mpf

from diversity.branches import Branches
from shadowed.problem import UnsuitableError
from special import gamma_tails


def distribution(branches: Branches, digits: int) -> Callable[[arb], arb]:
    if branches.combining != "selection" or branches.signal.kind != "nakagami":
        raise UnsuitableError
    m = branches.shape

    @mp.workdps(digits + 35)
    def branch(x: arb) -> arb:
        if m < 1000:
            return (m * x).gamma_lower(m, regularized=1)
        # FLINT's function loses all accuracy near the mean of a large shape.
        return arb(str(gamma_tails(mpf(m.mid()), mpf((m * x).mid()))[0]))

    return lambda x: prod(branch(x / gain) ** n for gain, n in branches.gains)
