use crate::support::*;
use nakagami_outage::*;

/// Rayleigh against a Rayleigh interferer of unit power: 1 − E[exp(−max(q·I, minimum)/p̄₀)].
fn rayleigh_pair(power: f64, q: f64, minimum: f64) -> f64 {
    let (least, kink) = ((-minimum / power).exp(), (-minimum / q).exp());
    1.0 - least * (1.0 - kink) - least * kink / (1.0 + q / power)
}

fn scenario(minimum: f64) -> Scenario {
    plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0).with_minimum_power(minimum).unwrap()
}

#[test]
fn a_sweep_of_q_leaves_the_minimum_power_where_it_is() {
    let qs = [0.1, 1.0, 5.0, 100.0];
    let outages = sweep::against_protection(&scenario(3.0), 20.0, &qs.map(db), 1e-10).unwrap();
    for (q, outage) in qs.into_iter().zip(outages) {
        assert_close(outage, rayleigh_pair(100.0, q, 3.0), 1e-10);
    }
}

#[test]
fn the_unfaded_sir_meets_both_needs() {
    assert_close(scenario(50.0).unfaded_sir_db(), db(50.0), 1e-15);
    assert_eq!(scenario(0.5).unfaded_sir_db(), 0.0);
}

#[test]
fn alone_it_is_the_reference() {
    let alone = Scenario::with_receiver(Fading::RAYLEIGH, vec![], 0.0, 18.0, 1e-9).unwrap();
    assert_eq!((alone.reference_power(), alone.unfaded_sir_db()), (1e-9, 0.0));
    assert_close(p10(&alone, 30.0), -(-1e-3_f64).exp_m1(), 1e-10);
    assert_eq!(alone.with_minimum_power(0.0).unwrap_err().field(), Some("interferers"));
}

#[test]
fn to_a_constant_signal_it_is_a_step_and_a_tie_is_no_outage() {
    let steady = scenario(2.0).with_desired(Fading::NONE);
    assert_eq!(p(&steady, db(2.0) - 1e-9), 1.0);
    assert_close(p(&steady, db(2.0)), (-2.0_f64).exp(), 1e-12);
    assert_close(p(&steady, db(600.0)), (-600.0_f64).exp(), 1e-11);
    assert!((required_sir(&steady, 0.5).unwrap() - db(2.0)).abs() < 1e-6);
    assert_eq!(simulate(&steady, db(1.9), 100, 1).unwrap().probability, 1.0);
}

#[test]
fn under_what_the_noise_asks_for_it_changes_no_digit() {
    let noisy = scenario(0.0).with_noise(1.0).unwrap();
    let same = noisy.clone().with_minimum_power(0.5).unwrap();
    assert_eq!(outage(&same, 250.0, 1e-13).unwrap(), outage(&noisy, 250.0, 1e-13).unwrap());
}

#[test]
fn a_bad_value_names_its_field() {
    for bad in [-1.0, 1e31, f64::NAN] {
        assert_eq!(
            scenario(1.0).with_minimum_power(bad).unwrap_err().field(),
            Some("minimumPower")
        );
        assert_eq!(Fading::NONE.with_shadowing_db(bad).unwrap_err().field(), Some("shadowingDb"));
    }
}
