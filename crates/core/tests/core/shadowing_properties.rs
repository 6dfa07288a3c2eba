//! What must hold for any shadowed scenario, on seeded ones.

use crate::random::{Random, Ranges, each_seed};
use crate::support::*;
use nakagami_outage::*;

fn sir_db(random: &mut Random, scenario: &Scenario) -> f64 {
    scenario.unfaded_sir_db() + random.between(-5.0, 40.0)
}

fn with_rows(scenario: &Scenario, change: impl Fn(&Interferer) -> Vec<Interferer>) -> Scenario {
    scenario
        .clone()
        .with_interferers(scenario.disturbances().rows.iter().flat_map(change).collect())
        .unwrap()
}

#[test]
fn a_small_sigma_adds_half_its_square_times_the_curvature() {
    // With one interferer, all shadowing acts on the SIR: P + (σ₀² + σ₁²)/2·P″ + O(σ⁴), in dB.
    each_seed(12, |random| {
        let (signal, rival) = (nakagami(random.between(1.0, 4.0)), random.fading(Ranges::Mixed));
        let at =
            |sigma: f64| plain(shadowed(signal, sigma), &[row(shadowed(rival, sigma), 1.0)], 0.0);
        let (sir_db, clear) = (random.between(10.0, 40.0), at(0.0));
        let curvature =
            (p(&clear, sir_db - 0.01) - 2.0 * p(&clear, sir_db) + p(&clear, sir_db + 0.01)) / 1e-4;
        let rest =
            |sigma: f64| p10(&at(sigma), sir_db) - p(&clear, sir_db) - sigma * sigma * curvature;
        assert!(rest(0.1).abs() < 0.01 * 0.01 * curvature.abs());
        assert_close(rest(0.2) / rest(0.1), 16.0, 0.05);
    });
}

#[test]
fn a_row_with_a_count_is_that_many_rows() {
    each_seed(25, |random| {
        let scenario = random.shadowed_scenario(Ranges::Mixed);
        let count = random.pick(&[2, 3, 7, 11]);
        let first = scenario.disturbances().rows[0];
        let counted =
            scenario.clone().with_interferers(vec![first.with_count(count).unwrap()]).unwrap();
        let listed = with_rows(&counted, |row| vec![row.with_count(1).unwrap(); count as usize]);
        let sir_db = sir_db(random, &counted);
        assert_close(p10(&counted, sir_db), p10(&listed, sir_db), 2e-10);
    });
}

#[test]
fn scaling_every_power_changes_nothing() {
    each_seed(25, |random| {
        let scenario = random.shadowed_scenario(Ranges::Mixed).with_reference(Reference::Total);
        let factor = random.log_between(1e-9, 1e9);
        let rows = |row: &Interferer| {
            vec![intermittent(row.fading(), factor * row.power(), row.count(), row.activity())]
        };
        let scaled = with_rows(&scenario, rows).with_noise(factor * scenario.noise()).unwrap();
        let scaled = scaled.with_minimum_power(factor * scenario.minimum_power()).unwrap();
        let sir_db = sir_db(random, &scenario);
        assert_close(p10(&scaled, sir_db), p10(&scenario, sir_db), 2e-10);
    });
}

#[test]
fn two_shadowed_steady_links_give_a_gaussian_tail() {
    each_seed(60, |random| {
        let sigmas = [random.sigma(Ranges::Extreme), random.sigma(Ranges::Extreme)];
        let [signal, rival] = sigmas.map(|sigma| shadowed(Fading::NONE, sigma));
        let spread = sigmas[0].hypot(sigmas[1]);
        let sir_db = (spread * random.between(-4.0, 21.0)).min(300.0);
        let outage = p10(&plain(signal, &[row(rival, 1.0)], 0.0), sir_db);
        assert_close(outage, normal_tail(sir_db / spread), 1e-10);
    });
}

#[test]
fn the_outage_falls_with_the_sir() {
    // Point by point, since a curve irons out ripple.
    each_seed(25, |random| {
        let scenario = random.shadowed_scenario(Ranges::Mixed);
        let (start, budget) = (scenario.unfaded_sir_db() - 10.0, &mut Budget::default());
        let at = |step: i32| sharing_tables(&scenario, start + 9.0 * f64::from(step), 1e-6, budget);
        let outages = Vec::from_iter((0..8).map(at));
        for pair in outages.windows(2) {
            assert!(pair[1].probability - pair[1].error <= pair[0].probability + pair[0].error);
        }
        assert!(outages[7].probability < outages[0].probability / 2.0, "{scenario:?}");
    });
}

#[test]
fn convolution_agrees_with_the_contour() {
    // A minimum power far below the interference changes the solver, and not the answer.
    let mut compared = 0;
    each_seed(60, |random| {
        let scenario = random.scenario(Ranges::Mixed).with_noise(0.0).unwrap();
        let (first, rest) = scenario.disturbances().rows.split_first().unwrap();
        let rows = [&[row(Fading::NONE, first.power())], rest].concat();
        let scenario = scenario.clone().with_interferers(rows).unwrap();
        let sir_db = sir_db(random, &scenario);
        let exact = p(&scenario, sir_db);
        let convolved = scenario.with_minimum_power(1e-30).unwrap();
        if exact > 1e-100 {
            assert_close(p10(&convolved, sir_db), exact, 1e-10);
            compared += u32::from(!convolved.has_mgf());
        }
    });
    assert!(compared >= 40, "{compared}");
}

#[test]
fn a_loose_answer_is_within_its_error_of_a_tight_one() {
    each_seed(40, |random| {
        let scenario = random.shadowed_scenario(Ranges::Mixed);
        let sir_db = sir_db(random, &scenario) + random.pick(&[0.0, 60.0]);
        let tight = outage(&scenario, sir_db, 1e-10).unwrap();
        for tolerance in [1e-2, 1e-4, 1e-6] {
            let loose = outage(&scenario, sir_db, tolerance).unwrap();
            assert!((loose.probability - tight.probability).abs() <= loose.error + tight.error);
        }
    });
}
