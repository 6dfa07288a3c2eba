use crate::random::{Ranges, each_seed};
use crate::support::*;
use nakagami_outage::*;

#[test]
fn references_are_within_the_error_estimate() {
    let cases: Vec<Case> = reference_data("diversity");
    assert_eq!(cases.len(), 120);
    for (i, case) in cases.iter().enumerate() {
        for tolerance in [1e-2, 1e-4, 1e-7, 1e-10] {
            let result = outage(&case.scenario, case.sir_db, tolerance).unwrap();
            assert_holds(case, result, tolerance, &format!("case {i}"));
        }
    }
}

#[test]
fn corners_are_right_or_name_a_tolerance_that_works() {
    let cases: Vec<Case> = reference_data("diversity-corners");
    assert!(cases.len() >= 50);
    for (i, case) in cases.iter().enumerate() {
        for asked in [1e-2, 1e-6, 1e-10] {
            let at = |tolerance| Ok((outage(&case.scenario, case.sir_db, tolerance)?, tolerance));
            let answer = at(asked).or_else(|error: Error| {
                // With m = 1e6 the curve is so steep that its last digits drown in rounding.
                assert!([32, 36].contains(&i) && asked == 1e-10, "corner {i}: {error}");
                at(tolerance_named_by(&error).unwrap())
            });
            let (result, tolerance) = answer.unwrap();
            assert_holds(case, result, tolerance, &format!("corner {i}"));
        }
    }
}

#[test]
fn references_hold_within_curves_and_simulations() {
    let mut simulated = 0;
    for (seed, case) in (0..).zip(reference_data::<Case>("diversity")) {
        let sir_dbs = Vec::from_iter((-40..40).map(|k| case.sir_db + 0.3 * f64::from(k)));
        assert_close(
            outage_curve(&case.scenario, &sir_dbs, 1e-10).unwrap()[40],
            case.probability,
            1e-10,
        );
        if (0.01..0.99).contains(&case.probability) {
            let result = simulate(&case.scenario, case.sir_db, 20_000, seed).unwrap();
            let spread = (case.probability * (1.0 - case.probability) / 20_000.0).sqrt();
            assert!((result.probability - case.probability).abs() < 4.5 * spread, "case {seed}");
            simulated += 1;
        }
    }
    assert!(simulated > 25, "{simulated}");
}

fn in_noise(fading: Fading) -> Scenario {
    plain(fading, &[], 1.0)
}

#[test]
fn one_antenna_is_no_diversity_and_its_gain_adds_to_the_sir() {
    each_seed(20, |random| {
        let scenario = random.shadowed_scenario(Ranges::Mixed);
        let (combining, sir_db) = (random.pick(&COMBINERS), scenario.unfaded_sir_db() + 10.0);
        let budget = &mut Budget::default();
        let mut p10 =
            |link: &Scenario, sir_db| sharing_tables(link, sir_db, 1e-10, budget).probability;
        let alone = p10(&scenario, sir_db);
        assert_eq!(p10(&with_antennas(&scenario, combining, 1), sir_db), alone);
        let weak = scenario.with_diversity(Diversity::with_gains(combining, &[-7.0]).ok());
        assert_close(p10(&weak, sir_db + 7.0), alone, 2e-10);
    });
}

#[test]
fn maximal_ratio_is_never_worse() {
    each_seed(30, |random| {
        let (scenario, gains) =
            (random.shadowed_scenario(Ranges::Mixed), random.diversity(Ranges::Mixed));
        let sir_db = scenario.unfaded_sir_db() + random.between(-10.0, 25.0);
        let budget = &mut Budget::default();
        let [selection, equal_gain, best] = COMBINERS.map(|combining| {
            let diversity = Diversity::with_gains(combining, gains.gains_db()).ok();
            sharing_tables(&scenario.clone().with_diversity(diversity), sir_db, 1e-7, budget)
                .probability
        });
        assert!(best <= selection.min(equal_gain) * (1.0 + 2e-7), "{scenario:?}");
    });
}

#[test]
fn the_deep_slope_is_the_number_of_antennas_times_m() {
    each_seed(24, |random| {
        let (m, antennas) = (random.between(0.5, 2.0), random.pick(&[2, 3, 4, 7]));
        let link = plain(nakagami(m), &[row(random.fading(Ranges::Mixed), 1.0)], 0.1);
        let scenario = with_antennas(&link, random.pick(&COMBINERS), antennas);
        let decades = (p10(&scenario, 70.0) / p10(&scenario, 80.0)).log10();
        assert_close(decades, m * f64::from(antennas), 1e-5);
    });
}

#[test]
fn maximal_ratio_keeps_the_depth_and_the_speed_of_the_contour() {
    // 64 Rayleigh branches are a gamma of shape 64, whose tail is x⁶⁴/64!·(1 − 64x/65 + …).
    let scenario = with_antennas(&in_noise(Fading::RAYLEIGH), Combining::MaximalRatio, 64);
    let x = 1e-3_f64;
    let first = (1..=64).fold((-x).exp(), |term, n| term * x / f64::from(n));
    let result = outage(&scenario, 30.0, DEFAULT_TOLERANCE).unwrap();
    let exact = first * (65..75).rev().fold(1.0, |sum, n| 1.0 + sum * x / f64::from(n));
    assert_close(result.probability, exact, 1e-12);
    assert!(exact < 1e-280 && result.evaluations < 1000, "{result:?}");
}

#[test]
fn branches_that_do_not_fade_are_a_fixed_gain() {
    // Powers of 1 and 4, so amplitudes of 1 and 2.
    for (combining, gain) in COMBINERS.into_iter().zip([4.0, 4.5, 5.0]) {
        let diversity = Diversity::with_gains(combining, &[0.0, db(4.0)]).ok();
        let scenario =
            plain(Fading::NONE, &[row(Fading::RAYLEIGH, 1.0)], 0.0).with_diversity(diversity);
        assert_close(scenario.unfaded_sir_db(), -db(gain), 1e-14);
        assert_close(p(&scenario, 0.0), (-gain).exp(), 1e-12);
        let gated = scenario.with_minimum_power(gain).unwrap();
        assert_eq!((p(&gated, -0.001), p(&gated, 0.001) < 0.1), (1.0, true));
    }
}

#[test]
fn the_antennas_can_be_swept_and_a_target_met() {
    let one = -(-0.1_f64).exp_m1();
    let scenario = with_antennas(&in_noise(Fading::RAYLEIGH), Combining::Selection, 3);
    let counts = [1.0, 2.0, 64.0];
    for (outage, count) in
        sweep::against_antennas(&scenario, 10.0, &counts, 1e-10).unwrap().into_iter().zip(counts)
    {
        assert_close(outage, one.powf(count), 1e-10);
    }
    assert!((required_sir(&scenario, one.powi(3)).unwrap() - 10.0).abs() < 1e-6);
    let refusal =
        |scenario, count| sweep::against_antennas(scenario, 10.0, &[count], 1e-10).unwrap_err();
    assert_eq!(refusal(&scenario, 2.5).field(), Some("values[0]"));
    assert_eq!(refusal(&in_noise(Fading::RAYLEIGH), 2.0).field(), Some("diversity"));
}

#[test]
fn the_series_takes_maximal_ratio_and_names_what_it_cannot() {
    let link = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    let [selection, equal_gain, best] =
        COMBINERS.map(|combining| with_antennas(&link, combining, 2));
    assert!((series(&best, 10.0, 1e-8).unwrap().probability - 1.0 / 121.0).abs() < 1e-8);
    for error in [
        series(&selection, 10.0, 1e-8).unwrap_err(),
        series(&equal_gain, 10.0, 1e-8).unwrap_err(),
        closed_form(&best, 10.0).unwrap_err(),
    ] {
        assert_eq!((error.code(), error.field()), (ErrorCode::Unsupported, Some("diversity")));
    }
}
