//! Laplace inversion along a ray, for what has no MGF but a smooth signal that has one:
//!
//! P = (1/π)·Im ∫ (1 − L(t))·M(t) d(ln t), and 1 − P = (1/π)·Im ∫ L(t)·(M(t) − 1) d(ln t),
//!
//! where L is the Laplace transform of the interference and noise, and M the signal's MGF over q, continued off
//! the real axis. The SIR only shifts M, so one set of samples of L serves a whole curve.
//!
//! The error is a fixed share of the summed sizes of the terms. That is a relative error as long as P falls
//! no faster than in proportion to the SIR. Deeper than that it says so, and tables take over.

use super::{Aspect, Estimate, Solver, Tolerance, sample_by_attempt};
use crate::error::Result;
use crate::model::{Fading, Scenario};
use crate::numeric::{ComplexLanes, Extended, LANES, Lanes, NEPERS_PER_DB, ROUNDING, Real};
use crate::transform::ray::{BLOCK, FARTHEST, Pair, Ray, RayTransform, Samples, Smoothing};
use crate::transform::{Mgf, SummedBranches};
use crate::work::Work;
use core::array::from_fn;
use core::f64::consts::{FRAC_PI_2, PI, TAU};
use num_complex::Complex64;

/// The trapezoid rule is off by exp(−2π·clearance/step). This many nepers leave that under the rounding.
const NEPERS: f64 = 42.0;
/// The most angle between the ray and the imaginary axis. Twice that is nearly the real axis, with M's poles.
const WIDEST_CLEARANCE: f64 = 0.65;
/// With shorter steps, tables are quicker.
const SHORTEST_STEP: f64 = 0.008;
/// The most nepers of t over which L can stay level.
const LONGEST_PLATEAU: f64 = 400.0;

/// Which of the two a sum is over.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    /// 1 − L, which suits a small outage.
    Complement,
    /// L, which suits an outage near 1. It must vanish far out.
    Transform,
}

/// The ray of L, and how much farther round that of M lies.
#[derive(Clone, Copy)]
pub(super) struct Route {
    ray: Ray,
    turn: f64,
}

impl Route {
    /// `None` where this method does not suit the `scenario`.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        if scenario.minimum_power_matters() || scenario.combines_without_mgf() {
            return None;
        }
        let disturbances = scenario.disturbances();
        let sigma = |fading: Fading| fading.shadowing_db() * NEPERS_PER_DB;
        let own = (Mgf::desired(&SummedBranches::of(scenario), 1.0).tame_angle() / 2.0)
            .min(WIDEST_CLEARANCE);
        let clearance = (own + 0.8 * sigma(scenario.desired())).min(WIDEST_CLEARANCE);
        let (angle, turn) = (FRAC_PI_2 - clearance, 2.0 * (clearance - own));
        let links = disturbances.links().map(|(fading, _)| fading).chain([scenario.desired()]);
        let step = links
            .map(|fading| Smoothing::longest_step(sigma(fading)))
            .fold(TAU * clearance / NEPERS, f64::min);
        let ray = Ray { angle, step, scale: scenario.typical_disturbance() };
        (step >= SHORTEST_STEP).then_some(Self { ray, turn })
    }
}

pub(super) struct Inversion {
    aspect: Aspect,
    side: Side,
    /// That of M.
    ray: Ray,
    /// Of minus the signal, without its shadowing.
    signal: Mgf,
    /// ln of the signal over q and the ray's scale, at an SIR of 0 dB.
    log_ratio: f64,
    /// The rounding of a term, in roundings, but for what grows with its distance.
    roundings: f64,
    transform: RayTransform,
    unshadowed: Samples<Complex64>,
    /// The signal's shadowing is moved onto L, so that it is averaged over once for all SIRs.
    shadowing: Smoothing<Complex64>,
    samples: Samples<Complex64>,
}

/// The sums so far, and for each end the next block and a bound on what lies beyond.
struct Sums {
    terms: ComplexLanes,
    sizes: Lanes,
    rounding: Lanes,
    ends: [(i32, f64); 2],
}

impl Inversion {
    /// The outage needs [`Side::Complement`], and its complement the other; the density takes either.
    pub fn new(
        scenario: &Scenario,
        Route { ray, turn }: Route,
        (aspect, side): (Aspect, Side),
        work: &mut Work,
    ) -> Result<Self> {
        let threshold = scenario.threshold::<Extended>(0.0).rounded();
        let sigma = scenario.desired().shadowing_db() * NEPERS_PER_DB;
        Ok(Self {
            aspect,
            side,
            ray: Ray { angle: ray.angle + turn, ..ray },
            signal: Mgf::desired(&SummedBranches::of(scenario), 1.0),
            log_ratio: libm::log(threshold / ray.scale),
            roundings: (12.0 + libm::log(ray.scale).abs() / 2.0) / (FRAC_PI_2 - ray.angle),
            transform: RayTransform::new(scenario.disturbances(), ray, work)?,
            unshadowed: Samples::default(),
            shadowing: Smoothing::turning(sigma, ray.step, turn),
            samples: Samples::default(),
        })
    }

    fn samples_from(&mut self, first: i32, work: &mut Work) -> Result<[Complex64; BLOCK]> {
        let Self { side, transform, unshadowed, shadowing, samples, .. } = self;
        let found = samples.over(first..first + BLOCK as i32, &mut |first| {
            work.spend(2 * shadowing.units())?;
            let pick = if *side == Side::Complement { Pair::complement } else { Pair::value };
            let block = &mut |first| Ok(transform.block(first, work)?.map(pick));
            Ok(shadowing.of(unshadowed.over(shadowing.range(first), block)?))
        })?;
        Ok(from_fn(|i| found[i]))
    }

    /// What the samples are multiplied by, where the signal times |t| has these `logs`.
    fn kernel(&self, logs: Lanes) -> ComplexLanes {
        let z = self.ray.at(logs) * -1.0;
        let log = self.signal.log_along(z).log;
        match self.aspect {
            Aspect::Outage => log.exp().0,
            Aspect::Success => log.exp_and_complement()[1] * -1.0,
            Aspect::Density => {
                let sign = if self.side == Side::Complement { -1.0 } else { 1.0 };
                log.exp().0 * z * self.signal.slope_along(z) * (sign * NEPERS_PER_DB)
            }
        }
    }

    /// Adds the next block at one `end`: 0 toward small t, and 1 toward large.
    fn extend(
        &mut self,
        sums: &mut Sums,
        end: usize,
        log_signal: f64,
        work: &mut Work,
    ) -> Result<()> {
        work.spend_on_evaluations(BLOCK, self.signal.cost() / 2)?;
        let first = sums.ends[end].0;
        let samples = self.samples_from(first, work)?;
        let mut largest = [Lanes::ZERO; 2];
        for (four, &samples) in samples.as_chunks::<LANES>().0.iter().enumerate() {
            let logs = self.ray.logs(first + (LANES * four) as i32);
            let (samples, kernel) =
                (ComplexLanes::of_each(samples), self.kernel(logs + log_signal));
            let terms = samples * kernel;
            sums.terms = sums.terms + terms;
            sums.sizes += terms.size();
            sums.rounding += terms.size() * (logs.abs() + (self.roundings + log_signal.abs()));
            largest = [largest[0].max(samples.size()), largest[1].max(kernel.size())];
        }
        let [sample, kernel] = largest.map(|four| four.to_array().into_iter().fold(0.0, f64::max));
        // M falls at least as t^−½, and M − 1 in proportion to t. The samples are at most 4, and fall toward
        // one end, though perhaps after a plateau.
        let samples_fall = (end == 0) == (self.side == Side::Complement);
        let beyond = kernel * if samples_fall { LONGEST_PLATEAU * sample } else { 32.0 };
        sums.ends[end] = (first + [-1, 1][end] * BLOCK as i32, beyond / self.ray.step);
        Ok(())
    }
}

impl Solver for Inversion {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let (step, aim) = (self.ray.step, self.aim(tolerance));
        let log_signal = sir_db * NEPERS_PER_DB + self.log_ratio;
        let log_mean = log_signal + libm::log(-self.signal.mean());
        let middle = libm::round(-log_mean / step / BLOCK as f64) as i32 * BLOCK as i32;
        let ends = [(middle - BLOCK as i32, f64::MAX), (middle, f64::MAX)];
        let mut sums =
            Sums { terms: ComplexLanes::ZERO, sizes: Lanes::ZERO, rounding: Lanes::ZERO, ends };
        let beyond = loop {
            let [(_, left), (_, right)] = sums.ends;
            let allowed = (aim / 50.0 * sums.terms.im.reduce_add().abs())
                .max(ROUNDING * sums.sizes.reduce_add());
            let end = usize::from(right >= left);
            let is_too_far =
                (f64::from(sums.ends[end].0) * step + log_mean).abs() > FARTHEST - 30.0;
            if left + right <= allowed || is_too_far {
                break left + right;
            }
            self.extend(&mut sums, end, log_signal, work)?;
        };
        // The rule at twice the step is off by the alternating sum, and this one by about the square of that.
        let alternating = (sums.terms * Lanes::from([1.0, -1.0, 1.0, -1.0])).sum().norm_sqr();
        let of_rule = 100.0 * alternating / sums.sizes.reduce_add().max(1e-300);
        let error = (beyond + of_rule + ROUNDING * sums.rounding.reduce_add()) * step / PI;
        Ok(Estimate { value: sums.terms.im.reduce_add() * step / PI, error }
            .or_no_digits(self.aspect))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    /// The samples are the same whichever SIR first asked for them.
    fn reset(&mut self) {}
}
