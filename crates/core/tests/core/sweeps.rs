use crate::support::{assert_close, paper, plain, row};
use nakagami_outage::metric::{Curve, Sweep};
use nakagami_outage::{Budget, Fading, Scenario, Tolerance, sweep};

#[test]
fn raising_q_is_lowering_the_sir() {
    // The paper's entries at 35 and 20 dB for q = 18 dB.
    let curve = sweep::against_protection(&paper(1.0), 30.0, &[13.0, 28.0], 1e-12).unwrap();
    assert_close(curve[0], 0.112_131_813_836_250_41, 1e-12);
    assert_close(curve[1], 0.959_408_356_816_286_7, 1e-12);
}

#[test]
fn sweeping_m_passes_through_the_papers_entries() {
    let curve = sweep::against_m(&paper(1.0), 35.0, &[2.5, 5.0], 1e-12).unwrap();
    assert_close(curve[0], 0.013_706_610_369_915_223, 1e-12);
    assert_close(curve[1], 8.181_677_164_625_779e-4, 1e-12);
}

#[test]
fn interferers_are_counted_in_order_at_a_fixed_desired_power() {
    let rows = vec![row(Fading::RAYLEIGH, 1.0).with_count(2).unwrap(), row(Fading::RAYLEIGH, 8.0)];
    let scenario = Scenario::new(Fading::RAYLEIGH, rows, 0.0, 0.0).unwrap();
    // The desired power is 100, so each interferer is survived with chance 1/(1 + power/100).
    for (count, weak, strong) in [(1, 1, 0), (3, 2, 1), (8, 6, 2)] {
        let curve = sweep::against_count(&scenario, 10.0, &[count.into()], 1e-12).unwrap();
        let expected = 1.0 - 1.01f64.powi(-weak) * 1.08f64.powi(-strong);
        assert_close(curve[0], expected, 1e-12);
    }
}

#[test]
fn interpolation_in_m_is_the_mean_of_the_neighbours_at_a_half() {
    let interpolated = sweep::interpolated_in_m(&paper(1.5), &[35.0], 1e-12).unwrap()[0];
    assert_close(interpolated, (0.112_131_813_836_250_41 + 0.026_278_540_034_356_073) / 2.0, 1e-12);
    assert!(sweep::interpolated_in_m(&paper(0.7), &[35.0], 1e-12).is_err());
}

#[test]
fn a_bad_value_is_blamed_under_the_name_that_the_caller_gave_it() {
    let sweeps = [sweep::against_protection, sweep::against_m, sweep::against_count];
    for (against, bad) in sweeps.into_iter().zip([f64::INFINITY, -f64::INFINITY, 2.5]) {
        let error = against(&paper(1.0), 20.0, &[1.0, bad], 1e-9).unwrap_err();
        assert_eq!(error.field(), Some("values[1]"), "{error}");
    }
}

#[test]
fn counting_is_not_refused_for_a_desired_power_that_the_caller_never_wrote() {
    let scenario = Scenario::new(Fading::RAYLEIGH, vec![row(Fading::RAYLEIGH, 1e30)], 0.0, 0.0);
    let curve = sweep::against_count(&scenario.unwrap(), 10.0, &[2.0], 1e-12).unwrap();
    assert_close(curve[0], 1.0 - 1.1f64.powi(-2), 1e-12);
}

#[test]
fn each_m_may_take_as_long_as_one_outage() {
    let powers = Vec::from_iter((0..100_000).map(|i| 1.0 + f64::from(i % 1000) / 1000.0));
    let rows = Vec::from_iter(powers.iter().map(|&power| row(Fading::RAYLEIGH, power)));
    // For m₀ = 2, P = 1 − 𝓛(r)·(1 + Σ r·pₖ/(1 + r·pₖ)), with r = 2/p̄₀. Each power comes 100 times.
    let sum =
        |term: fn(f64) -> f64| 100.0 * powers[..1000].iter().map(|p| term(2e-5 * p)).sum::<f64>();
    let expected = 1.0 - (-sum(f64::ln_1p)).exp() * (1.0 + sum(|x| x / (1.0 + x)));
    let (scenario, budget) = (plain(Fading::NONE, &rows, 0.0), &mut Budget::default());
    let curve = sweep::against_m(&scenario, 50.0, &[2.0; 200], 1e-12).unwrap();
    assert_eq!(curve.len(), 200);
    curve.into_iter().for_each(|outage| assert_close(outage, expected, 1e-12));

    let mut shared = Curve::new(&scenario, Sweep::M, 50.0, budget).unwrap();
    shared.at(&[2.0], Tolerance::new(1e-12).unwrap(), budget).unwrap();
    assert!(200 * budget.spent() > Budget::STANDARD, "one work budget would have done");
}
