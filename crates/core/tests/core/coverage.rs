use crate::support::*;
use nakagami_outage::link_budget::{LinkBudget, PathLoss, thermal_noise_dbm};
use nakagami_outage::*;

fn in_noise(desired: Fading) -> Scenario {
    Scenario::with_receiver(desired, vec![], 1.0, 0.0, 0.0).unwrap()
}

#[test]
fn rayleigh_in_free_space_has_its_closed_form_at_any_depth() {
    for edge_db in [-40.0, -10.0, 0.0, 10.0, 60.0, 200.0] {
        // The mean of 1 − exp(−a·u) over the area u within.
        let a = 10_f64.powf(-edge_db / 10.0);
        let exact = if a < 1e-5 { a / 2.0 - a * a / 6.0 } else { 1.0 + (-a).exp_m1() / a };
        let found = area_outage(&in_noise(Fading::RAYLEIGH), edge_db, 2.0, 1e-10);
        assert_close(found.unwrap(), exact, 1e-10);
    }
}

#[test]
fn a_steady_link_covers_a_smaller_disc() {
    let steady = in_noise(Fading::NONE);
    for (edge_db, exponent) in [(-0.01, 2.0), (-3.0, 3.5), (-40.0, 4.0), (-5.0, 10.0)] {
        let exact = 1.0 - 10_f64.powf(edge_db / 5.0 / exponent);
        let found = area_outage(&steady, edge_db, exponent, 1e-10);
        assert_close(found.unwrap(), exact, 1e-10);
    }
    assert_eq!(area_outage(&steady, 0.5, 3.0, 1e-10).unwrap(), 0.0);
}

#[test]
fn shadowing_alone_has_the_textbook_formula() {
    let tail = |x: f64| libm::erfc(x / 2_f64.sqrt()) / 2.0;
    for (sigma, margin, exponent) in
        [(8.0, 0.0, 4.0), (3.0, -10.0, 2.0), (12.0, 25.0, 3.0), (1.0, 4.0, 6.0)]
    {
        let (a, b) = (-margin / sigma, 10.0 * exponent / sigma / 10_f64.ln());
        let exact = tail(-a) - ((2.0 - 2.0 * a * b) / (b * b)).exp() * tail(2.0 / b - a);
        let shadowed = in_noise(Fading::NONE.with_shadowing_db(sigma).unwrap());
        let found = area_outage(&shadowed, margin, exponent, 1e-10);
        assert_close(found.unwrap(), exact, 1e-10);
    }
}

#[test]
fn free_space_and_noise_have_the_handbook_figures() {
    // 32.45 dB at 1 MHz and 1 km, and −173.98 dBm in a hertz.
    assert_close(PathLoss::free_space(1e6, 1e3, 2.0).unwrap().reference_loss_db(), 32.4478, 2e-6);
    assert_close(thermal_noise_dbm(1.0, 0.0).unwrap(), -173.975, 2e-6);
    assert_close(thermal_noise_dbm(2e7, 7.0).unwrap(), -173.975 + 73.0103 + 7.0, 5e-6);
}

#[test]
fn a_link_budget_is_solved_for_its_distance_and_its_power() {
    let path = PathLoss::new(60.0, 10.0, 4.0).unwrap();
    let budget = LinkBudget::new(30.0, 5.0, path, 1000.0).unwrap();
    assert_close(budget.received_dbm(), -105.0, 1e-15);
    assert_close(budget.transmit_dbm_for(-95.0), 40.0, 1e-15);
    assert_close(budget.range_for(-65.0).unwrap(), 100.0, 1e-14);
    assert_eq!(budget.range_for(-24.0), None);
    let inside = budget.with_transmitter(30.0, 9.0).unwrap_err();
    assert_eq!(inside.field(), Some("distance"));
    assert!(inside.reason().contains("inside the reference distance of 10 m"));
}
