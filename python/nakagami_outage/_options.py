"""The choices that the quantities take."""

from typing import Literal, TypedDict

from numpy.typing import ArrayLike

Modulation = Literal[
    "bpsk",
    "qpsk",
    "dpsk",
    "8-psk",
    "16-psk",
    "16-qam",
    "64-qam",
    "256-qam",
    "1024-qam",
    "4-pam",
    "bfsk",
    "noncoherent-bfsk",
]

# Those that only rise or only fall with the SIR, so that a target for them has one SIR.
Monotonic = Literal[
    "outage",
    "area_outage",
    "ergodic_capacity",
    "outage_capacity",
    "throughput",
    "sinr_quantile",
    "bit_error_rate",
    "symbol_error_rate",
]


class Axis(TypedDict, total=False):
    """A call may give one of these, in place of the scenario's own value."""

    protection_db: ArrayLike
    m: ArrayLike
    count: ArrayLike
    shadowing_db: ArrayLike
    interferer_shadowing_db: ArrayLike
    antennas: ArrayLike
