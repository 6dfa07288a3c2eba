import numpy as np
import pytest
from scipy.special import gammainc

from nakagami_outage import Diversity, NoFading, Scenario, outage, required_sir, unfaded_sir
from support import IN_NOISE, RAYLEIGH_PAIR, assert_close, linear, pair_outage

GRID = np.random.default_rng(1).uniform(-20, 200, (4, 50, 3))


@pytest.mark.parametrize("number", [20, 20.0, np.float32(20), np.int8(20), np.array(20.0)])
def test_a_number_gives_a_float(number):
    found = RAYLEIGH_PAIR.outage(number)
    assert type(found) is float
    assert_close(found, 1 / 11)


@pytest.mark.parametrize(
    "sir_db",
    [
        [20],
        (0, 10),
        range(100),
        GRID,
        GRID.T,
        GRID[::2, ::-3],
        GRID.astype(">f8"),
        np.frombuffer(b"." + GRID.tobytes(), offset=1),
        np.full((2, 2), 7),
        np.array([1, 2.5], dtype=object),
        np.empty((0, 3)),
        np.linspace(-300, 300, 250_001),
    ],
    ids=lambda sir_db: f"{type(sir_db).__name__}{np.shape(sir_db)}",
)
def test_an_array_keeps_its_shape(sir_db):
    assert_close(RAYLEIGH_PAIR.outage(sir_db), pair_outage(sir_db))
    assert_close(RAYLEIGH_PAIR.sinr(0).sf(sir_db), pair_outage(sir_db, 0), 1e-9)


@pytest.mark.parametrize(
    ("of_links", "of_sirs"),
    [
        ((5,), ()),
        ((5,), (5,)),
        ((5,), (70, 1)),
        ((3, 1), (4,)),
        ((2, 1, 3), (4, 1)),
        ((1,), (3,)),
        ((0,), ()),
    ],
)
def test_scenarios_broadcast_with_the_sir(of_links, of_sirs):
    random = np.random.default_rng(2)
    protection_db, sir_db = random.uniform(0, 20, of_links), random.uniform(0, 50, of_sirs)
    links = np.frompyfunc(lambda q: RAYLEIGH_PAIR.replace(protection_db=q), 1, 1)(protection_db)
    for given in [links, links.tolist()]:
        assert_close(outage(given, sir_db), pair_outage(sir_db, protection_db))


def test_any_iterable_of_scenarios_will_do():
    links = (RAYLEIGH_PAIR.replace(protection_db=q) for q in (3, 4))
    assert_close(unfaded_sir(links), [3, 4])


def test_a_quantitys_own_arguments_broadcast():
    sir_db, chance = np.array([[10], [20], [10]]), np.array([1e-30, 0.1, 0.9, 0.1])
    quantile = -linear(sir_db) * np.log1p(-chance)
    assert_close(linear(IN_NOISE.sinr_quantile(sir_db, chance)), quantile, 1e-6)
    assert_close(IN_NOISE.outage_capacity(sir_db, chance), np.log1p(quantile) / np.log(2), 1e-6)

    doppler_hz, level = np.array([1, 80]), 1 / linear(sir_db)
    rate, duration = IN_NOISE.fades(sir_db, doppler_hz)
    assert_close(rate, np.sqrt(2 * np.pi * level) * np.exp(-level) * doppler_hz, 1e-9)
    assert_close(duration, np.expm1(level) / np.sqrt(2 * np.pi * level) / doppler_hz, 1e-9)

    exponent = np.array([2, 4])
    steady = Scenario(NoFading(), noise=1, protection_db=30)
    assert_close(
        steady.area_outage(sir_db, exponent), 1 - linear(sir_db - 30) ** (2 / exponent), 1e-9
    )


@pytest.mark.parametrize(
    ("sir_db", "sinr_db"), [(10, [0, 12]), ([0, 12], 10), ([[5], [9]], [0, 12])]
)
def test_the_density_varies_with_either_argument(sir_db, sinr_db):
    ratio = linear(sinr_db) / linear(sir_db)
    expected = ratio * np.exp(-ratio) * np.log(10) / 10
    assert_close(IN_NOISE.sinr_density(sir_db, sinr_db), expected, 1e-9)


def test_each_axis():
    sir_db, level = np.array([[10], [30]]), 1 / linear([[10], [30]])
    many = np.array([1, 2, 7])
    assert_close(RAYLEIGH_PAIR.outage(sir_db, protection_db=many), pair_outage(sir_db, many))
    assert_close(IN_NOISE.outage(sir_db, m=many), gammainc(many, many * level))
    assert_close(RAYLEIGH_PAIR.outage(sir_db, count=many), 1 - (1 + 10 * level) ** -many)
    selecting = IN_NOISE.replace(diversity=Diversity("selection", 2))
    assert_close(selecting.outage(sir_db, antennas=many), (-np.expm1(-level)) ** many)

    fades_db, weights = np.polynomial.hermite_e.hermegauss(80)
    shadowed = pair_outage(20 + np.outer(many, fades_db)) @ weights / weights.sum()
    assert_close(RAYLEIGH_PAIR.outage(20, shadowing_db=many), shadowed, 1e-8)
    assert_close(RAYLEIGH_PAIR.outage(20, interferer_shadowing_db=many), shadowed, 1e-8)


def test_an_axis_may_be_longer_than_the_core_takes_at_once():
    m = np.linspace(0.5, 9, 1500)
    assert_close(IN_NOISE.outage(10, m=m), gammainc(m, m / 10))


def test_targets():
    target = np.array([[0.5], [1e-9]])
    links = [RAYLEIGH_PAIR, RAYLEIGH_PAIR.replace(protection_db=20)]
    assert_close(linear(required_sir(links, target)), (1 / target - 1) * [10, 100], 1e-6)
    found = IN_NOISE.required_sir(3, "sinr_quantile", probability=[0.1, 0.5])
    assert_close(linear(found), linear(3) / -np.log([0.9, 0.5]), 1e-6)


def test_results_of_several_numbers_keep_them_apart():
    sir_db = np.array([[0, 10], [20, 30]])
    probability, low, high = RAYLEIGH_PAIR.simulate(sir_db, trials=20_000, seed=3)
    assert (low < probability).all()
    assert (probability < high).all()
    assert (abs(probability - pair_outage(sir_db)) < high - low).all()
