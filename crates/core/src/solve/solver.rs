use super::Tolerance;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::readable;
use crate::numeric::ROUNDING;
use alloc::format;

/// Constant powers that agree to this fraction are a tie, which is no outage. Without it 2 might
/// beat 10·log₁₀(2) dB.
pub(crate) const TIE: f64 = 8.0 * ROUNDING;
/// A sample for interpolation is asked for this much more accuracy than its curve, since its noise is
/// magnified by the Lebesgue constant, 4.1 at degree 128.
pub(crate) const SAMPLE_MARGIN: f64 = 8.0;
/// Probabilities under this may come back as 0.
const UNDERFLOW: f64 = 1e-300;

/// An outage probability with an absolute error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub probability: f64,
    pub error: f64,
}

impl Estimate {
    pub const fn exact(probability: f64) -> Self {
        Self { probability, error: 0.0 }
    }

    /// False for NaN.
    pub fn meets(&self, tolerance: f64) -> bool {
        self.error <= tolerance * self.probability || self.probability + self.error <= UNDERFLOW
    }

    /// A round tolerance that this meets with room to spare, if any does.
    pub fn workable_tolerance(&self) -> Option<f64> {
        let decade = libm::pow(10.0, libm::ceil(libm::log10(2.0 * self.error / self.probability)));
        (decade < 0.5).then_some(decade)
    }
}

/// One scenario, prepared to give its outage at many SIRs. Every metric is written against this.
pub(crate) trait Solver {
    /// The best that the method can do toward `tolerance`, with an error that holds. It fails only
    /// if it has no digit at all, and then says why.
    fn attempt(
        &mut self,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Estimate>;

    /// The outage as a sample for interpolation. `None` where the curve may have corners, or where
    /// `tolerance` is costly.
    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        budget: &mut Budget,
    ) -> Result<Option<f64>>;

    /// The relative error that is worth aiming at, for a caller who gives `tolerance`.
    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim
    }

    /// The most that may be returned to that caller without refusing.
    fn most(&self, tolerance: Tolerance) -> f64 {
        tolerance.most
    }

    /// What it finds, for messages.
    fn name(&self) -> &'static str {
        "outage"
    }

    /// No value is above this.
    fn largest(&self) -> f64 {
        1.0
    }

    /// Probabilities under this may come back as 0.
    fn smallest(&self) -> f64 {
        UNDERFLOW
    }
}

impl dyn Solver + '_ {
    /// The outage within `tolerance`, or a refusal that names one that works.
    pub fn outage(
        &mut self,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Estimate> {
        let estimate = self.attempt(sir_db, tolerance, budget)?;
        let (name, asked) = (self.name(), self.most(tolerance));
        if estimate.meets(asked) {
            return Ok(estimate);
        }
        let most = estimate.probability + estimate.error;
        if most <= self.smallest() {
            return Ok(Estimate { probability: 0.0, error: most });
        }
        let (sir_db, asked) = (readable(sir_db), readable(asked));
        let works = estimate.workable_tolerance().unwrap_or(0.5);
        let reason = format!(
            "the {name} at {sir_db} dB is not good to {asked}; \
             ask for a tolerance of {works:.0e} or more"
        );
        Err(Error::new(ErrorCode::NotConverged, reason))
    }
}
