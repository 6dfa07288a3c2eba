use super::{Factor, LogValue, Mgf};
use crate::numeric::{ComplexLanes, LANES, Lanes, sum_pairwise};
use core::ops::Add;

/// A factor is weak where |scale·z| is under this. Its power series has then converged to a
/// rounding within the terms of [`PowerSums`].
const WEAK: f64 = 0.22;

/// Σ shape·ratioʲ for j from 1 to 24.
#[derive(Clone, Copy)]
struct PowerSums([Lanes; 6]);

impl Default for PowerSums {
    fn default() -> Self {
        Self([Lanes::ZERO; 6])
    }
}

impl Add for PowerSums {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self(core::array::from_fn(|i| self.0[i] + other.0[i]))
    }
}

/// An MGF for |z| ≤ `radius` whose weak gamma factors have become one series in their cumulants, so
/// that thousands of them cost as much as three: Σ −m·ln(1 − a·z) = Σⱼ (Σ m·aʲ)·zʲ/j.
pub(crate) struct Condensed {
    pub radius: f64,
    strong: Mgf,
    weak: PowerSums,
}

impl Condensed {
    pub fn new(mgf: &Mgf, radius: f64) -> Self {
        let mut strong = Mgf {
            shift: mgf.shift,
            factors: alloc::vec![],
            intermittent: mgf.intermittent.clone(),
        };
        let weak = sum_pairwise(&mgf.factors, &mut |factor| match *factor {
            Factor::Gamma { scale, shape } if (scale * radius).abs() < WEAK => {
                let (ratio, square) = (scale * radius, scale * radius * (scale * radius));
                let mut sums =
                    [Lanes::from([ratio, square, square * ratio, square * square]) * shape; 6];
                for i in 1..sums.len() {
                    sums[i] = sums[i - 1] * (square * square);
                }
                PowerSums(sums)
            }
            Factor::Gamma { .. } | Factor::Shift(_) | Factor::Dominant { .. } => {
                strong.factors.push(*factor);
                PowerSums::default()
            }
        });
        Self { radius, strong, weak }
    }

    /// As [`Mgf::cost`].
    pub fn cost(&self) -> u64 {
        self.strong.cost() + 3
    }

    /// ln M(z), from −ln(1 − x) = Σ xʲ/j.
    pub fn log_along(&self, z: ComplexLanes) -> LogValue {
        let w = z * (1.0 / self.radius);
        let coefficient = |j: usize| self.weak.0[j / LANES].to_array()[j % LANES] / (j + 1) as f64;
        let weak = (0..6 * LANES).rfold(ComplexLanes::ZERO, |sum, j| sum.plus(coefficient(j)) * w);
        LogValue::new(weak) + self.strong.log_along(z)
    }
}
