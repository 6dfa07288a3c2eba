//! What evaluating an MGF yields. Each adds up over independent factors.

use crate::numeric::{ComplexLanes, Lanes};
use core::ops::Add;

/// ln M(z) at four points.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LogValue {
    pub log: ComplexLanes,
    /// How far ln|M| can still rise on the vertical line above z.
    pub headroom: Lanes,
    /// The summed sizes of the terms of `log`, to which its rounding error is proportional.
    pub size: Lanes,
}

impl LogValue {
    #[inline]
    pub fn new(log: ComplexLanes) -> Self {
        Self { log, headroom: Lanes::ZERO, size: log.size() }
    }

    /// An upper bound of ln|M| on the whole vertical line above z.
    #[inline]
    pub fn ceiling(&self) -> Lanes {
        self.log.re + self.headroom
    }
}

impl Default for LogValue {
    #[inline(always)]
    fn default() -> Self {
        Self::new(ComplexLanes::ZERO)
    }
}

impl Add for LogValue {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            log: self.log + other.log,
            headroom: self.headroom + other.headroom,
            size: self.size + other.size,
        }
    }
}

/// Means and variances of the powers that are added (index 0) and subtracted (index 1).
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Moments {
    pub means: [f64; 2],
    pub variances: [f64; 2],
}

impl Moments {
    #[inline]
    pub fn new(mean: f64, variance: f64) -> Self {
        if mean >= 0.0 {
            Self { means: [mean, 0.0], variances: [variance, 0.0] }
        } else {
            Self { means: [0.0, -mean], variances: [0.0, variance] }
        }
    }

    pub fn mean(&self) -> f64 {
        self.means[0] - self.means[1]
    }

    /// The mean before anything cancels.
    pub fn gross_mean(&self) -> f64 {
        self.means[0] + self.means[1]
    }

    pub fn variance(&self) -> f64 {
        self.variances[0] + self.variances[1]
    }
}

impl Add for Moments {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let add = |a: [f64; 2], b: [f64; 2]| [a[0] + b[0], a[1] + b[1]];
        Self {
            means: add(self.means, other.means),
            variances: add(self.variances, other.variances),
        }
    }
}
