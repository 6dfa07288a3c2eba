//! The default tolerance against a named one, and the tolerances that refusals name.

use crate::random::{Random, Ranges, each_seed};
use crate::support::*;
use nakagami_outage::metric::{self, Curve, Measure, Sweep};
use nakagami_outage::*;

/// A point, a curve or a sweep of any measure.
#[derive(Debug)]
struct Call {
    scenario: Scenario,
    measure: Measure,
    sir_db: f64,
    along: Option<(Sweep, Vec<f64>)>,
}

impl Call {
    fn new(random: &mut Random) -> Self {
        let ranges = random.pick(&[Ranges::Mixed, Ranges::Extreme]);
        let scenario = match random.pick(&[false, false, true]) {
            true => random.any_scenario(Ranges::Mixed),
            false => random.scenario(ranges),
        };
        let sir_db = (scenario.unfaded_sir_db() + random.between(-10.0, 50.0)).clamp(-250.0, 250.0);
        let around = |middle: f64, points: i32| {
            Vec::from_iter((0..points).map(|i| middle + 30.0 * f64::from(i) / f64::from(points)))
        };
        let along = match random.pick(&[0, 0, 1, 2, 3, 4, 5, 6]) {
            0 => None,
            1 => Some((Sweep::Sir, around(sir_db, 5))),
            2 => Some((Sweep::Sir, around(sir_db, 70))),
            3 => Some((Sweep::Protection, around(-20.0, 3))),
            4 => Some((Sweep::M, vec![0.5, 4.5, 60.0])),
            5 => Some((Sweep::Count, vec![1.0, 5.0, 20.0])),
            _ => Some((Sweep::Shadowing, vec![0.0, 4.0])),
        };
        Self { scenario, measure: random.measure(), sir_db, along }
    }

    fn make(&self, tolerance: Tolerance, budget: &mut Budget) -> Result<Vec<f64>> {
        let Self { scenario, measure, sir_db, along } = self;
        let Some((sweep, values)) = along else {
            return Ok(vec![measure.at(scenario, *sir_db, tolerance, budget)?]);
        };
        Curve::of(*measure, scenario, *sweep, *sir_db, budget)?.at(values, tolerance, budget)
    }
}

fn named(tolerance: f64) -> Tolerance {
    Tolerance::new(tolerance).unwrap()
}

/// A Rayleigh signal of `power` p̄₀/q survives each Rayleigh interferer with the chance 1 − α·p/(p + p̄₀/q).
fn rayleigh_outage(rows: &[Interferer], power: f64) -> f64 {
    let log_survival = |row: &Interferer| {
        f64::from(row.count()) * (-row.activity() * row.power() / (row.power() + power)).ln_1p()
    };
    -rows.iter().map(log_survival).sum::<f64>().exp_m1()
}

#[test]
fn the_default_answers_rare_strong_crowds_with_twelve_digits() {
    let spacings: [fn(f64, f64, f64) -> f64; 2] = [
        |first, last, share| first * (last / first).powf(share),
        |first, last, share| first * (1.0 - share) + last * share,
    ];
    for (powers, activities) in [(0, 0), (0, 1), (1, 0)] {
        let crowd = |share: f64| {
            let activity = spacings[activities](1e-9, 0.05, share);
            intermittent(
                Fading::RAYLEIGH,
                spacings[powers](700.0, 1e-9, share),
                1_000_000,
                activity,
            )
        };
        let rows = Vec::from_iter((0..36).map(|i| crowd(f64::from(i) / 35.0)));
        for (sir_db, q) in [(-10.0, 0.0), (49.0, 9.0), (138.0, 18.0)] {
            let scenario = plain(Fading::RAYLEIGH, &rows, 0.0).with_protection_db(q).unwrap();
            let expected = rayleigh_outage(&rows, 10_f64.powf((sir_db - q) / 10.0));
            let budget = &mut Budget::new(5_000_000);
            let found = metric::outage(&scenario, sir_db, Tolerance::DEFAULT, budget).unwrap();
            assert_close(found.probability, expected, 1e-12);
        }
    }
}

#[test]
fn the_error_estimate_holds_for_crowds_that_are_seldom_on() {
    let mut answered = 0;
    each_seed(300, |random| {
        let rows = Vec::from_iter((0..random.pick(&[1, 2, 5])).map(|_| {
            let (power, count) = (random.log_between(1e-9, 1e3), random.log_between(1.0, 1e9));
            intermittent(Fading::RAYLEIGH, power, count as u32, random.log_between(1e-12, 1.0))
        }));
        let mean = rows.iter().map(|row| row.power() * row.activity() * f64::from(row.count()));
        let decades = (mean.sum::<f64>().log10() + random.between(-1.0, 6.0)).round();
        let (scenario, budget) = (plain(Fading::RAYLEIGH, &rows, 0.0), &mut Budget::new(500_000));
        if let Ok(found) = metric::outage(&scenario, 10.0 * decades, named(1e-13), budget) {
            let expected = rayleigh_outage(&rows, 10_f64.powf(decades));
            // The formula has a few roundings of its own.
            let allowed = found.error + 1e-15 * expected;
            assert!((found.probability - expected).abs() <= allowed, "{found:?} for {rows:?}");
            answered += 1;
        }
    });
    assert!(answered > 270, "{answered}");
}

#[test]
fn the_default_needs_no_more_work_budget_than_a_named_1e_10() {
    let (mut answered, mut fell_back) = (0, 0);
    each_seed(300, |random| {
        let (call, ample) = (Call::new(random), &mut Budget::new(200_000));
        let Ok(expected) = call.make(named(1e-10), ample) else { return };
        let just_enough = &mut Budget::new(ample.spent().min(200_000));
        let found = call.make(Tolerance::DEFAULT, just_enough);
        let found = found.unwrap_or_else(|error| panic!("{error} for {call:?}"));
        assert!(!just_enough.is_used_up() || ample.is_used_up());
        found
            .iter()
            .zip(&expected)
            .for_each(|(&found, &expected)| assert_close(found, expected, 2e-10));
        answered += 1;
        let twelve_digits = call.make(named(1e-12), &mut Budget::new(ample.spent()));
        fell_back += u32::from(call.measure == Measure::Outage && twelve_digits.is_err());
    });
    assert!(answered > 120 && fell_back > 60, "{answered}, {fell_back}");
}

#[test]
fn every_tolerance_that_a_refusal_names_works_for_the_whole_call() {
    // By measure, and for points and for the rest.
    let mut refusals = [[0; 2]; 4];
    each_seed(400, |random| {
        let (call, asked) = (Call::new(random), random.pick(&[1e-14, 1e-14, 1e-13]));
        let make = |tolerance: f64| call.make(named(tolerance), &mut Budget::new(400_000));
        let Some(advised) = make(asked).err().as_ref().and_then(tolerance_named_by) else { return };
        assert!(advised > asked);
        for tolerance in [advised, (advised * random.log_between(1.0, 1e6)).min(0.5)] {
            make(tolerance).unwrap_or_else(|error| panic!("{error} at {tolerance:e} for {call:?}"));
        }
        let measure = match call.measure {
            Measure::Outage => 0,
            Measure::Capacity => 1,
            Measure::ErrorRate(_) => 2,
            _ => 3,
        };
        refusals[measure][usize::from(call.along.is_some())] += 1;
    });
    let counts = refusals.as_flattened();
    assert!(counts.iter().all(|&n| n >= 2) && counts.iter().sum::<u32>() > 80, "{refusals:?}");
}

#[test]
fn a_curve_names_the_tolerance_of_its_worst_point() {
    // Rounding costs more digits the deeper the outage is.
    let scenario = plain(nakagami(9.0), &[row(shadowed(Fading::RAYLEIGH, 4.0), 1.0)], 0.0);
    let advice = |sir_dbs: &[f64]| {
        tolerance_named_by(&outage_curve(&scenario, sir_dbs, 1e-14).unwrap_err()).unwrap()
    };
    assert!(advice(&[0.0, 200.0]) > advice(&[0.0]));
    assert!(outage_curve(&scenario, &[0.0, 200.0], advice(&[0.0, 200.0])).is_ok());
}

#[test]
fn no_wider_tolerance_is_advised_where_it_cannot_help() {
    let rows = vec![intermittent(Fading::RAYLEIGH, 1.0, 1, 0.5); 2000];
    let (scenario, small) = (plain(Fading::RAYLEIGH, &rows, 0.0), || Budget::new(50_000));
    let at = |tolerance| metric::outage(&scenario, 50.0, named(tolerance), &mut small());
    assert!(at(1e-12).unwrap_err().reason().ends_with("use fewer rows, or use a wider tolerance"));
    assert!(at(0.5).unwrap_err().reason().ends_with("use fewer rows"));
    // A search takes no tolerance.
    let search = metric::required_sir(&scenario, 0.01, &mut small());
    assert!(search.unwrap_err().reason().ends_with("use fewer rows"));

    assert!(series(&paper(1.0), 90.0, 1e-5).unwrap_err().reason().contains("raise epsilon"));
    assert!(Series::new(&paper(1.0), 90.0, 0.5).unwrap().last_index() < Series::MAX_TERMS as f64);
    assert!(!series(&paper(1.0), 200.0, 1e-5).unwrap_err().reason().contains("raise epsilon"));
}

#[test]
fn every_epsilon_that_the_series_names_works() {
    let mut refusals = 0;
    each_seed(60, |random| {
        let [m0, m1] = [(); 2].map(|()| nakagami(random.log_between(1e2, 1e6)));
        let (scenario, sir_db) = (plain(m0, &[row(m1, 1.0)], 0.0), random.between(-0.1, 0.1));
        if let Err(error) = series(&scenario, sir_db, 1e-14) {
            series(&scenario, sir_db, tolerance_named_by(&error).unwrap()).unwrap();
            refusals += 1;
        }
    });
    assert!(refusals > 20, "{refusals}");
}

#[test]
fn the_least_target_that_a_refusal_names_is_taken() {
    let pair = plain(shadowed(Fading::NONE, 3.0), &[row(shadowed(Fading::NONE, 4.0), 1.0)], 0.0);
    for (measure, least) in [(Measure::Outage, "1e-197"), (Measure::AreaOutage(4.0), "1e-177")] {
        let need = |target| measure.required_sir(&pair, target, &mut Budget::default());
        assert!(need(1e-250).unwrap_err().reason().contains(&format!("must be {least} or more")));
        need(least.parse().unwrap()).unwrap();
    }
}

#[test]
fn a_curve_too_steep_for_ten_digits_still_places_its_target() {
    // Two gamma variables of one shape are equally likely to be the greater.
    let pair = plain(nakagami(1e6), &[row(nakagami(1e6), 1.0)], 0.0);
    let convolved = pair.clone().with_minimum_power(1e-30).unwrap();
    for target in [0.999_999, 0.5, 1e-100] {
        let [found, expected] = [&convolved, &pair].map(|link| required_sir(link, target).unwrap());
        assert!(
            (found - expected).abs() < 1e-6 && (target != 0.5 || found.abs() < 1e-6),
            "{target}"
        );
    }
}
