use crate::support::{Case, db, intermittent, nakagami, paper, plain, reference_data, row};
use nakagami_outage::*;

#[test]
fn it_recovers_the_sir_of_the_reference_cases() {
    let mut checked = 0;
    for name in ["nakagami", "extended"] {
        for case in reference_data::<Case>(name) {
            if (1e-290..=0.9).contains(&case.probability) {
                let sir_db = required_sir(&case.scenario, case.probability).unwrap();
                assert!((sir_db - case.sir_db).abs() < 1e-6, "{sir_db} for {:?}", case.scenario);
                checked += 1;
            }
        }
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn it_inverts_the_formula_for_a_rayleigh_interferer() {
    // P = (1 + p̄₀/m₀)^(−m₀)
    let scenario = plain(nakagami(10.0), &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    for target in [0.999_999, 0.9, 0.5, 1e-3, 1e-30, 1e-200] {
        let expected = db(10.0 * (-f64::ln(target) / 10.0).exp_m1());
        assert!((required_sir(&scenario, target).unwrap() - expected).abs() < 1e-6, "{target}");
    }
}

#[test]
fn on_a_staircase_it_finds_the_first_step_that_is_low_enough() {
    let scenario = plain(Fading::NONE, &[intermittent(Fading::NONE, 1.0, 2, 0.5)], 0.5);
    for (target, power) in [(0.9, 0.5), (0.5, 1.5), (0.25, 1.5), (1e-9, 2.5)] {
        assert!((required_sir(&scenario, target).unwrap() - db(power)).abs() < 1e-6, "{target}");
    }
}

#[test]
fn a_target_beyond_300_db_is_refused() {
    let error = required_sir(&paper(1.0), 1e-200).unwrap_err();
    assert_eq!((error.code(), error.field()), (ErrorCode::LimitExceeded, Some("targetOutage")));
    assert!(error.reason().contains("300 dB, where the outage is 3.8e-28"), "{error}");
}
