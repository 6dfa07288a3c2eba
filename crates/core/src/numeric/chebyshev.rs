use super::{LANES, Lanes};
use alloc::vec::Vec;
use core::f64::consts::PI;

/// Σ aₖ·Tₖ(x), with x from −1 to 1 over an interval, which matches a smooth function to an absolute
/// tolerance. It interpolates at the Chebyshev points xⱼ = cos(πj/n) (Trefethen, "Approximation
/// Theory and Approximation Practice", 2013).
pub(crate) struct Chebyshev {
    middle: f64,
    half_width: f64,
    coefficients: Vec<f64>,
}

impl Chebyshev {
    /// Doubles the degree until the last coefficients vanish. `None` if `function` gives up, or
    /// if the degree would pass `max_degree`.
    pub fn fit(
        (from, to): (f64, f64),
        tolerance: f64,
        max_degree: usize,
        mut function: impl FnMut(f64) -> Option<f64>,
    ) -> Option<Self> {
        let (middle, half_width) = ((from + to) / 2.0, (to - from) / 2.0);
        let mut samples = Vec::new();
        let mut degree = 16;
        while degree <= max_degree {
            let cosines: Vec<f64> =
                (0..2 * degree).map(|j| libm::cos(PI * j as f64 / degree as f64)).collect();
            // Each doubling keeps the old samples as its even ones.
            let kept = |j: usize| samples.get(j / 2).copied().filter(|_| j.is_multiple_of(2));
            samples = (0..=degree)
                .map(|j| kept(j).or_else(|| function(middle + half_width * cosines[j])))
                .collect::<Option<_>>()?;

            let coefficient = |k: usize| cosine_transform(&samples, &cosines, k);
            // A step too small to see in the leading coefficients still fills all of these.
            let tail: f64 =
                (degree - degree / 8 - 1..=degree).map(|k| coefficient(k).abs()).sum::<f64>();
            if 4.0 * tail <= tolerance {
                let coefficients = (0..=degree).map(coefficient).collect();
                return Some(Self { middle, half_width, coefficients });
            }
            degree *= 2;
        }
        None
    }

    /// The polynomial at each of `points`, by Clenshaw's recurrence.
    pub fn at(&self, points: [f64; LANES]) -> Lanes {
        let x = (Lanes::from(points) - self.middle) / self.half_width;
        let twice = x + x;
        let step = |(b1, b2): (Lanes, Lanes), &c: &f64| (twice * b1 + (c - b2), b1);
        let (b1, b2) = self.coefficients[1..].iter().rfold((Lanes::ZERO, Lanes::ZERO), step);
        x * b1 - b2 + self.coefficients[0]
    }
}

/// aₖ = (2/n)·Σ f(xⱼ)·cos(πjk/n), with the terms j = 0 and n halved, and likewise a₀ and aₙ.
fn cosine_transform(samples: &[f64], cosines: &[f64], k: usize) -> f64 {
    let degree = samples.len() - 1;
    let end_weight = |j: usize| if j == 0 || j == degree { 0.5 } else { 1.0 };
    // The degree is a power of two, so the mask wraps the angle.
    let term = |(j, y): (usize, &f64)| end_weight(j) * y * cosines[(j * k) & (2 * degree - 1)];
    samples.iter().enumerate().map(term).sum::<f64>() * end_weight(k) * 2.0 / degree as f64
}
