use crate::support::{Case, assert_close, reference_data};
use nakagami_outage::{DEFAULT_TOLERANCE, outage};

fn check(name: &str) {
    let cases: Vec<Case> = reference_data(name);
    assert!(cases.len() >= 30);
    for (i, case) in cases.iter().enumerate() {
        for tolerance in [1e-2, 1e-4, 1e-7, 1e-10, DEFAULT_TOLERANCE] {
            let result = outage(&case.scenario, case.sir_db, tolerance)
                .unwrap_or_else(|error| panic!("{name}[{i}]: {error}"));
            let error = (result.probability - case.probability).abs();
            let context = format!("{name}[{i}] at {tolerance:e}: {result:?}, off by {error:e}");
            assert!(error <= result.error, "{context}");
            assert!(result.error <= tolerance * result.probability + 1e-300, "{context}");
            assert_close(result.probability, case.probability, tolerance);
        }
    }
}

#[test]
fn nakagami_cases_are_within_the_error_estimate() {
    check("nakagami");
}

#[test]
fn extended_cases_are_within_the_error_estimate() {
    check("extended");
}

#[test]
fn paper_cases_are_within_the_error_estimate() {
    check("paper-tables");
}

#[test]
fn corner_cases_are_within_the_error_estimate() {
    check("corners");
}

#[test]
fn millions_of_intermittent_interferers_are_within_the_error_estimate() {
    let cases: Vec<Case> = reference_data("large-counts");
    assert_eq!(cases.len(), 9);
    for Case { scenario, sir_db, probability } in cases {
        let result = outage(&scenario, sir_db, DEFAULT_TOLERANCE).unwrap();
        assert!(
            (result.probability - probability).abs() <= result.error,
            "{result:?} for {probability:e}"
        );
        assert!(
            result.error <= DEFAULT_TOLERANCE * probability && result.evaluations < 5000,
            "{result:?}"
        );
    }
}
