//! How fast a sum of powers changes.
//!
//! With a Doppler shift f, a power p whose scattered part has the scale a changes at a Gaussian rate of
//! variance 4π²·f²·a·p. Here V is Σ a·p over the fading factors of an MGF.

use super::{Factor, Mgf, Tilt};
use crate::numeric::ComplexLanes;

impl Factor<f64> {
    /// a, with the sign of the power; 0 for a constant.
    pub fn scattered_scale(&self) -> f64 {
        match *self {
            Self::Shift(_) => 0.0,
            Self::Gamma { scale, .. } | Self::Dominant { scale, .. } => scale,
        }
    }
}

impl Mgf {
    /// E[exp(s·X − u·V)], in which each factor has its argument shifted by −u·a.
    pub fn damped(&self, u: f64) -> Tilt {
        self.tilt_each(0.0, |factor| -u * factor.scattered_scale())
    }

    /// E[V·exp(z·X)]/E[exp(z·X)], where this is the MGF `original` after tilting or damping.
    pub fn slope_variance_along(&self, original: &Self, z: ComplexLanes) -> ComplexLanes {
        let add = |sum: ComplexLanes, (factor, own): (&Factor<f64>, &Factor<f64>)| {
            sum + factor.slope_along(z) * own.scattered_scale()
        };
        let always_on = self.factors.iter().zip(&original.factors).fold(ComplexLanes::ZERO, add);
        self.intermittent.iter().zip(&original.intermittent).fold(always_on, |sum, (row, own)| {
            let while_on = row.factors().zip(own.factors()).fold(ComplexLanes::ZERO, add);
            sum + while_on * row.number_on_along(z)
        })
    }

    /// The factors of the fading links that are always on, and those of each intermittent row.
    pub fn all_factors(&self) -> impl Iterator<Item = &Factor<f64>> {
        self.factors.iter().chain(self.intermittent.iter().flat_map(|row| row.factors()))
    }
}
