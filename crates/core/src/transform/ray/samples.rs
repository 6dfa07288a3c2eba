//! Sequences along a ray, which reach as far to either side as they have been asked for.

use crate::error::Result;
use alloc::vec::Vec;
use core::array::from_fn;
use core::ops::{Add, Mul, Range};
use num_complex::Complex64;

/// Samples are made so many at a time, from a multiple of this.
pub(crate) const BLOCK: usize = 16;

pub(crate) type Block<T> = [T; BLOCK];

#[derive(Clone, Debug, Default)]
pub(crate) struct Samples<T> {
    first: i32,
    values: Vec<T>,
}

impl<T: Copy> Samples<T> {
    /// The samples over `range`. `block` makes any that are missing, from the index that it is given.
    pub fn over(
        &mut self,
        range: Range<i32>,
        block: &mut dyn FnMut(i32) -> Result<Block<T>>,
    ) -> Result<&[T]> {
        let start = range.start - range.start.rem_euclid(BLOCK as i32);
        if self.values.is_empty() {
            self.first = start;
        }
        let mut before = Vec::new();
        for first in (start..self.first).step_by(BLOCK) {
            before.extend(block(first)?);
        }
        self.first -= before.len() as i32;
        self.values.splice(..0, before);
        while self.first + (self.values.len() as i32) < range.end {
            self.values.extend(block(self.first + self.values.len() as i32)?);
        }
        Ok(&self.values[(range.start - self.first) as usize..(range.end - self.first) as usize])
    }
}

/// The mean over lognormal shadowing, which along a ray is a convolution with a Gaussian in ln t. The
/// trapezoid rule gives it to rounding, for steps up to [`Smoothing::longest_step`].
#[derive(Clone, Debug)]
pub(crate) struct Smoothing<W> {
    weights: Vec<W>,
}

impl Smoothing<Complex64> {
    /// For a σ in nepers. The Gaussian is analytic, so it can give the mean on a ray that lies a `turn` farther
    /// round than the samples. That magnifies their errors by exp(turn²/2σ²).
    pub fn turning(sigma: f64, step: f64, turn: f64) -> Self {
        // A factor of t or 1/t moves the Gaussian by σ standard deviations.
        let reach = libm::ceil((9.0 + sigma) * sigma / step) as i32;
        let weight = |i: i32| {
            let z = Complex64::new(-f64::from(i) * step, turn) / sigma;
            (-z * z / 2.0).exp() * (step / sigma / libm::sqrt(core::f64::consts::TAU))
        };
        let unshadowed = alloc::vec![1.0.into()];
        Self {
            weights: if sigma > 0.0 { (-reach..=reach).map(weight).collect() } else { unshadowed },
        }
    }
}

impl Smoothing<f64> {
    pub fn new(sigma: f64, step: f64) -> Self {
        let complex = Smoothing::turning(sigma, step, 0.0);
        Self { weights: complex.weights.iter().map(|weight| weight.re).collect() }
    }

    pub fn longest_step(sigma: f64) -> f64 {
        if sigma > 0.0 { 0.55 * sigma } else { f64::INFINITY }
    }
}

impl<W: Copy> Smoothing<W> {
    /// The units of work for one block.
    pub fn units(&self) -> u64 {
        (BLOCK * self.weights.len() / 10) as u64
    }

    /// The samples that the block from `first` is made of.
    pub fn range(&self, first: i32) -> Range<i32> {
        let reach = (self.weights.len() / 2) as i32;
        first - reach..first + BLOCK as i32 + reach
    }

    /// The block, from the `samples` over its range.
    pub fn of<T>(&self, samples: &[T]) -> Block<T>
    where
        T: Copy + Default + Add<Output = T> + Mul<W, Output = T>,
    {
        from_fn(|i| {
            let terms = samples[i..].iter().zip(&self.weights);
            terms.fold(T::default(), |sum, (&sample, &weight)| sum + sample * weight)
        })
    }
}
