//! Elementary functions on vectors, to about two roundings.
//!
//! `wide` has these too, but its versions handle every special value, and with them a whole curve
//! takes a quarter longer in wasm. Each reduces its argument to a short range (Cody and Waite, "Software
//! Manual for the Elementary Functions", 1980), where a polynomial takes over. The polynomials are
//! Chebyshev fits (mpmath's `chebyfit`), highest power first.
//!
//! A [`Kernel`](super::Kernel) needs them inlined. In wasm, which has one width, the long ones stay calls to keep the
//! module small.

use super::vector::Vector;
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_2_PI, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, PI, SQRT_2};

/// (atanh(s)/s − 1)/s² in s², for |s| ≤ 0.172
static ATANH: [f64; 7] = [
    0.07309231041898491,
    0.07665779335161663,
    0.09091447015271649,
    0.11111105533709696,
    0.14285714313194264,
    0.19999999999949297,
    0.3333333333333335,
];
/// (atan(t)/t − 1)/t² in t², for |t| ≤ tan(π/8)
static ATAN: [f64; 11] = [
    -0.01917642631554687,
    0.039231282023743305,
    -0.050854367132677145,
    0.058581464238093545,
    -0.06664511160859166,
    0.0769218317048485,
    -0.09090904577248296,
    0.11111111015234812,
    -0.14285714284666276,
    0.19999999999995519,
    -0.3333333333333333,
];
/// (exp(r) − 1)/r in r, for |r| ≤ ln(2)/2
static EXP: [f64; 12] = [
    2.09181596693241e-09,
    2.5110079917407737e-08,
    2.7557263219790347e-07,
    2.7557240804190355e-06,
    2.480158733649766e-05,
    0.00019841269890154013,
    0.0013888888888879054,
    0.008333333333319561,
    0.04166666666666668,
    0.1666666666666668,
    0.5,
    1.0,
];
/// (sin(r)/r − 1)/r² in r², for |r| ≤ π/4
static SIN: [f64; 6] = [
    1.5918092905114907e-10,
    -2.5051131339848143e-08,
    2.7557316100128336e-06,
    -0.000198412698367539,
    0.008333333333330946,
    -0.16666666666666666,
];
/// (cos(r) − 1)/r² in r², for |r| ≤ π/4
static COS: [f64; 7] = [
    -1.1367972121509096e-11,
    2.087588628788687e-09,
    -2.755731556350145e-07,
    2.480158729368528e-05,
    -0.0013888888888880764,
    0.04166666666666664,
    -0.5,
];

/// Each is a short head, whose multiples are exact, and the rest.
const LN_2_PARTS: [f64; 2] = [0.6931471803691238, 1.9082149292705877e-10];
const QUARTER_TURN_PARTS: [f64; 2] = [1.570796325802803, 9.920935796805404e-10];
/// Adding this rounds to a whole number, which then stands in the low bits.
const ROUNDER: f64 = 1.5 * (1_u64 << 52) as f64;

#[inline(always)]
fn polynomial<V: Vector, const N: usize>(coefficients: &'static [f64; N], x: V) -> V {
    // Hidden from the optimiser, each coefficient is one load in wasm instead of four instructions.
    #[cfg(target_arch = "wasm32")]
    let coefficients = core::hint::black_box(coefficients);
    // Even and odd powers go side by side, which halves the chain of dependent steps.
    let square = x * x;
    let (pairs, odd_one) = coefficients.as_chunks::<2>();
    let (mut high, mut low) = (x.constant(pairs[0][0]), x.constant(pairs[0][1]));
    for &[first, second] in &pairs[1..] {
        (high, low) = (high * square + first, low * square + second);
    }
    match *odd_one {
        [last] => low * x + (high * square + last),
        _ => high * x + low,
    }
}

/// ln(`value`) for a positive, normal `value`; `excess` is `value` − 1 to full relative accuracy.
/// It is k·ln 2 + 2·atanh((f − 1)/(f + 1)), for `value` = 2ᵏ·f. Passes on NaN, and gives NaN for
/// infinity.
#[inline(always)]
pub(crate) fn ln<V: Vector>(value: V, excess: V) -> V {
    // value = 2^octaves·mantissa, with the mantissa between 1/√2 and √2.
    let offset = value.constant_bits(1_f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let biased = (value.bits() + offset) >> 52;
    let mantissa = V::of_bits(value.bits() - (biased << 52) + value.constant_bits(1023 << 52));
    let octaves = V::of_bits(biased + value.constant(ROUNDER).bits()) - (ROUNDER + 1023.0);
    let fraction = excess.where_else(octaves.is_zero(), mantissa - 1.0);
    let s = fraction / (fraction + 2.0);
    let twice_square = s * (s + s);
    let ln_mantissa = fraction - s * (fraction - twice_square * polynomial(&ATANH, s * s));
    octaves * LN_2 + (ln_mantissa + value * 0.0)
}

/// atan2(y, x), by symmetry from an angle within π/8 of 0 or π/4. (x, y) must not be the origin.
#[inline(always)]
pub(crate) fn angle<V: Vector>(x: V, y: V) -> V {
    let (small, large) = x.magnitude().ordered(y.magnitude());
    let diagonal = small.is_above(large * (SQRT_2 - 1.0));
    let t = (small - large.where_else_zero(diagonal)) / (large + small.where_else_zero(diagonal));
    let square = t * t;
    let in_octant = x.constant(FRAC_PI_4).where_else_zero(diagonal)
        + (t + t * square * polynomial(&ATAN, square));
    let is_steep = y.magnitude().is_above(x.magnitude());
    let in_quadrant = (x.constant(FRAC_PI_2) - in_octant).where_else(is_steep, in_octant);
    let is_left = x.constant(0.0).is_above(x);
    (x.constant(PI) - in_quadrant).where_else(is_left, in_quadrant).times_sign(y)
}

/// exp(x) = 2ᵏ·eʳ, held between about 1e-308 and 1e308. Passes on NaN.
#[cfg_attr(target_arch = "wasm32", inline(never))]
#[cfg_attr(not(target_arch = "wasm32"), inline(always))]
pub(crate) fn exp<V: Vector>(x: V) -> V {
    let most = x.constant(708.0);
    let x = most.times_sign(x).where_else(x.magnitude().is_above(most), x);
    let shifted = x * LOG2_E + ROUNDER;
    let octaves = shifted - ROUNDER;
    let r = (x - octaves * LN_2_PARTS[0]) - octaves * LN_2_PARTS[1];
    let power_of_two = V::of_bits((shifted.bits() + x.constant_bits(1023)) << 52);
    (r * polynomial(&EXP, r) + 1.0) * power_of_two
}

/// (sin x, cos x), to an absolute error of about one rounding of x. Past 1e15 a double holds no
/// angle, and the result is merely some point of the unit circle.
#[cfg_attr(target_arch = "wasm32", inline(never))]
#[cfg_attr(not(target_arch = "wasm32"), inline(always))]
pub(crate) fn sin_cos<V: Vector>(x: V) -> (V, V) {
    let x = x.constant(0.0).where_else(x.magnitude().is_above(x.constant(1e15)), x);
    let shifted = x * FRAC_2_PI + ROUNDER;
    let quarters = shifted - ROUNDER;
    let r = (x - quarters * QUARTER_TURN_PARTS[0]) - quarters * QUARTER_TURN_PARTS[1];
    let square = r * r;
    let sin = r + r * square * polynomial(&SIN, square);
    let cos = square * polynomial(&COS, square) + 1.0;
    let (odd, bits) = (shifted.is_odd(), shifted.bits());
    (
        cos.where_else(odd, sin).times_sign(V::of_bits(bits << 62)),
        sin.where_else(odd, cos).times_sign(V::of_bits((bits + x.constant_bits(1)) << 62)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::Lanes;

    /// The worst error over a dense sweep from `from` to `to`, in units of `scale`·2⁻⁵².
    fn worst(from: f64, to: f64, compare: impl Fn(f64) -> (Lanes, f64, f64)) -> f64 {
        let error = |i: u32| {
            let (actual, expected, scale) = compare(from + (to - from) * f64::from(i) / 99_991.0);
            assert!(actual.is_finite().all());
            (actual.to_array()[3] - expected).abs() / (scale.abs() * f64::EPSILON)
        };
        (0..=99_991).map(error).fold(0.0, f64::max)
    }

    #[test]
    fn kernels_agree_with_libm() {
        let relative = |actual, expected| (actual, expected, expected);
        let ln_1p = |x: f64| relative(ln(Lanes::splat(1.0 + x), Lanes::splat(x)), libm::log1p(x));
        assert!(worst(-0.9, 3.0, ln_1p) < 2.5);
        assert!(worst(-600.0, 600.0, |x| ln_1p(libm::exp(x))) < 2.5);
        assert!(worst(-700.0, 700.0, |x| relative(exp(Lanes::splat(x)), libm::exp(x))) < 1.5);
        assert!(worst(-1e4, 1e4, |x| (sin_cos(Lanes::splat(x)).0, libm::sin(x), 1.0)) < 1.5);
        assert!(worst(-1e4, 1e4, |x| (sin_cos(Lanes::splat(x)).1, libm::cos(x), 1.0)) < 1.5);
        let of_point = |(y, x): (f64, f64)| {
            relative(angle(Lanes::splat(x), Lanes::splat(y)), libm::atan2(y, x))
        };
        assert!(worst(-3.1, 3.1, |turn| of_point(libm::sincos(turn))) < 2.5);
        assert!(worst(-300.0, 300.0, |x| of_point((libm::exp(x), 1.0))) < 2.5);
    }

    #[test]
    fn trouble_is_not_hidden() {
        let (nan, infinity) = (Lanes::splat(f64::NAN), Lanes::splat(f64::INFINITY));
        for result in [exp(nan), sin_cos(nan).0, ln(nan, nan), ln(infinity, infinity)] {
            assert!(result.is_nan().all());
        }
        assert!(exp(infinity).to_array()[0] > 1e307 && exp(-infinity).to_array()[0] < 1e-307);
    }
}
