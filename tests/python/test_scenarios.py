import copy
import dataclasses
import json
import pickle

import numpy as np
import pytest

import nakagami_outage
from nakagami_outage import (
    CellLayout,
    Diversity,
    Field,
    Hata,
    Hoyt,
    Interferer,
    KappaMu,
    KappaMuShadowed,
    LinkBudget,
    Nakagami,
    NoFading,
    RandomCells,
    Rayleigh,
    Rice,
    Scenario,
    Transmitter,
)
from support import RAYLEIGH_PAIR, reference

FADINGS = [
    Nakagami(2.5, shadowing_db=8),
    Rayleigh(),
    NoFading(),
    Rice(3),
    Hoyt(0.5),
    KappaMu(2, 3),
    KappaMuShadowed(2, 3, 4),
]
EVERYTHING = Scenario(
    Rice(2),
    [Interferer(fading, 0.1, count=2, activity=0.5) for fading in FADINGS],
    protection_db=9,
    noise=0.1,
    minimum_power=0.2,
    diversity=Diversity(
        "maximal-ratio", gains_db=np.array([0.0, -3]), transmit_antennas=np.int64(2)
    ),
    fields=[
        Field(Rayleigh(), 1, 4, density=0.1, inner=1),
        Field(Rayleigh(), 1, 3, count=5, outer=9),
    ],
)
IN_CELLS = Scenario(Rayleigh(), random_cells=RandomCells(Rice(1), 1, 4, density=0.1, activity=0.5))
BUDGET = LinkBudget(
    transmit_dbm=40,
    distance=2000,
    frequency=9e8,
    hata=Hata("okumura-hata", "suburban", 30, 1.5),
    interferers=[Transmitter(Rayleigh(), 40, 9000)],
)
VALUES = [*FADINGS, EVERYTHING, IN_CELLS, BUDGET, CellLayout(7, 4, sectors=3, interfering=Rice(1))]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: type(value).__name__)
def test_it_is_an_immutable_value(value):
    printed = eval(repr(value), vars(nakagami_outage))
    for same in [printed, pickle.loads(pickle.dumps(value)), copy.deepcopy(value), value.replace()]:
        assert same == value
        assert hash(same) == hash(value)
        assert repr(same) == repr(value)
    assert VALUES.count(value) == 1
    with pytest.raises(dataclasses.FrozenInstanceError):
        value.shadowing_db = 1


def test_a_scenario_keeps_no_list_of_its_callers():
    rows = [Interferer(Rayleigh(), 1)]
    link = Scenario(Rayleigh(), rows, protection_db=10)
    rows.append(rows[0])
    assert link == RAYLEIGH_PAIR
    assert len(link.interferers) == 1


def test_scenarios_that_say_the_same_are_equal():
    other = Scenario(
        Nakagami(1.0),
        (Interferer(Nakagami(1), 1, count=1),),
        protection_db=10.0,
        noise=-0.0,
        reference="total",
    )
    assert {RAYLEIGH_PAIR: "found"}[other] == "found"
    assert other.replace(protection_db=0) != other.replace(protection_db=None)
    assert other != other.replace(reference="mean")
    assert other != other.to_dict()


def test_a_dict_is_the_javascript_shape():
    for link in [EVERYTHING, IN_CELLS]:
        assert Scenario.from_dict(json.loads(json.dumps(link.to_dict(), allow_nan=False))) == link
    defaults = {
        "noise": 0,
        "minimumPower": 0,
        "count": 1,
        "activity": 1,
        "shadowingDb": 0,
        "inner": 0,
    }

    def without_defaults(keys):
        # A field's count has no default.
        usual = defaults | {"count": None} if "exponent" in keys else defaults
        return {key: value for key, value in keys.items() if usual.get(key) != value}

    for name in ["extended", "diversity", "networks"]:
        for case in reference(name):
            written = json.loads(json.dumps(case["scenario"]), object_hook=without_defaults)
            assert Scenario.from_dict(case["scenario"]).to_dict() == written


def test_a_dict_is_the_callers_own():
    link = RAYLEIGH_PAIR.replace(interferers=RAYLEIGH_PAIR.interferers * 2)
    keys = link.to_dict()
    keys["interferers"][0]["power"] = 5
    assert [keys["interferers"][1]["power"], link.to_dict()["interferers"][0]["power"]] == [1, 1]
