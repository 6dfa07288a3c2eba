//! The one-sided stable law: the S for which E[exp(−s·S)] = exp(−s^δ), with 0 < δ < 1.

use super::{GaussRule, Lanes, kernels};
use alloc::vec::Vec;
use core::f64::consts::PI;

/// From this ln S up, the series in S^−δ is used.
const SERIES_FROM: f64 = 1.1;

/// With κ = δ/(1 − δ), S^κ is A(φ) over an exponential variable, for a φ that is uniform up to π (Zolotarev,
/// "One-dimensional Stable Distributions", 1986). So the density is an integral of positive terms.
pub(crate) struct Stable {
    delta: f64,
    /// ln A and the weight at the nodes of φ, as far as A matters.
    nodes: Vec<[Lanes; 2]>,
}

impl Stable {
    /// It has about [`Stable::terms`] nodes.
    pub fn new(delta: f64) -> Self {
        let log_a = |phi: f64| log_zolotarev(delta, phi);
        let (mut nodes, mut from, mut width) = (Vec::new(), 0.0, 0.125);
        let mut last = log_a(1e-9);
        while last < SERIES_FROM * delta / (1.0 - delta) + 4.0 {
            while 2.0 * width > PI - from || log_a(from + width) > last + 1.5 {
                width /= 2.0;
            }
            let rule = GaussRule::new(from, from + width);
            let fours = rule.nodes().into_iter().zip(rule.weights());
            nodes.extend(fours.map(|(phis, weights)| [phis.to_array().map(log_a).into(), weights]));
            (from, last, width) = (from + width, log_a(from + width), 1.25 * width);
        }
        Self { delta, nodes }
    }

    /// Fours of terms in one density.
    pub fn terms(delta: f64) -> u64 {
        50 + (4.0 / (1.0 - delta)) as u64
    }

    /// That of ln S at `w`, to a relative error.
    pub fn density_of_log(&self, w: f64) -> f64 {
        if w >= SERIES_FROM {
            return self.series(w, 1.0);
        }
        self.kappa() * self.mean(w, |log| kernels::exp(log - kernels::exp(log)))
    }

    /// Pr(ln S < `w`) and Pr(ln S > `w`). The second is at least about 1 − δ wherever it is a complement.
    pub fn tails_of_log(&self, w: f64) -> [f64; 2] {
        if w >= SERIES_FROM {
            let upper = self.series(w, 0.0);
            return [1.0 - upper, upper];
        }
        let lower = self.mean(w, |log| kernels::exp(-kernels::exp(log)));
        [lower, 1.0 - lower]
    }

    fn kappa(&self) -> f64 {
        self.delta / (1.0 - self.delta)
    }

    /// Over φ, of a `term` in ln(A/S^κ).
    fn mean(&self, w: f64, term: impl Fn(Lanes) -> Lanes) -> f64 {
        let weighted = |&[log_a, weight]: &[Lanes; 2]| weight * term(log_a - self.kappa() * w);
        self.nodes.iter().map(weighted).sum::<Lanes>().reduce_add() / PI
    }

    /// The upper tail, or minus its derivative if `derivative` is 1.
    fn series(&self, w: f64, derivative: f64) -> f64 {
        let (delta, mut sum, mut size, mut k) = (self.delta, 0.0, 1.0, 0.0);
        while size > 1e-18 * sum {
            k += 1.0;
            size = libm::exp(
                libm::lgamma(k * delta + derivative) - libm::lgamma(k + 1.0) - k * delta * w,
            );
            sum += size * libm::sin(PI * k * (1.0 - delta));
        }
        sum / PI
    }
}

/// ln A(φ)
#[inline(never)]
fn log_zolotarev(delta: f64, phi: f64) -> f64 {
    let [part, rest, whole] = [delta, 1.0 - delta, 1.0].map(|share| libm::sin(share * phi));
    libm::log(part / whole) / (1.0 - delta) + libm::log(rest / part)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_one_half_it_is_levys_law() {
        let stable = Stable::new(0.5);
        for w in [-7.5, -4.0, -1.0, 0.0, 1.09, 1.11, 5.0, 80.0] {
            let levy = libm::exp(-w / 2.0 - libm::exp(-w) / 4.0) / (2.0 * libm::sqrt(PI));
            assert!((stable.density_of_log(w) / levy - 1.0).abs() < 1e-12, "{w}");
            let [lower, upper] = stable.tails_of_log(w);
            let argument = libm::exp(-w / 2.0) / 2.0;
            assert!((lower / libm::erfc(argument) - 1.0).abs() < 1e-12, "{w}");
            assert!((upper / libm::erf(argument) - 1.0).abs() < 1e-12, "{w}");
        }
    }
}
