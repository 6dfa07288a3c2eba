//! The minimum power, for a signal that is constant: below it the outage is 1, and from there on it
//! has no effect.

use super::{Estimate, Solver, TIE, Tolerance};
use crate::error::Result;
use crate::model::Scenario;
use crate::numeric::{Extended, Real};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::boxed::Box;

pub(super) struct MinimumPower {
    /// The minimum power over the reference power.
    least_sir: Extended,
}

struct WithMinimumPower<'a>(MinimumPower, Box<dyn Solver + 'a>);

impl MinimumPower {
    pub fn of(scenario: &Scenario) -> Self {
        Self { least_sir: scenario.minimum_ratio() }
    }

    /// `solver` ignores the minimum power.
    pub fn applied_to<'a>(self, solver: Box<dyn Solver + 'a>) -> Box<dyn Solver + 'a> {
        Box::new(WithMinimumPower(self, solver))
    }
}

impl Solver for WithMinimumPower<'_> {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let shortfall = self.0.least_sir / Extended::from_decimal(sir_db).db_to_linear();
        if shortfall.rounded() > 1.0 + TIE {
            return Ok(Estimate::exact(1.0));
        }
        self.1.attempt(sir_db, tolerance, work)
    }

    fn smooth_sample(&mut self, _: f64, _: f64, _: &mut Work) -> Result<Option<f64>> {
        Ok(None)
    }

    fn reset(&mut self) {
        self.1.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.1.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        self.1.aim(tolerance)
    }

    fn smallest(&self) -> f64 {
        self.1.smallest()
    }
}
