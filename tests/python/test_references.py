"""The package against the reference values, which come from independent code."""

import pytest

import nakagami_outage as library
from nakagami_outage import Scenario
from nakagami_outage._spelling import snake_case
from support import assert_close, reference


def links_and(name, *keys):
    cases = [case for case in reference(name) if all(key in case for key in keys)]
    assert len(cases) >= 10
    links = [Scenario.from_dict(case["scenario"]) for case in cases]
    return links, *([case[key] for case in cases] for key in keys)


@pytest.mark.parametrize(
    "name", ["paper-tables", "depth", "nakagami", "extended", "shadowing", "diversity", "networks"]
)
def test_outages_as_one_list(name):
    links, sir_dbs, expected = links_and(name, "sirDb", "probability")
    assert_close(library.outage(links, sir_dbs), expected)


def test_each_error_estimate_holds():
    for link, sir_db, expected in zip(*links_and("nakagami", "sirDb", "probability"), strict=True):
        probability, error = link.outage_with_error(sir_db)
        assert abs(probability - expected) <= error <= 1e-10 * expected


def test_the_papers_series():
    links, sir_dbs, steps, last_indices = links_and("paper-tables", "sirDb", "h", "n")
    found = library.series(links, sir_dbs, 1e-5)
    assert_close(found.h, steps, 1e-6)
    assert list(found.n) == last_indices


def test_capacities():
    links, sir_dbs, expected = links_and("averages", "sirDb", "capacity")
    assert_close(library.ergodic_capacity(links, sir_dbs), expected, 1e-9)


@pytest.mark.parametrize("key", ["bitErrorRate", "symbolErrorRate"])
def test_error_rates(key):
    cases = zip(*links_and("error-rates", "sirDb", "modulation", key), strict=True)
    for link, sir_db, modulation, expected in cases:
        assert_close(getattr(link, snake_case(key))(sir_db, modulation), expected, 1e-9)


def test_fade_rates():
    for link, sir_db, motion, rate in zip(
        *links_and("fades", "sirDb", "motion", "rate"), strict=True
    ):
        shifts = {snake_case(key): hertz for key, hertz in motion.items()}
        assert_close(link.fade_rate(sir_db, **shifts), rate, 1e-9)


def test_the_distribution_in_both_tails():
    cases = zip(*links_and("sinr", "sinrDb", "under", "over", "density"), strict=True)
    for link, sinr_db, *expected in cases:
        sinr = link.sinr(0)
        assert_close([sinr.cdf(sinr_db), sinr.sf(sinr_db), sinr.pdf(sinr_db)], expected, 1e-9)
