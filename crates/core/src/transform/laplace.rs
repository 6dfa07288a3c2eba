//! The Laplace transform L(t) = E[exp(−t·Y)] of the interference and noise Y, for real t > 0. Unlike an
//! MGF, it exists with shadowing too.
//!
//! ln L = −t·n + Σ count·ln(1 − α·(1 − ℓ(t))) over the rows, where ℓ is the transform of one transmitter
//! while it is on. Both ℓ and 1 − ℓ are kept to a relative error, so L is too, for any count.
//! Transmitters at random places bring their factor from [`super::ray`], along the real axis.

use super::Factor;
use super::ray::{self, Pair, Ray, RayTransform, Smoothing};
use crate::error::Result;
use crate::model::{Disturbances, Field, Interferer, RandomCells, Scenario};
use crate::numeric::{NEPERS_PER_DB, complement_of_decimal, sum_pairwise};
use crate::work::Work;
use alloc::vec::Vec;
use core::array::from_fn;
use core::ops::Add;

/// Neighbouring samples share most of their average over the shadowing, so they are taken in blocks.
const BLOCK: usize = 32;
/// One transmitter's ℓ and 1 − ℓ at one t, in the units of [`Work`].
const UNITS_FOR_A_VALUE: u64 = 4;

/// What L is made from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Parts {
    /// Those that are ever on.
    pub rows: Vec<Interferer>,
    fields: Vec<Field>,
    random_cells: Option<RandomCells>,
    noise: f64,
}

/// The interference and noise of a scenario.
pub(crate) struct Disturbance {
    pub parts: Parts,
    /// The chance that a transmitter of each row is off.
    off: Vec<f64>,
    /// The summed power with all on, at their medians.
    pub scale: f64,
}

/// L at t = exp(k·`step`)/scale for whole k, as far to either side as it has been asked for.
#[derive(Clone, Debug)]
pub(crate) struct LaplaceSamples {
    pub step: f64,
    /// The blocks from k = 0 up, and from k = −1 down.
    blocks: [Vec<[f64; BLOCK]>; 2],
    /// Of all but the rows, where there are transmitters at random places; and its points to a sample.
    placed: Option<(RayTransform, i32)>,
}

impl LaplaceSamples {
    pub const fn new(step: f64) -> Self {
        Self { step, blocks: [Vec::new(), Vec::new()], placed: None }
    }

    pub fn count(&self) -> usize {
        BLOCK * (self.blocks[0].len() + self.blocks[1].len())
    }

    /// L at `k`, which is 0 or next to a k that has been asked for.
    pub fn at(&mut self, k: i32, of: &Disturbance, work: &mut Work) -> Result<f64> {
        let (block, offset) = (k.div_euclid(BLOCK as i32), k.rem_euclid(BLOCK as i32));
        let (side, index) = if block < 0 { (1, !block as usize) } else { (0, block as usize) };
        if index == self.blocks[side].len() {
            let ts = of.points(k - offset, self.step);
            let of_rows = of.logs_of_rows(&ts, self.step, work)?;
            let of_rest = self.of_rest((k - offset, &ts), of, work)?;
            self.blocks[side].push(from_fn(|i| libm::exp(of_rows[i] + of_rest[i])));
        }
        Ok(self.blocks[side][index][offset as usize])
    }

    /// ln of the factor from all but the rows, at the `ts` from k = `first` up.
    fn of_rest(
        &mut self,
        (first, ts): (i32, &[f64; BLOCK]),
        of: &Disturbance,
        work: &mut Work,
    ) -> Result<[f64; BLOCK]> {
        let Parts { rows: _, fields, random_cells, noise } = &of.parts;
        let rest =
            Disturbances { rows: &[], fields, random_cells: random_cells.as_ref(), noise: *noise };
        if !rest.has_random_places() {
            return Ok(ts.map(|t| -t * noise));
        }
        let (transform, stride) = match &mut self.placed {
            Some(placed) => placed,
            unmade => {
                let longest = rest.placed().map(|each| Smoothing::longest_step(each.sigma()));
                let stride = libm::ceil(self.step / longest.fold(0.4, f64::min));
                let ray = Ray { angle: 0.0, step: self.step / stride, scale: of.scale };
                unmade.insert((RayTransform::new(rest, ray, work)?, stride as i32))
            }
        };
        let mut points: Vec<Pair> = Vec::new();
        for from in (first * *stride..(first + BLOCK as i32) * *stride).step_by(ray::BLOCK) {
            points.extend(transform.block(from, work)?);
        }
        Ok(from_fn(|i| libm::log(points[i * *stride as usize].value().re.max(0.0))))
    }
}

#[derive(Default)]
struct Logs([f64; BLOCK]);

impl Add for Logs {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] + other.0[i]))
    }
}

impl Disturbance {
    pub fn of(scenario: &Scenario) -> Self {
        let all @ Disturbances { rows, fields, random_cells, noise } = scenario.disturbances();
        let rows = Vec::from_iter(rows.iter().copied().filter(|row| row.activity() > 0.0));
        let power = rows.iter().map(|row| row.power() * f64::from(row.count())).sum::<f64>();
        Self {
            off: rows.iter().map(|row| complement_of_decimal(row.activity())).collect(),
            scale: all.typical_power_beside_rows() + power,
            parts: Parts {
                rows,
                fields: fields.to_vec(),
                random_cells: random_cells.copied(),
                noise,
            },
        }
    }

    /// The t from k = `first` up.
    fn points(&self, first: i32, step: f64) -> [f64; BLOCK] {
        from_fn(|i| libm::exp(f64::from(first + i as i32) * step) / self.scale)
    }

    /// ln of the rows' factor.
    fn logs_of_rows(&self, ts: &[f64; BLOCK], step: f64, work: &mut Work) -> Result<[f64; BLOCK]> {
        let rows = &self.parts.rows;
        let units = rows.iter().map(|row| Shadowing::of(row, step).units(row)).sum::<u64>();
        work.spend_on_evaluations(BLOCK, 2 + units / BLOCK as u64)?;

        let rows = Vec::from_iter(rows.iter().zip(&self.off));
        let Logs(logs) = sum_pairwise(&rows, &mut |&(row, &off)| {
            let with_activity = |[on, complement]: [f64; 2]| match row.activity() * complement {
                small if small < 0.5 => libm::log1p(-small),
                _ => libm::log(off + row.activity() * on),
            };
            let of_one = if row.fading().is_shadowed() {
                Shadowing::of(row, step).average(row, ts[0]).map(with_activity)
            } else if off > 0.0 {
                ts.map(|t| with_activity(and_complement(log_fast(row, t))))
            } else {
                ts.map(|t| log_fast(row, t))
            };
            Logs(of_one.map(|log| f64::from(row.count()) * log))
        });
        Ok(logs)
    }
}

/// ln ℓ(t), without the shadowing.
fn log_fast(row: &Interferer, t: f64) -> f64 {
    Factor::of(row.fading(), row.power(), 1.0).map(|factor| factor.log_at(-t)).sum()
}

/// ℓ and 1 − ℓ from ln ℓ.
fn and_complement(log: f64) -> [f64; 2] {
    if log < -0.5 {
        let value = libm::exp(log);
        [value, 1.0 - value]
    } else {
        let complement = -libm::expm1(log);
        [1.0 - complement, complement]
    }
}

/// The trapezoid rule over a row's shadowing, a Gaussian of σ nepers, on a grid that holds the samples.
///
/// It stands in for the Gaussian in E[f(Y)] to 1e-16, if ln f changes no faster than ln Y and f is
/// analytic but for Y ≤ 0, as a capacity is. Deep in the tail of L alone it may be far less exact.
struct Shadowing {
    sigma: f64,
    /// Of the grid, in nepers.
    spacing: f64,
    /// Grid points from one sample to the next.
    stride: usize,
    /// Grid points to either side of the median.
    reach: usize,
}

impl Shadowing {
    fn of(row: &Interferer, step: f64) -> Self {
        let sigma = row.fading().shadowing_db() * NEPERS_PER_DB;
        if sigma == 0.0 {
            return Self { sigma, spacing: step, stride: 1, reach: 0 };
        }
        // The error is about exp(d²/2σ² − 2πd/spacing), for any d up to π.
        let stride = libm::ceil(step / (0.6 * sigma).min(0.4));
        let spacing = step / stride;
        // A factor of Y or 1/Y moves the Gaussian by σ standard deviations.
        let reach = libm::ceil((8.5 + sigma) * sigma / spacing);
        Self { sigma, spacing, stride: stride as usize, reach: reach as usize }
    }

    fn points(&self) -> usize {
        (BLOCK - 1) * self.stride + 2 * self.reach + 1
    }

    /// For one block.
    fn units(&self, row: &Interferer) -> u64 {
        if self.reach == 0 && row.activity() == 1.0 {
            return BLOCK as u64;
        }
        UNITS_FOR_A_VALUE * self.points() as u64 + (BLOCK * self.reach / 4) as u64
    }

    /// ℓ and 1 − ℓ at each sample of the block that starts at `first_t`.
    fn average(&self, row: &Interferer, first_t: f64) -> [[f64; 2]; BLOCK] {
        let nepers = |point: usize| (point as f64 - self.reach as f64) * self.spacing;
        let value = |point| and_complement(log_fast(row, first_t * libm::exp(nepers(point))));
        let values = Vec::from_iter((0..self.points()).map(value));
        let density = |z: f64| libm::exp(-z * z / 2.0);
        let weights = Vec::from_iter((0..=2 * self.reach).map(|j| density(nepers(j) / self.sigma)));
        let total: f64 = weights.iter().sum();
        from_fn(|i| {
            let terms = values[i * self.stride..].iter().zip(&weights);
            let sums = terms.fold([0.0; 2], |[a, b], ([on, complement], weight)| {
                [a + weight * on, b + weight * complement]
            });
            sums.map(|sum| sum / total)
        })
    }
}
