//! Complex arithmetic on several points at once: four, unless said otherwise.

use super::kernels;
use super::vector::{Lanes, Vector};
use core::ops::{Add, Mul, Sub};
use num_complex::Complex64;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ComplexLanes<V = Lanes> {
    pub re: V,
    pub im: V,
}

impl<V: Vector> ComplexLanes<V> {
    #[inline(always)]
    pub fn plus(self, real: f64) -> Self {
        Self { re: self.re + real, im: self.im }
    }

    #[inline(always)]
    pub fn norm_sqr(self) -> V {
        self.re * self.re + self.im * self.im
    }

    /// |re| + |im|: the modulus to within √2, with no square root.
    #[inline(always)]
    pub fn size(self) -> V {
        self.re.magnitude() + self.im.magnitude()
    }

    /// |1 + self|² − 1, without the cancellation at small `self`.
    #[inline(always)]
    pub fn growth(self) -> V {
        self.re * (self.re + 2.0) + self.im * self.im
    }

    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        let conjugate = Self { re: divisor.re, im: divisor.im * -1.0 };
        let (product, inverse) = (self * conjugate, self.re.constant(1.0) / divisor.norm_sqr());
        Self { re: product.re * inverse, im: product.im * inverse }
    }

    /// ln(1 + self), to a relative error however small `self` is. Needs 1 + self away from zero.
    #[inline(always)]
    pub fn ln_1p(self) -> Self {
        self.plus(1.0).ln_given(self.growth())
    }

    /// The principal logarithm, where `growth` is |self|² − 1. Near 1 it is as exact as that is.
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    pub fn ln_given(self, growth: V) -> Self {
        Self {
            re: kernels::ln(self.norm_sqr(), growth) * 0.5,
            im: kernels::angle(self.re, self.im),
        }
    }

    /// exp(self), and its modulus.
    #[inline(always)]
    pub fn exp(self) -> (Self, V) {
        let modulus = kernels::exp(self.re);
        let (sin, cos) = kernels::sin_cos(self.im);
        (Self { re: modulus * cos, im: modulus * sin }, modulus)
    }
}

impl ComplexLanes {
    pub const ZERO: Self = Self { re: Lanes::ZERO, im: Lanes::ZERO };

    pub fn splat(value: Complex64) -> Self {
        Self { re: Lanes::splat(value.re), im: Lanes::splat(value.im) }
    }

    pub fn of_each(values: [Complex64; 4]) -> Self {
        Self { re: values.map(|value| value.re).into(), im: values.map(|value| value.im).into() }
    }

    pub fn sum(self) -> Complex64 {
        Complex64::new(self.re.reduce_add(), self.im.reduce_add())
    }

    pub fn lane(self, index: usize) -> Complex64 {
        Complex64::new(self.re.to_array()[index], self.im.to_array()[index])
    }

    /// Takes `self` in the lanes of `mask` and `other` elsewhere.
    pub fn where_else(self, mask: Lanes, other: Self) -> Self {
        Self { re: mask.select(self.re, other.re), im: mask.select(self.im, other.im) }
    }

    /// exp(self) and 1 − exp(self), each to a relative error however small `self` is.
    pub fn exp_and_complement(self) -> [Self; 2] {
        let small = self.norm_sqr().simd_lt(Lanes::splat(0.04));
        let series = || {
            let horner = |sum: Self, k: u32| (sum * self * (1.0 / f64::from(k))).plus(1.0);
            (2..=12).rev().fold(Self::ZERO.plus(1.0), horner) * self * -1.0
        };
        if small.all() {
            let complement = series();
            return [(complement * -1.0).plus(1.0), complement];
        }
        let value = self.exp().0;
        let plain = (value * -1.0).plus(1.0);
        [value, if small.any() { series().where_else(small, plain) } else { plain }]
    }

    /// ln(1 + self) − self, without the cancellation at small `self`.
    #[inline(never)]
    pub fn ln_1p_minus_self(self) -> Self {
        let small = self.norm_sqr().simd_lt(Lanes::splat(0.04));
        // ln(1 + w) = 2·atanh(t) with t = w/(2 + w), and 2t − w = −t·w.
        let t = self.over(self.plus(2.0));
        let square = t * t;
        let odd_terms =
            (1..=9).rev().fold(Self::ZERO, |sum, k| sum.plus(2.0 / f64::from(2 * k + 1)) * square);
        let series = t * (odd_terms - self);
        if small.all() { series } else { series.where_else(small, self.ln_1p() - self) }
    }
}

impl<V: Vector> Add for ComplexLanes<V> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for ComplexLanes {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<V: Vector> Mul for ComplexLanes<V> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }
}

impl Mul<Lanes> for ComplexLanes {
    type Output = Self;
    #[inline]
    fn mul(self, factor: Lanes) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

impl<V: Vector> Mul<f64> for ComplexLanes<V> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}
