//! The Laplace transform L(t) = E[exp(−t·Y)] of all that disturbs a link, at evenly spaced ln t along a ray
//! from the origin. It exists where no MGF does: with shadowing, and with transmitters at random places.
//!
//! For a transmitter with the transform ℓ and the activity a, and a mean ⟨·⟩ over its place and its shadowing:
//!
//! | source | ln L |
//! |---|---|
//! | N transmitters, in a row or in a ring | N·ln(1 − a·⟨1 − ℓ⟩) |
//! | a Poisson field of mean count μ | −μ·a·⟨1 − ℓ⟩ |
//! | noise n | −t·n |
//!
//! Random cells are in [`super::cells`]. See M. Haenggi and R. Ganti, "Interference in large wireless networks", 2009.

mod cells;
mod pair;
mod points;
mod ring;
mod samples;
mod source;

pub(crate) use pair::Pair;
pub(crate) use points::{FARTHEST, Ray};
pub(crate) use samples::{BLOCK, Block, Samples, Smoothing};

use crate::error::Result;
use crate::model::{Disturbances, Placed};
use crate::numeric::{ComplexLanes, LANES};
use crate::work::Work;
use alloc::vec::Vec;
use cells::CellsTransform;
use core::array::from_fn;
use ring::Ring;
use source::{Source, UNDER_ROUNDING};

/// L along one ray.
#[derive(Clone, Debug)]
pub(crate) struct RayTransform {
    ray: Ray,
    sources: Vec<Source>,
    cells: Option<CellsTransform>,
    noise: f64,
}

impl RayTransform {
    /// The ray must lie in the right half of the plane.
    pub fn new(disturbances: Disturbances, ray: Ray, work: &mut Work) -> Result<Self> {
        let Disturbances { rows, fields, random_cells, noise } = disturbances;
        let mut sources = Vec::new();
        for row in rows.iter().filter(|row| row.activity() > 0.0) {
            work.spend(50)?;
            sources.push(Source::of_row(row, ray));
        }
        for field in fields.iter().filter(|field| field.each().activity() > 0.0) {
            sources.push(Source::of_field(field, ray, work)?);
        }
        let cells = random_cells.map(|cells| CellsTransform::new(cells, noise, ray, work));
        Ok(Self { ray, sources, cells: cells.transpose()?, noise })
    }

    /// L and 1 − L at the points from k = `first` up.
    pub fn block(&mut self, first: i32, work: &mut Work) -> Result<Block<Pair>> {
        if let Some(cells) = &mut self.cells {
            return cells.block(first, work);
        }
        work.spend_on_evaluations(BLOCK, 4)?;
        let noise = |four: usize| {
            let logs = self.ray.logs(first + (LANES * four) as i32);
            self.ray.at(logs + libm::log(self.noise / self.ray.scale)) * -1.0
        };
        let mut logs: [ComplexLanes; BLOCK / LANES] =
            from_fn(|four| if self.noise > 0.0 { noise(four) } else { ComplexLanes::ZERO });
        for source in &mut self.sources {
            for (sum, log) in logs.iter_mut().zip(source.logs(first, work)?) {
                *sum = *sum + log;
            }
        }
        let pairs = logs.map(|log| Pair::each(log.exp_and_complement()));
        Ok(from_fn(|i| pairs[i / LANES][i % LANES]))
    }
}

/// Γ(1 − δ)·E[g^δ] for the fast fading g of `each`: −ln L at t = 1, for a unit of power and of mean count within
/// a distance of 1, on the whole plane.
pub(crate) fn stable_factor(each: Placed, work: &mut Work) -> Result<f64> {
    let real_axis = Ray { angle: 0.0, step: 1.0, scale: 1.0 };
    let plane =
        Ring::new(each, [f64::NEG_INFINITY, f64::INFINITY], UNDER_ROUNDING, real_axis, work)?;
    Ok(plane.at(0.0).complement().re)
}
