//! From an integral along a contour, which is one tail of γ, to the outage, its complement or the
//! density.

use crate::numeric::{ComplexLanes, NEPERS_PER_DB, ROUNDING};
use crate::solve::{Aspect, Estimate};
use crate::transform::Mgf;

/// A contour ends where the integrand's ceiling is this fraction of the allowed error.
pub(super) const TRUNCATION: f64 = 1e-3;
/// From there it could go straight up, adding at most this many times the ceiling. With
/// [`TRUNCATION`], that gives the part left out a tenth of the allowed error.
pub(super) const TAIL_ALLOWANCE: f64 = 100.0;
/// Where ln|φ| is this far under its ceiling, a factor of 150, the nodes say nothing about the peaks
/// that intermittent links may have between them.
pub(super) const DEEP_TROUGH: f64 = 5.0;

/// Which tail an integral along Re s = c yields: P for c > 0, 1 − P for c < 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Right = 0,
    Left = 1,
}

impl Side {
    /// The side whose tail is likely the smaller goes first.
    pub fn in_order(mean_of_gamma: f64) -> [Self; 2] {
        if mean_of_gamma <= 0.0 { [Self::Right, Self::Left] } else { [Self::Left, Self::Right] }
    }
}

/// Whether the integral through `c` is the `aspect` itself, and not its complement.
pub(super) fn is_direct(aspect: Aspect, c: f64) -> bool {
    match aspect {
        Aspect::Outage => c > 0.0,
        Aspect::Success => c < 0.0,
        Aspect::Density => true,
    }
}

/// What turns φ(s)/s into its derivative by q in dB, at s = `c` + `z`. That is −s·d ln M/ds, for the MGF M of
/// the `signal`, which is tilted by `c`.
pub(super) fn density_factor(signal: &Mgf, c: f64, z: ComplexLanes) -> ComplexLanes {
    z.plus(c) * signal.slope_along(z) * -NEPERS_PER_DB
}

/// The `aspect` from Im ∫ φ(s)/(φ(c)·s) ds over the upper half of a contour through c. For the density, the
/// integrand has had its [`density_factor`].
pub(super) fn from_integral(
    aspect: Aspect,
    c: f64,
    mgf_at_c: f64,
    integral: f64,
    error: f64,
) -> Estimate {
    let scale = mgf_at_c / core::f64::consts::PI;
    let signed = if aspect == Aspect::Success { -integral } else { integral };
    let value = scale * signed + if is_direct(aspect, c) { 0.0 } else { 1.0 };
    // On a contour that is far from its saddle the scale can overflow, and only the error may show that.
    let most = if aspect == Aspect::Density { f64::MAX } else { 1.0 };
    Estimate { value: value.clamp(0.0, most), error: scale * error + 4.0 * ROUNDING * value.abs() }
}

/// The `aspect`, where Chernoff's bound φ(c) on the tail leaves nothing to integrate.
pub(super) fn from_bound(aspect: Aspect, c: f64, log_mgf_at_c: f64) -> Option<Estimate> {
    if is_direct(aspect, c) {
        // e^−725 is 1.4e-315: far enough under 1e-300 that a sum of such cases keeps its digits. No
        // density is 1e10 times its tail.
        let error = if aspect == Aspect::Density { 2e-305 } else { 2e-315 };
        (log_mgf_at_c < -725.0).then_some(Estimate { value: 0.0, error })
    } else {
        // e^−38 is under one rounding of 1.
        (log_mgf_at_c < -38.0).then_some(Estimate { value: 1.0, error: ROUNDING })
    }
}
