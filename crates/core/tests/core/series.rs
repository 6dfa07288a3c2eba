use crate::random::{Random, Ranges};
use crate::support::{assert_close, intermittent, nakagami, p, paper, plain, reference_data, row};
use nakagami_outage::*;

#[derive(serde::Deserialize)]
#[serde(rename_all = "camelCase")]
struct Entry {
    scenario: Scenario,
    sir_db: f64,
    h: f64,
    n: u32,
    probability: f64,
}

#[test]
fn the_papers_tables_are_reproduced() {
    let entries: Vec<Entry> = reference_data("paper-tables");
    assert_eq!(entries.len(), 30);
    for entry in entries {
        let result = series(&entry.scenario, entry.sir_db, 1e-5).unwrap();
        assert_close(result.h, entry.h, 1e-9);
        assert_eq!(result.n, entry.n);
        assert!((result.probability - entry.probability).abs() <= 1e-5);
        assert_close(result.domain_bound, 5e-6, 1e-9);
        assert!(result.truncation_bound <= 5e-6);
    }
}

#[test]
fn the_true_error_is_within_epsilon() {
    let mut random = Random::new(21);
    for digits in 2..=12 {
        let (epsilon, mut checked) = (10f64.powi(-digits), 0);
        while checked < 40 {
            let scenario = random.scenario([Ranges::Nakagami, Ranges::Mixed][checked % 2]);
            let sir_db = scenario.unfaded_sir_db() + random.between(-15.0, 25.0);
            let is_quick = |series: Series| series.last_index() < 20_000.0;
            if Series::new(&scenario, sir_db, epsilon).is_ok_and(is_quick) {
                let result = series(&scenario, sir_db, epsilon).unwrap();
                // Either way the truth is good to 1e-13 absolute.
                let tolerance = if result.probability > 0.05 { 1e-13 } else { 1e-12 };
                let truth = outage(&scenario, sir_db, tolerance).unwrap().probability;
                assert!((result.probability - truth).abs() <= epsilon, "{scenario:?} at {sir_db}");
                assert!(result.domain_bound + result.truncation_bound <= epsilon);
                checked += 1;
            }
        }
    }
}

#[test]
fn the_bounds_hold_for_any_step_and_length() {
    let (series, truth) = (Series::new(&paper(1.5), 25.0, 1e-5).unwrap(), 0.661_750_244_865_423_3);
    for h in [0.003, 0.015, 0.04, 0.1] {
        let sums = series.partial_sums(h, 400.0).unwrap();
        assert_eq!((sums.len(), sums[400]), (401, series.sum(h, 400.0).unwrap()));
        for (n, sum) in (0..).zip(sums) {
            let bound = series.domain_bound(h) + series.truncation_bound(h, f64::from(n));
            assert!((sum - truth).abs() <= bound + 1e-15);
        }
    }
}

#[test]
fn a_very_weak_interferer_does_not_spoil_the_bound() {
    let scenario =
        plain(nakagami(3.0), &[row(nakagami(3.0), 1.0), row(nakagami(900.0), 1e-9)], 0.0);
    let result = series(&scenario, 5.0, 1e-8).unwrap();
    assert!(result.n < 1000 && (result.probability - p(&scenario, 5.0)).abs() < 1e-8);
}

#[test]
fn a_long_sum_is_refused_with_its_length() {
    let error = series(&paper(1.0), 90.0, 1e-5).unwrap_err();
    assert_eq!(error.code(), ErrorCode::LimitExceeded);
    let needed = Series::new(&paper(1.0), 90.0, 1e-5).unwrap().last_index() + 1.0;
    assert!(needed > 1e7 && error.reason().contains(&format!("need {needed} terms")), "{error}");
}

#[test]
fn without_a_bound_it_is_unsupported() {
    let scenario = plain(Fading::NONE, &[intermittent(Fading::RAYLEIGH, 1.0, 1, 0.5)], 0.0);
    assert_eq!(series(&scenario, 0.0, 1e-5).unwrap_err().code(), ErrorCode::Unsupported);
}
