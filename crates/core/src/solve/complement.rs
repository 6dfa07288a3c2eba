//! The chance of no outage as 1 − P, which has all its digits unless P is near 1.

use super::{Estimate, Solver, Tolerance};
use crate::error::Result;
use crate::numeric::ROUNDING;
use crate::transform::TableCache;
use crate::work::Work;
use alloc::boxed::Box;

/// Of a solver for the outage.
pub(super) struct Complement(pub Box<dyn Solver>);

impl Solver for Complement {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        // That will do for an outage of up to 3/4.
        let error = tolerance.aim_of_average() / 4.0;
        let of_outage = Tolerance { negligible: error, ..Tolerance::exactly(error) };
        let outage = self.0.attempt(sir_db, of_outage, work)?;
        let value = 1.0 - outage.value;
        Ok(Estimate { value, error: outage.error + ROUNDING * value })
    }

    fn smooth_sample(&mut self, _: f64, _: f64, _: &mut Work) -> Result<Option<f64>> {
        Ok(None)
    }

    fn reset(&mut self) {
        self.0.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.0.cache()
    }
}
