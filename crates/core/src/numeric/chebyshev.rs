use super::{Kernel, LANES, Lanes, Vector, kernels, pass};
use alloc::{vec, vec::Vec};
use core::f64::consts::PI;

/// Under this, the coefficients have often not begun to fall.
const FIRST_DEGREE_TO_FORETELL: usize = 64;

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
    /// if the degree would pass `max_degree`, or the coefficients fall too slowly to vanish by then.
    pub fn fit(
        (from, to): (f64, f64),
        tolerance: f64,
        max_degree: usize,
        mut function: impl FnMut(f64) -> Option<f64>,
    ) -> Option<Self> {
        let (middle, half_width) = ((from + to) / 2.0, (to - from) / 2.0);
        let mut samples = Vec::new();
        let (mut degree, mut last_tail) = (16, f64::INFINITY);
        while degree <= max_degree {
            let cosines = cosines(degree);
            // Each doubling keeps the old samples as its even ones.
            let kept = |j: usize| samples.get(j / 2).copied().filter(|_| j.is_multiple_of(2));
            samples = (0..=degree)
                .map(|j| kept(j).or_else(|| function(middle + half_width * cosines[j])))
                .collect::<Option<_>>()?;

            // A step too small to see in the leading coefficients still fills all of these.
            let last = cosine_transform(&samples, &cosines, degree - degree / 8 - 1);
            let tail: f64 = last.iter().map(|coefficient| coefficient.abs()).sum();
            if 4.0 * tail <= tolerance {
                let coefficients = cosine_transform(&samples, &cosines, 0);
                return Some(Self { middle, half_width, coefficients });
            }
            // A smooth function's coefficients fall geometrically, which foretells the degree that it needs.
            let half_degrees_to_go =
                libm::log(tolerance / (4.0 * tail)) / libm::log(tail / last_tail);
            let is_in_reach =
                (0.0..=(2 * max_degree / degree - 2) as f64).contains(&half_degrees_to_go);
            if degree >= FIRST_DEGREE_TO_FORETELL && !is_in_reach {
                return None;
            }
            (degree, last_tail) = (2 * degree, tail);
        }
        None
    }

    /// Adds the exponential of the polynomial at each of `points` to `values`.
    pub fn append_exponentials(&self, points: &[f64], values: &mut Vec<f64>) {
        let padded = |chunk: &[f64]| -> [Lanes; 2] {
            let point = |i: usize| chunk[i.min(chunk.len() - 1)];
            [0, LANES].map(|first| core::array::from_fn(|i| point(first + i)).into())
        };
        let mut groups = Vec::from_iter(points.chunks(2 * LANES).map(padded));
        pass(self, &mut groups, |xs| *xs, |xs, found| *xs = found);
        values
            .extend(groups.iter().flatten().flat_map(|lanes| lanes.to_array()).take(points.len()));
    }
}

impl Kernel<2, 2> for Chebyshev {
    /// The exponential of Clenshaw's recurrence. Each step waits for the last, so two go side by side.
    #[inline(always)]
    fn at<V: Vector>(&self, [first, second]: [V; 2]) -> [V; 2] {
        let (zero, half_width) = (first.constant(0.0), first.constant(self.half_width));
        let x = [(first - self.middle) / half_width, (second - self.middle) / half_width];
        let (twice, mut b1, mut b2) = ([x[0] + x[0], x[1] + x[1]], [zero; 2], [zero; 2]);
        for &coefficient in self.coefficients[1..].iter().rev() {
            let c = zero.constant(coefficient);
            (b1, b2) = ([twice[0] * b1[0] + (c - b2[0]), twice[1] * b1[1] + (c - b2[1])], b1);
        }
        for i in 0..2 {
            b1[i] = kernels::exp(x[i] * b1[i] - b2[i] + self.coefficients[0]);
        }
        b1
    }
}

/// cos(πj/`degree`) over a whole turn, from its first quarter.
fn cosines(degree: usize) -> Vec<f64> {
    let mut cosines = vec![0.0; 2 * degree];
    for j in 0..degree / 2 {
        let cosine = libm::cos(PI * j as f64 / degree as f64);
        (cosines[j], cosines[(2 * degree - j) % (2 * degree)]) = (cosine, cosine);
        (cosines[degree - j], cosines[degree + j]) = (-cosine, -cosine);
    }
    cosines
}

/// From the `first` on, aₖ = (2/n)·Σ f(xⱼ)·cos(πjk/n), with the terms j = 0 and n halved, and likewise a₀ and aₙ.
fn cosine_transform(samples: &[f64], cosines: &[f64], first: usize) -> Vec<f64> {
    let degree = samples.len() - 1;
    let end_weight = |j: usize| if j == 0 || j == degree { 0.5 } else { 1.0 };
    // The degree is a power of two, so the mask wraps the angle.
    let cosine = |j: usize, k: usize| cosines[(j * k) & (2 * degree - 1)];
    // The terms j and n − j have the same cosine for an even k, and opposite ones for the odd k after it.
    let fold = |j: usize| {
        [1.0, -1.0].map(|sign| end_weight(j) * (samples[j] + sign * samples[degree - j]))
    };
    let folded = Vec::from_iter((0..degree / 2).map(fold));
    let mut coefficients = Vec::with_capacity(degree + 2);
    for k in (first & !1..=degree).step_by(2) {
        let (mut even, mut odd) = (samples[degree / 2] * cosine(degree / 2, k), 0.0);
        for (j, [sum, difference]) in folded.iter().enumerate() {
            even += sum * cosine(j, k);
            odd += difference * cosine(j, k + 1);
        }
        coefficients.extend([even * end_weight(k), odd].map(|sum| sum * 2.0 / degree as f64));
    }
    coefficients.pop();
    coefficients.split_off(first % 2)
}
