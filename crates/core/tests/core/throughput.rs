use crate::random::{Ranges, each_seed};
use crate::sinr::SinrCase;
use crate::support::*;
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::*;

fn rate(protection_db: f64) -> f64 {
    10_f64.powf(protection_db / 10.0).ln_1p() / 2_f64.ln()
}

#[test]
fn references_hold_however_near_1_the_outage_is() {
    for SinrCase { scenario, sinr_db, over, .. } in reference_data("sinr") {
        let link = scenario.with_protection_db(sinr_db).unwrap();
        for tolerance in [1e-3, 1e-10] {
            assert_close(
                throughput(&link, 0.0, tolerance).unwrap(),
                over * rate(sinr_db),
                tolerance,
            );
        }
    }
}

#[test]
fn a_minimum_power_and_intermittent_interferers_count_at_any_depth() {
    // Pr(X > max(I, 30)) for exponential X and I.
    let link = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0)
        .with_minimum_power(30.0)
        .unwrap();
    assert_close(
        throughput(&link, 0.0, 1e-10).unwrap(),
        (-30_f64).exp() - (-60_f64).exp() / 2.0,
        1e-10,
    );

    // A constant signal gets through only while all are off.
    for fading in [Fading::NONE, shadowed(Fading::NONE, 0.5)] {
        let link = plain(Fading::NONE, &[intermittent(fading, 1e6, 100, 0.5)], 0.1);
        assert_close(throughput(&link, 0.0, 1e-9).unwrap(), 0.5_f64.powi(100), 1e-9);
        assert_eq!(throughput(&link.with_minimum_power(2.0).unwrap(), 0.0, 1e-9), Ok(0.0));
    }
}

#[test]
fn interferers_that_are_often_very_weak_leave_the_deep_upper_tail_its_digits() {
    // Against k of them a Rayleigh signal gets through with the chance (1 + 2q)^(−k/2)·exp(−q·noise).
    let link = plain(Fading::RAYLEIGH, &[intermittent(nakagami(0.5), 1.0, 70, 0.5)], 1.0);
    let over = |q: f64| (0.5 + 0.5 / (1.0 + 2.0 * q).sqrt()).powi(70) * (-q).exp();
    // A minimum power that is too low to count still calls for tables.
    let link = link.with_protection_db(db(300.0)).unwrap().with_minimum_power(300.0).unwrap();
    assert!(!link.has_mgf());
    assert_close(throughput(&link, 0.0, 1e-9).unwrap(), over(300.0) * 301_f64.log2(), 1e-9);
}

#[test]
fn the_best_q_of_a_rayleigh_link_solves_its_equation() {
    // (1 + q)·ln(1 + q) = SNR
    for q in [1e-6_f64, 0.5, 28.5, 1e20] {
        let snr = (1.0 + q) * q.ln_1p();
        let best = best_throughput(&plain(Fading::RAYLEIGH, &[], 1.0), db(snr)).unwrap();
        assert!((best.protection_db - db(q)).abs() < 1e-3, "{best:?}");
        assert_close(best.throughput, (-q / snr).exp() * rate(db(q)), 1e-10);
    }
}

#[test]
fn the_best_step_of_a_staircase_is_found() {
    // The SINR is 1023 while the interferer is off, and 31 while it is on.
    for (activity, q, most) in [(0.499, 1023.0, 5.01), (0.501, 31.0, 5.0)] {
        let link = plain(Fading::NONE, &[intermittent(Fading::NONE, 32.0, 1, activity)], 1.0);
        let best = best_throughput(&link, db(1023.0)).unwrap();
        assert!((best.protection_db - db(q)).abs() < 1e-6, "{best:?}");
        assert_close(best.throughput, most, 1e-9);
    }
}

#[test]
fn no_q_beats_the_best() {
    each_seed(10, |random| {
        let link = random.any_scenario(Ranges::Mixed);
        let link = link
            .clone()
            .with_noise(link.noise().max(1e-4 * link.disturbances().rows[0].power()))
            .unwrap();
        let sir_db = link.unfaded_sir_db() + random.between(0.0, 20.0);
        let best = best_throughput(&link, sir_db).unwrap();
        let qs = Vec::from_iter((-60..60).map(|k| best.protection_db + 0.5 * f64::from(k)));
        let tolerance = Tolerance::new(1e-6).unwrap();
        let all = sweep::of(Measure::Throughput, &link, Sweep::Protection, sir_db, &qs, tolerance);
        assert_close(all.unwrap().into_iter().fold(0.0, f64::max), best.throughput, 1e-6);
    });
}

#[test]
fn there_is_no_best_where_it_grows_without_end_or_is_always_0() {
    let at_times = plain(Fading::RAYLEIGH, &[intermittent(Fading::RAYLEIGH, 1.0, 3, 0.5)], 0.0);
    assert!(
        best_throughput(&at_times, 10.0)
            .unwrap_err()
            .to_string()
            .starts_with("noise: the throughput grows")
    );
    let deaf = plain(Fading::NONE, &[], 1.0).with_minimum_power(100.0).unwrap();
    assert!(
        best_throughput(&deaf, 10.0)
            .unwrap_err()
            .to_string()
            .starts_with("sirDb: the link is in outage")
    );
}
