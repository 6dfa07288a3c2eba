//! How often γ = interference + noise − desired power/q rises through 0.
//!
//! Given the powers, γ changes at a Gaussian rate of variance 4π²·V, where V = Σ f²·a·p is linear in them. By
//! Rice's formula (Bell System Technical Journal, 1945) the crossings a second are
//!
//! ```text
//! E[δ(γ)·√(2π·V)] = √2·∫₀^∞ G(u)·u^(−1/2) du,    G(u) = E[δ(γ)·V·exp(−u·V)]
//! ```
//!
//! G(u) is the paper's inversion again, with each link's argument shifted by u·f²·a.

use super::hyperbola::{DesiredMgf, Hyperbola};
use super::saddle::Saddle;
use super::tail::Side;
use crate::error::Result;
use crate::model::{Fading, Motion, Scenario};
use crate::numeric::{Bounded, ComplexLanes, Extended, LANES, ROUNDING, Real, half_integral};
use crate::solve::{Estimate, Solver, TIE, Tolerance, sample_by_attempt};
use crate::transform::{Factor, Mgf, SummedBranches};
use crate::work::{Work, explain};
use core::cell::Cell;
use core::f64::consts::SQRT_2;

/// Each try asks a contour for this much less than the last.
const WIDENING: f64 = 30.0;
const FEWEST_DIGITS: f64 = 1e-2;
/// A signal whose variance is less, over its squared mean, leaves the peaks of intermittent interferers
/// narrow enough to fit between the samples of a curve.
const SMOOTHING_VARIANCE: f64 = 0.1;
const TOO_MANY_ROWS: &str = "each rate needs thousands of evaluations of every row; use fewer rows, \
    or fewer intermittent ones";

/// The crossings a second of a scenario that has an MGF.
pub(in crate::solve) struct Crossings {
    scenario: Scenario,
    signal: SummedBranches,
    interference: Mgf,
    motion: Motion,
}

/// The interference and the signal at one SIR.
struct Links<'a> {
    mgfs: [&'a Mgf; 2],
    /// f² for each, over the unit of V.
    weights: [f64; 2],
    /// That of the desired power.
    uncertainty: f64,
}

impl Crossings {
    pub fn new(scenario: &Scenario, motion: Motion) -> Self {
        Self {
            signal: SummedBranches::of(scenario),
            interference: Mgf::interference(scenario.rows_with_mgf(), scenario.noise()),
            scenario: scenario.clone(),
            motion,
        }
    }

    fn rate(&self, sir_db: f64, tolerance: f64, work: &mut Work) -> Result<Estimate> {
        let threshold = self.scenario.reference_power()
            * self.scenario.fixed_gain::<Extended>().rounded()
            * self.scenario.threshold_ratio::<f64>(sir_db);
        let desired = Mgf::desired(&self.signal, threshold);
        let is_always_out = self.scenario.desired() == Fading::NONE
            && threshold <= self.interference.shift() * (1.0 + TIE);
        let is_never_out = self.scenario.chance_of_disturbance() == 0.0;
        if is_always_out || is_never_out || !self.scenario.fades_with(self.motion) {
            return Ok(Estimate::exact(0.0));
        }
        let shifts = [self.motion.interferer_doppler_hz(), self.motion.doppler_hz()];
        let mut links = Links {
            mgfs: [&self.interference, &desired],
            weights: shifts.map(|shift| shift * shift),
            // Damping rounds each scale a few times more.
            uncertainty: DesiredMgf::uncertainty(&self.scenario, sir_db) + 6.0 * ROUNDING,
        };
        let (typical, least) = links.typical_and_least_variance(work)?;
        links.weights = links.weights.map(|weight| weight / typical);
        let (unit, mut reachable) = (SQRT_2 * libm::sqrt(typical), 0.0_f64);
        let sample = &mut |u: f64, mut tolerance: f64| {
            tolerance = tolerance.max(reachable);
            while tolerance < FEWEST_DIGITS {
                if let Some(found) = links.damped_mean(u, unit, tolerance, work)? {
                    return Ok(found);
                }
                tolerance *= WIDENING;
                // What defeats the first contour defeats the others.
                reachable = if u == 0.0 { tolerance } else { reachable };
            }
            Ok([0.0, f64::INFINITY])
        };
        let [value, error] = half_integral(typical / least, tolerance, sample)?;
        Ok(Estimate { value, error })
    }
}

impl Links<'_> {
    /// The mean of V over `tilted` copies of the links, at `z` from their tilt.
    fn variance_along(&self, tilted: [&Mgf; 2], z: ComplexLanes) -> ComplexLanes {
        let part = |i: usize| tilted[i].slope_variance_along(self.mgfs[i], z) * self.weights[i];
        part(0) + part(1)
    }

    /// V where crossings are likeliest, and a V under which they grow rare as a power law at least.
    fn typical_and_least_variance(&self, work: &mut Work) -> Result<(f64, f64)> {
        let saddle = Saddle::find(&self.mgfs, sides_of(self.mgfs)[0], work)?;
        let tilted = self.mgfs.map(|mgf| mgf.tilt(saddle.c).rest);
        let typical = self.variance_along([&tilted[0], &tilted[1]], ComplexLanes::ZERO).lane(0).re;
        let least = |mgf: &Mgf, size: fn(&Factor<f64>) -> f64| {
            let sizes = mgf.all_factors().map(|factor| size(factor).abs());
            sizes.filter(|&size| size > 0.0).fold(f64::INFINITY, f64::min)
        };
        let scale = |factor: &Factor<f64>| match *factor {
            Factor::Shift(power) => power,
            Factor::Gamma { scale, .. } | Factor::Dominant { scale, .. } => scale,
        };
        // At a crossing the signal is as strong as all the rest, so if it moves, its own part of V will do.
        let moving = usize::from(self.weights[1] > 0.0 && !self.mgfs[1].factors().is_empty());
        let least_weight = self.weights[moving] * least(self.mgfs[moving], Factor::scattered_scale);
        let mut least_power = least(&tilted[0], scale).min(least(&tilted[1], scale));
        // While all that are intermittent are off, the constant powers may be left alone.
        if self.mgfs[0].factors().is_empty() && self.mgfs[0].shift() > 0.0 {
            least_power = least_power.min(self.mgfs[0].shift());
        }
        Ok((typical, least_weight * least_power))
    }

    /// G(`u`) times `unit`, unless no contour gives it within `tolerance`.
    fn damped_mean(
        &self,
        u: f64,
        unit: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<Bounded>> {
        let cost = self.mgfs[0].cost() + self.mgfs[1].cost();
        work.spend(4 * cost)?;
        let [interference, signal] = [0, 1].map(|i| self.mgfs[i].damped(u * self.weights[i]));
        let (log, size) = (interference.log + signal.log, interference.size + signal.size);
        let desired = DesiredMgf { mgf: signal.rest, uncertainty: self.uncertainty };
        let parts = [&interference.rest, &desired.mgf];
        for side in sides_of(parts) {
            let saddle = Saddle::find(&parts, side, work)?;
            let tilted = parts.map(|part| part.tilt(saddle.c).rest);
            let variance = |z| self.variance_along([&tilted[0], &tilted[1]], z);
            let (at_saddle, groups) =
                (variance(ComplexLanes::ZERO).lane(0).re * saddle.c.abs(), Cell::new(1));
            let multiplier = |_: &Mgf, c: f64, z: ComplexLanes| {
                groups.set(groups.get() + 1);
                z.plus(c) * variance(z) * (1.0 / at_saddle)
            };
            let found = Hyperbola::new(saddle, parts[0], parts[1], tolerance, work)?.adapted_to(
                |contour| {
                    work.spend(groups.take() * cost * LANES as u64 / 2)?;
                    contour.integrate_times(&multiplier, &desired, tolerance, work)
                },
            )?;
            work.spend(groups.get() * cost * LANES as u64 / 2)?;
            if let Some(Estimate { value, error }) = found {
                let scale = libm::exp(log) * (unit * at_saddle);
                let rounding = (8.0 * ROUNDING + self.uncertainty) * (1.0 + size);
                return Ok(Some([scale * value, scale * (error + rounding * value)]));
            }
        }
        Ok(None)
    }
}

fn sides_of(parts: [&Mgf; 2]) -> [Side; 2] {
    Side::in_order(parts[0].mean() + parts[1].mean())
}

impl Solver for Crossings {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        self.rate(sir_db, tolerance.aim, work).map_err(|error| explain(error, TOO_MANY_ROWS))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        let signal = Mgf::desired(&self.signal, 1.0).moments_at(0.0);
        let spread = signal.variance() / (signal.mean() * signal.mean());
        if spread == 0.0 || (self.interference.is_intermittent() && spread < SMOOTHING_VARIANCE) {
            return Ok(None);
        }
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {}
}
