use crate::support::{Case, assert_close, db, paper, plain, reference_data, row};
use nakagami_outage::*;

#[test]
fn intervals_cover_the_reference_values_of_every_model() {
    let cases: Vec<Case> = reference_data("extended");
    let (mut covered, mut tried) = (0, 0);
    for (seed, case) in (0..).zip(&cases) {
        if (0.005..0.995).contains(&case.probability)
            && case.scenario.disturbances().rows.len() < 20
        {
            let result = simulate(&case.scenario, case.sir_db, 40_000, seed).unwrap();
            let spread = (case.probability * (1.0 - case.probability) / 40_000.0).sqrt();
            assert!((result.probability - case.probability).abs() < 4.5 * spread, "case {seed}");
            covered += u32::from((result.low..=result.high).contains(&case.probability));
            tried += 1;
        }
    }
    assert!(tried > 50 && f64::from(covered) > 0.88 * f64::from(tried), "{covered} of {tried}");
}

#[test]
fn intervals_cover_95_percent_even_with_few_outages() {
    let scenario = plain(Fading::RAYLEIGH, &[row(Fading::RAYLEIGH, 1.0)], 0.0);
    for (truth, most) in [(0.3, 0.975), (0.01, 0.995), (0.0004, 0.999)] {
        let covers = |&seed: &u64| {
            let result = simulate(&scenario, db(1.0 / truth - 1.0), 500, seed).unwrap();
            (result.low..=result.high).contains(&truth)
        };
        let coverage = (0..2000).filter(covers).count() as f64 / 2000.0;
        assert!((0.94..most).contains(&coverage), "{coverage} at {truth}");
    }
}

#[test]
fn intervals_are_clopper_pearsons() {
    // From the beta quantiles in SciPy.
    let some = Simulation::from_counts(3, 1000).unwrap();
    assert_close(some.low, 6.1909993165e-04, 1e-8);
    assert_close(some.high, 8.7420232385e-03, 1e-8);
    let none = Simulation::from_counts(0, 1000).unwrap();
    assert_eq!((none.probability, none.low), (0.0, 0.0));
    assert_close(none.high, 1.0 - 0.025f64.powf(1e-3), 1e-8);
}

#[test]
fn the_seed_fixes_the_result() {
    let run = |seed| simulate(&paper(2.5), 25.0, 10_000, seed).unwrap();
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}
