use crate::random::{Kind, Random};
use crate::support::{assert_close, db, intermittent, nakagami, p, plain, row};
use nakagami_outage::*;
use rand::Rng;
use statrs::function::beta::beta_reg;

fn each_case(seed: u64, mut check: impl FnMut(&mut Random, &Scenario, f64)) {
    let mut random = Random::new(seed);
    for kind in [Kind::Nakagami, Kind::Mixed].repeat(150) {
        let scenario = random.scenario(kind);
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
        let (rows, q) = (scenario.interferers().to_vec(), scenario.protection_db() + change);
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
        for i in 0..scenario.interferers().len() {
            let mut rows = scenario.interferers().to_vec();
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
        let rows = scenario.interferers().iter().rev().map(|row| scaled(row, unit)).collect();
        let other = rebuilt(scenario, rows, scenario.noise() * unit, scenario.protection_db());
        assert_close(p(&other, sir_db), p(scenario, sir_db), 2e-12);
    });
}

#[test]
fn a_count_equals_that_many_rows() {
    each_case(4, |_, scenario, sir_db| {
        let copies = |row: &Interferer| vec![row.with_count(1).unwrap(); row.count() as usize];
        let rows = scenario.interferers().iter().flat_map(copies).collect();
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
        let scenario = random.scenario(Kind::Extreme);
        let sir_db = random.sir_db(&scenario);
        let rough = outage(&scenario, sir_db, 1e-5).unwrap();
        let error = (rough.probability - p(&scenario, sir_db)).abs();
        assert!(error <= rough.error + 1e-12 * rough.probability, "{scenario:?} at {sir_db}");
    }
}

#[test]
fn no_input_panics_hangs_or_gives_nan() {
    let mut random = Random::new(7);
    let odd = [f64::NAN, f64::INFINITY, -f64::INFINITY, f64::MAX, 5e-324, 0.0, -0.0, -1.0];
    let mut any = |low: f64, high: f64| {
        let (bits, odd) = (f64::from_bits(random.0.random()), random.pick(&odd));
        let wild = random.pick(&[bits, odd]);
        let inside =
            if low > 0.0 { random.log_between(low, high) } else { random.between(low, high) };
        let valid = random.pick(&[low, high, inside]);
        if random.between(0.0, 1.0) < 0.04 { wild } else { valid }
    };
    let (mut answered, mut tightly_bounded) = (0, 0);
    for round in 0..3000 {
        let mut attempt = || -> Result<()> {
            let mut fading = |model: i32| match model % 5 {
                0 => Fading::nakagami(any(0.5, 1e6)),
                1 => Fading::rice(any(1e-300, 1e6)),
                2 => Fading::hoyt(any(1e-300, 1.0)),
                3 => Fading::kappa_mu_shadowed(any(1e-300, 1e6), any(0.5, 1e6), any(0.5, 1e6)),
                _ => Ok(Fading::NONE),
            };
            let (desired, first, second) =
                (fading(round)?, fading(round / 5)?, fading(round / 25)?);
            let rows = vec![
                Interferer::new(first, any(1e-30, 1e30))?.with_count(any(1.0, 1e9) as u32)?,
                Interferer::new(second, any(1e-30, 1e30))?.with_activity(any(1e-300, 1.0))?,
            ];
            let noise = if round % 2 == 0 { 0.0 } else { any(1e-30, 1e30) };
            let scenario = Scenario::new(desired, rows, noise, any(-300.0, 300.0))?;
            let sir_db = any(-300.0, 300.0);
            let exact = outage(&scenario, sir_db, any(1e-14, 0.5));
            if let (Ok(exact), Ok(series)) =
                (&exact, Series::new(&scenario, sir_db, any(1e-14, 0.5)))
            {
                let (h, n) = (series.step(), series.last_index().min(200.0));
                let bound = series.domain_bound(h) + series.truncation_bound(h, n) + exact.error;
                if let Ok(sum) = series.sum(h, n) {
                    let off = (sum - exact.probability).abs();
                    assert!(off <= bound + 1e-6, "{sum} for {scenario:?} at {sir_db}");
                    tightly_bounded += u32::from(bound < 0.01);
                }
            }
            let results = [
                exact.map(|result| result.probability),
                closed_form(&scenario, sir_db).map(|result| result.probability),
                simulate(&scenario, sir_db, 20, 1).map(|result| result.high),
                required_sir(&scenario, any(1e-290, 0.9)).map(|sir_db| sir_db.abs() / 300.0),
            ];
            for value in results.into_iter().flatten() {
                assert!((0.0..=1.0).contains(&value), "{value} for {scenario:?} at {sir_db}");
                answered += 1;
            }
            Ok(())
        };
        if let Err(error) = attempt() {
            assert!(error.field().is_some());
        }
    }
    assert!(answered > 4000 && tightly_bounded > 50, "{answered}, {tightly_bounded}");
}
