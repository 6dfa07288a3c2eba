//! Every function on scenarios whose numbers are at their limits, between them, or now and then wild.

use crate::random::{Random, each_seed};
use crate::support::{COMBINERS, MODULATIONS};
use nakagami_outage::metric::{Curve, Measure, Sweep};
use nakagami_outage::*;
use rand::Rng;
use std::collections::BTreeMap;

/// Enough for most calls, so that the rest are soon refused.
const UNITS: u64 = 400_000;

struct Extremes<'a>(&'a mut Random);

impl Extremes<'_> {
    fn number(&mut self, low: f64, high: f64) -> f64 {
        let random = &mut self.0;
        if random.between(0.0, 1.0) < 0.006 {
            let bits = f64::from_bits(random.0.random());
            let infinity = f64::INFINITY;
            return random.pick(&[
                bits,
                f64::NAN,
                infinity,
                -infinity,
                f64::MAX,
                5e-324,
                -0.0,
                -1.0,
            ]);
        }
        let inside =
            if low > 0.0 { random.log_between(low, high) } else { random.between(low, high) };
        random.pick(&[low, high, inside])
    }

    /// 0 unless it is `wanted`, and else half of the time.
    fn optional(&mut self, wanted: bool, low: f64, high: f64) -> f64 {
        if wanted && self.0.pick(&[false, true]) { self.number(low, high) } else { 0.0 }
    }

    fn fading(&mut self, may_be_shadowed: bool) -> Result<Fading> {
        let [m, mu] = [(); 2].map(|()| self.number(0.5, 1e6));
        let fast = match self.0.pick(&[0, 1, 2, 3, 4]) {
            0 => Fading::nakagami(m),
            1 => Fading::rice(self.number(1e-300, 1e6)),
            2 => Fading::hoyt(self.number(1e-300, 1.0)),
            3 => Fading::kappa_mu_shadowed(self.number(1e-300, 1e6), mu, m),
            _ => Ok(Fading::NONE),
        };
        fast?.with_shadowing_db(self.optional(may_be_shadowed, 0.1, 20.0))
    }

    fn scenario(&mut self) -> Result<Scenario> {
        let [shadowed, has_minimum, has_antennas] =
            [(); 3].map(|()| self.0.between(0.0, 1.0) < 0.17);
        let mut row = || Interferer::new(self.fading(shadowed)?, self.number(1e-30, 1e30));
        let (first, second) = (row()?, row()?);
        let rows = vec![
            first.with_count(self.optional(true, 1.0, 1e9).max(1.0) as u32)?,
            second.with_activity(self.number(1e-300, 1.0))?,
        ];
        let (noise, minimum) =
            (self.optional(true, 1e-30, 1e30), self.optional(has_minimum, 1e-30, 1e30));
        let q = self.number(-300.0, 300.0);
        let scenario = Scenario::with_receiver(self.fading(shadowed)?, rows, noise, q, minimum)?
            .with_reference(self.0.pick(&[Reference::Total, Reference::Mean, Reference::Unit]));
        if !has_antennas {
            return Ok(scenario);
        }
        let gains_db = [(); 2].map(|()| self.number(-60.0, 60.0));
        let pair = Diversity::with_gains(self.0.pick(&COMBINERS), &gains_db)?;
        Ok(scenario.with_diversity(Some(pair.with_antennas(self.number(1.0, 64.0) as u32)?)))
    }
}

/// How many calls of each sort were answered, and how many were made.
#[derive(Debug, Default)]
struct Tally(BTreeMap<&'static str, [u32; 2]>);

impl Tally {
    #[track_caller]
    fn check(
        &mut self,
        sorts: &[&'static str],
        result: Result<f64>,
        most: f64,
        scenario: &Scenario,
    ) {
        match &result {
            Ok(value) => assert!((0.0..=most).contains(value), "{value} for {scenario:?}"),
            Err(error) if error.code() == ErrorCode::InvalidInput => {
                assert!(error.field().is_some());
            }
            Err(error) => assert!(!error.reason().contains("NaN"), "{error} for {scenario:?}"),
        }
        for sort in sorts {
            let [answered, made] = self.0.entry(sort).or_default();
            (*answered, *made) = (*answered + u32::from(result.is_ok()), *made + 1);
        }
    }
}

fn features(scenario: &Scenario) -> Vec<&'static str> {
    let all = [
        (scenario.has_mgf(), "an MGF"),
        (scenario.is_shadowed(), "shadowing"),
        (scenario.minimum_power_matters(), "a minimum power"),
        (scenario.diversity().is_some(), "antennas"),
    ];
    all.into_iter().filter_map(|(has, feature)| has.then_some(feature)).collect()
}

#[test]
fn no_input_panics_hangs_or_gives_nan() {
    let (mut tally, mut built, mut tightly_bounded) = (Tally::default(), 0, 0);
    each_seed(2000, |random| {
        let any = &mut Extremes(random);
        let scenario = &match any.scenario() {
            Ok(scenario) => scenario,
            Err(error) => return assert!(error.field().is_some()),
        };
        built += 1;
        // Most of the range is certain outage or none, so half of the SIRs are near the curve's knee.
        let knee = (scenario.unfaded_sir_db() + any.0.between(-3.0, 20.0)).clamp(-300.0, 300.0);
        let anywhere = any.number(-300.0, 300.0);
        let sir_db = any.0.pick(&[knee, anywhere]);
        // Tables are quick, and so mostly answered, only at a wide tolerance.
        let [any_tolerance, wide] = [1e-14, 1e-4].map(|least| any.number(least, 0.5));
        let tolerance = any.0.pick(&[any_tolerance, wide, wide]);
        let within = |work: &dyn Fn(Tolerance, &mut Budget) -> Result<f64>| {
            work(Tolerance::new(tolerance)?, &mut Budget::new(UNITS))
        };

        if scenario.has_mgf() {
            let closed = closed_form(scenario, sir_db).map(|result| result.probability);
            tally.check(&[], closed, 1.0, scenario);
            tightly_bounded +=
                u32::from(series_is_tightly_bounded(scenario, sir_db, any_tolerance));
        }
        if Simulation::draws_in_a_trial(scenario) < 100 {
            let simulated = simulate(scenario, sir_db, 20, 1).map(|result| result.high);
            tally.check(&["simulation"], simulated, 1.0, scenario);
        }

        let (sort, measure, most) = match any.0.pick(&[0, 0, 0, 0, 0, 1, 2, 3]) {
            0 => ("outage", Measure::Outage, 1.0),
            1 => ("capacity", Measure::Capacity, 1000.0),
            2 => ("error rate", Measure::ErrorRate(any.0.pick(&MODULATIONS)), 0.5),
            _ => ("area", Measure::AreaOutage(any.number(1.0, 10.0)), 1.0),
        };
        let point = within(&|tolerance, budget| measure.at(scenario, sir_db, tolerance, budget));
        let is_answered = point.is_ok();
        tally.check(&[features(scenario), vec![sort]].concat(), point, most, scenario);
        if !is_answered {
            return;
        }

        let (sweep, value) = match any.0.pick(&[0, 0, 1, 2, 3, 4]) {
            0 => {
                let target = any.number(measure.targets().min(), measure.targets().max());
                let needed = measure.required_sir(scenario, target, &mut Budget::new(UNITS));
                return tally.check(&["search"], needed.map(f64::abs), 300.0, scenario);
            }
            1 => (Sweep::Protection, any.number(-300.0, 300.0)),
            2 => (Sweep::M, any.number(0.5, 1e6)),
            3 => (Sweep::Count, any.number(1.0, 1000.0).round()),
            _ => (Sweep::Shadowing, any.number(0.1, 20.0)),
        };
        let swept = within(&|tolerance, budget| {
            Ok(Curve::of(measure, scenario, sweep, sir_db, budget)?.at(
                &[value],
                tolerance,
                budget,
            )?[0])
        });
        tally.check(&["sweep"], swept, most, scenario);
    });
    assert!(built > 1800 && tightly_bounded > 50, "{built}, {tightly_bounded}");
    assert_eq!(tally.0.len(), 11);
    for (sort, &[answered, made]) in &tally.0 {
        // Most targets at the limits lie beyond ±300 dB.
        let least_share = if *sort == "search" { 0.25 } else { 0.55 };
        assert!(answered >= 80 && f64::from(answered) > least_share * f64::from(made), "{tally:?}");
    }
}

#[test]
fn nor_does_any_for_the_quantities_of_the_sinr() {
    let mut tally = Tally::default();
    each_seed(600, |random| {
        let any = &mut Extremes(random);
        let Ok(scenario) = &any.scenario() else { return };
        let knee = (scenario.unfaded_sir_db() + any.0.between(-20.0, 20.0)).clamp(-300.0, 300.0);
        let (anywhere, budget) = (any.number(-300.0, 300.0), &mut Budget::new(UNITS));
        let sir_db = any.0.pick(&[knee, anywhere]);
        let (sort, measure, most) = match any.0.pick(&[0, 1, 2, 3, 4]) {
            0 => ("density", Measure::Density, 1e30),
            1 => ("throughput", Measure::Throughput, 100.0),
            2 => ("quantile", Measure::Quantile(any.number(1e-9, 0.999_999)), 900.0),
            3 => ("symbols", Measure::SymbolErrorRate(any.0.pick(Modulation::ALL)), 1.0),
            _ => {
                let best = metric::best_throughput(scenario, sir_db, budget);
                return tally.check(&["best"], best.map(|best| best.throughput), 100.0, scenario);
            }
        };
        let values = [scenario.protection_db(), any.number(-300.0, 300.0)];
        let swept = Curve::of(measure, scenario, Sweep::Protection, sir_db, budget)
            .and_then(|mut curve| curve.at(&values, Tolerance::new(1e-4)?, budget));
        tally.check(&[sort], swept.map(|both| both[0].abs().max(both[1].abs())), most, scenario);
    });
    assert_eq!(tally.0.len(), 5);
    assert!(tally.0.values().all(|&[answered, made]| 4 * answered > made), "{tally:?}");
}

/// Holds the series to its bounds, where it and the outage are answered.
fn series_is_tightly_bounded(scenario: &Scenario, sir_db: f64, epsilon: f64) -> bool {
    let Ok(series) = Series::new(scenario, sir_db, epsilon) else { return false };
    let (h, n) = (series.step(), series.last_index().min(200.0));
    let exact =
        metric::outage(scenario, sir_db, Tolerance::new(1e-6).unwrap(), &mut Budget::new(UNITS));
    let (Ok(sum), Ok(exact)) = (series.sum(h, n), exact) else { return false };
    let bound = series.domain_bound(h) + series.truncation_bound(h, n) + exact.error;
    assert!((sum - exact.probability).abs() <= bound + 1e-6, "{sum} for {scenario:?} at {sir_db}");
    bound < 0.01
}
