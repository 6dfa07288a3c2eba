//! Arithmetic that knows nothing of radio links.

mod binomial;
mod chebyshev;
mod gauss;
mod half_integral;
mod half_line;
pub(crate) mod kernels;
mod lanes;
mod pass;
mod piece;
mod rayleigh;
mod real;
pub(crate) mod special;
mod stable;
mod trapezoid;
mod vector;
#[cfg(feature = "runtime-simd")]
mod widest;

pub(crate) use binomial::Binomial;
pub(crate) use chebyshev::Chebyshev;
pub(crate) use gauss::{GAUSS, GaussRule};
pub(crate) use half_integral::{Bounded, half_integral};
pub(crate) use half_line::half_line;
pub(crate) use lanes::ComplexLanes;
pub(crate) use pass::Kernel;
#[cfg(not(feature = "runtime-simd"))]
pub(crate) use pass::pass;
pub(crate) use piece::Piece;
pub(crate) use rayleigh::rayleigh_transform;
pub(crate) use real::{Extended, Real};
pub(crate) use stable::Stable;
pub(crate) use trapezoid::TrapezoidSums;
pub(crate) use vector::{LANES, Lanes, Vector};
#[cfg(feature = "runtime-simd")]
pub(crate) use widest::pass;

use alloc::vec::Vec;
use core::ops::Add;

/// The relative error of one rounding.
pub(crate) const ROUNDING: f64 = f64::EPSILON / 2.0;

/// ln(10)/10: the relative change of a power for each dB.
pub(crate) const NEPERS_PER_DB: f64 = core::f64::consts::LN_10 / 10.0;

/// The double that `1e-digits` is read as, for up to 22 digits: the power is exact, so only the quotient
/// is rounded.
pub(crate) fn ten_to_minus(digits: u8) -> f64 {
    1.0 / (0..digits).fold(1.0, |power, _| 10.0 * power)
}

/// 1 − `chance`. Near 1, a chance and the decimal that it prints as leave different rests.
pub(crate) fn complement_of_decimal(chance: f64) -> f64 {
    if chance < 0.9 || chance == 1.0 {
        return 1.0 - chance;
    }
    (Extended::from(1.0) - Extended::from_decimal(chance)).rounded()
}

/// ∫ exp(`rate`·x) dx, where an end may be infinite if the integrand vanishes there.
pub(crate) fn integral_of_exp(rate: f64, from: f64, to: f64) -> f64 {
    if rate == 0.0 {
        return to - from;
    }
    let highest = if rate > 0.0 { to } else { from };
    libm::exp(rate * highest) * -libm::expm1(-rate.abs() * (to - from)) / rate.abs()
}

/// The indices of `keys` from the smallest key up. Equal keys keep their order.
pub(crate) fn ascending_order(keys: &[f64]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..keys.len());
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order
}

/// A longer sum is taken in halves.
pub(crate) const LONGEST_PLAIN_SUM: usize = 16;

/// Σ `term` over `items`, by pairwise summation: the rounding error grows as log n and not as n (Higham,
/// SIAM J. Sci. Comput., 1993).
#[inline]
pub(crate) fn sum_pairwise<I, S>(items: &[I], term: &mut impl FnMut(&I) -> S) -> S
where
    S: Add<Output = S> + Default,
{
    if items.len() <= LONGEST_PLAIN_SUM {
        return items.iter().fold(S::default(), |sum, item| sum + term(item));
    }
    let (front, back) = items.split_at(items.len() / 2);
    sum_pairwise(front, term) + sum_pairwise(back, term)
}
