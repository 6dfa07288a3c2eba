"""Each error rate as a sum of w Pr(G > b SINR) / 2, where G is a gamma variable of unit scale.

A shape of 1/2 makes each term w Q(sqrt(2 b SINR)), and a shape of 1 makes it an exponential.
"""

from dataclasses import dataclass

from flint import fmpq


@dataclass(frozen=True)
class Modulation:
    shape: float
    terms: list[tuple[fmpq, fmpq]]  # (b, w)


def coherent(squares: list[int], energy: int, weights: list[int]) -> Modulation:
    pairs = zip(squares, weights, strict=True)
    return Modulation(0.5, [(fmpq(b, energy), fmpq(w, sum(weights))) for b, w in pairs])


MODULATIONS = {
    "bpsk": coherent([1], 1, [1]),
    "qpsk": coherent([1], 2, [1]),
    "dpsk": Modulation(1, [(fmpq(1), fmpq(1))]),
    "16-qam": coherent([1, 9, 25], 10, [3, 2, -1]),
    "64-qam": coherent([1, 9, 25, 81, 169], 42, [7, 6, -1, 1, -1]),
}
