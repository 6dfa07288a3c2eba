use super::Tolerance;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Hint, Result};
use crate::model::Scenario;
use crate::model::limits::readable;
use crate::numeric::ROUNDING;
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{boxed::Box, format};

/// Constant powers that agree to this fraction are a tie, which is no outage. Without it 2 might
/// beat 10·log₁₀(2) dB.
pub(crate) const TIE: f64 = 8.0 * ROUNDING;
/// A sample for interpolation is asked for this much more accuracy than its curve, since its noise is
/// magnified by the Lebesgue constant, 4.5 at degree 256.
pub(crate) const SAMPLE_MARGIN: f64 = 8.0;
/// Probabilities under this may come back as 0.
const UNDERFLOW: f64 = 1e-300;

/// A positive value with an absolute error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    pub const fn exact(value: f64) -> Self {
        Self { value, error: 0.0 }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { value: factor * self.value, error: factor * self.error }
    }

    /// Within the range of this `aspect`; and with no digits, if the arithmetic has overflowed.
    pub fn or_no_digits(self, aspect: Aspect) -> Self {
        let most = if aspect == Aspect::Density { f64::INFINITY } else { 1.0 };
        if self.value.is_finite() && self.error.is_finite() {
            Self { value: self.value.clamp(0.0, most), ..self }
        } else {
            Self { value: 0.0, error: f64::MAX }
        }
    }

    /// False for NaN.
    pub fn meets(&self, tolerance: f64) -> bool {
        self.error <= tolerance * self.value || self.value + self.error <= UNDERFLOW
    }

    /// The most d for which twice the relative error is within 10^−d; 0 if there is none.
    pub fn sure_digits(&self) -> u8 {
        -libm::log10(2.0 * self.error / self.value) as u8
    }
}

/// What is sought of the SINR's distribution at q.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Aspect {
    Outage,
    /// 1 − P, with its own relative error.
    Success,
    /// dP/dq, per dB.
    Density,
}

/// Prepares a solver for a scenario.
pub(crate) type Planner = Box<dyn Fn(&Scenario, &mut Work) -> Result<Box<dyn Solver>> + Send>;

/// One scenario, prepared to give one quantity, such as its outage, at many SIRs. Every metric is
/// written against this.
pub(crate) trait Solver: Send {
    /// The best that the method can do toward `tolerance`, with an error that holds. It fails only
    /// if it has no digit at all, and then says why.
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate>;

    /// The value as a sample for interpolation. `None` where the curve may have corners, or where
    /// `tolerance` is costly.
    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>>;

    /// Forgets what earlier SIRs have left, so that it does just what a new solver would.
    fn reset(&mut self);

    /// Where it looks for tables before it makes them, if it makes any.
    fn cache(&mut self) -> Option<&mut TableCache> {
        None
    }

    /// The relative error that is worth aiming at, for a caller who gives `tolerance`.
    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim
    }

    /// The most that may be returned to that caller without refusing.
    fn most(&self, tolerance: Tolerance) -> f64 {
        tolerance.most
    }

    /// Values under this may come back as 0.
    fn smallest(&self) -> f64 {
        UNDERFLOW
    }
}

/// [`Solver::smooth_sample`] for a solver that works from tables. Its samples lie on one smooth curve, so
/// interpolation does not magnify their error, which can take the half of the curve's tolerance that
/// the interpolant leaves.
pub(crate) fn sample_from_tables(
    solver: &mut dyn Solver,
    sir_db: f64,
    tolerance: f64,
    work: &mut Work,
) -> Result<Option<f64>> {
    sample_by_attempt(solver, sir_db, SAMPLE_MARGIN / 2.0 * tolerance, work)
}

/// [`Solver::smooth_sample`] for a solver whose curve has no corners.
pub(crate) fn sample_by_attempt(
    solver: &mut dyn Solver,
    sir_db: f64,
    tolerance: f64,
    work: &mut Work,
) -> Result<Option<f64>> {
    let estimate = solver.attempt(sir_db, Tolerance::exactly(tolerance), work)?;
    Ok(estimate.meets(tolerance).then_some(estimate.value))
}

impl dyn Solver + '_ {
    /// The value within `tolerance`, or a refusal that calls it by `name`.
    pub fn within(
        &mut self,
        name: &str,
        sir_db: f64,
        tolerance: Tolerance,
        work: &mut Work,
    ) -> Result<Estimate> {
        let estimate = self.attempt(sir_db, tolerance, work)?;
        let asked = self.most(tolerance);
        if estimate.meets(asked) || estimate.error <= tolerance.negligible {
            return Ok(estimate);
        }
        let most = estimate.value + estimate.error;
        if most <= self.smallest() {
            return Ok(Estimate { value: 0.0, error: most });
        }
        let (sir_db, asked) = (readable(sir_db), readable(asked));
        let reason = format!("the {name} at {sir_db} dB is not good to {asked}");
        let hint = Hint::GoodTo(estimate.sure_digits());
        Err(Error::new(ErrorCode::NotConverged, reason).with_hint(hint))
    }

    /// Runs `task` on the work of `budget`, with its tables lent to this solver.
    pub fn drawing_on<T>(
        &mut self,
        budget: &mut Budget,
        task: impl FnOnce(&mut Self, &mut Work) -> T,
    ) -> T {
        self.with_tables(&mut budget.tables, |solver| task(solver, &mut budget.work))
    }

    /// Runs `task` with `tables` lent to this solver.
    pub fn with_tables<T>(
        &mut self,
        tables: &mut TableCache,
        task: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let mut swap_tables = |solver: &mut Self| {
            if let Some(cache) = solver.cache() {
                core::mem::swap(cache, tables);
            }
        };
        swap_tables(self);
        let result = task(self);
        swap_tables(self);
        result
    }
}
