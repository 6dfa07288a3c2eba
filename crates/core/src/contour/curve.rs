use super::Solver;
use crate::limits::{DECIBELS, MAX_POINTS, TOLERANCE, check_length};
use crate::numeric::{Chebyshev, LANES, ascending_order, kernels};
use crate::{Fading, Result, Scenario};
use alloc::{vec, vec::Vec};

/// Fewer points than this cost less one by one than through an interpolant.
const FEWEST_TO_INTERPOLATE: usize = 64;
const MAX_DEGREE: usize = 128;

/// The outage at each of `sir_dbs`, in any order, each within the relative `tolerance`.
///
/// Points share contours, and dense stretches come from a Chebyshev interpolant of ln P under error
/// control, so a curve costs far less than its points would alone.
///
/// ```
/// use nakagami_outage::{DEFAULT_TOLERANCE, Fading, Interferer, Scenario, outage_curve};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// let curve = outage_curve(&scenario, &[0.0, 10.0, 20.0], DEFAULT_TOLERANCE)?;
/// assert!((curve[2] * 101.0 - 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn outage_curve(scenario: &Scenario, sir_dbs: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    TOLERANCE.check("tolerance", tolerance)?;
    check_length("sirDbs", sir_dbs.len(), MAX_POINTS)?;
    for (i, &sir_db) in sir_dbs.iter().enumerate() {
        DECIBELS.check("", sir_db).map_err(|error| error.within_item("sirDbs", i))?;
    }
    let order = ascending_order(sir_dbs);
    let sorted: Vec<f64> = order.iter().map(|&i| sir_dbs[i]).collect();

    let mut values = Vec::with_capacity(sorted.len());
    // A constant desired power puts corners into the curve.
    let smooth = scenario.desired() != Fading::NONE;
    append(&mut Solver::new(scenario), &sorted, tolerance, smooth, &mut values)?;

    let mut curve = vec![0.0; sorted.len()];
    let mut ceiling = 1.0;
    for (i, value) in order.into_iter().zip(values) {
        // The true curve never rises, so this removes last-digit ripple and adds no error.
        ceiling = if value < ceiling { value } else { ceiling };
        curve[i] = ceiling;
    }
    Ok(curve)
}

fn append(
    solver: &mut Solver,
    sorted: &[f64],
    tolerance: f64,
    smooth: bool,
    values: &mut Vec<f64>,
) -> Result<()> {
    if !smooth || sorted.len() < FEWEST_TO_INTERPOLATE {
        for &sir_db in sorted {
            let underflowed = values.last() == Some(&0.0);
            values.push(if underflowed { 0.0 } else { solver.probability(sir_db, tolerance)? });
        }
    } else if let Some(log_outage) = interpolant(solver, sorted, tolerance) {
        for chunk in sorted.chunks(LANES) {
            let points = core::array::from_fn(|i| chunk[i.min(chunk.len() - 1)]);
            let outage = kernels::exp(log_outage.at(points));
            values.extend_from_slice(&outage.to_array()[..chunk.len()]);
        }
    } else {
        // Where neither end gives a sample, the halves would fail in the same way.
        let ends = [sorted[0], sorted[sorted.len() - 1]];
        let smooth = ends.iter().any(|&end| log_sample(solver, end, tolerance).is_some());
        let (front, back) = sorted.split_at(sorted.len() / 2);
        append(solver, front, tolerance, smooth, values)?;
        append(solver, back, tolerance, smooth, values)?;
    }
    Ok(())
}

fn interpolant(solver: &mut Solver, sorted: &[f64], tolerance: f64) -> Option<Chebyshev> {
    let span = (sorted[0], sorted[sorted.len() - 1]);
    if span.0 == span.1 {
        return None;
    }
    let max_degree = MAX_DEGREE.min(sorted.len() / 2);
    Chebyshev::fit(span, tolerance.min(1e-4) / 2.0, max_degree, |at| {
        log_sample(solver, at, tolerance)
    })
}

fn log_sample(solver: &mut Solver, sir_db: f64, tolerance: f64) -> Option<f64> {
    // Interpolation magnifies the samples' errors about fourfold at most.
    let probability = solver.by_fast_rule(sir_db, tolerance / 8.0).ok()??.probability;
    (probability > 1e-290).then(|| libm::log(probability))
}
