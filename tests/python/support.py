import json
from pathlib import Path

import numpy as np

from nakagami_outage import Interferer, Rayleigh, Scenario

ROOT = Path(__file__).parents[2]

# Its outage is 1/(1 + SIR/q).
RAYLEIGH_PAIR = Scenario(Rayleigh(), [Interferer(Rayleigh(), power=1)], protection_db=10)
# Its SINR is exponential.
IN_NOISE = Scenario(Rayleigh(), noise=1, protection_db=0)


def reference(name):
    return json.loads((ROOT / "tests/reference" / f"{name}.json").read_text(encoding="utf-8"))


def linear(db):
    return 10 ** (np.asarray(db, dtype=float) / 10)


def pair_outage(sir_db, protection_db=10):
    return 1 / (1 + linear(sir_db) / linear(protection_db))


def assert_close(actual, expected, relative=1e-10):
    assert np.shape(actual) == np.shape(expected)
    np.testing.assert_allclose(actual, expected, rtol=relative, atol=0, equal_nan=False)
