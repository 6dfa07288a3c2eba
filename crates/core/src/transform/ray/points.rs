use crate::numeric::{ComplexLanes, Lanes, kernels};
use num_complex::Complex64;

/// Past this ln |t|, the square of a modulus could overflow.
pub(crate) const FARTHEST: f64 = 340.0;

/// The points tₖ = exp(k·`step` + j·`angle`)/`scale`, for whole k.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ray {
    pub angle: f64,
    pub step: f64,
    pub scale: f64,
}

impl Ray {
    /// ln |tₖ·scale| for four k, from `first` up.
    pub fn logs(&self, first: i32) -> Lanes {
        (Lanes::from([0.0, 1.0, 2.0, 3.0]) + f64::from(first)) * self.step
    }

    /// The points of the ray that have these `logs` of their moduli.
    pub fn at(&self, logs: Lanes) -> ComplexLanes {
        ComplexLanes::splat(Complex64::cis(self.angle))
            * kernels::exp(logs.fast_min(FARTHEST.into()))
    }
}
