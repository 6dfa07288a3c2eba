//! ∫₀^∞ G(u)·u^(−1/2) du, where G(u) = ∫ exp(−u·v) dμ(v) for a positive measure μ. That is √π·∫ v^(−1/2) dμ.
//!
//! The rule is the trapezoid rule in ln u. For each v, and so for any μ, a step h is off by at most
//! 2·|Γ(1/2 + 2πj/h)|/√π of the result, which is under 3·exp(−π²/h). Toward u = 0 the terms die out slowly, so
//! there G is replaced by a polynomial.

use crate::error::Result;
use alloc::vec;
use core::f64::consts::PI;

/// The polynomial goes through so many nodes.
const ORDER: usize = 6;
/// A node is asked for as if there were this many more like it.
const MANY_NODES: f64 = 400.0;
/// No node is asked for fewer digits.
const WIDEST_TOLERANCE: f64 = 1e-4;
/// The nodes end here, well within the doubles.
const FARTHEST: f64 = 1e200;

/// A value and its absolute error, which may be infinite.
pub(crate) type Bounded = [f64; 2];

/// The integral, toward the relative `tolerance`. `sample` gives G(u) toward a relative tolerance. A typical
/// v should be near 1, and beyond u = `knee`, G must fall at least as 1/u.
pub(crate) fn half_integral(
    knee: f64,
    tolerance: f64,
    sample: &mut dyn FnMut(f64, f64) -> Result<Bounded>,
) -> Result<Bounded> {
    let (of_rule, of_nodes) = (tolerance.min(1e-4) / 8.0, tolerance.min(1e-4) / 4.0);
    let step = PI * PI / libm::log(3.0 / of_rule);
    let node = |k: i32| libm::exp(f64::from(k) * step);
    let at_zero = sample(0.0, of_nodes)?;
    if at_zero[0] == 0.0 || !at_zero[1].is_finite() {
        return Ok(at_zero);
    }

    let (mut values, mut sum, mut error) = (vec![], 0.0, 0.0);
    let mut ceiling = at_zero[0] + at_zero[1];
    for u in (0..).map(node) {
        // G only falls: until the knee it may stay level, and from there on it goes as 1/u.
        let rest = 5.0 * libm::sqrt(u.max(knee)) * ceiling;
        let is_done = values.len() >= ORDER && rest <= of_rule * sum;
        let slack = (sum / (MANY_NODES * libm::sqrt(u) * ceiling)).max(1.0);
        let [value, own_error] = if is_done || u > FARTHEST {
            [0.0, f64::INFINITY]
        } else {
            sample(u, (of_nodes * slack).min(WIDEST_TOLERANCE))?
        };
        if !own_error.is_finite() {
            error += rest;
            break;
        }
        let weight = step * libm::sqrt(u);
        (sum, error, ceiling) =
            (sum + weight * value, error + weight * own_error, value + own_error);
        values.insert(0, value);
        if value == 0.0 && values.len() >= ORDER {
            error += 5.0 * libm::sqrt(u.max(knee)) * ceiling;
            break;
        }
    }

    let near_zero = NearZero::new(step);
    for k in (i32::MIN..=0).rev() {
        let Some(&nearest) = values.last_chunk() else { break };
        let weight = step * libm::sqrt(node(k));
        let [rest, doubt] = near_zero.sum(nearest, at_zero[0]).map(|part| weight * part);
        if doubt <= of_rule * (sum + rest) {
            // The polynomial passes on the errors of its nodes a few times over.
            let of_rest = 4.0 * rest * (at_zero[1] / at_zero[0]).max(error / sum.max(rest));
            return Ok([sum + rest, error + doubt + of_rest + of_rule * (sum + rest)]);
        }
        let ([value, own_error], u) = (sample(node(k - 1), of_nodes)?, node(k - 1));
        if !own_error.is_finite() || u < 1.0 / FARTHEST {
            break;
        }
        let weight = step * libm::sqrt(u);
        (sum, error) = (sum + weight * value, error + weight * own_error);
        values.push(value);
    }
    Ok([sum, f64::INFINITY])
}

/// The terms under the lowest node, which is taken as u = 1.
///
/// The derivatives of G alternate in sign. So down to u = 0 it lies above the polynomial through the lowest
/// nodes, and under the one that also goes through G(0). They differ by the last term of Newton's form.
struct NearZero {
    /// The lowest nodes from the highest down, and then 0.
    nodes: [f64; ORDER + 1],
    /// The sum of the terms, for each polynomial of Newton's basis.
    sums: [f64; ORDER + 1],
}

impl NearZero {
    fn new(step: f64) -> Self {
        let mut nodes = [0.0; ORDER + 1];
        for (i, node) in nodes[..ORDER].iter_mut().rev().enumerate() {
            *node = libm::exp(i as f64 * step);
        }
        // Σ √u·uⁿ is a geometric series. Each pass multiplies what is summed by one more u − node.
        let mut moments: [f64; ORDER + 1] =
            core::array::from_fn(|n| 1.0 / libm::expm1((n as f64 + 0.5) * step));
        let sums = nodes.map(|node| {
            let sum = moments[0];
            (0..ORDER).for_each(|n| moments[n] = moments[n + 1] - node * moments[n]);
            sum
        });
        Self { nodes, sums }
    }

    /// Σ √u·G(u) and the most that this is off, from G at the lowest nodes, highest first.
    fn sum(&self, nearest: [f64; ORDER], at_zero: f64) -> Bounded {
        let mut differences = [at_zero; ORDER + 1];
        differences[..ORDER].copy_from_slice(&nearest);
        for order in 1..=ORDER {
            for i in (order..=ORDER).rev() {
                differences[i] =
                    (differences[i] - differences[i - 1]) / (self.nodes[i] - self.nodes[i - order]);
            }
        }
        let term = |n: usize| differences[n] * self.sums[n];
        [(0..=ORDER).map(term).sum(), term(ORDER).abs()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_holds(knee: f64, exact: f64, transform: impl Fn(f64) -> f64) {
        for tolerance in [1e-2, 1e-6, 1e-12] {
            let sample = &mut |u, _| Ok([transform(u), 1e-15 * transform(u)]);
            let [value, error] = half_integral(knee, tolerance, sample).unwrap();
            assert!((value - exact).abs() <= error, "{value} ± {error} is not {exact}");
            assert!(error <= tolerance * value, "{error} at {tolerance}");
        }
    }

    #[test]
    fn it_holds_for_one_value_and_for_the_slowest_tail() {
        assert_holds(1.0, libm::sqrt(PI), |u| libm::exp(-u));
        assert_holds(1.0, PI, |u| 1.0 / (1.0 + u));
    }

    #[test]
    fn it_finds_faint_parts_far_to_either_side() {
        for (mass, v) in [(1e-16, 1e-24), (1e-3, 1e9), (1.0, 1e6)] {
            let exact = libm::sqrt(PI) * (1.0 + mass / libm::sqrt(v));
            assert_holds(1.0 / f64::min(v, 1.0), exact, |u| {
                libm::exp(-u) + mass * libm::exp(-u * v)
            });
        }
    }
}
