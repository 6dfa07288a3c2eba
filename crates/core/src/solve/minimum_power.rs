//! The minimum power, for a signal that is constant. It only makes a step in the curve: below it the link
//! is always in outage, and from there on it has no effect.

use super::{Estimate, Solver, TIE, Tolerance};
use crate::error::Result;
use crate::model::{Fading, Scenario};
use crate::numeric::{Extended, Real};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::boxed::Box;

/// The minimum power over the reference power, if it makes a step.
pub(super) struct MinimumPower(Option<Extended>);

struct WithMinimumPower<'a> {
    least_sir: Extended,
    value_below: f64,
    above: Box<dyn Solver + 'a>,
}

impl MinimumPower {
    pub fn of(scenario: &Scenario) -> Self {
        let has_step = scenario.minimum_power_matters() && scenario.desired() == Fading::NONE;
        Self(has_step.then(|| scenario.minimum_ratio()))
    }

    /// The solver for `above` it ignores the minimum power.
    pub fn applied_to<'a>(
        self,
        above: Box<dyn Solver + 'a>,
        value_below: f64,
    ) -> Box<dyn Solver + 'a> {
        match self.0 {
            Some(least_sir) => Box::new(WithMinimumPower { least_sir, value_below, above }),
            None => above,
        }
    }
}

impl Solver for WithMinimumPower<'_> {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let shortfall = self.least_sir / Extended::from_decimal(sir_db).db_to_linear();
        if shortfall.rounded() > 1.0 + TIE {
            return Ok(Estimate::exact(self.value_below));
        }
        self.above.attempt(sir_db, tolerance, work)
    }

    fn smooth_sample(&mut self, _: f64, _: f64, _: &mut Work) -> Result<Option<f64>> {
        Ok(None)
    }

    fn reset(&mut self) {
        self.above.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.above.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        self.above.aim(tolerance)
    }

    fn smallest(&self) -> f64 {
        self.above.smallest()
    }
}
