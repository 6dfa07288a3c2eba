import pickle
import random
import re
from math import inf, nan

import numpy as np
import pytest

import nakagami_outage as library
from nakagami_outage import (
    CellLayout,
    Diversity,
    Field,
    Interferer,
    KappaMuShadowed,
    LinkBudget,
    Nakagami,
    NoFading,
    OutageError,
    RandomCells,
    Rayleigh,
    Scenario,
    outage,
)
from support import IN_NOISE, RAYLEIGH_PAIR

LINK = RAYLEIGH_PAIR
NO_Q = LINK.replace(protection_db=None)
BUDGET = {
    "transmit_dbm": 0,
    "distance": 9,
    "exponent": 3,
    "reference_distance": 1,
    "frequency": 1e9,
}

BAD_INPUT = [
    ("m", lambda: Nakagami(0.2)),
    ("m", lambda: Nakagami("2")),
    ("m", lambda: Nakagami(10**400)),
    ("shadowing_db", lambda: Rayleigh(shadowing_db=nan)),
    ("fading", lambda: Interferer(Rayleigh, 1)),
    ("count", lambda: Interferer(Rayleigh(), 1, count=True)),
    ("count", lambda: Interferer(Rayleigh(), 1, count=1.5)),
    ("density", lambda: Field(Rayleigh(), 1, 4)),
    ("exponent", lambda: RandomCells(Rayleigh(), 1, 2, density=1)),
    ("gains_db[1]", lambda: Diversity("selection", gains_db=[0, 99])),
    ("transmit_antennas", lambda: Diversity("selection", 2, transmit_antennas=2)),
    ("combining", lambda: Diversity("mrc", 2)),
    ("desired", lambda: Scenario(2.5, noise=1)),
    ("interferers", lambda: Scenario(Rayleigh(), Interferer(Rayleigh(), 1))),
    ("interferers[1]", lambda: Scenario(Rayleigh(), [*LINK.interferers, {"m": 1, "power": 1}])),
    ("minimum_power", lambda: LINK.replace(minimum_power=-1)),
    ("protection_db", lambda: NO_Q.outage(20)),
    ("protection_db", lambda: NO_Q.throughput([20])),
    ("protection_db", lambda: LINK.outage(20, protection_db=[0, 400])),
    ("protection_db", lambda: LINK.sinr_density(20, 0, protection_db=[0, 4])),
    ("sir_db", lambda: LINK.outage(400)),
    ("sir_db", lambda: LINK.outage([0, nan])),
    ("sir_db", lambda: LINK.outage("20")),
    ("sir_db", lambda: LINK.outage(None)),
    ("sir_db", lambda: LINK.outage(True)),
    ("sir_db", lambda: LINK.outage([1j])),
    ("sir_db", lambda: LINK.outage([[1], [1, 2]])),
    ("sir_db", lambda: LINK.outage(np.ma.array([1, 2], mask=[0, 1]))),
    ("sir_db", lambda: outage([LINK, LINK], [1, 2, 3])),
    ("sir_db", lambda: LINK.sinr([1, 2])),
    ("scenario", lambda: outage(LINK.to_dict(), 20)),
    ("scenario", lambda: outage([LINK, None], 20)),
    ("tolerance", lambda: LINK.outage(20, tolerance=0)),
    ("tolerance", lambda: LINK.outage(20, tolerance=[1e-5])),
    ("count", lambda: LINK.outage(20, m=[1], count=[1])),
    ("interferer_shadowing_db", lambda: LINK.outage(20, interferer_shadowing_db=[99])),
    ("edge_sir_db", lambda: LINK.area_outage([0, inf], 3)),
    ("modulation", lambda: LINK.bit_error_rate(20, "BPSK")),
    ("target_outage", lambda: LINK.outage_capacity(20, 2)),
    ("interferer_doppler_hz", lambda: LINK.fades(20, 1, interferer_doppler_hz=-1)),
    ("target", lambda: LINK.required_sir(10)),
    ("quantity", lambda: LINK.required_sir(0.1, "ber")),
    ("probability", lambda: LINK.required_sir(0.1, probability=0.5)),
    ("probability", lambda: LINK.required_sir(0.1, "sinr_quantile")),
    ("sinr_db", lambda: LINK.sinr_density(0, [0, 400])),
    ("sinr_db", lambda: LINK.sinr(0).cdf([0, nan])),
    ("probability", lambda: LINK.sinr(0).ppf(1)),
    ("size", lambda: LINK.sinr(0).rvs(-1)),
    ("random_state", lambda: LINK.sinr(0).rvs(1, "a")),
    ("trials", lambda: LINK.simulate(0, trials=0.5)),
    ("noise_figure_db", lambda: LinkBudget(**BUDGET, bandwidth=1e6, noise_figure_db=-3)),
    ("distance", lambda: LinkBudget(**BUDGET).received_dbm_at([5, 0.1])),
    ("bandwidth", lambda: LinkBudget(**BUDGET).scenario(Rayleigh())),
    ("m", lambda: LINK.replace(desired=KappaMuShadowed(5, 2, 3)).outage(20, m=3)),
    ("x", lambda: CellLayout(7, 4, x=50, y=20)),
    ("at", lambda: CellLayout(7, 4).smallest_cluster(LINK, 0.1, at="corner")),
    (
        "interferers[0]",
        lambda: CellLayout(7, 4, interfering=Nakagami(2)).smallest_cluster(LINK, 0.1),
    ),
    ("cluster_size", lambda: CellLayout(5, 4)),
]


@pytest.mark.parametrize(("field", "call"), BAD_INPUT)
def test_bad_input_names_its_field_in_pythons_spelling(field, call):
    with pytest.raises(ValueError, match=f"^{re.escape(field)}: ") as raised:
        call()
    assert (raised.value.code, raised.value.field) == ("invalid-input", field)
    assert not re.search(r"\b[a-z]{2,}[A-Z]", str(raised.value))


@pytest.mark.parametrize(
    ("code", "call"),
    [
        ("limit-exceeded", lambda: LINK.required_sir(1e-40)),
        ("limit-exceeded", lambda: LinkBudget(**BUDGET).range_for(0)),
        ("unsupported", lambda: Scenario(NoFading(), noise=1).sinr(0).pdf(0)),
        (
            "not-converged",
            lambda: IN_NOISE.replace(desired=Nakagami(9, shadowing_db=1)).outage(
                150, tolerance=1e-14
            ),
        ),
    ],
)
def test_a_refusal_has_its_code_even_after_pickling(code, call):
    with pytest.raises(OutageError) as raised:
        call()
    again = pickle.loads(pickle.dumps(raised.value))
    assert (again.code, again.field, str(again)) == (code, raised.value.field, str(raised.value))


@pytest.mark.parametrize(
    ("advice", "call"),
    [
        ("it is linear", lambda: Interferer(Rayleigh(), power=-80)),
        ("it is linear", lambda: LINK.replace(noise=-100)),
        ("give it in Hz", lambda: LinkBudget(**BUDGET | {"frequency": 900})),
        ("^doppler_hz: ", lambda: IN_NOISE.fades(0, doppler_hz=0)),
        ("call it", lambda: Scenario(Rayleigh, noise=1)),
    ],
)
def test_a_usual_slip_gets_advice(advice, call):
    with pytest.raises(OutageError, match=advice):
        call()


def test_a_list_names_its_first_bad_scenario():
    with pytest.raises(OutageError, match=r"^protection_db: .*scenario 700 of the list"):
        outage([LINK] * 700 + [NO_Q] * 700, 20)


def test_a_dicts_message_names_its_keys_as_they_must_be_written():
    with pytest.raises(OutageError, match=r"^interferers\[0\].shadowingDb: must be") as raised:
        Scenario.from_dict(
            {"desired": {"m": 1}, "interferers": [{"m": 1, "power": 1, "shadowingDb": 99}]}
        )
    assert raised.value.field == "interferers[0].shadowing_db"
    with pytest.raises(OutageError, match=r"^protection_db: is not a known key.* protectionDb"):
        Scenario.from_dict({"desired": {"m": 1}, "interferers": [], "protection_db": 9})


def test_an_unknown_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="'tol'"):
        LINK.outage(20, tol=1e-5)


def test_data_that_contains_itself_is_refused():
    endless = []
    endless.extend([endless] * 50)
    with pytest.raises(OutageError):
        Scenario.from_dict({"desired": {"m": 1}, "interferers": endless})


ODD_VALUES = [
    None,
    True,
    "",
    "x",
    b"x",
    "\ud800",
    -1,
    0,
    0.5,
    3,
    1e300,
    10**400,
    nan,
    inf,
    1j,
    [],
    [None],
    [[1]],
    {},
    {1: 2},
    object(),
    np.array([1.0, 2]),
    np.array("x"),
    np.float32(2),
    Rayleigh(),
    LINK,
]


def test_any_argument_gives_a_number_or_our_error():
    valid = {
        library.outage: {"scenario": LINK, "sir_db": 20, "tolerance": 1e-6, "m": 2},
        library.fades: {
            "scenario": LINK,
            "sir_db": 20,
            "doppler_hz": 1,
            "interferer_doppler_hz": 2,
        },
        library.bit_error_rate: {"scenario": LINK, "sir_db": 20, "modulation": "bpsk"},
        library.required_sir: {
            "scenario": LINK,
            "target": 0.1,
            "quantity": "area_outage",
            "exponent": 3,
        },
        library.simulate: {"scenario": LINK, "sir_db": 20, "trials": 10, "seed": 1},
        library.series: {"scenario": LINK, "sir_db": 20, "epsilon": 0.01},
        LINK.sinr: {"sir_db": 1, "tolerance": None},
        Scenario: {name: getattr(LINK, name) for name in LINK.__dataclass_fields__},
        Diversity: {"combining": "selection", "antennas": None, "gains_db": [0]},
        Field: {
            "fading": Rayleigh(),
            "power": 1,
            "exponent": 4,
            "density": 1,
            "count": None,
            "outer": 5,
        },
        LinkBudget: BUDGET | {"hata": None, "interferers": (), "bandwidth": 1},
        CellLayout: {
            "cluster_size": 7,
            "exponent": 4,
            "tiers": 1,
            "x": 0,
            "interfering": Rayleigh(),
        },
        CellLayout(7, 4).smallest_cluster: {"scenario": LINK, "target_outage": 0.1},
    }
    refusals = 0
    for function, arguments in valid.items():
        function(**arguments)
        for name in arguments:
            for value in ODD_VALUES:
                try:
                    assert "nan" not in repr(function(**arguments | {name: value})), (
                        function,
                        name,
                        value,
                    )
                except OutageError:
                    refusals += 1
    assert refusals > 1000


def test_a_spoilt_dict_is_read_or_refused():
    chance, refusals = random.Random(1), 0
    for _ in range(2000):
        link = {
            "desired": {"m": 1},
            "interferers": [{"fading": "rice", "k": 1, "power": 1}],
            "protectionDb": 3,
            "diversity": {"combining": "selection", "gainsDb": [0, 1]},
            "fields": [{"m": 1, "power": 1, "exponent": 4, "density": 1}],
        }
        part = chance.choice(
            [link, link["desired"], link["diversity"], *link["interferers"], *link["fields"]]
        )
        part[chance.choice([*part, "count", "shadowingDb", "outer", "m"])] = chance.choice(
            ODD_VALUES
        )
        try:
            read = Scenario.from_dict(link)
        except OutageError:
            refusals += 1
        else:
            assert Scenario.from_dict(read.to_dict()) == read
    assert 1000 < refusals < 1950
