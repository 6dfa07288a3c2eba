//! Monte Carlo points over the curves.

use super::shapes::{Table, line};
use crate::curves::{current_curves, drawing_tolerance};
use crate::document::CalculatorState;
use crate::grid::round_values;
use crate::numerals::{digits, number, rounded};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Result, Simulation, metric, simulate};
use nakagami_outage_figure::{Trace, TraceKind};
use serde::Serialize;

/// Each batch has a seed of its own, so this is part of what a saved seed means.
const DRAWS_IN_A_BATCH: u64 = 100_000;
/// A draw takes about 50 ns.
const UNITS_A_DRAW: u64 = 5;
/// The most often that a 95 % interval misses.
const MISS: f64 = 0.05;
/// Misses that chance gives less often than this are called a disagreement.
const LEAST_CHANCE: f64 = 0.01;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SimulatedPoints {
    pub traces: Vec<Trace>,
    pub table: Table,
    /// How many intervals contain the computed value, and whether chance explains the others.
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
            let (mut outages, mut misjudged) = (0, 0.0);
            for done in (0..trials).step_by(batch as usize) {
                pace.reached(stretch.part(done as usize, trials as usize)).await;
                let count = batch.min(trials - done);
                pace.compute(|budget| budget.spend(UNITS_A_DRAW * u64::from(count) * links))?;
                let found = simulate(&scenario, sir_db, count, seed)?;
                outages += (found.probability * f64::from(count)).round() as u32;
                misjudged += found.left_out.unwrap_or(0.0) * f64::from(count);
                seed += 1;
            }
            let exact = pace.compute(|budget| {
                metric::outage(&scenario, sir_db, drawing_tolerance()?, budget)
            })?;
            let pooled =
                Simulation::from_counts(outages, trials)?.widened_by(misjudged / f64::from(trials));
            inside += usize::from(points.add(&curve.name, sir_db, pooled, exact.probability));
            points.verdict = verdict(inside, points.table.rows.len());
            publish(points.clone());
        }
    }
    Ok(points)
}

/// The binomial probability of `misses` or more among `count` independent intervals.
fn chance_of(misses: usize, count: usize) -> f64 {
    let (mut exactly, mut tail) = ((1.0 - MISS).powi(count as i32), 0.0);
    for k in 0..=count {
        if k >= misses {
            tail += exactly;
        }
        exactly *= (count - k) as f64 / (k + 1) as f64 * MISS / (1.0 - MISS);
    }
    tail
}

fn verdict(inside: usize, count: usize) -> String {
    let (misses, tally) =
        (count - inside, format!("{inside} of {count} intervals contain the computed value"));
    let chance = chance_of(misses, count);
    if misses == 0 {
        format!("The simulation agrees: {tally}.")
    } else if chance >= LEAST_CHANCE {
        let per_cent = number(rounded(100.0 * chance, 2).min(99.0));
        format!(
            "The simulation agrees: {tally}. Each may miss 1 time in 20, so chance alone gives {misses} or more misses in up to {per_cent} % of runs."
        )
    } else {
        format!(
            "The simulation disagrees: only {tally}. Chance gives so many misses in under 1 % of runs. If another seed does the same, one of the two is wrong."
        )
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn misses_are_weighed_against_chance() {
        // 1 − 0.95¹¹ = 0.431. Three or more of 11 have 0.0152, and four or more 0.00155.
        assert!(verdict(11, 11).starts_with("The simulation agrees: 11 of 11"));
        for (inside, per_cent) in [(10, "43 %"), (8, "1.5 %")] {
            let words = verdict(inside, 11);
            assert!(
                words.starts_with("The simulation agrees") && words.contains(per_cent),
                "{words}"
            );
        }
        assert!(verdict(7, 11).starts_with("The simulation disagrees: only 7 of 11"));
    }
}
