use crate::support::{assert_close, db, intermittent, nakagami, p, plain, row};
use nakagami_outage::*;
use statrs::function::gamma::{gamma_lr, gamma_ur};

#[track_caller]
fn assert_same_link(one: Fading, other: Fading, relative: f64) {
    let rest = row(nakagami(1.7), 0.4);
    for sir_db in [-5.0, 3.0, 12.0, 40.0] {
        let as_desired = |fading| p(&plain(fading, &[rest], 0.1), sir_db);
        assert_close(as_desired(one), as_desired(other), relative);
        let rows = |fading| [rest, intermittent(fading, 1.0, 3, 0.6), row(fading, 0.2)];
        let as_interferer = |fading| p(&plain(nakagami(2.5), &rows(fading), 0.1), sir_db);
        assert_close(as_interferer(one), as_interferer(other), relative);
    }
}

#[test]
fn models_reduce_to_one_another() {
    let shadowed = |kappa, mu, m| Fading::kappa_mu_shadowed(kappa, mu, m).unwrap();
    assert_same_link(Fading::rice(0.0).unwrap(), Fading::RAYLEIGH, 2e-12);
    assert_same_link(Fading::hoyt(1.0).unwrap(), Fading::RAYLEIGH, 2e-12);
    assert_same_link(Fading::hoyt(1e-12).unwrap(), nakagami(0.5), 2e-12);
    assert_same_link(shadowed(7.0, 2.3, 2.3), nakagami(2.3), 2e-12);
    assert_same_link(shadowed(0.0, 2.3, 9.0), nakagami(2.3), 2e-12);
    assert_same_link(shadowed(3.0, 1.0, 1e6), Fading::rice(3.0).unwrap(), 1e-5);
}

#[test]
fn a_large_m_approaches_no_fading_as_one_over_m() {
    let against = |desired| p(&plain(desired, &[row(Fading::RAYLEIGH, 1.0)], 0.0), db(5.0));
    assert_close(against(Fading::NONE), (-5f64).exp(), 1e-12);
    // ln P = −m·ln(1 + 5/m) = −5 + 12.5/m − …
    assert_close((against(nakagami(1e6)) / against(Fading::NONE)).ln(), 12.5e-6, 1e-5);
}

#[test]
fn noise_alone_gives_the_gamma_distribution_against_snr() {
    for (m, snr) in [(0.5, 10.0), (1.0, 1e9), (3.7, 50.0), (40.0, 0.8), (40.0, 1e4)] {
        let scenario = Scenario::new(nakagami(m), vec![], 1e-13, 0.0).unwrap();
        assert_close(p(&scenario, db(snr)), gamma_lr(m, m / snr), 1e-11);
    }
}

#[test]
fn where_nothing_fades_the_outage_is_an_exact_step() {
    let scenario = plain(Fading::NONE, &[row(Fading::NONE, 0.07)], 0.03);
    assert_eq!([-10.001, -10.0, -9.999].map(|sir_db| p(&scenario, sir_db)), [1.0, 0.0, 0.0]);

    let rows = [intermittent(Fading::NONE, 1.0, 3, 0.5), intermittent(Fading::NONE, 0.25, 1, 0.1)];
    let staircase = plain(Fading::NONE, &rows, 0.0);
    for (power, expected) in [(0.1, 0.8875), (0.5, 0.875), (2.0, 0.1625), (3.1, 0.0125), (4.0, 0.0)]
    {
        assert_close(p(&staircase, db(power)), expected, 1e-15);
    }
}

#[test]
fn a_constant_link_under_the_noise_cannot_win() {
    let fading = plain(Fading::NONE, &[row(nakagami(0.5), 1.0)], 10.0);
    assert_eq!([9.0, 10.0].map(|sir_db| p(&fading, sir_db)), [1.0, 1.0]);
    let sometimes = plain(Fading::NONE, &[intermittent(nakagami(0.5), 1.0, 2, 0.25)], 10.0);
    assert_eq!(p(&sometimes, 9.0), 1.0);
    assert_close(p(&sometimes, 10.0), 1.0 - 0.75 * 0.75, 1e-15);
}

#[test]
fn interferers_that_are_never_on_cause_no_outage() {
    let silent = [intermittent(Fading::RAYLEIGH, 1.0, 2, 0.0)];
    assert_eq!(p(&plain(Fading::RAYLEIGH, &silent, 0.0), 0.0), 0.0);
}

#[test]
fn a_rare_interferer_keeps_every_digit() {
    for activity in [1e-3, 1e-9, 1e-100] {
        let scenario = plain(Fading::NONE, &[intermittent(nakagami(2.5), 1.0, 1, activity)], 0.0);
        assert_close(p(&scenario, db(0.4)), activity * gamma_ur(2.5, 1.0), 1e-12);
    }
}

#[test]
fn constant_intermittent_interferers_make_steps_in_a_fading_outage() {
    let rows = [intermittent(Fading::NONE, 2.0, 2, 0.3), row(Fading::RAYLEIGH, 0.1)];
    let expected = 0.49 * (-30f64).exp() + 0.42 * (-10f64).exp() + 0.09;
    assert_close(p(&plain(Fading::NONE, &rows, 0.0), db(3.0)), expected, 1e-12);
}

#[test]
fn a_staircase_with_too_many_steps_is_refused() {
    let rows: Vec<_> =
        (0..300).map(|i| intermittent(Fading::NONE, 1.0 + f64::from(i).sqrt(), 1, 0.5)).collect();
    let error = outage(&plain(Fading::NONE, &rows, 0.0), db(1900.0), 1e-12).unwrap_err();
    assert_eq!(error.code(), ErrorCode::LimitExceeded);
}

#[test]
fn rare_and_nearly_constant_interferers_keep_the_error_estimate() {
    // Sums of binomial weights times incomplete gamma functions, in mpmath at 30 digits.
    let scenario = plain(Fading::NONE, &[intermittent(nakagami(10_320.0), 1.0, 462, 8e-6)], 0.0);
    for (sir_db, truth) in [(6.0, 6.366_113_905_453_248e-12), (6.03, 2.524_438_614_289_352e-12)] {
        for tolerance in [1e-2, 1e-5, 1e-9, 1e-12] {
            let result = outage(&scenario, sir_db, tolerance).unwrap();
            assert!(
                (result.probability - truth).abs() <= result.error,
                "{result:?} at {tolerance:e}"
            );
        }
    }
}
