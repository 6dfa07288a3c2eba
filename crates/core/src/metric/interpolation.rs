//! The outage at many SIRs from one solver. Dense stretches come from an interpolant of ln P.

use crate::budget::{Budget, too_long};
use crate::error::Result;
use crate::numeric::{Chebyshev, LANES, kernels};
use crate::solve::{SAMPLE_MARGIN, Solver, Tolerance};
use alloc::vec::Vec;

/// An interpolant seldom needs fewer than 33 samples, at a tighter tolerance than the points'.
const FEWEST_TO_INTERPOLATE: usize = 64;
const MAX_DEGREE: usize = 128;

/// Adds the outage at each of the `sorted` SIRs to `values`.
pub(super) fn append_outages(
    solver: &mut (dyn Solver + '_),
    sorted: &[f64],
    tolerance: Tolerance,
    budget: &mut Budget,
    values: &mut Vec<f64>,
) -> Result<()> {
    if sorted.len() >= FEWEST_TO_INTERPOLATE {
        let aim = solver.aim(tolerance);
        if let Some(log_outage) = interpolant(solver, sorted, aim, budget)? {
            for chunk in sorted.chunks(LANES) {
                let points = core::array::from_fn(|i| chunk[i.min(chunk.len() - 1)]);
                let outage = kernels::exp(log_outage.at(points));
                values.extend_from_slice(&outage.to_array()[..chunk.len()]);
            }
            return Ok(());
        }
        // Where neither end gives a sample, the halves would fail in the same way.
        let mut has_sample = |at: f64| log_sample(solver, at, aim, budget).map(|log| log.is_some());
        if has_sample(sorted[0])? || has_sample(sorted[sorted.len() - 1])? {
            let (front, back) = sorted.split_at(sorted.len() / 2);
            append_outages(solver, front, tolerance, budget, values)?;
            return append_outages(solver, back, tolerance, budget, values);
        }
    }
    for &sir_db in sorted {
        if values.last() == Some(&0.0) {
            values.push(0.0);
        } else {
            let point = one_of_many(budget, |budget| solver.outage(sir_db, tolerance, budget))?;
            values.push(point.probability);
        }
    }
    Ok(())
}

/// One point of a longer call. If the others have used up the budget, the refusal blames them.
pub(super) fn one_of_many<T>(
    budget: &mut Budget,
    point: impl FnOnce(&mut Budget) -> Result<T>,
) -> Result<T> {
    let spent_on_others = budget.spent();
    match point(budget) {
        Err(_) if budget.is_used_up() && budget.is_mostly(spent_on_others) => {
            Err(too_long("there are too many points for this scenario; ask for fewer at a time"))
        }
        result => result,
    }
}

fn interpolant(
    solver: &mut (dyn Solver + '_),
    sorted: &[f64],
    tolerance: f64,
    budget: &mut Budget,
) -> Result<Option<Chebyshev>> {
    let span = (sorted[0], sorted[sorted.len() - 1]);
    if span.0 == span.1 {
        return Ok(None);
    }
    let (max_degree, mut refusal) = (MAX_DEGREE.min(sorted.len() / 2), None);
    let fitted = Chebyshev::fit(span, tolerance.min(1e-4) / 2.0, max_degree, |at| {
        log_sample(solver, at, tolerance, budget).map_err(|error| refusal = Some(error)).ok()?
    });
    refusal.map_or(Ok(fitted), Err)
}

/// While the budget lasts, a refusal counts as no sample: the points are then tried one by one, and it
/// comes up again.
fn log_sample(
    solver: &mut (dyn Solver + '_),
    sir_db: f64,
    tolerance: f64,
    budget: &mut Budget,
) -> Result<Option<f64>> {
    let tolerance = tolerance / SAMPLE_MARGIN;
    match one_of_many(budget, |budget| solver.smooth_sample(sir_db, tolerance, budget)) {
        Err(error) if budget.is_used_up() => Err(error),
        sample => Ok(sample.ok().flatten().filter(|&outage| outage > 1e-290).map(libm::log)),
    }
}
