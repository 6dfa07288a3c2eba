//! Shadowing is too slow to make crossings, so the rate is that of the fast fading, averaged over a Gaussian in
//! dB. The rule is the trapezoid rule on a lattice that all SIRs share.

use crate::error::Result;
use crate::model::Scenario;
use crate::numeric::{NEPERS_PER_DB, ROUNDING};
use crate::solve::{Estimate, Solver, Tolerance, sample_by_attempt};
use crate::transform::{Mgf, SummedBranches, TableCache};
use crate::work::{Work, explain};
use alloc::{boxed::Box, collections::BTreeMap};
use core::f64::consts::TAU;

/// No signal crosses a level more often than this many times its Doppler shift.
const HIGHEST_RATE: f64 = 100.0;
/// The share of the allowed error that a term may be, and be left out.
const NEGLIGIBLE: f64 = 1e-3;
/// A rate over the Doppler shift that is this small needs no digits.
const SMALLEST: f64 = 1e-200;
const MOST_HALVINGS: u32 = 8;
const TOO_MANY_SAMPLES: &str =
    "shadowing needs the rate at hundreds of levels; use fewer antennas, or give them equal gains";

pub(in crate::solve) struct Shadowed {
    fast: Box<dyn Solver>,
    /// What `fast` needs added to an SIR.
    offset_db: f64,
    /// It may be 0.
    sigma_db: f64,
    doppler_hz: f64,
    /// An SIR near the peak of the fast fading's rate.
    unfaded_db: f64,
    /// A power of 2, so that the nodes are exact and serve every finer lattice too.
    first_step_db: f64,
    /// The fast fading's rate by the bits of the SIR, with the tolerance that was asked.
    samples: BTreeMap<u64, (f64, Estimate)>,
}

impl Shadowed {
    pub fn new(link: &Scenario, offset_db: f64, doppler_hz: f64, fast: Box<dyn Solver>) -> Self {
        let sigma_db = link.desired().shadowing_db();
        let sum = Mgf::desired(&SummedBranches::of(link), 1.0).moments_at(0.0);
        let spread_db = libm::sqrt(sum.variance()) / sum.gross_mean() / NEPERS_PER_DB;
        let first_step_db = libm::exp2(libm::floor(libm::log2(spread_db.min(sigma_db))));
        let unfaded_db = link.unfaded_sir_db() + offset_db;
        let samples = BTreeMap::new();
        Self { fast, offset_db, sigma_db, doppler_hz, unfaded_db, first_step_db, samples }
    }

    fn sample(&mut self, sir_db: f64, tolerance: f64, work: &mut Work) -> Result<Estimate> {
        work.spend(10)?;
        let known = self.samples.get(&sir_db.to_bits()).filter(|(asked, _)| *asked <= tolerance);
        if let Some(&(_, rate)) = known {
            return Ok(rate);
        }
        let rate = self.fast.attempt(sir_db, Tolerance::exactly(tolerance), work)?;
        self.samples.insert(sir_db.to_bits(), (tolerance, rate));
        Ok(rate)
    }

    /// The rule with this `step` about the median `sir_db`, and how far off it is at twice the step.
    fn rule(
        &mut self,
        sir_db: f64,
        step: f64,
        aim: f64,
        work: &mut Work,
    ) -> Result<(Estimate, f64)> {
        let (sigma, of_samples) = (self.sigma_db, aim / 2.0);
        let at_median = self.sample(libm::round(sir_db / step) * step, of_samples, work)?;
        let unit_weight = step / (sigma * libm::sqrt(TAU));
        let least = (unit_weight * at_median.value / 2.0).max(SMALLEST * self.doppler_hz);
        let (mut sum, mut alternating) = (Estimate::exact(0.0), 0.0);
        let start = libm::round(self.unfaded_db / step);
        // The rate has one hump. So on the way out from there, a rate that has fallen bounds all that follow.
        for (mut k, direction) in [(start, 1.0), (start - 1.0, -1.0)] {
            let (mut ceiling, mut previous) = (HIGHEST_RATE * self.doppler_hz, 0.0);
            loop {
                let negligible = NEGLIGIBLE * aim * sum.value.max(least);
                let reach = sigma * libm::sqrt(2.0 * libm::log(ceiling / negligible));
                let past_median = direction * (k * step - sir_db);
                if ceiling <= negligible || past_median > reach {
                    sum.error += 2.0 * negligible;
                    break;
                }
                k += direction * libm::floor((-reach - past_median) / step).max(0.0);
                let (rate, z) =
                    (self.sample(k * step, of_samples, work)?, (k * step - sir_db) / sigma);
                let term = rate.times(unit_weight * libm::exp(-z * z / 2.0));
                let rounding = ROUNDING * (16.0 + 2.0 * z * z + 4.0 * (z * sir_db / sigma).abs());
                sum.value += term.value;
                sum.error += term.error + rounding * term.value;
                alternating += if k % 2.0 == 0.0 { term.value } else { -term.value };
                let most = rate.value + rate.error;
                if most < previous || most < SMALLEST * self.doppler_hz {
                    ceiling = most;
                }
                (k, previous) = (k + direction, rate.value - rate.error);
            }
        }
        Ok((sum, alternating.abs()))
    }
}

impl Solver for Shadowed {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let sir_db = sir_db + self.offset_db;
        if self.sigma_db == 0.0 {
            return self.fast.attempt(sir_db, tolerance, work);
        }
        let (aim, mut halvings) = (tolerance.aim_of_average().min(1e-4), 0);
        loop {
            let step = self.first_step_db / f64::from(1 << halvings);
            let (Estimate { value, error }, at_twice_the_step) = self
                .rule(sir_db, step, aim, work)
                .map_err(|error| explain(error, TOO_MANY_SAMPLES))?;
            // The samples' own errors show in that measure too.
            if at_twice_the_step <= (aim * value / 4.0).max(error) || halvings == MOST_HALVINGS {
                return Ok(Estimate { value, error: error + at_twice_the_step });
            }
            halvings += 1;
        }
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        if self.sigma_db == 0.0 {
            return self.fast.smooth_sample(sir_db + self.offset_db, tolerance, work);
        }
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {
        self.samples.clear();
        self.fast.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.fast.cache()
    }
}
