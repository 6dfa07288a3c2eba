use crate::columns::Columns;
use crate::link::Link;
use crate::pieces::renewed;
use crate::quantity::{Axis, Quantity};
use nakagami_outage::metric::{self, Measure};
use nakagami_outage::{Budget, Modulation, Result, Simulation, Tolerance, closed_form, series};
use nakagami_outage_study::interface::QuantityName;
use serde::Deserialize;

/// Each says which columns it takes, and after the arrow which numbers it gives for a point.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
enum Function {
    /// any axis, the SIR, the quantity's own arguments → the quantity
    Values,
    /// the target, the quantity's own argument → the SIR
    RequiredSir,
    /// none → the SIR
    UnfadedSir,
    /// the SIR → the outage, a bound on its error
    OutageWithError,
    /// the SIR → q, the throughput
    BestThroughput,
    /// the SIR, ε → the outage, h, n, the two bounds
    Series,
    /// the SIR → the outage
    ClosedForm,
    /// the SIR → the outage, the two ends of its interval
    Simulate,
}

/// A function, with those of its arguments that are not arrays.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Calculation {
    /// `function` is a keyword in MATLAB.
    #[serde(rename = "calculation")]
    function: Function,
    /// Default the outage.
    quantity: Option<QuantityName>,
    modulation: Option<Modulation>,
    axis: Option<Axis>,
    tolerance: Option<f64>,
    trials: Option<u32>,
    seed: Option<u64>,
}

impl Calculation {
    /// How many numbers it gives for each point.
    pub fn outputs(&self) -> usize {
        match self.function {
            Function::Values
            | Function::RequiredSir
            | Function::UnfadedSir
            | Function::ClosedForm => 1,
            Function::OutageWithError | Function::BestThroughput => 2,
            Function::Simulate => 3,
            Function::Series => 5,
        }
    }

    /// The [`outputs`](Self::outputs) of one point after another. Each of `columns` has a value for every point, or
    /// one for all. `budget` is renewed for each point or curve, and carries the tables from one to the next.
    pub fn at(&self, link: &Link, columns: &[&[f64]], budget: &mut Budget) -> Result<Vec<f64>> {
        let columns = Columns::new(columns)?;
        let tolerance = self.tolerance.map_or(Ok(Tolerance::DEFAULT), Tolerance::new)?;
        let quantity = Quantity {
            name: self.quantity.unwrap_or(QuantityName::Outage),
            modulation: self.modulation,
        };
        let for_outage = || link.scenario_for(Measure::Outage);
        let each_point = |budget: &mut Budget, point: Point| {
            let mut outputs = Vec::with_capacity(columns.points * self.outputs());
            for i in 0..columns.points {
                // Not every function draws on the budget, and that is where a caller can stop it.
                renewed(budget).spend(1)?;
                outputs.extend(point(
                    columns.get(0, i).unwrap_or(f64::NAN),
                    columns.get(1, i),
                    budget,
                )?);
            }
            Ok(outputs)
        };
        match self.function {
            Function::Values => quantity.values(link, self.axis, columns, tolerance, budget),
            Function::RequiredSir => each_point(budget, &|target, own, budget| {
                let measure = quantity.measure([own, None])?;
                let found = measure.required_sir(link.scenario_for(measure)?, target, budget);
                Ok(vec![found.map_err(|error| match measure {
                    Measure::Outage => error.renaming("targetOutage", "target"),
                    _ => error,
                })?])
            }),
            Function::UnfadedSir => Ok(vec![for_outage()?.unfaded_sir_db()]),
            Function::OutageWithError => each_point(budget, &|sir_db, _, budget| {
                let found = metric::outage(for_outage()?, sir_db, tolerance, budget)?;
                Ok(vec![found.probability, found.error])
            }),
            Function::BestThroughput => each_point(budget, &|sir_db, _, budget| {
                let best = metric::best_throughput(link.ignoring_protection(), sir_db, budget)?;
                Ok(vec![best.protection_db, best.throughput])
            }),
            Function::Series => each_point(budget, &|sir_db, epsilon, _| {
                let sum = series(for_outage()?, sir_db, epsilon.unwrap_or(f64::NAN))?;
                Ok(vec![
                    sum.probability,
                    sum.h,
                    sum.n.into(),
                    sum.domain_bound,
                    sum.truncation_bound,
                ])
            }),
            Function::ClosedForm => each_point(budget, &|sir_db, _, _| {
                Ok(vec![closed_form(for_outage()?, sir_db)?.probability])
            }),
            Function::Simulate => each_point(budget, &|sir_db, _, budget| {
                let (trials, seed) = (self.trials.unwrap_or(100_000), self.seed.unwrap_or(1));
                // A simulation has a limit of its own.
                budget.renew(u64::MAX);
                let run = Simulation::run(for_outage()?, sir_db, trials, seed, budget)?;
                Ok(vec![run.probability, run.low, run.high])
            }),
        }
    }
}

/// From a point's first two columns to its outputs.
type Point<'a> = &'a dyn Fn(f64, Option<f64>, &mut Budget) -> Result<Vec<f64>>;
