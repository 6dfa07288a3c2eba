//! The density and the quantile of the SINR, and the outage capacity.

use crate::random::{Ranges, each_seed};
use crate::support::*;
use nakagami_outage::metric::{Curve, Measure, Sweep};
use nakagami_outage::*;
use std::f64::consts::LN_10;

/// At an SIR of 0 dB.
#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct SinrCase {
    pub scenario: Scenario,
    pub sinr_db: f64,
    density: f64,
    under: f64,
    pub over: f64,
}

fn density(scenario: &Scenario, sinr_db: f64, tolerance: Tolerance) -> Result<f64> {
    metric::sinr_density(scenario, 0.0, sinr_db, tolerance, &mut Budget::default())
}

#[test]
fn reference_densities_hold_in_both_tails_at_every_tolerance() {
    for case in reference_data::<SinrCase>("sinr") {
        let named = [1e-2, 1e-6].map(|error| (Tolerance::new(error).unwrap(), error));
        for (tolerance, error) in named.into_iter().chain([(Tolerance::DEFAULT, 1e-10)]) {
            assert_close(
                density(&case.scenario, case.sinr_db, tolerance).unwrap(),
                case.density,
                error,
            );
        }
    }
}

#[test]
fn reference_quantiles_hold() {
    let cases = reference_data::<SinrCase>("sinr");
    // Where the distribution is flat, the reference's own rounding would move the quantile.
    let placed = cases.iter().filter(|case| case.over > 1e-6 && case.density > 1e-5 * case.under);
    assert!(placed.clone().count() >= 35);
    for case in placed {
        let found = sinr_quantile(&case.scenario, 7.0, case.under).unwrap();
        assert!((found - 7.0 - case.sinr_db).abs() < 1e-6, "{found} for {:?}", case.scenario);
    }
}

#[test]
fn a_gamma_density_keeps_its_digits_far_into_both_tails() {
    let link = plain(nakagami(3.0), &[], 1.0);
    for sinr_db in [-300.0, -100.0, 0.0, 10.0, 23.0] {
        let x = 3.0 * 10_f64.powf(sinr_db / 10.0);
        let exact = x.powi(3) * (-x).exp() / 2.0 * LN_10 / 10.0;
        assert_close(density(&link, sinr_db, Tolerance::DEFAULT).unwrap(), exact, 1e-12);
    }
}

#[test]
fn a_constant_signal_has_a_density_up_to_its_ratio_to_the_noise() {
    // The SINR is 1/(0.1 + I), for an exponential I.
    let link = plain(Fading::NONE, &[row(Fading::RAYLEIGH, 1.0)], 0.1);
    for sinr_db in [-25.0, 0.0, 9.0, 9.999] {
        let level = 10_f64.powf(-sinr_db / 10.0);
        let exact = level * (0.1 - level).exp() * LN_10 / 10.0;
        assert_close(density(&link, sinr_db, Tolerance::DEFAULT).unwrap(), exact, 1e-10);
    }
    assert_eq!(density(&link, 10.001, Tolerance::DEFAULT), Ok(0.0));

    let lognormal =
        plain(Fading::NONE, &[intermittent(shadowed(Fading::NONE, 5.0), 1.0, 1, 0.3)], 0.0);
    for sinr_db in [-120.0, -2.0, 4.0, 120.0] {
        let exact =
            0.3 * (-sinr_db * sinr_db / 50.0_f64).exp() / (5.0 * std::f64::consts::TAU.sqrt());
        assert_close(density(&lognormal, sinr_db, Tolerance::DEFAULT).unwrap(), exact, 1e-10);
    }
}

#[test]
fn a_contour_that_is_reused_far_from_its_saddle_gives_no_infinity() {
    let link = plain(nakagami(1e6), &[row(nakagami(1e6), 1.0)], 0.0);
    let (tolerance, sinr_dbs) = (Tolerance::new(1e-6).unwrap(), [-40.0, -3.0, 0.0, 3.0, 40.0]);
    let found =
        sweep::of(Measure::Density, &link, Sweep::Protection, 0.0, &sinr_dbs, tolerance).unwrap();
    assert_eq!([found[0], found[1], found[3], found[4]], [0.0; 4]);
    // The logarithm of the ratio is Gaussian, with the variance 2/m.
    assert_close(found[2], LN_10 / 10.0 / (std::f64::consts::TAU * 2e-6).sqrt(), 2e-6);
}

#[test]
fn a_jump_is_refused_with_its_cause() {
    let sometimes = |fading| [intermittent(fading, 1.0, 2, 0.5)];
    for (rows, noise, cause) in [
        (&[][..], 1.0, "nothing fades"),
        (&sometimes(Fading::NONE), 0.0, "nothing fades"),
        (&sometimes(Fading::RAYLEIGH), 0.1, "all off at times"),
    ] {
        let error =
            density(&plain(Fading::NONE, rows, noise), 3.0, Tolerance::DEFAULT).unwrap_err();
        assert_eq!((error.code(), error.field()), (ErrorCode::Unsupported, Some("desired")));
        assert!(error.reason().contains(cause), "{error}");
    }
}

#[test]
fn the_density_integrates_to_the_outage() {
    each_seed(12, |random| {
        let link = random.any_scenario(Ranges::Mixed).with_minimum_power(0.0).unwrap();
        let link = link
            .clone()
            .with_desired(link.desired().with_nakagami(random.between(0.5, 8.0)).unwrap());
        let (sir_db, budget) =
            (link.unfaded_sir_db() + random.between(-5.0, 20.0), &mut Budget::default());
        let qs = Vec::from_iter((0..=100).map(|k| link.protection_db() + 0.05 * f64::from(k)));
        let mut along = |measure, qs: &[f64]| {
            let mut curve = Curve::of(measure, &link, Sweep::Protection, sir_db, budget).unwrap();
            curve.at(qs, Tolerance::new(1e-8).unwrap(), budget).unwrap()
        };
        let simpson = |parts: &[f64]| (parts[0] + 4.0 * parts[1] + parts[2]) * 0.05 / 3.0;
        let integral: f64 = along(Measure::Density, &qs).windows(3).step_by(2).map(simpson).sum();
        let ends = along(Measure::Outage, &[qs[0], qs[100]]);
        assert_close(ends[0] + integral, ends[1], 1e-5);
    });
}

#[test]
fn the_quantile_inverts_the_outage() {
    each_seed(12, |random| {
        let link = random.any_scenario(Ranges::Mixed);
        let link = link
            .clone()
            .with_noise(link.noise().max(1e-3 * link.disturbances().rows[0].power()))
            .unwrap();
        let (low, high) = (random.log_between(1e-9, 0.5), 1.0 - random.log_between(1e-3, 0.5));
        let (probability, sir_db) = (random.pick(&[low, high]), link.unfaded_sir_db());
        let budget = &mut Budget::default();
        let quantile =
            Measure::Quantile(probability).at(&link, sir_db, Tolerance::DEFAULT, budget).unwrap();
        let [under, over] = [-1e-6, 1e-6].map(|step| {
            let there = link.clone().with_protection_db(quantile + step).unwrap();
            sharing_tables(&there.with_minimum_power(0.0).unwrap(), sir_db, 1e-10, budget)
                .probability
        });
        assert!(under <= probability && probability <= over, "{probability} for {link:?}");
    });
}

#[test]
fn a_quantile_on_a_staircase_is_the_highest_that_will_do() {
    // The SINR is −10 dB a quarter of the time, and else 0 dB.
    let link = plain(Fading::NONE, &[intermittent(Fading::NONE, 9.0, 1, 0.25)], 1.0);
    for (probability, sinr_db) in [(0.1, -10.0), (0.25, 0.0), (0.9, 0.0)] {
        assert!((sinr_quantile(&link, 0.0, probability).unwrap() - sinr_db).abs() < 1e-6);
    }
}

#[test]
fn the_outage_capacity_of_a_rayleigh_link_is_its_closed_form() {
    let link = plain(Fading::RAYLEIGH, &[], 1.0);
    for (sir_db, outage) in [(20.0, 0.1), (-40.0, 1e-12), (250.0, 0.999_999_f64)] {
        let exact = (-10_f64.powf(sir_db / 10.0) * (-outage).ln_1p()).ln_1p() / 2_f64.ln();
        assert_close(outage_capacity(&link, sir_db, outage).unwrap(), exact, 1e-9);
    }
}

#[test]
fn an_infinite_sinr_and_bad_input_name_their_fields() {
    let link = plain(Fading::RAYLEIGH, &[intermittent(Fading::RAYLEIGH, 1.0, 1, 0.2)], 0.0);
    let undisturbed = Scenario::with_receiver(Fading::RAYLEIGH, vec![], 0.0, 0.0, 1.0).unwrap();
    for (found, field, words) in [
        (sinr_quantile(&link, 0.0, 0.2), "probability", "infinite"),
        (sinr_quantile(&link, 0.0, 1e-100), "probability", "600 dB"),
        (sinr_quantile(&link, 0.0, 0.0), "probability", "must be from"),
        (outage_capacity(&link, 0.0, f64::NAN), "targetOutage", "must be from"),
        (outage_capacity(&undisturbed, 0.0, 0.1), "noise", "infinite"),
        (sinr_density(&undisturbed, 0.0, 0.0, 1e-6), "noise", "infinite"),
        (sinr_density(&link, 0.0, 301.0, 1e-6), "sinrDb", "must be from"),
    ] {
        let error = found.unwrap_err();
        assert!(error.field() == Some(field) && error.reason().contains(words), "{error}");
    }
}
