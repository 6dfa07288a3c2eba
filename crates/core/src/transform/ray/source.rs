//! The factor of L from one row or one field.

use super::ring::{Ring, Transmitter};
use super::{BLOCK, Block, Pair, Ray, Samples, Smoothing};
use crate::error::Result;
use crate::model::{Field, Interferer, Population};
use crate::numeric::{ComplexLanes, LANES, Lanes, NEPERS_PER_DB, complement_of_decimal};
use crate::work::Work;
use core::array::from_fn;

/// Beside 1 − ℓ, which is all that a Poisson field needs, an ℓ under this is rounding.
pub(super) const UNDER_ROUNDING: f64 = 1e-18;
/// A count needs ℓ itself, down to the weakest signal whose capacity may be asked for.
const UNDER_ANY_SIGNAL: f64 = 1e-100;

#[derive(Clone, Debug)]
pub(super) struct Source {
    ray: Ray,
    places: Places,
    /// ln(power/scale), at the ring's reference radius.
    log_power: f64,
    /// The mean count inside that radius, as if the ring reached in to 0. For a count it is that of each one.
    weight: f64,
    /// `None` for a Poisson number.
    count: Option<u32>,
    activity: f64,
    /// 1 − `activity`
    off: f64,
    shadowing: Smoothing<f64>,
    /// Before the shadowing.
    unshadowed: Samples<Pair>,
}

#[derive(Clone, Debug)]
enum Places {
    One(Transmitter),
    Ring(Ring),
}

impl Source {
    pub fn of_row(row: &Interferer, ray: Ray) -> Self {
        Self {
            ray,
            places: Places::One(Transmitter::new(row.fading(), ray)),
            log_power: libm::log(row.power() / ray.scale),
            weight: 1.0,
            count: Some(row.count()),
            activity: row.activity(),
            off: complement_of_decimal(row.activity()),
            shadowing: Smoothing::new(row.fading().shadowing_db() * NEPERS_PER_DB, ray.step),
            unshadowed: Samples::default(),
        }
    }

    pub fn of_field(field: &Field, ray: Ray, work: &mut Work) -> Result<Self> {
        let (each, near, endless) = (field.each(), field.inner() * field.inner(), f64::INFINITY);
        let (square, span) = match (field.inner(), field.outer()) {
            (_, outer) if outer < endless => {
                (outer * outer, [0.0, each.nepers_across(near, field.span())])
            }
            (0.0, _) => (1.0 / field.rate(), [-endless, endless]),
            _ => (near, [-endless, 0.0]),
        };
        let (count, weight, negligible) = match field.population() {
            Population::Density(_) => (None, field.rate() * square, UNDER_ROUNDING),
            Population::Count(count) => (Some(count), square / field.span(), UNDER_ANY_SIGNAL),
        };
        Ok(Self {
            ray,
            places: Places::Ring(Ring::new(each, span, negligible, ray, work)?),
            log_power: each.log_power_at(square) - libm::log(ray.scale),
            weight,
            count,
            activity: each.activity(),
            off: complement_of_decimal(each.activity()),
            shadowing: Smoothing::new(each.sigma(), ray.step),
            unshadowed: Samples::default(),
        })
    }

    /// ln of its factor, at the points from k = `first` up.
    pub fn logs(&mut self, first: i32, work: &mut Work) -> Result<[ComplexLanes; BLOCK / LANES]> {
        work.spend(2 * BLOCK as u64 + self.shadowing.units())?;
        let Self { ray, places, log_power, shadowing, unshadowed, .. } = self;
        let block = &mut |first: i32| places.block(ray, first, *log_power, work);
        let range = shadowing.range(first);
        let means = if range.len() == BLOCK {
            block(first)?
        } else {
            shadowing.of(unshadowed.over(range, block)?)
        };
        Ok(from_fn(|four| self.log_of(from_fn(|i| means[LANES * four + i]))))
    }

    fn log_of(&self, means: [Pair; LANES]) -> ComplexLanes {
        let on = self.weight * self.activity;
        let lost = ComplexLanes::of_each(means.map(Pair::complement)) * on;
        let Some(count) = self.count else { return lost * -1.0 };
        let is_small = lost.norm_sqr().simd_lt(Lanes::splat(0.25));
        let near_one = (lost * -1.0).where_else(is_small, ComplexLanes::ZERO).ln_1p();
        if is_small.all() {
            return near_one * f64::from(count);
        }
        // The least that has a square, so that the logarithm stays finite.
        let kept = (ComplexLanes::of_each(means.map(Pair::value)) * on).plus(self.off.max(1e-150));
        near_one.where_else(is_small, kept.ln_given(kept.norm_sqr() - 1.0)) * f64::from(count)
    }
}

impl Places {
    fn block(&self, ray: &Ray, first: i32, log_power: f64, work: &mut Work) -> Result<Block<Pair>> {
        match self {
            Self::One(transmitter) => {
                work.spend(3 * BLOCK as u64)?;
                let fours: [_; BLOCK / LANES] = from_fn(|four| {
                    Pair::each(transmitter.at(ray.logs(first + (LANES * four) as i32) + log_power))
                });
                Ok(from_fn(|i| fours[i / LANES][i % LANES]))
            }
            Self::Ring(ring) => {
                work.spend(ring.units() * BLOCK as u64)?;
                Ok(from_fn(|i| ring.at(f64::from(first + i as i32) * ray.step + log_power)))
            }
        }
    }
}
