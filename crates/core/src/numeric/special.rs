//! Tails of distributions, which keep their digits at any depth.

use super::{GaussRule, Lanes, kernels};
use core::f64::consts::{FRAC_1_SQRT_2, TAU};
use num_complex::Complex64;

/// ln Pr(Z > z) = ln(erfc(z/√2)/2), for a standard normal Z; −∞ past 38.
pub(crate) fn ln_normal_tail(z: f64) -> f64 {
    libm::log(libm::erfc(z * FRAC_1_SQRT_2) / 2.0)
}

/// Owen's T(h, a) = (1/2π)·∫₀ᵃ exp(−h²·(1 + x²)/2)/(1 + x²) dx, for h ≥ 0 and |a| ≤ 6, by Gauss–Legendre on
/// four panels. Past x = 9/h the integrand is under 3e-18 of its peak.
pub(crate) fn owens_t(h: f64, a: f64) -> f64 {
    let (width, exponent) = (a.abs().min(9.0 / h).copysign(a) / 4.0, -h * h / 2.0);
    let mut sum = Lanes::ZERO;
    for panel in [0.0, 1.0, 2.0, 3.0] {
        let rule = GaussRule::new(panel * width, (panel + 1.0) * width);
        for (x, weight) in rule.nodes().into_iter().zip(rule.weights()) {
            sum += weight * kernels::exp(x * x * exponent) / (x * x + 1.0);
        }
    }
    libm::exp(exponent) * sum.reduce_add() / TAU
}

/// ln Pr(G < eᵘ) and ln Pr(G > eᵘ), for a gamma variable G of mean 1: the logarithms of the regularised
/// incomplete gamma functions P(a, x) and Q(a, x), with a = `shape` ≥ 1/2 and x = a·eᵘ.
///
/// Under x = a + 1, P comes from its power series (DLMF 8.7.1), and from there on Q from a continued
/// fraction (DLMF §8.9). The other is the complement. Either takes a few times √a terms.
pub(crate) fn ln_gamma_tails(shape: f64, u: f64) -> [f64; 2] {
    let x = shape * libm::exp(u);
    if x > 1e100 {
        return [0.0, f64::NEG_INFINITY];
    }
    let ln_density = shape * (u - libm::expm1(u)) + ln_peak_density(shape);
    let complement = |ln_tail: f64| libm::log1p(-libm::exp(ln_tail));
    if x < shape + 1.0 {
        let (mut sum, mut term, mut divisor) = (0.0, 1.0 / shape, shape);
        while term > 1e-20 * sum {
            divisor += 1.0;
            (sum, term) = (sum + term, term * (x / divisor));
        }
        let lower = ln_density + libm::log(sum);
        [lower, complement(lower)]
    } else {
        let upper = ln_density + libm::log(upper_fraction(shape, x));
        [complement(upper), upper]
    }
}

/// Legendre's continued fraction for Γ(a, x)·eˣ/xᵃ, summed as the differences of its convergents.
fn upper_fraction(shape: f64, x: f64) -> f64 {
    let mut denominator = x - shape + 1.0;
    let mut ratio = 1.0 / denominator;
    let (mut sum, mut step, mut n) = (ratio, ratio, 0.0);
    while step.abs() > 1e-18 * sum {
        (n, denominator) = (n + 1.0, denominator + 2.0);
        let carried = n * (shape - n) * ratio;
        ratio = 1.0 / (denominator + carried);
        step *= -carried * ratio;
        sum += step;
    }
    sum
}

/// eᶻ·∫₁^∞ e^(−z·y)·y^(−1−δ) dy, continued to the left, by the same fraction. It needs a few units of |z| + Re z.
pub(crate) fn scaled_exponential_integral(delta: f64, z: Complex64) -> Complex64 {
    let level = |rest: Complex64, n: u32| {
        let n = f64::from(n);
        z + (2.0 * n - 1.0 + delta) - n * (n + delta) / rest
    };
    let levels = 6 + (250.0 / (z.norm() + z.re)) as u32;
    (1..=levels).rev().fold(z + f64::from(2 * levels), level).inv()
}

/// a·ln a − a − ln Γ(a). Stirling's series (DLMF 5.11.1) takes over where those terms would cancel.
fn ln_peak_density(a: f64) -> f64 {
    if a < 12.0 {
        return a * libm::log(a) - a - libm::lgamma(a);
    }
    let stirling = [12.0, -360.0, 1260.0, -1680.0, 1188.0, -360_360.0 / 691.0];
    let correction = stirling.iter().rfold(0.0, |sum, divisor| sum / (a * a) + 1.0 / divisor) / a;
    libm::log(a / TAU) / 2.0 - correction
}
