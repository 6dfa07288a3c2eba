"""Results of several numbers. Each is a float, or an array where an argument was one."""

from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")


class Fades(NamedTuple, Generic[T]):
    """The outages that begin in a second, and the seconds that one lasts on average."""

    rate: T
    duration: T


class BestThroughput(NamedTuple, Generic[T]):
    """The best q, to about 0.001 dB, and the throughput there in bit/s/Hz."""

    protection_db: T
    throughput: T


class Outage(NamedTuple, Generic[T]):
    """An outage probability, and an upper estimate of its absolute error."""

    probability: T
    error: T


class SeriesResult(NamedTuple, Generic[T]):
    """The paper's sum, its step `h` and last index `n`, and the bounds on the error from each."""

    probability: T
    h: T
    n: T
    domain_bound: T
    truncation_bound: T


class Simulation(NamedTuple, Generic[T]):
    """The share of the trials that were in outage, and its 95 % Clopper–Pearson interval."""

    probability: T
    low: T
    high: T
