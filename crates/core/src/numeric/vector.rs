//! What the kernels ask of a vector of doubles, so that they are written once for every width.
//!
//! It has no fused multiply-add. Every operation rounds as IEEE 754 says, so all widths give the same bits.

use core::ops::{Add, BitAnd, Div, Mul, Shl, Shr, Sub};
use wide::bytemuck::cast;
use wide::u64x4;

/// The width that every target has, if only as two halves.
pub(crate) type Lanes = wide::f64x4;
pub(crate) const LANES: usize = 4;

pub(crate) trait Vector:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    type Mask: Copy;
    type Bits: Copy
        + Add<Output = Self::Bits>
        + Sub<Output = Self::Bits>
        + BitAnd<Output = Self::Bits>
        + Shl<u32, Output = Self::Bits>
        + Shr<u32, Output = Self::Bits>;

    /// `value` in every lane. It takes `self` as proof that the processor has such vectors.
    fn constant(self, value: f64) -> Self;
    fn bits(self) -> Self::Bits;
    fn of_bits(bits: Self::Bits) -> Self;
    fn magnitude(self) -> Self;
    /// The smaller and the larger of the two.
    fn ordered(self, other: Self) -> (Self, Self);
    fn is_above(self, other: Self) -> Self::Mask;
    fn is_zero(self) -> Self::Mask;
    /// Where the lowest bit is set.
    fn is_odd(self) -> Self::Mask;
    /// Takes `self` in the lanes of `mask` and `other` elsewhere.
    fn where_else(self, mask: Self::Mask, other: Self) -> Self;
    /// Negated where the sign bit of `sign` is set.
    fn times_sign(self, sign: Self) -> Self;

    #[inline(always)]
    fn constant_bits(self, bits: u64) -> Self::Bits {
        self.constant(f64::from_bits(bits)).bits()
    }

    #[inline(always)]
    fn where_else_zero(self, mask: Self::Mask) -> Self {
        self.where_else(mask, self.constant(0.0))
    }
}

impl Vector for Lanes {
    type Mask = Self;
    type Bits = u64x4;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn bits(self) -> u64x4 {
        cast(self)
    }

    #[inline(always)]
    fn of_bits(bits: u64x4) -> Self {
        cast(bits)
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn ordered(self, other: Self) -> (Self, Self) {
        (self.fast_min(other), self.fast_max(other))
    }

    #[inline(always)]
    fn is_above(self, other: Self) -> Self {
        self.simd_gt(other)
    }

    #[inline(always)]
    fn is_zero(self) -> Self {
        self.simd_eq(Self::ZERO)
    }

    #[inline(always)]
    fn is_odd(self) -> Self {
        cast(u64x4::ZERO - (self.bits() & u64x4::ONE))
    }

    #[inline(always)]
    fn where_else(self, mask: Self, other: Self) -> Self {
        mask.select(self, other)
    }

    #[inline(always)]
    fn times_sign(self, sign: Self) -> Self {
        self ^ (sign & Self::splat(-0.0))
    }

    #[inline(always)]
    fn where_else_zero(self, mask: Self) -> Self {
        mask & self
    }
}
