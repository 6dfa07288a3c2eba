//! The series of Tellambura (1999), after Beaulieu (1990). Equation numbers are the paper's.
//!
//! - (4) P ≈ 1/2 + Σ Im φ(j(2n + 1)h)/(π(n + 1/2)), for n from 0 to N
//! - (5) the step h adds at most the greater of φ(λ)·exp(−π|λ|/h), at one λ on each side of 0
//! - (6) the terms left out add at most 1/(K₂·((N + 1/2)h)^K₁)

use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::model::limits::{DECIBELS, EPSILON, Range, readable};
use crate::numeric::{ComplexLanes, Extended, LANES, Lanes, ROUNDING, Real, ten_to_minus};
use crate::transform::{Factor, Mgf, SummedBranches};
use crate::work::Work;
use alloc::{format, vec::Vec};
use core::f64::consts::PI;

/// Terms times links: within a standard work budget, so that a long sum is refused before it starts.
const MAX_WORK: u64 = 200_000_000;
/// How many subsets of the factors are tried for (6).
const MOST_SUBSETS: u32 = 20;

/// The result of [`series`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SeriesResult {
    /// The sum (4), kept within 0 and 1.
    pub probability: f64,
    /// The step.
    pub h: f64,
    /// The last index of the sum, which has n + 1 terms.
    pub n: u32,
    /// Bound (5) on the error that the step causes.
    pub domain_bound: f64,
    /// Bound (6) on the terms left out.
    pub truncation_bound: f64,
}

/// The outage at `sir_db` within the absolute error `epsilon`, by the paper's rule: the largest h
/// that holds (5) to ε/2, then the smallest N that holds (6) to ε/2.
///
/// # Errors
///
/// `LimitExceeded`, at once, if that needs more than [`Series::MAX_TERMS`] terms; `Unsupported` if
/// no link that is always on fades, for then (6) does not exist, and for whatever has no MGF;
/// `NotConverged` if rounding could pass `epsilon`.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Scenario, series};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// assert!((series(&scenario, 10.0, 1e-5)?.probability - 1.0 / 11.0).abs() < 1e-5);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn series(scenario: &Scenario, sir_db: f64, epsilon: f64) -> Result<SeriesResult> {
    let (result, rounding) = summed(scenario, sir_db, epsilon)?;
    if rounding <= epsilon {
        return Ok(result);
    }
    // Another ε takes other terms, so it is tried before it is named.
    let works = |wider: &f64| summed(scenario, sir_db, *wider).is_ok_and(|sum| sum.1 <= *wider);
    let advice = match Some(ten_to_minus(-libm::log10(2.0 * rounding) as u8)).filter(works) {
        Some(wider) => format!("ask for an epsilon of {wider:.0e} or more"),
        None => "use the contour method".into(),
    };
    let reason = format!("is less than the rounding of this sum; {advice}");
    Err(Error::new(ErrorCode::NotConverged, reason).within("epsilon"))
}

/// The result of [`series`], and an estimate of its rounding error.
fn summed(scenario: &Scenario, sir_db: f64, epsilon: f64) -> Result<(SeriesResult, f64)> {
    let series = Series::new(scenario, sir_db, epsilon)?;
    let (h, n) = (series.step(), series.last_index());
    let (sum, rounding) = series.sum_each(h, n, &mut Work::new(Budget::STANDARD), |_| ())?;
    let result = SeriesResult {
        probability: sum.clamp(0.0, 1.0),
        h,
        n: n as u32,
        domain_bound: series.domain_bound(h),
        truncation_bound: series.truncation_bound(h, n),
    };
    Ok((result, rounding))
}

/// The series for one scenario, SIR and ε, open for trying other h and N.
#[derive(Clone, Debug)]
pub struct Series {
    mgf: Mgf,
    epsilon: f64,
    /// |λ| and ln φ(λ) of (5), right and left.
    tails: [(f64, f64); 2],
    /// K₁ and ln K₂ of (6).
    decay: (f64, f64),
}

impl Series {
    /// The most terms that are summed; fewer with more than 17 interferer rows.
    pub const MAX_TERMS: u64 = 10_000_000;

    /// The steps that can be tried.
    pub const STEP: Range = Range::new(1e-140, 1e140);

    /// Sets up the bounds. Nothing is summed yet.
    pub fn new(scenario: &Scenario, sir_db: f64, epsilon: f64) -> Result<Self> {
        DECIBELS.check("sirDb", sir_db)?;
        EPSILON.check("epsilon", epsilon)?;
        let (rows, noise) = scenario.check_has_mgf("the series")?;
        let mgf = Mgf::interference(rows, noise)
            .minus(&SummedBranches::of(scenario), scenario.threshold::<Extended>(sir_db).rounded());
        let gamma = |factor: &Factor<f64>| match *factor {
            Factor::Gamma { scale, shape } if scale != 0.0 => Some((scale.abs(), shape)),
            Factor::Gamma { .. } | Factor::Shift(_) | Factor::Dominant { .. } => None,
        };
        let gammas: Vec<(f64, f64)> = mgf.factors().iter().filter_map(gamma).collect();
        if gammas.is_empty() {
            let reason = "the series has no error bound unless a link that is always on fades; \
                          use the contour method";
            return Err(Error::new(ErrorCode::Unsupported, reason));
        }
        let tails = [tail(&mgf, 0, epsilon), tail(&mgf, 1, epsilon)];
        let mut series = Self { mgf, epsilon, tails, decay: decay(&gammas, 0.0) };

        // (6) holds over any subset of the factors. The paper keeps all, and so does this, unless
        // the sum is then too long and some are far weaker than the strongest interferer's.
        let strongest = Some(series.mgf.tail_scales()[0]).filter(|&scale| scale > 0.0);
        let weak = 0.01 * strongest.unwrap_or(f64::INFINITY);
        // Every trial is a valid bound. If the best still needs too many terms, the sum is refused.
        for _ in 0..MOST_SUBSETS {
            if series.last_index() < series.max_terms() {
                break;
            }
            let frequency = 2.0 * (series.last_index() + 0.5) * series.step();
            let trial = Self { decay: decay(&gammas, weak.min(1.0 / frequency)), ..series.clone() };
            if trial.decay.0 == 0.0 || trial.last_index() >= series.last_index() {
                break;
            }
            series = trial;
        }
        Ok(series)
    }

    /// The largest h that holds (5) to ε/2.
    pub fn step(&self) -> f64 {
        let [right, left] = self.tails.map(|tail| largest_step(tail, self.epsilon));
        // A hair under, so that rounding leaves the bound at or below ε/2.
        right.min(left) * (1.0 - 1e-12)
    }

    /// The smallest N that holds (6) to ε/2 at [`Series::step`]. It can exceed every integer type.
    pub fn last_index(&self) -> f64 {
        let (k1, log_k2) = self.decay;
        let last_frequency = libm::exp((libm::log(2.0 / self.epsilon) - log_k2) / k1);
        libm::ceil(last_frequency / self.step() - 0.5).clamp(0.0, f64::MAX).abs()
    }

    /// Bound (5) at step `h`.
    pub fn domain_bound(&self, h: f64) -> f64 {
        let [right, left] = self.tails.map(|(lambda, log_mgf)| log_mgf - PI * lambda / h);
        libm::exp(right.max(left))
    }

    /// Bound (6) at step `h` and last index `n`.
    pub fn truncation_bound(&self, h: f64, n: f64) -> f64 {
        libm::exp(-self.decay.1 - self.decay.0 * libm::log((n + 0.5) * h))
    }

    /// The sum (4) at step `h` for every last index from 0 to `n`.
    pub fn partial_sums(&self, h: f64, n: f64) -> Result<Vec<f64>> {
        self.partial_sums_within(h, n, &mut Budget::default())
    }

    /// As [`Series::partial_sums`], drawing on `budget`.
    pub fn partial_sums_within(&self, h: f64, n: f64, budget: &mut Budget) -> Result<Vec<f64>> {
        let mut sums = Vec::new();
        self.sum_each(h, n, &mut budget.work, |sum| sums.push(sum))?;
        Ok(sums)
    }

    /// The sum (4) at step `h` up to index `n`.
    pub fn sum(&self, h: f64, n: f64) -> Result<f64> {
        Ok(self.sum_each(h, n, &mut Work::new(Budget::STANDARD), |_| ())?.0)
    }

    fn max_terms(&self) -> f64 {
        Self::MAX_TERMS.min(MAX_WORK / self.mgf.cost()) as f64
    }

    /// The sum and an estimate of its rounding error.
    fn sum_each(
        &self,
        h: f64,
        n: f64,
        work: &mut Work,
        mut visit: impl FnMut(f64),
    ) -> Result<(f64, f64)> {
        Self::STEP.check("h", h)?;
        if n >= self.max_terms() {
            let (needed, most) = (n + 1.0, self.max_terms());
            let needed = if needed < 1e15 { format!("{needed}") } else { readable(needed) };
            let widest = Self { epsilon: EPSILON.max(), ..self.clone() };
            let raise = if widest.last_index() < most { "raise epsilon, or " } else { "" };
            let reason = format!(
                "the series would need {needed} terms and stops at {most}; \
                 {raise}use the contour method"
            );
            return Err(Error::new(ErrorCode::LimitExceeded, reason));
        }
        let terms = Range::new(0.0, self.max_terms()).check_whole("n", n)? as usize + 1;
        let (mut sum, mut rounding) = (Extended::from(0.5), Lanes::ZERO);
        for first in (0..terms).step_by(LANES) {
            work.spend_on_evaluations(LANES, self.mgf.cost())?;
            let index = Lanes::from([0.5, 1.5, 2.5, 3.5]) + first as f64;
            let value = self.mgf.log_along(ComplexLanes { re: Lanes::ZERO, im: index * (2.0 * h) });
            let (mgf, modulus) = value.log.exp();
            rounding += modulus * (value.size + 1.0) / (index * PI);
            for &term in (mgf.im / (index * PI)).to_array().iter().take(terms - first) {
                sum = sum + term.into();
                visit(sum.rounded());
            }
        }
        if !sum.rounded().is_finite() {
            return Err(Error::invalid(
                "h",
                "is too large for these powers; choose a smaller step",
            ));
        }
        Ok((sum.rounded(), 2.0 * ROUNDING * rounding.reduce_add()))
    }
}

/// K₁ = Σ m and ln K₂ = ln(π·K₁·Π (2a)^m), over the gamma factors (1 ± a·s)^−m with a ≥ `least_scale`.
fn decay(gammas: &[(f64, f64)], least_scale: f64) -> (f64, f64) {
    let kept = gammas.iter().filter(|(scale, _)| *scale >= least_scale);
    let (k1, log_product) = kept.fold((0.0, 0.0), |(k1, log_product), (scale, shape)| {
        (k1 + shape, log_product + shape * libm::log(2.0 * scale))
    });
    (k1, libm::log(PI * k1) + log_product)
}

/// |λ| and ln φ(λ) on the right (0) or left (1). The paper goes halfway to the edge of the strip.
/// Where there is no edge any λ gives a bound, so take the best of a wide ladder.
fn tail(mgf: &Mgf, side: usize, epsilon: f64) -> (f64, f64) {
    let at = |lambda: f64| (lambda, mgf.tilt(if side == 0 { lambda } else { -lambda }).log);
    let scale = mgf.tail_scales()[side];
    if scale > 0.0 {
        return at(0.5 / scale);
    }
    let spread = libm::sqrt(mgf.moments_at(0.0).variance());
    let ladder = (0..24).map(|octave| at(libm::scalbn(1.0, octave) / spread));
    ladder.fold(at(0.5 / spread), |best, next| {
        if largest_step(next, epsilon) > largest_step(best, epsilon) { next } else { best }
    })
}

fn largest_step((lambda, log_mgf): (f64, f64), epsilon: f64) -> f64 {
    // A tail that is under ε/2 already puts no limit on h.
    PI * lambda / (log_mgf - libm::log(epsilon / 2.0)).max(0.0)
}
