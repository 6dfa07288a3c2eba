//! Monte Carlo points over the curves.

use super::shapes::{Table, line};
use crate::curves::{current_curves, drawing_tolerance};
use crate::document::CalculatorState;
use crate::grid::round_values;
use crate::numerals::{digits, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Result, Simulation, metric, simulate};
use nakagami_outage_figure::{Trace, TraceKind};
use serde::Serialize;

/// Each batch has a seed of its own, so this is part of what a saved seed means.
const DRAWS_IN_A_BATCH: u64 = 100_000;
/// A draw takes about 50 ns.
const UNITS_A_DRAW: u64 = 5;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SimulatedPoints {
    pub traces: Vec<Trace>,
    pub table: Table,
    /// How many intervals contain the computed value.
    pub verdict: String,
}

/// Gives the points so far to `publish` after each, so that a run that is dropped keeps those.
pub async fn simulation(
    state: &CalculatorState,
    pace: &Pace,
    publish: &dyn Fn(SimulatedPoints),
) -> Result<SimulatedPoints> {
    let curves = current_curves(state)?;
    let grid = round_values(state.axes.sir, 10, 0.0);
    let sir_dbs = &grid[1..grid.len() - 1];
    let (trials, mut seed) = (state.lesson.trials as u32, (state.lesson.seed as u64) << 32);
    let headings = ["Curve", "dB", "Simulated", "95 % interval", "Exact", "Inside"];
    let table = Table::new("Simulated outage", &headings);
    let mut points = SimulatedPoints { traces: Vec::new(), table, verdict: String::new() };
    let mut inside = 0;

    for (i, curve) in curves.iter().enumerate() {
        let scenario = curve.scenario();
        let links = Simulation::draws_in_a_trial(&scenario);
        let batch = DRAWS_IN_A_BATCH.div_ceil(links) as u32;
        let trace = line(&format!("{}, simulated", curve.name), curve.style, &[], Vec::new());
        points.traces.push(Trace { kind: TraceKind::Intervals, ..trace });
        for (j, &sir_db) in sir_dbs.iter().enumerate() {
            let stretch = Stretch::WHOLE.part(i, curves.len()).part(j, sir_dbs.len());
            let mut outages = 0;
            for done in (0..trials).step_by(batch as usize) {
                pace.reached(stretch.part(done as usize, trials as usize)).await;
                let count = batch.min(trials - done);
                pace.compute(|budget| budget.spend(UNITS_A_DRAW * u64::from(count) * links))?;
                let share = simulate(&scenario, sir_db, count, seed)?.probability;
                outages += (share * f64::from(count)).round() as u32;
                seed += 1;
            }
            let exact = pace.compute(|budget| {
                metric::outage(&scenario, sir_db, drawing_tolerance()?, budget)
            })?;
            let pooled = Simulation::from_counts(outages, trials)?;
            inside += usize::from(points.add(&curve.name, sir_db, pooled, exact.probability));
            points.verdict = format!(
                "{inside} of {} intervals contain the computed value. At least 19 in 20 should, on average.",
                points.table.rows.len()
            );
            publish(points.clone());
        }
    }
    Ok(points)
}

impl SimulatedPoints {
    /// Adds a point to the last trace, and says whether its interval contains `exact`.
    fn add(&mut self, curve: &str, sir_db: f64, pooled: Simulation, exact: f64) -> bool {
        let Simulation { probability, low, high, .. } = pooled;
        if let Some(Trace { xs, ys, lows, highs, .. }) = self.traces.last_mut() {
            for (column, value) in [(xs, sir_db), (ys, probability), (lows, low), (highs, high)] {
                column.push(value);
            }
        }
        let (seen, interval) = if probability == 0.0 {
            ("none seen".into(), format!("under {}", digits(high, 3)))
        } else {
            (digits(probability, 4), format!("{} to {}", digits(low, 4), digits(high, 4)))
        };
        let covers = (low..=high).contains(&exact);
        let verdict = if covers { "yes" } else { "no" };
        self.table.add_row(&[curve, &number(sir_db), &seen, &interval, &digits(exact, 4), verdict]);
        covers
    }
}
