//! Hamdi's integral by the trapezoid rule in ln t.
//!
//! For any fixed X and Y, the rule with the step h is off by at most 2·|Γ(1 + 2πj/h)| of ln(1 + X/Y), by
//! Poisson's summation formula. So that bounds the relative error of the mean too, whatever the
//! distributions, and one grid serves every SIR.

use super::signal::{CombinedTail, SignalFactor};
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::model::limits::MAX_ROWS;
use crate::numeric::{Extended, NEPERS_PER_DB, ROUNDING, Real};
use crate::solve::{Estimate, Solver, Tolerance, sample_from_tables};
use crate::transform::{Accuracy, Disturbance, LaplaceSamples, TableCache};
use crate::work::{Work, explain};
use alloc::{boxed::Box, vec};
use core::f64::consts::{LN_2, PI};

/// The range of the error that each part may add: the rule, and each table.
const ERRORS: [f64; 2] = [1e-14, 1e-5];
/// The share of that error which either end of the sum leaves out.
const TRUNCATION: f64 = 0.01;
/// The most nepers of t over which L can stay level: the limits put the weakest disturbance at e^−171 of
/// the strongest, and shadowing of 20 dB spreads each by 60 nepers. Past them it falls at least as t^−½.
const LONGEST_PLATEAU: f64 = 400.0;
/// One for each family of curves in a full plot.
const KEPT_TRANSFORMS: usize = 8;
const UNITS_FOR_A_TERM: u64 = 2;
const TOO_MANY_ROWS: &str =
    "each different row adds to the work; give like rows one row with a count";

/// The capacity of one scenario at any SIR, in bit/s/Hz.
pub(in crate::solve) struct Capacity {
    /// The signal and its antennas alone.
    link: Scenario,
    combined_tail: CombinedTail,
    disturbance: Disturbance,
    /// ln of the signal's power at an SIR of 0 dB, over the scale of the disturbance.
    log_ratio: f64,
    factors: Option<Box<Factors>>,
    cache: TableCache,
}

/// G and L, with the error that each was made to.
struct Factors {
    error: f64,
    signal: SignalFactor,
    samples: LaplaceSamples,
}

impl Capacity {
    /// # Errors
    ///
    /// `LimitExceeded` if the capacity is infinite.
    pub fn new(scenario: &Scenario, combined_tail: CombinedTail, work: &mut Work) -> Result<Self> {
        work.spend(10 * scenario.disturbances().entries() as u64)?;
        scenario.check_random_cells()?;
        let disturbance = Disturbance::of(scenario);
        if scenario.disturbances().can_vanish() {
            let reason = "the mean capacity is infinite, since at times nothing disturbs the signal; add noise";
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within("noise"));
        }
        let power = scenario.reference_power() * scenario.fixed_gain::<Extended>().rounded();
        let link = Scenario::new(scenario.desired(), vec![], 1.0, 0.0)?;
        Ok(Self {
            link: link.with_diversity(scenario.diversity().cloned()),
            combined_tail,
            log_ratio: libm::log(power / disturbance.scale),
            disturbance,
            factors: None,
            cache: TableCache::new(),
        })
    }

    /// Factors that are good to `error`, made anew if need be.
    fn take_factors(&mut self, error: f64, work: &mut Work) -> Result<Box<Factors>> {
        if let Some(factors) = self.factors.take().filter(|factors| factors.error <= error) {
            return Ok(factors);
        }
        let signal =
            SignalFactor::new(&self.link, error, self.combined_tail, (&mut self.cache, work))?;
        let kept = self.cache.transforms.find(&self.disturbance.parts, of_samples(error));
        let samples = kept.unwrap_or(LaplaceSamples::new(step_for(error)));
        Ok(Box::new(Factors { error, signal, samples }))
    }

    fn at(&mut self, sir_db: f64, error: f64, work: &mut Work) -> Result<Estimate> {
        let mut factors = self.take_factors(error, work)?;
        let known = factors.samples.count();
        let log_sir = sir_db * NEPERS_PER_DB + self.log_ratio;
        let found = factors.integral(log_sir, &self.disturbance, work);
        if factors.samples.count() > known {
            let parts = self.disturbance.parts.clone();
            let most = (MAX_ROWS / (parts.rows.len() + 1)).min(KEPT_TRANSFORMS);
            self.cache.transforms.keep(parts, of_samples(factors.error), &factors.samples, most);
        }
        self.factors = Some(factors);
        found.map_err(|error| explain(error, TOO_MANY_ROWS))
    }
}

const fn of_samples(error: f64) -> Accuracy {
    Accuracy { error, depth: 0.0 }
}

/// A step whose bound 2·|Γ(1 + jω)| = 2·√(πω/sinh πω), with ω = 2π/h, is under `error`. For ω up to 25,
/// that bound is under 26·exp(−πω/2).
fn step_for(error: f64) -> f64 {
    PI * PI / libm::log(26.0 / error)
}

impl Factors {
    /// For a signal whose power is exp(`log_sir`) times the scale of the `disturbance`.
    fn integral(
        &mut self,
        log_sir: f64,
        disturbance: &Disturbance,
        work: &mut Work,
    ) -> Result<Estimate> {
        let Self { error, signal, samples } = self;
        let (step, mut sum, mut rounding) = (samples.step, 0.0, 0.0);
        for (mut k, direction) in [(0, 1), (-1, -1)] {
            loop {
                work.spend(UNITS_FOR_A_TERM)?;
                let log_t = f64::from(k) * step;
                let laplace = samples.at(k, disturbance, work)?;
                let log_signal = signal.tail.log_at(-log_t - log_sir);
                let term = step * libm::exp(log_signal) * laplace;
                sum += term;
                rounding += term * (log_t.abs() - log_signal);
                // To the right G ≤ 1, and to the left G ≤ t·X̄ and L ≤ 1.
                let rest = if direction > 0 {
                    LONGEST_PLATEAU * laplace
                } else {
                    libm::exp(signal.log_mean + log_sir + log_t)
                };
                if rest <= TRUNCATION * *error * sum {
                    break;
                }
                k += direction;
            }
        }
        // Each logarithm is rounded a few times, and the capacity changes no faster than any of them.
        let rounding = 16.0 * ROUNDING * (rounding + (8.0 + log_sir.abs()) * sum);
        let error = (1.0 + 2.0 * TRUNCATION) * *error * sum + signal.error_in(sum) + rounding;
        Ok(Estimate { value: sum / LN_2, error: error / LN_2 })
    }
}

impl Solver for Capacity {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let aim = self.aim(tolerance);
        // The error that combining passes on is magnified some tenfold or hundredfold.
        let parts = if self.link.combines_without_mgf() { 200.0 } else { 16.0 };
        let mut error = (aim / parts).clamp(ERRORS[0], ERRORS[1]);
        loop {
            let found = self.at(sir_db, error, work)?;
            if found.meets(aim) || error == ERRORS[0] {
                return Ok(found);
            }
            error = (error * aim * found.value / found.error / 4.0).max(ERRORS[0]);
        }
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        sample_from_tables(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {
        self.factors = None;
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        Some(&mut self.cache)
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim_of_average()
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        tolerance.most_of_average()
    }
}
