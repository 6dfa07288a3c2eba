//! A solver's value at many SIRs. Dense stretches come from a Chebyshev interpolant of its logarithm.
//!
//! An absolute error in the logarithm is a relative one in the value. A stretch that has no interpolant
//! of degree 256 or less is halved, and a short one is computed point by point.

use super::description::Trend;
use crate::error::{Error, Result};
use crate::numeric::Chebyshev;
use crate::solve::{SAMPLE_MARGIN, Solver, Tolerance};
use crate::work::{Work, too_long};
use alloc::vec::Vec;

/// An interpolant seldom needs fewer than 33 samples, at a tighter tolerance than the points'.
const FEWEST_TO_INTERPOLATE: usize = 64;
const MAX_DEGREE: usize = 256;

/// Adds the value at each of the `sorted` SIRs to `values`. Along them, the quantity of that `name` has
/// that `trend`.
pub(super) fn append_values(
    solver: &mut (dyn Solver + '_),
    (name, trend): (&str, Trend),
    sorted: &[f64],
    tolerance: Tolerance,
    work: &mut Work,
    values: &mut Vec<f64>,
) -> Result<()> {
    if sorted.len() >= FEWEST_TO_INTERPOLATE {
        let aim = solver.aim(tolerance);
        if let Some(log_value) = interpolant(solver, sorted, aim, work)? {
            log_value.append_exponentials(sorted, values);
            return Ok(());
        }
        // Where neither end gives a sample, the halves would fail in the same way.
        let mut has_sample = |at: f64| log_sample(solver, at, aim, work).map(|log| log.is_some());
        if has_sample(sorted[0])? || has_sample(sorted[sorted.len() - 1])? {
            let (front, back) = sorted.split_at(sorted.len() / 2);
            append_values(solver, (name, trend), front, tolerance, work, values)?;
            return append_values(solver, (name, trend), back, tolerance, work, values);
        }
    }
    for &sir_db in sorted {
        if trend == Trend::Falls && values.last() == Some(&0.0) {
            values.push(0.0);
        } else {
            let point = one_of_many(work, |work| solver.within(name, sir_db, tolerance, work))?;
            values.push(point.value);
        }
    }
    Ok(())
}

/// One point of a longer call.
fn one_of_many<T>(work: &mut Work, point: impl FnOnce(&mut Work) -> Result<T>) -> Result<T> {
    let spent_on_others = work.spent();
    point(work).map_err(|error| explain_by_others(error, work, spent_on_others))
}

/// Puts a point's `error` down to the other points of its call, if they did most to use up the `work`.
pub(super) fn explain_by_others(error: Error, work: &Work, spent_on_others: u64) -> Error {
    if work.is_used_up() && work.is_mostly(spent_on_others) {
        return too_long("there are too many points for this scenario; ask for fewer at a time");
    }
    error
}

fn interpolant(
    solver: &mut (dyn Solver + '_),
    sorted: &[f64],
    tolerance: f64,
    work: &mut Work,
) -> Result<Option<Chebyshev>> {
    let span = (sorted[0], sorted[sorted.len() - 1]);
    if span.0 == span.1 {
        return Ok(None);
    }
    let (max_degree, mut refusal) = (MAX_DEGREE.min(sorted.len() / 2), None);
    let fitted = Chebyshev::fit(span, tolerance.min(1e-4) / 2.0, max_degree, |at| {
        log_sample(solver, at, tolerance, work).map_err(|error| refusal = Some(error)).ok()?
    });
    refusal.map_or(Ok(fitted), Err)
}

/// While the work budget lasts, a refusal counts as no sample: the points are then tried one by one,
/// and it comes up again.
fn log_sample(
    solver: &mut (dyn Solver + '_),
    sir_db: f64,
    tolerance: f64,
    work: &mut Work,
) -> Result<Option<f64>> {
    let tolerance = tolerance / SAMPLE_MARGIN;
    match one_of_many(work, |work| solver.smooth_sample(sir_db, tolerance, work)) {
        Err(error) if work.is_used_up() => Err(error),
        sample => Ok(sample.ok().flatten().filter(|&value| value > 1e-290).map(libm::log)),
    }
}
