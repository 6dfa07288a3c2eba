import pickle

import numpy as np
import pytest
from scipy import stats

from nakagami_outage import Diversity, Field, Interferer, Nakagami, Rayleigh, Rice, Scenario
from support import RAYLEIGH_PAIR, assert_close, linear

PER_DB = np.log(10) / 10


def test_nakagami_against_nakagami_is_the_f_distribution():
    # q and the minimum power must play no part.
    link = Scenario(
        Nakagami(2.5), [Interferer(Nakagami(1.5), 3, count=2)], protection_db=7, minimum_power=50
    )
    sinr, exact = link.sinr(12), stats.f(5, 6, scale=linear(12))
    x = np.linspace(-150, 150, 301).reshape(7, 43)
    assert_close(sinr.cdf(x), exact.cdf(linear(x)))
    assert_close(sinr.sf(x), exact.sf(linear(x)), 1e-9)
    assert_close(sinr.pdf(x), exact.pdf(linear(x)) * linear(x) * PER_DB, 1e-9)
    chances = np.array([1e-20, 0.01, 0.5, 0.999])
    assert_close(linear(sinr.ppf(chances)), exact.ppf(chances), 1e-6)


def test_the_ends():
    sinr, x = RAYLEIGH_PAIR.sinr(0), [np.inf, 0, -np.inf]
    assert_close(sinr.cdf(x), [1, 0.5, 0])
    assert_close(sinr.sf(x), [0, 0.5, 1])
    assert_close(sinr.pdf(x), [0, PER_DB / 4, 0])
    assert type(sinr.cdf(np.inf)) is float


@pytest.mark.parametrize(
    "link",
    [
        RAYLEIGH_PAIR,
        Scenario(
            Rice(3, shadowing_db=6),
            [Interferer(Rayleigh(shadowing_db=4), 1, count=3)],
            noise=0.5,
            diversity=Diversity("selection", 2),
        ),
        Scenario(Rayleigh(), fields=[Field(Rayleigh(), 1, 4, density=0.01)]),
    ],
)
def test_draws_follow_the_distribution(link):
    sinr = link.sinr(10, tolerance=1e-6)
    assert stats.kstest(sinr.rvs(20_000, random_state=1), sinr.cdf).pvalue > 0.01


def test_draws_take_their_seed_as_in_scipy():
    sinr = RAYLEIGH_PAIR.sinr(0)
    assert type(sinr.rvs()) is float
    assert sinr.rvs() != sinr.rvs()
    assert (sinr.rvs(3, 5) == sinr.rvs(size=3, random_state=np.random.default_rng(5))).all()
    np.random.seed(1)
    first = sinr.rvs()
    np.random.seed(1)
    assert sinr.rvs() == first
    for generator in [np.random.default_rng(5), np.random.RandomState(5)]:
        assert sinr.rvs(random_state=generator) != sinr.rvs(random_state=generator)


def test_a_draw_with_every_interferer_off_is_infinite():
    sinr = Scenario(Rayleigh(), [Interferer(Rayleigh(), 1, activity=0.25)]).sinr(0)
    assert 0.73 < np.isinf(sinr.rvs(10_000, 1)).mean() < 0.77
    assert_close(sinr.sf(0), 0.875)


def test_it_can_be_pickled():
    sinr = RAYLEIGH_PAIR.sinr(10, tolerance=1e-11)
    again = pickle.loads(pickle.dumps(sinr))
    assert repr(again) == f"{RAYLEIGH_PAIR}.sinr(10, tolerance=1e-11)"
    assert_close(again.cdf(0), 1 / 11)
