//! The contour method: P = (1/2πj) ∫ φ(s)/s ds through the saddle point, to a relative error.

mod cases;
mod curve;
mod descent;
mod estimate;
mod hyperbola;
mod saddle;
mod solver;
mod steps;

pub use curve::outage_curve;
pub(crate) use solver::Solver;

use crate::limits::{DECIBELS, TOLERANCE};
use crate::{Result, Scenario};

/// The relative tolerance of the JavaScript interface when none is given.
pub const DEFAULT_TOLERANCE: f64 = 1e-12;

/// A contour ends where the integrand's ceiling is this fraction of the allowed error.
const TRUNCATION: f64 = 1e-3;
/// From there it could go straight up, adding at most this many times the ceiling.
const TAIL_ALLOWANCE: f64 = 100.0;

/// The result of [`outage`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Outage {
    /// The outage probability. Under 1e-300 it may be 0.
    pub probability: f64,
    /// An upper estimate of the absolute error, rounding included.
    pub error: f64,
    /// How many times the MGF was evaluated.
    pub evaluations: u32,
}

/// The probability of outage at `sir_db`, within the relative `tolerance` (1e-14 to 0.5).
///
/// This is the inversion of Tellambura (1999), moved from the imaginary axis to a contour through
/// the saddle point, where the integrand hardly cancels.
///
/// # Errors
///
/// `NotConverged` if the tolerance cannot be met, `LimitExceeded` if meeting it would take more than
/// a few seconds.
///
/// ```
/// use nakagami_outage::{DEFAULT_TOLERANCE, Fading, Interferer, Scenario, outage};
///
/// // Rayleigh against Rayleigh has the outage 1/(1 + SIR/q).
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 10.0)?;
/// let result = outage(&scenario, 210.0, DEFAULT_TOLERANCE)?;
/// assert!((result.probability / 1e-20 - 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn outage(scenario: &Scenario, sir_db: f64, tolerance: f64) -> Result<Outage> {
    DECIBELS.check("sirDb", sir_db)?;
    TOLERANCE.check("tolerance", tolerance)?;
    let mut solver = Solver::new(scenario);
    let estimate = solver.estimate(sir_db, tolerance)?;
    let evaluations = solver.work.evaluations as u32;
    Ok(Outage { probability: estimate.probability, error: estimate.error, evaluations })
}
