//! The transform of [random cells](crate::transform::cells) along a ray.

use super::ring::Ring;
use super::source::UNDER_ROUNDING;
use super::{BLOCK, Block, Pair, Ray};
use crate::error::Result;
use crate::model::RandomCells;
use crate::transform::cells::Noise;
use crate::work::Work;
use num_complex::Complex64;

#[derive(Clone, Debug)]
pub(super) struct CellsTransform {
    ray: Ray,
    others: Ring,
    /// ln(power/scale)
    log_power: f64,
    activity: f64,
    noise: Noise,
}

impl CellsTransform {
    pub fn new(cells: &RandomCells, noise: f64, ray: Ray, work: &mut Work) -> Result<Self> {
        let each = cells.each();
        Ok(Self {
            ray,
            others: Ring::new(each, [f64::NEG_INFINITY, 0.0], UNDER_ROUNDING, ray, work)?,
            log_power: libm::log(each.power() / ray.scale),
            activity: each.activity(),
            noise: Noise::new(cells.noise_over_gain(noise) / ray.scale, each.delta()),
        })
    }

    pub fn block(&mut self, first: i32, work: &mut Work) -> Result<Block<Pair>> {
        work.spend_on_evaluations(BLOCK, self.others.units())?;
        let mut block = [Pair::default(); BLOCK];
        for (k, pair) in (first..).zip(&mut block) {
            let log_t = Complex64::new(f64::from(k) * self.ray.step, self.ray.angle);
            let excess = self.others.at(log_t.re + self.log_power).complement() * self.activity;
            *pair = self.noise.transform(log_t, excess, &mut [], work)?;
        }
        Ok(block)
    }
}
