//! Where the power p changes at a rate whose variance is just V = 4π²·f²·a·p, Rice's formula is the density of
//! p at the level, times √(V/2π).

use crate::error::Result;
use crate::model::{Combining, Scenario};
use crate::numeric::{NEPERS_PER_DB, ROUNDING, Real};
use crate::solve::{Estimate, Solver, Tolerance};
use crate::transform::{Factor, TableCache};
use crate::work::Work;
use alloc::boxed::Box;
use core::f64::consts::TAU;

pub(in crate::solve) struct SteadySlope {
    density: Box<dyn Solver>,
    /// The rate over the density per dB, where the SIR is q.
    at_protection: f64,
    protection_db: f64,
}

impl SteadySlope {
    /// a over the mean power of a branch of 0 dB, if the combined signal of `link` has one such scale.
    pub fn scale_of(link: &Scenario) -> Option<f64> {
        let mut scales =
            Factor::of(link.desired(), 1.0, 1.0).map(|factor| factor.scattered_scale());
        let scale = scales.next().filter(|&first| scales.all(|scale| scale == first))?;
        let Some(diversity) = link.diversity() else { return Some(scale) };
        let gains_db = diversity.gains_db();
        let is_steady = match diversity.combining() {
            // The variances of the amplitudes' slopes add up, whatever the amplitudes are.
            Combining::EqualGain => true,
            Combining::MaximalRatio => gains_db.iter().all(|&gain| gain == gains_db[0]),
            Combining::Selection => gains_db.len() == 1,
        };
        let total: f64 = gains_db.iter().map(|gain| gain.db_to_linear()).sum();
        is_steady.then(|| scale * total / diversity.paths() as f64)
    }

    pub fn new(link: &Scenario, scale: f64, doppler_hz: f64, density: Box<dyn Solver>) -> Self {
        let over_level = scale * link.reference_power() / link.noise();
        let at_protection = doppler_hz * libm::sqrt(TAU * over_level) / NEPERS_PER_DB;
        Self { density, at_protection, protection_db: link.protection_db() }
    }

    fn factor(&self, sir_db: f64) -> f64 {
        self.at_protection * ((sir_db - self.protection_db) / 2.0).db_to_linear()
    }
}

impl Solver for SteadySlope {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let Estimate { value, error } = self.density.attempt(sir_db, tolerance, work)?;
        let rounding = ROUNDING * (8.0 + (sir_db.abs() + self.protection_db.abs()) / 4.0);
        Ok(Estimate { value, error: error + rounding * value }.times(self.factor(sir_db)))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        let density = self.density.smooth_sample(sir_db, tolerance, work)?;
        Ok(density.map(|density| density * self.factor(sir_db)))
    }

    fn reset(&mut self) {
        self.density.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.density.cache()
    }
}
