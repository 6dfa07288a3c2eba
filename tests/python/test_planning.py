import numpy as np
import pytest

from nakagami_outage import CellLayout, Hata, LinkBudget, Rayleigh, Transmitter
from support import assert_close, linear


def test_a_budget_becomes_a_scenario():
    budget = LinkBudget(
        transmit_dbm=20,
        distance=100,
        exponent=3,
        reference_distance=1,
        reference_loss_db=40,
        receive_gain_db=5,
        bandwidth=1e6,
        noise_density_dbm=-170,
        interferers=[Transmitter(Rayleigh(), 10, 1000)],
    )
    assert_close([budget.received_dbm, budget.path_loss_db, budget.noise], [-75, 100, 1e-11])
    distance, dbm = np.array([[10, 100], [1000, 1]]), np.array([[-45, -75], [-105, -15]])
    assert_close(budget.received_dbm_at(distance), dbm)
    assert_close(budget.range_for(dbm), distance)
    level = linear(dbm - 10)
    expected = -np.expm1(-1e-11 / level - np.log1p(linear(-115) / level))
    assert_close(budget.scenario(Rayleigh(), protection_db=10).outage(dbm), expected)


def test_hata_outside_its_range_warns_at_the_callers_line():
    with pytest.warns(UserWarning, match="^hata.base_height: ") as caught:
        LinkBudget(
            transmit_dbm=40, distance=2000, frequency=9e8, hata=Hata("okumura-hata", "open", 10, 2)
        )
    assert caught[0].filename == __file__


def test_a_layout_becomes_a_scenario():
    # With a cluster of 3, the six stations stand 3 radii away, at 30° and then every 60°.
    layout = CellLayout(3, 4, x=0.1, y=0.5)
    stations = 3 * np.exp(1j * np.radians(30 + 60 * np.arange(6)))
    powers, signal = abs(stations - (0.1 + 0.5j)) ** -4, abs(0.1 + 0.5j) ** -4
    assert_close(sorted(row.power for row in layout.interferers), sorted(powers))
    assert_close(layout.desired_power, signal)
    link = layout.scenario(Rayleigh(), protection_db=10, noise=0.01)
    assert_close(
        link.outage(layout.sir_db), 1 - np.exp(-0.1 / signal) / np.prod(1 + 10 * powers / signal)
    )
    assert layout.smallest_cluster(link, 1e-9) is None


def test_a_distance_outside_hatas_range_warns_too():
    law = Hata("okumura-hata", "open", 30, 2)
    budget = LinkBudget(transmit_dbm=40, distance=2000, frequency=9e8, hata=law)
    assert_close(budget.path_exponent, 4.49 - 0.655 * np.log10(30))
    assert_close(budget.range_for(budget.received_dbm_at([1500, 9000])), [1500, 9000])
    for call in [lambda: budget.range_for(-150), lambda: budget.received_dbm_at([2000, 5])]:
        with pytest.warns(UserWarning, match="^distance: ") as caught:
            call()
        assert caught[0].filename == __file__


def test_a_cluster_size_is_for_the_worst_corner_unless_the_mobile_is_asked_for():
    def outage_at(size, y):
        layout = CellLayout(size, 3.5, sectors=3, y=y)
        powers = np.array([row.power for row in layout.interferers])
        return 1 - 1 / np.prod(1 + linear(12) * powers)

    assert outage_at(19, 1) < 0.02 < outage_at(19, -1)
    assert max(outage_at(21, 1), outage_at(21, -1)) < 0.02
    layout = CellLayout(7, 3.5, sectors=3)
    link = layout.scenario(Rayleigh(), protection_db=12)
    assert [layout.smallest_cluster(link, 0.02, at=at) for at in ["edge", "mobile"]] == [21, 19]
