use alloc::format;
use core::ops::{Add, Div, Mul, Neg, Sub};
use twofloat::TwoFloat;

/// A real number in double or in [`Extended`] precision.
pub(crate) trait Real:
    Copy
    + Default
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The shortest decimal that prints as `value`, which is what a person typed. On a steep curve
    /// the outage at 46.9 dB and at the nearest double can differ in the eleventh digit.
    fn from_decimal(value: f64) -> Self;
    fn from_extended(value: Extended) -> Self;
    fn rounded(self) -> f64;
    fn exponential(self) -> Self;
    fn logarithm(self) -> Self;
    /// ln(1 + self)
    fn log_1p(self) -> Self;
    /// 10^(self/10)
    fn db_to_linear(self) -> Self;
}

impl Real for f64 {
    fn from_decimal(value: f64) -> Self {
        value
    }
    fn from_extended(value: Extended) -> Self {
        value.rounded()
    }
    fn rounded(self) -> f64 {
        self
    }
    fn exponential(self) -> Self {
        libm::exp(self)
    }
    fn logarithm(self) -> Self {
        libm::log(self)
    }
    fn log_1p(self) -> Self {
        libm::log1p(self)
    }
    fn db_to_linear(self) -> Self {
        libm::pow(10.0, self / 10.0)
    }
}

/// About 30 digits, as the sum of two doubles (Dekker, Numerische Mathematik, 1971).
///
/// twofloat supplies sums and products. Its quotient and its exponential of a negative number fall
/// short of that precision, so those are built here on the exact operations. A quotient or a logarithm
/// is the double's, with one step of Newton's method; eˣ is 2ᵏ·eʳ, with |r| ≤ ln(2)/2.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extended(TwoFloat);

impl From<f64> for Extended {
    fn from(value: f64) -> Self {
        Self(value.into())
    }
}

macro_rules! delegate {
    ($($operation:ident $method:ident),*) => {$(
        impl $operation for Extended {
            type Output = Self;
            #[inline(never)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
delegate!(Add add, Sub sub, Mul mul);

impl Neg for Extended {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Div for Extended {
    type Output = Self;
    #[inline(never)]
    fn div(self, divisor: Self) -> Self {
        let first = Self::from(self.rounded() / divisor.rounded());
        first + Self::from((self - first * divisor).rounded() / divisor.rounded())
    }
}

impl Extended {
    /// exp(self) − 1 for |self| < 1: a Taylor series at 1/256 of the argument, doubled back by
    /// e(2x) = e(x)·(e(x) + 2).
    fn small_exp_m1(self) -> Self {
        let (one, x) = (Self::from(1.0), self * Self::from(1.0 / 256.0));
        let series = (2..=10).rev().fold(one, |sum, n| one + sum * x / Self::from(f64::from(n)));
        (0..8).fold(x * series, |e, _| e * (e + Self::from(2.0)))
    }
}

impl Real for Extended {
    fn from_decimal(value: f64) -> Self {
        if !(1e-100..1e100).contains(&value.abs()) {
            return value.into();
        }
        let text = format!("{:e}", value.abs());
        let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
        let digits = mantissa.bytes().filter(u8::is_ascii_digit);
        let shift = exponent.parse().unwrap_or(0) + 1 - digits.clone().count() as i32;
        let whole = digits.fold(0, |whole, digit| 10 * whole + i64::from(digit - b'0'));
        let whole = Self::from(whole as f64) + ((whole - whole as f64 as i64) as f64).into();
        let ten_to = |n: i32| Self(TwoFloat::from(10.0).powi(n));
        let size = if shift < 0 { whole / ten_to(-shift) } else { whole * ten_to(shift) };
        if value < 0.0 { -size } else { size }
    }

    fn from_extended(value: Extended) -> Self {
        value
    }

    fn rounded(self) -> f64 {
        self.0.hi()
    }

    fn exponential(self) -> Self {
        if self.rounded().abs() > 708.0 {
            return libm::exp(self.rounded()).into();
        }
        let octaves = libm::round(self.rounded() * core::f64::consts::LOG2_E);
        let reduced = self - Self(twofloat::consts::LN_2) * octaves.into();
        (reduced.small_exp_m1() + 1.0.into()) * libm::scalbn(1.0, octaves as i32).into()
    }

    fn logarithm(self) -> Self {
        let guess = Self::from(libm::log(self.rounded()));
        if guess.rounded().abs() > 700.0 {
            return guess;
        }
        guess + (self * (-guess).exponential() - 1.0.into())
    }

    fn log_1p(self) -> Self {
        if self.rounded().abs() > 0.5 {
            return (self + 1.0.into()).logarithm();
        }
        let guess = Self::from(libm::log1p(self.rounded()));
        let reached = guess.small_exp_m1();
        guess + Self::from((self - reached).rounded() / (1.0 + reached.rounded()))
    }

    fn db_to_linear(self) -> Self {
        (self * Self(twofloat::consts::LN_10) / 10.0.into()).exponential()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_close(actual: Extended, high: f64, low: f64) {
        let error = (actual - high.into() - low.into()).rounded();
        assert!((error / high).abs() < 1e-28, "{actual:?} is off by {error:e}");
    }

    // Expected values are from mpmath at 200 bits.
    #[test]
    fn extended_functions_keep_28_digits() {
        assert_close(Extended::from_decimal(-46.9), -46.9, -1.4210854715202005e-15);
        assert_close(Extended::from(1.0) / 3.0.into(), 0.3333333333333333, 1.850371707708594e-17);
        assert_close(
            Extended::from(-37.3).exponential(),
            6.321437159096094e-17,
            -4.82725866074607e-34,
        );
        assert_close(
            Extended::from(123.456).logarithm(),
            4.815884817283264,
            1.2224723590869397e-16,
        );
        assert_close(Extended::from(-3e-9).log_1p(), -3.0000000045e-09, -1.6472984560650437e-25);
        assert_close(Extended::from(0.49).log_1p(), 0.3987761199573678, -1.3615207765019023e-17);
        assert_close(
            Extended::from(-287.1).db_to_linear(),
            1.9498445997580352e-29,
            -1.132458789184088e-45,
        );
    }
}
