//! How often a link falls into outage, and for how long.

use crate::random::{Random, Ranges, each_seed};
use crate::support::*;
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::spec::MotionSpec;
use nakagami_outage::*;
use std::f64::consts::TAU;

#[derive(Debug, serde::Deserialize)]
#[serde(rename_all = "camelCase")]
struct FadeCase {
    scenario: Scenario,
    sir_db: f64,
    motion: MotionSpec,
    rate: f64,
}

fn hertz(shift: f64) -> Motion {
    Motion::new(shift).unwrap()
}

fn rate(scenario: &Scenario, sir_db: f64, motion: Motion, tolerance: Tolerance) -> Result<f64> {
    Measure::FadeRate(motion).at(scenario, sir_db, tolerance, &mut Budget::default())
}

fn assert_references_hold(file: &str) {
    let named = [1e-2, 1e-6].map(|error| (Tolerance::new(error).unwrap(), error));
    for case in reference_data::<FadeCase>(file) {
        let motion = case.motion.build().unwrap();
        for (tolerance, error) in named.into_iter().chain([(Tolerance::DEFAULT, 1e-10)]) {
            let found = rate(&case.scenario, case.sir_db, motion, tolerance);
            let holds = found.as_ref().is_ok_and(|found| (found / case.rate - 1.0).abs() < error);
            assert!(holds, "{found:?} at {error:e} for {case:?}");
        }
    }
}

#[test]
fn reference_rates_hold_at_every_tolerance() {
    assert_references_hold("fades");
}

#[test]
fn corner_rates_hold_at_every_tolerance() {
    assert_references_hold("fades-corners");
}

#[test]
fn a_rayleigh_fade_lasts_as_long_as_the_textbooks_say() {
    for sir_db in [-20.0, 0.0, 20.0, 290.0] {
        let square = 10_f64.powf(-sir_db / 10.0);
        let found = fades(&plain(Fading::RAYLEIGH, &[], 1.0), sir_db, hertz(80.0), 1e-11).unwrap();
        assert_close(found.duration, square.exp_m1() / (80.0 * (TAU * square).sqrt()), 1e-11);
        assert_close(found.rate, 80.0 * (TAU * square).sqrt() * (-square).exp(), 1e-11);
    }
}

#[test]
fn two_links_cross_as_often_whichever_is_the_signal() {
    each_seed(60, |random| {
        let [first, second] = [(); 2].map(|()| random.fading(Ranges::Mixed));
        let [one, other] = [(); 2].map(|()| random.log_between(0.01, 100.0));
        let sir_db = random.between(-15.0, 15.0);
        let against = |signal, interferer, sir_db, own, theirs| {
            let motion = hertz(own).with_interferer_doppler_hz(theirs).unwrap();
            rate(&plain(signal, &[row(interferer, 1.0)], 0.0), sir_db, motion, Tolerance::DEFAULT)
        };
        if [first, second] != [Fading::NONE; 2] {
            let there = against(first, second, sir_db, one, other).unwrap();
            assert_close(against(second, first, -sir_db, other, one).unwrap(), there, 1e-10);
        }
    });
}

/// A link that has a rate, with or without interferers.
fn fading_link(random: &mut Random, ranges: Ranges) -> (Scenario, Motion) {
    loop {
        let link = random.any_scenario(ranges);
        let link = if link.has_mgf() {
            link
        } else {
            let noise = link.reference_power();
            link.with_noise(noise).and_then(|link| link.with_interferers(vec![])).unwrap()
        };
        let [own, other] = [(); 2].map(|()| random.log_between(1e-2, 1e2));
        let (own, other) = random.pick(&[(own, own), (own, other), (own, 0.0), (0.0, other)]);
        let motion = hertz(own).with_interferer_doppler_hz(other).unwrap();
        if link.fades_with(motion) {
            return (link, motion);
        }
    }
}

#[test]
fn ordinary_links_are_answered_and_a_wide_tolerance_holds() {
    each_seed(80, |random| {
        let (link, motion) = fading_link(random, Ranges::Mixed);
        let sir_db = link.unfaded_sir_db() + random.between(-8.0, 30.0);
        let [rough, fine] = [Tolerance::new(1e-4).unwrap(), Tolerance::DEFAULT]
            .map(|tolerance| rate(&link, sir_db, motion, tolerance));
        let context = format!("{rough:?}, {fine:?} at {sir_db} with {motion:?} for {link:?}");
        let (rough, fine) = (rough.expect(&context), fine.expect(&context));
        assert!((rough - fine).abs() <= 1e-4 * fine + 1e-180, "{context}");
    });
}

/// Faint cases, far weaker or slower than the rest, are what one integral over all of them could miss.
#[test]
fn intermittent_interferers_give_the_sum_over_who_is_on() {
    each_seed(60, |random| {
        let mut link = || {
            let fading = random.fading(Ranges::Mixed);
            (
                random.pick(&[fading, nakagami(0.5)]),
                random.log_between(1e-20, 1.0),
                random.log_between(1e-9, 1.0),
            )
        };
        let [(signal, noise, _), first, second] = [(); 3].map(|()| link());
        let noise = random.pick(&[0.0, noise]);
        let shift = random.log_between(1e-6, 1e6);
        let motion =
            hertz(random.pick(&[0.0, 1.0, 1.0])).with_interferer_doppler_hz(shift).unwrap();
        let sir_db = db(first.1.max(second.1)) + random.between(-30.0, 30.0);
        let with = |activities: [f64; 2], tolerance| {
            let rows = [first, second].into_iter().zip(activities);
            let rows = Vec::from_iter(
                rows.map(|((fading, power, _), on)| intermittent(fading, power, 1, on)),
            );
            let link = plain(signal, &rows, noise);
            let can_cross = link.fades_with(motion) && (noise > 0.0 || activities != [0.0; 2]);
            if can_cross {
                rate(&link, sir_db, motion, Tolerance::new(tolerance).unwrap())
            } else {
                Ok(0.0)
            }
        };
        let chance = |on: f64, activity: f64| if on > 0.0 { activity } else { 1.0 - activity };
        let case = |on: [f64; 2]| {
            chance(on[0], first.2) * chance(on[1], second.2) * with(on, 1e-8).unwrap()
        };
        let sum: f64 = [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]].map(case).iter().sum();
        let whole = with([first.2, second.2], 1e-6);
        let holds = whole.as_ref().is_ok_and(|whole| (whole - sum).abs() <= 1e-6 * sum + 1e-180);
        assert!(
            holds,
            "{whole:?} is not {sum:e}: {signal:?} at {sir_db}, {first:?}, {second:?}, {noise:e}, {motion:?}"
        );
    });
}

#[test]
fn curves_agree_with_their_points() {
    let rows = [row(nakagami(1.3), 1.0), intermittent(Fading::rice(3.0).unwrap(), 30.0, 2, 0.01)];
    let in_noise = plain(shadowed(Fading::hoyt(0.3).unwrap(), 6.0), &[], 1.0);
    let links =
        [plain(nakagami(2.5), &rows, 0.1), with_antennas(&in_noise, Combining::Selection, 3)];
    let values = Vec::from_iter((0..200).map(|k| 0.2 * f64::from(k) - 5.0));
    for link in links {
        for measure in [Measure::FadeRate(hertz(9.0)), Measure::FadeDuration(hertz(9.0))] {
            for sweep in [Sweep::Sir, Sweep::Protection] {
                let tolerance = Tolerance::new(1e-5).unwrap();
                let curve = sweep::of(measure, &link, sweep, 30.0, &values, tolerance).unwrap();
                for i in [0, 77, 199] {
                    let (there, sir_db) = sweep.point(&link, 30.0, values[i]).unwrap();
                    let point =
                        measure.at(&there, sir_db, Tolerance::DEFAULT, &mut Budget::default());
                    assert_close(curve[i], point.unwrap(), 1e-5);
                }
            }
        }
    }
}

#[test]
fn a_constant_signal_under_its_minimum_power_never_leaves_outage() {
    let link = plain(Fading::NONE, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    let link = link.with_minimum_power(2.0).unwrap();
    assert_eq!(rate(&link, 0.0, hertz(1.0), Tolerance::DEFAULT), Ok(0.0));
    assert_eq!(fades(&link, 0.0, hertz(1.0), 1e-6).unwrap_err().field(), Some("sirDb"));
    let above = fades(&link, 10.0, hertz(1.0), 1e-10).unwrap();
    assert_close(above.rate, (10.0 * TAU).sqrt() * (-10_f64).exp(), 1e-10);
}

#[test]
fn what_has_no_rate_is_refused_with_its_field_and_its_cause() {
    let rayleigh = row(Fading::RAYLEIGH, 1.0);
    let link = plain(Fading::RAYLEIGH, &[rayleigh], 0.0);
    let dimmed = shadowed(Fading::RAYLEIGH, 4.0);
    let refused = [
        (link.clone().with_desired(dimmed), 1.0, "desired.shadowingDb", "shadowing"),
        (
            plain(Fading::RAYLEIGH, &[rayleigh, row(dimmed, 1.0)], 0.0),
            1.0,
            "interferers[1].shadowingDb",
            "shadowing",
        ),
        (with_antennas(&link, Combining::Selection, 2), 1.0, "diversity", "selection"),
        (link.clone().with_minimum_power(1.0).unwrap(), 1.0, "minimumPower", "minimum power"),
        (plain(Fading::NONE, &[row(Fading::NONE, 1.0)], 1.0), 1.0, "desired", "nothing fades"),
        (plain(shadowed(Fading::NONE, 8.0), &[], 1.0), 1.0, "desired", "too slow"),
        (link, 0.0, "motion", "stand still"),
    ];
    for (scenario, shift, field, cause) in refused {
        let error = fades(&scenario, 10.0, hertz(shift), 1e-6).unwrap_err();
        assert_eq!((error.code(), error.field()), (ErrorCode::Unsupported, Some(field)), "{error}");
        assert!(error.reason().contains(cause), "{error}");
    }
}

#[test]
fn a_refusal_names_a_tolerance_that_works() {
    let link = plain(nakagami(1e6), &[row(nakagami(1e6), 1.0)], 0.0);
    let error = fades(&link, 0.1, hertz(1.0), 1e-14).unwrap_err();
    assert!(fades(&link, 0.1, hertz(1.0), tolerance_named_by(&error).unwrap()).is_ok());
}
