//! Shadowing against reference values, and in each function that takes a scenario.

use crate::support::*;
use nakagami_outage::cells::Layout;
use nakagami_outage::metric::{self, Curve, Measure, Sweep};
use nakagami_outage::*;

fn check_references(tolerances: &[f64]) {
    let cases: Vec<Case> = reference_data("shadowing");
    assert_eq!(cases.len(), 200);
    for (i, case) in cases.iter().enumerate() {
        for &tolerance in tolerances {
            let result = outage(&case.scenario, case.sir_db, tolerance).unwrap();
            assert_holds(case, result, tolerance, &format!("case {i}"));
        }
    }
}

#[test]
fn references_are_within_the_error_estimate_down_to_1e_10() {
    check_references(&[1e-2, 1e-3, 1e-5, 1e-7, 1e-10]);
}

#[test]
fn references_are_within_the_error_estimate_at_1e_12() {
    check_references(&[DEFAULT_TOLERANCE]);
}

#[test]
fn references_hold_within_curves() {
    for (i, case) in reference_data::<Case>("shadowing").iter().enumerate() {
        let at = 20 + i % 60;
        let sir_dbs = Vec::from_iter((0..100).map(|k| case.sir_db + 0.3 * (k - at as i32) as f64));
        for tolerance in [1e-5, 1e-10] {
            let curve = outage_curve(&case.scenario, &sir_dbs, tolerance).unwrap();
            assert_close(curve[at], case.probability, tolerance);
        }
    }
}

#[test]
fn corners_are_right_or_refused_with_the_cause() {
    // Steep curves whose last digits drown in rounding, and a sum that is too long to tabulate.
    let may_refuse = [
        (60, "ask for a tolerance"),
        (62, "ask for a tolerance"),
        (79, "ask for a tolerance"),
        (63, "ask for a tolerance"),
        (64, "ask for a tolerance"),
        (70, "too many steps"),
    ];
    let cases: Vec<Case> = reference_data("shadowing-corners");
    assert_eq!(cases.len(), 130);
    for (i, case) in cases.iter().enumerate() {
        for tolerance in [1e-3, 1e-10] {
            let cause = may_refuse.iter().find(|&&(index, _)| index == i && tolerance == 1e-10);
            match (outage(&case.scenario, case.sir_db, tolerance), cause) {
                (Ok(result), _) => assert_holds(case, result, tolerance, &format!("corner {i}")),
                (Err(error), Some((_, cause))) => {
                    assert!(error.reason().contains(cause), "{error}");
                }
                (Err(error), None) => panic!("corner {i} at {tolerance:e}: {error}"),
            }
        }
    }
}

#[test]
fn simulation_agrees_with_the_references() {
    let mut tried = 0;
    for (seed, case) in (0..).zip(reference_data::<Case>("shadowing")) {
        if (0.01..0.99).contains(&case.probability) {
            let result = simulate(&case.scenario, case.sir_db, 20_000, seed).unwrap();
            let spread = (case.probability * (1.0 - case.probability) / 20_000.0).sqrt();
            assert!((result.probability - case.probability).abs() < 4.5 * spread, "case {seed}");
            tried += 1;
        }
    }
    assert!(tried > 70, "{tried}");
}

/// Two links that are shadowed and do not fade, with q = 0 dB.
fn lognormal_pair(signal_db: f64, interferer_db: f64) -> Scenario {
    plain(
        shadowed(Fading::NONE, signal_db),
        &[row(shadowed(Fading::NONE, interferer_db), 1.0)],
        0.0,
    )
}

#[test]
fn the_required_sir_of_a_lognormal_pair_is_a_gaussian_quantile() {
    for z in [-2.0, 0.5, 3.0, 12.0, 25.0] {
        let (pair, target) = (lognormal_pair(3.0, 4.0), normal_tail(z));
        assert!((required_sir(&pair, target).unwrap() - 5.0 * z).abs() < 1e-6, "{z}");
        let rough =
            Measure::Outage.rough_required_sir(&pair, target, &mut Budget::default()).unwrap();
        assert!((rough - 5.0 * z).abs() < 1e-3, "{z}");
    }
    let error = required_sir(&lognormal_pair(3.0, 4.0), 1e-250).unwrap_err();
    assert_eq!((error.code(), error.field()), (ErrorCode::LimitExceeded, Some("targetOutage")));
}

#[test]
fn a_rough_required_sir_is_not_fooled_by_a_flat_curve() {
    // The outage is half a Gaussian tail, and the target is just under its plateau.
    let rows = [intermittent(shadowed(Fading::NONE, 4.0), 1.0, 1, 0.5)];
    let scenario = plain(shadowed(Fading::NONE, 3.0), &rows, 0.0);
    let found = Measure::Outage.rough_required_sir(
        &scenario,
        normal_tail(-4.5) / 2.0,
        &mut Budget::default(),
    );
    assert!((found.unwrap() + 22.5).abs() < 1e-3);
}

#[test]
fn a_curve_runs_out_to_zero_and_is_not_refused() {
    let sir_dbs = Vec::from_iter((0..200).map(|i| f64::from(i) / 4.0));
    let curve = outage_curve(&lognormal_pair(0.6, 0.8), &sir_dbs, 1e-10).unwrap();
    for (sir_db, outage) in sir_dbs.into_iter().zip(curve) {
        let exact = normal_tail(sir_db);
        assert!(
            (outage / exact - 1.0).abs() < 1e-10 || (outage == 0.0 && exact < 1e-200),
            "{sir_db}"
        );
    }
}

#[test]
fn either_sigma_can_be_swept() {
    let (pair, sigmas) = (lognormal_pair(3.0, 4.0), [0.0, 0.1, 7.5, 20.0]);
    let signal = sweep::against_shadowing(&pair, 12.0, &sigmas, 1e-10).unwrap();
    let interferer = sweep::against_interferer_shadowing(&pair, 12.0, &sigmas, 1e-10).unwrap();
    for (i, sigma) in sigmas.into_iter().enumerate() {
        assert_close(signal[i], normal_tail(12.0 / sigma.hypot(4.0)), 1e-10);
        assert_close(interferer[i], normal_tail(12.0 / sigma.hypot(3.0)), 1e-10);
    }
    let error = sweep::against_shadowing(&pair, 12.0, &[1.0, 0.05], 1e-10).unwrap_err();
    assert_eq!(error.to_string(), "values[1]: must be 0, or from 0.1 to 20, not 0.05");
}

#[test]
fn the_other_sweeps_keep_the_shadowing() {
    let pair = lognormal_pair(3.0, 4.0);
    let against_q = sweep::against_protection(&pair, 12.0, &[2.0], 1e-10).unwrap();
    let against_m = sweep::against_m(&pair, 12.0, &[f64::INFINITY], 1e-10).unwrap();
    let against_count = sweep::against_count(&pair, 12.0, &[1.0], 1e-10).unwrap();
    assert_close(against_q[0], normal_tail(2.0), 1e-10);
    assert_close(against_m[0], normal_tail(2.4), 1e-10);
    assert_close(against_count[0], normal_tail(2.4), 1e-10);
}

#[test]
fn the_smallest_cluster_is_the_first_that_a_simulation_finds_good_enough() {
    let fading = shadowed(Fading::RAYLEIGH, 6.0);
    let link = Scenario::new(fading, vec![], 1e-9, 9.0).unwrap();
    let layout = |size| Layout::new(size, 4.0, 1, 1).unwrap();
    let simulated = |size| {
        let survey = layout(size).survey([0.0, 1.0]).unwrap();
        let (scenario, sir_db) = survey.applied_to(link.clone(), fading).unwrap();
        simulate(&scenario, sir_db, 200_000, 1).unwrap()
    };
    assert!(
        simulated(13).low > 0.125 && simulated(16).high < 0.125,
        "{:?} {:?}",
        simulated(13),
        simulated(16)
    );
    assert_eq!(layout(1).smallest_cluster([0.0, 1.0], fading, &link, 0.125), Ok(Some(16)));
}

#[test]
fn methods_that_need_an_mgf_name_the_field_in_the_way() {
    let (clear, dim) = (Fading::RAYLEIGH, shadowed(Fading::RAYLEIGH, 8.0));
    for (scenario, field) in [
        (plain(dim, &[row(clear, 1.0)], 0.0), "desired.shadowingDb"),
        (plain(clear, &[row(clear, 1.0), row(dim, 1.0)], 0.0), "interferers[1].shadowingDb"),
        (plain(clear, &[row(clear, 1.0)], 0.0).with_minimum_power(1.0).unwrap(), "minimumPower"),
    ] {
        for error in
            [series(&scenario, 9.0, 1e-5).unwrap_err(), closed_form(&scenario, 9.0).unwrap_err()]
        {
            assert_eq!((error.code(), error.field()), (ErrorCode::Unsupported, Some(field)));
        }
    }
}

#[test]
fn fenton_wilkinson_is_the_textbook_formula() {
    // Six equal lognormals of 6 dB: s² = ln(1 + (e^σ² − 1)/6), and the mean is kept.
    let nepers = 10_f64.ln() / 10.0;
    let own = (6.0 * nepers).powi(2);
    let square = (own.exp_m1() / 6.0).ln_1p();
    let median_db = (own - square) / 2.0 / nepers;
    let rows = vec![intermittent(shadowed(Fading::NONE, 6.0), 2.0, 6, 1.0)];
    let scenario = Scenario::new(shadowed(Fading::NONE, 8.0), rows, 0.0, 9.0).unwrap();
    let budget = &mut Budget::default();
    let mut curve = Curve::fenton_wilkinson(&scenario, budget).unwrap();
    let outage = curve.at(&[40.0], Tolerance::DEFAULT, budget).unwrap()[0];
    assert_close(
        outage,
        normal_tail((31.0 - median_db) / (square.sqrt() / nepers).hypot(8.0)),
        1e-10,
    );
}

#[test]
fn fenton_wilkinson_counts_fading_and_activity_in_the_variance() {
    // A Rayleigh power that is on half of the time has mean 1/2 and variance 3/4.
    let rows = [intermittent(Fading::RAYLEIGH, 1.0, 1, 0.5)];
    let budget = &mut Budget::default();
    let mut curve = Curve::fenton_wilkinson(&plain(Fading::NONE, &rows, 0.0), budget).unwrap();
    let outage = curve.at(&[10.0], Tolerance::DEFAULT, budget).unwrap()[0];
    assert_close(outage, normal_tail(40_f64.ln() / 4_f64.ln().sqrt()), 1e-10);
    let silent = plain(Fading::RAYLEIGH, &[], 1.0);
    assert_eq!(
        Curve::fenton_wilkinson(&silent, budget).err().unwrap().code(),
        ErrorCode::Unsupported
    );
}

fn units_for(scenario: &Scenario, budget: &mut Budget) -> u64 {
    let (before, sir_dbs) = (budget.spent(), Vec::from_iter((0..200).map(|i| f64::from(i) / 3.0)));
    let mut curve = Curve::new(scenario, Sweep::Sir, 0.0, budget).unwrap();
    curve.at(&sir_dbs, Tolerance::new(1e-5).unwrap(), budget).unwrap();
    budget.spent() - before
}

fn many_rows(count: u32) -> Scenario {
    let link = |i: u32| shadowed(nakagami(1.0 + f64::from(i) / 1000.0), 8.0);
    let rows = Vec::from_iter((0..count).map(|i| row(link(i), 1.0 + f64::from(i % 7))));
    Scenario::new(link(0), rows, 0.0, 9.0).unwrap()
}

#[test]
fn curves_that_differ_in_the_signal_share_the_interference() {
    let (scenario, budget) = (many_rows(30), &mut Budget::default());
    let first = units_for(&scenario, budget);
    let second = units_for(&scenario.with_desired(shadowed(nakagami(2.0), 4.0)), budget);
    assert!(second < first / 10, "{second} after {first}");
}

#[test]
fn work_grows_with_the_rows_and_with_the_logarithm_of_a_count() {
    let units = |scenario: Scenario| units_for(&scenario, &mut Budget::default());
    assert!(units(many_rows(200)) < 13 * units(many_rows(20)));
    let counted = |count| {
        let row = intermittent(shadowed(Fading::RAYLEIGH, 8.0), 1.0, count, 1.0);
        units(many_rows(1).with_interferers(vec![row]).unwrap())
    };
    assert!(counted(1 << 28) < 8 * counted(1 << 14));
}

#[test]
fn a_table_that_cannot_fit_the_work_budget_is_refused_before_any_work() {
    let budget = &mut Budget::default();
    let error = metric::outage(&many_rows(100_000), 30.0, Tolerance::DEFAULT, budget).unwrap_err();
    assert!(error.reason().contains("give like rows one row with a count"), "{error}");
    // Work that is done is drawn in small amounts, and would have stopped at the limit.
    assert!(budget.spent() > 2 * Budget::STANDARD);
    let error = outage_curve(&many_rows(100_000), &Vec::from_iter((0..200).map(f64::from)), 1e-5);
    assert!(error.unwrap_err().reason().contains("give like rows one row with a count"));
    let crowd = plain(
        Fading::RAYLEIGH,
        &[intermittent(shadowed(Fading::NONE, 8.0), 1.0, 1_000_000_000, 1.0)],
        0.0,
    );
    assert_eq!(simulate(&crowd, 0.0, 1, 1).unwrap_err().field(), Some("trials"));
}
