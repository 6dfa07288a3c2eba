use crate::support::*;
use nakagami_outage::metric::{Curve, Measure, Sweep};
use nakagami_outage::*;

#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
struct AverageCase {
    scenario: Scenario,
    sir_db: f64,
    capacity: Option<f64>,
    modulation: Modulation,
    bit_error_rate: f64,
}

impl AverageCase {
    fn values(&self) -> impl Iterator<Item = (Measure, f64)> {
        let capacity = self.capacity.map(|capacity| (Measure::Capacity, capacity));
        capacity.into_iter().chain([(Measure::ErrorRate(self.modulation), self.bit_error_rate)])
    }
}

fn at(measure: Measure, scenario: &Scenario, sir_db: f64, tolerance: Tolerance) -> Result<f64> {
    measure.at(scenario, sir_db, tolerance, &mut Budget::default())
}

#[test]
fn references_hold_at_every_tolerance() {
    let cases: Vec<AverageCase> = reference_data("averages");
    assert_eq!(cases.len(), 60);
    for case in &cases {
        for (measure, truth) in case.values() {
            for tolerance in [1e-2, 1e-5, 1e-10] {
                let found =
                    at(measure, &case.scenario, case.sir_db, Tolerance::new(tolerance).unwrap());
                assert_close(found.unwrap(), truth, tolerance);
            }
        }
    }
}

#[test]
fn corners_hold_with_no_tolerance_named() {
    let cases: Vec<AverageCase> = reference_data("averages-corners");
    assert!(cases.len() >= 35);
    for case in &cases {
        for (measure, truth) in case.values() {
            let found = at(measure, &case.scenario, case.sir_db, Tolerance::DEFAULT).unwrap();
            assert_close(found, truth, if measure == Measure::Capacity { 1e-10 } else { 1e-9 });
        }
    }
}

#[test]
fn references_hold_within_curves_and_are_met_as_targets() {
    for case in reference_data::<AverageCase>("averages").iter().step_by(3) {
        for (measure, truth) in case.values() {
            let sir_dbs = Vec::from_iter((-10..70).map(|k| case.sir_db + 0.3 * f64::from(k)));
            let budget = &mut Budget::default();
            let mut curve = Curve::of(measure, &case.scenario, Sweep::Sir, 0.0, budget).unwrap();
            assert_close(curve.at(&sir_dbs, Tolerance::DEFAULT, budget).unwrap()[10], truth, 1e-9);
            let needed = measure.required_sir(&case.scenario, truth, budget).unwrap();
            assert!((needed - case.sir_db).abs() < 1e-6, "{needed} for {}", case.sir_db);
        }
    }
}

/// The textbook's error rates, from the Gaussian tail.
fn plain_error_rate(modulation: Modulation, snr: f64) -> f64 {
    let q = |square: f64| normal_tail(square.sqrt());
    match modulation {
        Modulation::Bpsk => q(2.0 * snr),
        Modulation::Qpsk => q(snr),
        Modulation::Dpsk => (-snr).exp() / 2.0,
        Modulation::Qam16 => (3.0 * q(snr / 5.0) + 2.0 * q(9.0 * snr / 5.0) - q(5.0 * snr)) / 4.0,
        Modulation::Qam64 => {
            let at = |distance: f64| q(distance * distance * snr / 21.0);
            (7.0 * at(1.0) + 6.0 * at(3.0) - at(5.0) + at(9.0) - at(13.0)) / 12.0
        }
        #[allow(unreachable_patterns, reason = "a feature makes the enum exhaustive")]
        other => panic!("no textbook formula for {other:?}"),
    }
}

#[test]
fn a_link_that_does_not_fade_gives_the_textbooks_plain_curves() {
    let steady = plain(Fading::NONE, &[row(Fading::NONE, 0.75)], 0.25);
    for sir_db in [-80.0, -10.0, 0.0, 9.6, 24.0] {
        let snr = 10_f64.powf(sir_db / 10.0);
        assert_close(
            ergodic_capacity(&steady, sir_db, 1e-10).unwrap(),
            snr.ln_1p() / 2_f64.ln(),
            1e-10,
        );
        for modulation in MODULATIONS {
            let found = bit_error_rate(&steady, sir_db, modulation, 1e-10).unwrap();
            assert_close(found, plain_error_rate(modulation, snr), 1e-10);
        }
    }
    assert_eq!(bit_error_rate(&steady, 60.0, Modulation::Bpsk, 1e-10), Ok(0.0));
}

#[test]
fn simulated_sinrs_have_the_same_averages() {
    let mut tried = 0;
    for (seed, case) in (0..).zip(reference_data::<AverageCase>("averages")) {
        let sinrs = Vec::from_iter(
            Simulation::sinrs(&case.scenario, case.sir_db, seed).unwrap().take(10_000),
        );
        // Rare errors would leave the sample's own spread meaningless.
        for (measure, _) in case.values().filter(|&(_, truth)| truth > 0.005) {
            let of = |&sinr: &f64| match measure {
                Measure::ErrorRate(modulation) => modulation.error_rate(sinr),
                _ => (1.0 + sinr).log2(),
            };
            let mean = sinrs.iter().map(of).sum::<f64>() / 1e4;
            let variance = sinrs.iter().map(|sinr| (of(sinr) - mean).powi(2)).sum::<f64>() / 1e4;
            let computed =
                at(measure, &case.scenario, case.sir_db, Tolerance::new(1e-5).unwrap()).unwrap();
            assert!(
                (computed - mean).abs() < 4.5 * (variance / 1e4).sqrt(),
                "case {seed}, {measure:?}"
            );
            tried += 1;
        }
    }
    assert!(tried > 80, "{tried}");
}

#[test]
fn neither_q_nor_the_minimum_power_plays_a_part() {
    let link = paper(1.5);
    let other = link.clone().with_protection_db(-20.0).unwrap().with_minimum_power(1e4).unwrap();
    for measure in [Measure::Capacity, Measure::ErrorRate(Modulation::Qpsk)] {
        assert_eq!(
            at(measure, &other, 20.0, Tolerance::DEFAULT).unwrap(),
            at(measure, &link, 20.0, Tolerance::DEFAULT).unwrap()
        );
    }
}

#[test]
fn with_nothing_to_disturb_it_at_times_the_capacity_is_refused_and_no_bit_is_lost() {
    let sometimes = plain(Fading::NONE, &[intermittent(Fading::RAYLEIGH, 1.0, 1, 0.25)], 0.0);
    let never = Scenario::with_receiver(Fading::RAYLEIGH, vec![], 0.0, 0.0, 1.0).unwrap();
    for scenario in [&sometimes, &never] {
        let error = ergodic_capacity(scenario, 10.0, 1e-9).unwrap_err();
        assert_eq!((error.code(), error.field()), (ErrorCode::LimitExceeded, Some("noise")));
    }
    assert_eq!(bit_error_rate(&never, 10.0, Modulation::Dpsk, 1e-9), Ok(0.0));
    // E[exp(−1/I)] = 2·K₁(2), from tables.
    let found = bit_error_rate(&sometimes, 0.0, Modulation::Dpsk, 1e-10).unwrap();
    assert_close(found, 0.25 * 0.139_865_881_816_522_43, 1e-10);
}

#[test]
fn a_curve_costs_little_more_than_one_of_its_points() {
    let scenario = with_antennas(&paper(1.5), Combining::EqualGain, 4);
    for measure in [Measure::Capacity, Measure::ErrorRate(Modulation::Bpsk)] {
        let units = |points: u32| {
            let sir_dbs = Vec::from_iter((0..points).map(|i| 25.0 - f64::from(i) / 10.0));
            let budget = &mut Budget::default();
            let mut curve = Curve::of(measure, &scenario, Sweep::Sir, 0.0, budget).unwrap();
            curve.at(&sir_dbs, Tolerance::new(1e-5).unwrap(), budget).unwrap();
            budget.spent()
        };
        assert!(units(200) < 2 * units(1), "{} against {}", units(200), units(1));
    }
}

#[test]
fn q_follows_from_a_rate_or_an_error_rate() {
    assert_close(protection_db_for_rate(2.0).unwrap(), db(3.0), 1e-15);
    for modulation in MODULATIONS {
        for snr_db in [-25.0, 7.0, 22.0] {
            let rate = plain_error_rate(modulation, 10_f64.powf(snr_db / 10.0));
            assert!((modulation.protection_db_for(rate).unwrap() - snr_db).abs() < 1e-10);
        }
    }
    assert_eq!(Modulation::Bpsk.protection_db_for(0.5).unwrap_err().field(), Some("bitErrorRate"));
}
