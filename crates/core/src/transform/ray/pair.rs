use crate::numeric::{ComplexLanes, LANES, Lanes};
use core::array::from_fn;
use core::ops::{Add, Mul};
use num_complex::Complex64;

/// A transform and 1 minus it, or a weighted sum of such. Whichever is small keeps its digits.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pair(Lanes);

impl Pair {
    pub fn new(value: Complex64, complement: Complex64) -> Self {
        Self([value.re, value.im, complement.re, complement.im].into())
    }

    pub fn each([values, complements]: [ComplexLanes; 2]) -> [Self; LANES] {
        from_fn(|i| Self::new(values.lane(i), complements.lane(i)))
    }

    pub fn value(self) -> Complex64 {
        let [re, im, ..] = self.0.to_array();
        Complex64::new(re, im)
    }

    pub fn complement(self) -> Complex64 {
        let [.., re, im] = self.0.to_array();
        Complex64::new(re, im)
    }
}

impl Add for Pair {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Mul<f64> for Pair {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}
