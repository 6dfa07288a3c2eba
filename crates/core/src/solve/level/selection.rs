//! The best branch falls through the level when one does while all the others are under it:
//! Σ rateᵢ·Π Fⱼ over j ≠ i.

use crate::error::Result;
use crate::model::{Diversity, Scenario};
use crate::numeric::ROUNDING;
use crate::solve::{Estimate, Solver, Tolerance, sample_by_attempt};
use crate::work::Work;
use alloc::{boxed::Box, vec::Vec};

pub(in crate::solve) struct Selection {
    /// Ascending.
    gains_db: Vec<f64>,
    /// Those of one branch of 0 dB.
    rate: Box<dyn Solver>,
    outage: Box<dyn Solver>,
}

impl Selection {
    pub fn new(link: &Scenario, rate: Box<dyn Solver>, outage: Box<dyn Solver>) -> Self {
        let gains_db = link.diversity().map(Diversity::sorted_gains_db).unwrap_or_default();
        Self { gains_db, rate, outage }
    }
}

impl Solver for Selection {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let count = self.gains_db.len() as f64;
        let share = |parts: f64| Tolerance::between(tolerance.aim / parts, tolerance.most / parts);
        // The rate and the outage of the branches so far: as found, and at the top of their errors.
        let mut so_far = [(0.0, 1.0); 2];
        for equal in self.gains_db.chunk_by(|a, b| a == b) {
            let rate = self.rate.attempt(sir_db + equal[0], share(2.0), work)?;
            let outage = self.outage.attempt(sir_db + equal[0], share(2.0 * count), work)?;
            let own = [
                (rate.value, outage.value),
                (rate.value + rate.error, outage.value + outage.error),
            ];
            for ((rate, outage), (own_rate, own_outage)) in so_far.iter_mut().zip(own) {
                for _ in equal {
                    (*rate, *outage) =
                        (*rate * own_outage + *outage * own_rate, *outage * own_outage);
                }
            }
        }
        let [(value, _), (most, _)] = so_far;
        Ok(Estimate { value, error: most - value + 3.0 * count * ROUNDING * value })
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {
        self.rate.reset();
        self.outage.reset();
    }
}
