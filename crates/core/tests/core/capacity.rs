//! The capacity at the ends of the range of SIRs, against formulas.

use crate::random::{Ranges, each_seed};
use crate::support::*;
use nakagami_outage::metric::{Curve, Measure, Sweep};
use nakagami_outage::*;
use std::f64::consts::{FRAC_PI_4, LN_2, LN_10};

fn along(scenario: &Scenario, sweep: Sweep, sir_db: f64, values: &[f64]) -> Vec<f64> {
    let budget = &mut Budget::default();
    let mut curve = Curve::of(Measure::Capacity, scenario, sweep, sir_db, budget).unwrap();
    curve.at(values, Tolerance::DEFAULT, budget).unwrap()
}

#[test]
fn rayleigh_against_rayleigh_has_its_formula_at_any_sir() {
    let pair = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    let formula = |sir_db: f64| {
        let x = 10_f64.powf(sir_db / 10.0);
        x * x.log2() / (x - 1.0)
    };
    for sir_db in [-300.0, -150.0, -34.0, 3.0, 300.0] {
        for tolerance in [0.5, 1e-5, 1e-10, 1e-12] {
            let found = ergodic_capacity(&pair, sir_db, tolerance).unwrap();
            assert_close(found, formula(sir_db), tolerance);
        }
    }
    let sir_dbs = Vec::from_iter((0..1000).map(|i| 300.0 - 600.0 * f64::from(i) / 999.0));
    for (found, &sir_db) in along(&pair, Sweep::Sir, 0.0, &sir_dbs).into_iter().zip(&sir_dbs) {
        assert_close(found, formula(sir_db), 1e-10);
    }
    for sir_db in [-104.0, -40.0, 250.0] {
        let needed = Measure::Capacity.required_sir(&pair, formula(sir_db), &mut Budget::default());
        assert!((needed.unwrap() - sir_db).abs() < 1e-6, "{sir_db}");
    }
}

/// The mean of shadowing over its median, which is also the mean of its reciprocal.
fn lognormal_mean(sigma_db: f64) -> f64 {
    ((sigma_db * LN_10 / 10.0).powi(2) / 2.0).exp()
}

#[test]
fn a_faint_signal_gets_its_mean_times_that_of_one_over_the_disturbance() {
    let antennas = |combining, count| Diversity::new(combining, count).ok();
    let signals = [
        (Fading::NONE, None, 1.0),
        (Fading::NONE, antennas(Combining::EqualGain, 3), 3.0),
        (shadowed(Fading::NONE, 0.1), None, lognormal_mean(0.1)),
        (shadowed(Fading::rice(5.0).unwrap(), 20.0), None, lognormal_mean(20.0)),
        (Fading::hoyt(0.01).unwrap(), antennas(Combining::MaximalRatio, 64), 64.0),
        (Fading::RAYLEIGH, antennas(Combining::Selection, 4), 25.0 / 12.0),
        (
            shadowed(Fading::RAYLEIGH, 8.0),
            antennas(Combining::EqualGain, 5),
            (1.0 + 4.0 * FRAC_PI_4) * lognormal_mean(8.0),
        ),
    ];
    // For a gamma variable of shape k and scale θ, E[1/Y] = 1/(θ·(k − 1)).
    let disturbances = [
        (row(Fading::NONE, 3.0), 1.0, 0.25),
        (intermittent(nakagami(0.5), 2.0, 6, 1.0), 0.0, 1.0 / 8.0),
        (intermittent(Fading::RAYLEIGH, 1e30, 1_000_000_000, 1.0), 0.0, 1e-30 / (1e9 - 1.0)),
        (row(shadowed(nakagami(3.0), 12.0), 1.0), 0.0, 1.5 * lognormal_mean(12.0)),
        (row(shadowed(Fading::NONE, 0.1), 1.0), 0.0, lognormal_mean(0.1)),
        (intermittent(Fading::NONE, 1.0, 2, 0.5), 1.0, 0.25 + 0.5 / 2.0 + 0.25 / 3.0),
        (
            intermittent(Fading::NONE, 1e12, 1, 0.999_999_999),
            1.0,
            1e-9 + (1.0 - 1e-9) / (1e12 + 1.0),
        ),
    ];
    for (fading, diversity, mean) in signals {
        for (interferer, noise, mean_reciprocal) in disturbances {
            let scenario = plain(fading, &[interferer], noise).with_diversity(diversity.clone());
            let expected = 1e-30 * mean * mean_reciprocal / LN_2;
            assert_close(ergodic_capacity(&scenario, -300.0, 1e-10).unwrap(), expected, 1e-10);
        }
    }
}

#[test]
fn a_faint_signal_can_be_swept() {
    let link = plain(Fading::RAYLEIGH, &[row(nakagami(3.0), 1.0)], 0.0);
    let scenario = with_antennas(&link, Combining::MaximalRatio, 1);
    for (sweep, value, mean_sinr) in [
        (Sweep::Protection, 30.0, 1.5),
        (Sweep::M, 0.5, 1.5),
        (Sweep::Count, 7.0, 0.15),
        (Sweep::Shadowing, 6.0, 1.5 * lognormal_mean(6.0)),
        (Sweep::InterfererShadowing, 6.0, 1.5 * lognormal_mean(6.0)),
        (Sweep::Antennas, 4.0, 6.0),
    ] {
        assert_close(along(&scenario, sweep, -200.0, &[value])[0], 1e-20 * mean_sinr / LN_2, 1e-10);
    }
}

#[test]
fn no_finite_capacity_is_refused_and_each_is_within_its_tolerance() {
    let mut answered = 0;
    each_seed(300, |random| {
        let ranges = random.pick(&[Ranges::Mixed, Ranges::Mixed, Ranges::Extreme]);
        // Antennas take most of the time, and do not depend on the rest.
        let scenario = match random.pick(&[0, 1, 2]) {
            0 => random.scenario(ranges),
            1 => random.shadowed_scenario(ranges),
            _ => random.any_scenario(Ranges::Mixed),
        };
        if scenario.noise() == 0.0
            && scenario.disturbances().rows.iter().all(|row| row.activity() < 1.0)
        {
            return;
        }
        let sir_db = random.between(-300.0, 300.0);
        let tight = ergodic_capacity(&scenario, sir_db, 1e-10).unwrap();
        assert!(tight > 0.0);
        assert_close(ergodic_capacity(&scenario, sir_db, 1e-4).unwrap(), tight, 1e-4);
        answered += 1;
    });
    assert!(answered > 250, "{answered}");
}

#[test]
fn curves_that_differ_in_the_signal_share_the_disturbance() {
    let rows = Vec::from_iter((1..=100).map(|i| row(shadowed(Fading::RAYLEIGH, 8.0), i.into())));
    let budget = &mut Budget::default();
    let [first, both] = [1.0, 2.0].map(|m| {
        let scenario = plain(nakagami(m), &rows, 0.0);
        Measure::Capacity.at(&scenario, 50.0, Tolerance::DEFAULT, budget).unwrap();
        budget.spent()
    });
    assert!(both - first < first / 10, "{both} after {first}");
}
