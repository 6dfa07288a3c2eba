//! The Laplace transform of a field whose transmitters neither fade nor are shadowed, at any complex t.
//!
//! Their powers y lie between those from the ring's two edges, with a density in proportion to y^(−1−δ). So
//! ∫ (1 − e^(−t·y))·δ·y^(−1−δ) dy is a power series where t·y is small, and two exponential integrals beyond.

use crate::model::{Field, Population};
use crate::numeric::special::scaled_exponential_integral;
use crate::numeric::{ComplexLanes, GaussRule, integral_of_exp, kernels};
use num_complex::Complex64;

/// The series cancels by up to e to this power.
const SERIES_REACH: f64 = 3.0;

pub(crate) struct SteadyField {
    delta: f64,
    /// The powers from the outer edge and the inner, and ln of their ratio. They may be 0 and infinite.
    pub powers: [f64; 2],
    across: f64,
    /// ln of the mean number that would be on and stronger than 1, if the ring had no edges.
    log_rate: f64,
    count: Option<f64>,
}

impl SteadyField {
    pub const UNITS: u64 = 120;

    pub fn new(field: &Field) -> Self {
        let (each, near) = (field.each(), field.inner() * field.inner());
        Self {
            delta: each.delta(),
            powers: [near + field.span(), near].map(|square| libm::exp(each.log_power_at(square))),
            across: each.nepers_across(near, field.span()),
            log_rate: libm::log(field.rate() * each.activity())
                + each.delta() * libm::log(each.power()),
            count: matches!(field.population(), Population::Count(_)).then(|| field.mean_count()),
        }
    }

    /// ln L, and its rounding error in roundings.
    pub fn log_at(&self, t: Complex64) -> (Complex64, f64) {
        let lost = self.lost(t);
        let roundings = 20.0 * lost.l1_norm();
        let Some(count) = self.count else { return (-lost, roundings) };
        let log = ComplexLanes::splat(-lost / count).ln_1p().lane(0);
        (log * count, roundings * libm::exp(-log.re))
    }

    /// The mean of Σ (1 − e^(−t·y)) over the transmitters that are on.
    fn lost(&self, t: Complex64) -> Complex64 {
        let ([least, most], delta) = (self.powers, self.delta);
        let stronger = |y: f64| libm::exp(self.log_rate - delta * libm::log(y));
        if self.across < 1.0 && t.norm() * (most - least) < 8.0 {
            // In so thin a ring, the terms of its two edges would cancel.
            let rule = GaussRule::new(0.0, self.across);
            let terms = rule.nodes().into_iter().zip(rule.weights()).map(|(v, weight)| {
                let [_, lost] =
                    (ComplexLanes::splat(-t * least) * kernels::exp(v)).exp_and_complement();
                (lost * (weight * kernels::exp(v * -delta))).sum()
            });
            return terms.sum::<Complex64>() * (delta * stronger(least));
        }
        let cut = (SERIES_REACH / (t.norm() + t.re.min(0.0))).clamp(least, most);
        let mut sum = Complex64::ZERO;
        if cut > least {
            let (z, from) = (-t * cut, libm::log(least / cut));
            let (mut term, mut n) = (Complex64::from(-delta), 0.0);
            while n <= z.l1_norm() || term.l1_norm() > 1e-17 * sum.l1_norm() {
                n += 1.0;
                term *= z / n;
                sum += term * integral_of_exp(n - delta, from, 0.0);
            }
            sum *= stronger(cut);
        }
        if cut < most {
            let beyond = |y: f64| {
                (1.0 - (-t * y).exp() * scaled_exponential_integral(delta, t * y) * delta)
                    * stronger(y)
            };
            sum += beyond(cut) - if most < f64::INFINITY { beyond(most) } else { Complex64::ZERO };
        }
        sum
    }
}
