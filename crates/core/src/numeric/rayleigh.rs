//! The Laplace transform of a Rayleigh amplitude, R(t) = ∫₀^∞ r·exp(−r²/2 − t·r) dr, for complex t.
//!
//! In the right half-plane, (L + t)²·R(t) is a power series in (L − t)/(L + t), as in Weideman's method for
//! the complex error function (SIAM J. Numer. Anal., 1994). Unlike 1 − t·√(π/2)·erfcx(t/√2), it does not
//! cancel at large t. In the left half-plane, R(t) = R(−t) − √(2π)·t·exp(t²/2).

use super::{ComplexLanes, Lanes};
use core::f64::consts::TAU;

/// L
const CENTRE: f64 = 7.0;
/// The series, lowest power first, from a Fourier transform of 128 points in 40 digits.
static SERIES: [f64; 46] = [
    3.7770603024150686,
    6.739849153663011,
    8.348572738954969,
    8.490239743356188,
    7.452882493039227,
    5.756437400516534,
    3.936486564441999,
    2.3793445850005774,
    1.2599098870866454,
    0.5737024150543784,
    0.21655361154247138,
    0.06230988873187751,
    0.010138804736077848,
    -0.0014665901848989924,
    -0.0016294115422265851,
    -0.0004714421064470385,
    1.124529036095101e-05,
    5.759329700419575e-05,
    1.618862993240691e-05,
    -2.526814384072744e-06,
    -2.6981040421956368e-06,
    -3.0411293864524027e-07,
    2.969980381930188e-07,
    9.929393317577919e-08,
    -2.4743300729679082e-08,
    -1.820596953654546e-08,
    1.182639323377639e-09,
    2.8982480790607345e-09,
    1.1198178181438565e-10,
    -4.47881823008008e-10,
    -4.90461399361287e-11,
    7.077057273188475e-11,
    1.0924558089323008e-11,
    -1.1747000589238581e-11,
    -2.0016164806034306e-12,
    2.066817567499074e-12,
    3.205344713367861e-13,
    -3.8308611873038043e-13,
    -4.2220493188454196e-14,
    7.351894798671469e-14,
    2.976810422801547e-15,
    -1.4260662434461854e-14,
    7.227900238288892e-16,
    2.7146389038360173e-15,
    -4.505766519233567e-16,
    -4.874797649151789e-16,
];

/// R(`t`), to a few roundings. It overflows under t = −37.
pub(crate) fn rayleigh_transform(t: ComplexLanes) -> ComplexLanes {
    let is_left = t.re.simd_lt(Lanes::ZERO);
    let right = (t * -1.0).where_else(is_left, t);
    let reciprocal = ComplexLanes::ZERO.plus(1.0).over(right.plus(CENTRE));
    let ratio = (reciprocal * (2.0 * CENTRE)).plus(-1.0);
    let series = SERIES.iter().rfold(ComplexLanes::ZERO, |sum, &term| (sum * ratio).plus(term));
    let value = series * reciprocal * reciprocal;
    if !is_left.any() {
        return value;
    }
    (value - t * (t * t * 0.5).exp().0 * libm::sqrt(TAU)).where_else(is_left, value)
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_complex::Complex64;

    #[test]
    fn it_agrees_with_mpmath_in_both_half_planes() {
        let cases = [
            ([0.3, 0.2], [0.6764900667345766, -0.15572072479704324]),
            ([0.0, 5.0], [-0.04622878597737784, -2.335333552718926e-05]),
            ([2000.0, 10000.0], [-8.875739840276077e-09, -3.6982250490179054e-09]),
            ([-4.0, 1.0], [-8419.543662064076, 16681.981936950437]),
            ([-3.0, 9.0], [-0.008983825792736015, 0.007042313585952991]),
        ];
        for ([re, im], [exact_re, exact_im]) in cases {
            let found = rayleigh_transform(ComplexLanes::splat(Complex64::new(re, im))).lane(0);
            let exact = Complex64::new(exact_re, exact_im);
            assert!((found - exact).norm() < 5e-15 * exact.norm(), "{found} is not {exact}");
        }
    }
}
