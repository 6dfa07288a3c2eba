use crate::random::{Random, Ranges};
use crate::support::{assert_close, db, intermittent, nakagami, p, plain, row};
use nakagami_outage::*;
use statrs::function::beta::beta_reg;

fn each_case(seed: u64, mut check: impl FnMut(&mut Random, &Scenario, f64)) {
    let mut random = Random::new(seed);
    for ranges in [Ranges::Nakagami, Ranges::Mixed].repeat(150) {
        let scenario = random.scenario(ranges);
        let sir_db = random.sir_db(&scenario);
        check(&mut random, &scenario, sir_db);
    }
}

fn rebuilt(scenario: &Scenario, rows: Vec<Interferer>, noise: f64, q: f64) -> Scenario {
    Scenario::new(scenario.desired(), rows, noise, q).unwrap().with_reference(scenario.reference())
}

fn scaled(row: &Interferer, factor: f64) -> Interferer {
    intermittent(row.fading(), row.power() * factor, row.count(), row.activity())
}

#[track_caller]
fn assert_at_most(smaller: f64, larger: f64) {
    assert!(0.0 <= smaller && larger <= 1.0);
    assert!(smaller <= larger * (1.0 + 2e-12) + 1e-300, "{smaller:e} > {larger:e}");
}

#[test]
fn outage_falls_with_sir_and_rises_with_q() {
    each_case(1, |random, scenario, sir_db| {
        let change = random.log_between(1e-6, 10.0);
        assert_at_most(p(scenario, sir_db), p(scenario, sir_db - change));
        let (rows, q) = (scenario.disturbances().rows.to_vec(), scenario.protection_db() + change);
        assert_at_most(
            p(scenario, sir_db),
            p(&rebuilt(scenario, rows, scenario.noise(), q), sir_db),
        );
    });
}

#[test]
fn outage_rises_with_each_power() {
    each_case(2, |random, scenario, _| {
        let scenario = &scenario.clone().with_reference(Reference::Unit);
        let sir_db = random.sir_db(scenario);
        for i in 0..scenario.disturbances().rows.len() {
            let mut rows = scenario.disturbances().rows.to_vec();
            rows[i] = scaled(&rows[i], 1.0 + random.log_between(1e-6, 10.0));
            let stronger = rebuilt(scenario, rows, scenario.noise(), scenario.protection_db());
            assert_at_most(p(scenario, sir_db), p(&stronger, sir_db));
        }
    });
}

#[test]
fn the_unit_of_power_and_the_order_of_rows_do_not_matter() {
    each_case(3, |random, scenario, _| {
        let scenario = &scenario.clone().with_reference(Reference::Total);
        let sir_db = random.sir_db(scenario);
        let unit = random.log_between(1e-9, 1e9);
        let rows = scenario.disturbances().rows.iter().rev().map(|row| scaled(row, unit)).collect();
        let other = rebuilt(scenario, rows, scenario.noise() * unit, scenario.protection_db());
        assert_close(p(&other, sir_db), p(scenario, sir_db), 2e-12);
    });
}

#[test]
fn a_count_equals_that_many_rows() {
    each_case(4, |_, scenario, sir_db| {
        let copies = |row: &Interferer| vec![row.with_count(1).unwrap(); row.count() as usize];
        let rows = scenario.disturbances().rows.iter().flat_map(copies).collect();
        let spelt_out = rebuilt(scenario, rows, scenario.noise(), scenario.protection_db());
        assert_close(p(&spelt_out, sir_db), p(scenario, sir_db), 2e-12);
    });
}

#[test]
fn a_hundred_thousand_rows_equal_their_count() {
    let one = row(nakagami(0.7), 0.3);
    let many = plain(nakagami(4.5), &vec![one; 100_000], 0.0);
    let counted = plain(nakagami(4.5), &[one.with_count(100_000).unwrap()], 0.0);
    assert_close(p(&many, 70.0), p(&counted, 70.0), 2e-12);
}

#[test]
fn one_interferer_gives_the_incomplete_beta_function() {
    let mut random = Random::new(5);
    for _ in 0..1000 {
        let (m0, m1) = (random.log_between(0.5, 50.0), random.log_between(0.5, 50.0));
        let power = random.log_between(0.1, 1e5);
        let scenario = plain(nakagami(m0), &[row(nakagami(m1), 1.0)], 0.0);
        assert_close(p(&scenario, db(power)), beta_reg(m0, m1, m0 / (m0 + m1 * power)), 1e-11);
    }
}

#[test]
fn scenarios_at_the_limits_are_answered_consistently() {
    let mut random = Random::new(6);
    for _ in 0..400 {
        let scenario = random.scenario(Ranges::Extreme);
        let sir_db = random.sir_db(&scenario);
        let rough = outage(&scenario, sir_db, 1e-5).unwrap();
        let error = (rough.probability - p(&scenario, sir_db)).abs();
        assert!(error <= rough.error + 1e-12 * rough.probability, "{scenario:?} at {sir_db}");
    }
}
