//! Hoyt branches whose amplitudes r are added. How fast a branch changes depends on its phase, as its
//! amplitude does.
//!
//! A branch's components are ρ·(cos ψ, ε·sin ψ), with ρ Rayleigh and ψ uniform. Given ψ, the amplitude is
//! s·ρ with s² = cos²ψ + ε²·sin²ψ, and its slope has the variance 2π²·f²·v, v = (cos²ψ + ε⁴·sin²ψ)/s². By
//! Rice's formula the sum crosses ℓ at the rate f·∫ G(u)·u^(−1/2) du, where G(u) = E[δ(Σr − ℓ)·V·exp(−u·V)]
//! and V = Σv. G comes from the Laplace transform in ℓ, which is a product over the branches.

use crate::error::Result;
use crate::model::{Diversity, Scenario};
use crate::numeric::{
    Bounded, ComplexLanes, Lanes, ROUNDING, Real, TrapezoidSums, half_integral, kernels,
    rayleigh_transform,
};
use crate::solve::{Estimate, Solver, Tolerance, sample_by_attempt};
use crate::work::{Work, explain};
use alloc::{vec, vec::Vec};
use core::f64::consts::PI;

/// The slope of the contour's arms, which lean left, where exp(t·ℓ) dies out.
const BEND: f64 = 0.45;
/// With the strongest branch at t = −36.5, the rate is under 1e-280, and the transform still a double.
const LOWEST_SADDLE: f64 = -36.5;
/// A sum whose transform is this many nepers down never gets to the level.
const DEEPEST: f64 = -660.0;
const MOST_SHORTENINGS: i32 = 3;
/// For one phase at four points of the contour.
const UNITS_FOR_A_TRANSFORM: u64 = 20;
const TOO_MANY_GAINS: &str =
    "each gain needs the transform at a hundred phases; use fewer different gains";

pub(in crate::solve) struct HoytEqualGain {
    /// Each amplitude gain over the greatest, and how many branches have it.
    branches: Vec<(f64, f64)>,
    ratio: f64,
    doppler_hz: f64,
    /// ℓ at an SIR of q, where the stronger component of the strongest branch has unit variance.
    level_at_protection: f64,
    protection_db: f64,
}

/// A node of the mean over ψ.
struct Phase {
    weight: f64,
    s: f64,
    v: f64,
}

/// Four nodes of the contour.
struct Nodes {
    /// exp((t − c)·ℓ)·dt
    weight: ComplexLanes,
    /// For each gain and phase, the transform over that gain's whole transform at c.
    transforms: Vec<ComplexLanes>,
}

/// The sum of the branches at one level.
struct Problem<'a> {
    branches: &'a [(f64, f64)],
    phases: Vec<Phase>,
    level: f64,
}

impl HoytEqualGain {
    pub fn new(link: &Scenario, ratio: f64, doppler_hz: f64) -> Self {
        let gains_db = link.diversity().map_or(vec![0.0], Diversity::sorted_gains_db);
        let greatest_db = gains_db[gains_db.len() - 1];
        let group =
            |equal: &[f64]| (((equal[0] - greatest_db) / 2.0).db_to_linear(), equal.len() as f64);
        let variance = link.reference_power() * greatest_db.db_to_linear() / (1.0 + ratio * ratio);
        Self {
            branches: gains_db.chunk_by(|a, b| a == b).map(group).collect(),
            ratio,
            doppler_hz,
            level_at_protection: libm::sqrt(gains_db.len() as f64 * link.noise() / variance),
            protection_db: link.protection_db(),
        }
    }

    /// The trapezoid rule in ln tan ψ, which takes ever longer steps beyond where anything changes. The
    /// integrand is analytic within π/4 of the real axis.
    fn phases(&self, tolerance: f64) -> Vec<Phase> {
        let (square, step) =
            (self.ratio * self.ratio, PI * PI / (2.0 * (9.0 - libm::log(tolerance))));
        let (first, last) = (-6.0, 2.0 - libm::log(square.max(f64::MIN_POSITIVE)));
        let phase = |k: u32| {
            let x = first - 3.6 + f64::from(k) * step;
            let (before, after) = (libm::exp(first - x), libm::exp(x - last));
            let y = x - before + after;
            let [cos2, sin2] = [y, -y].map(|y| 1.0 / (1.0 + libm::exp(2.0 * y)));
            let s2 = cos2 + square * sin2;
            Phase {
                weight: step * (1.0 + before + after) / (PI * libm::cosh(y)),
                s: libm::sqrt(s2),
                v: (cos2 + square * square * sin2) / s2,
            }
        };
        (0..((last - first + 7.2) / step) as u32).map(phase).collect()
    }

    fn rate(&self, sir_db: f64, tolerance: f64, work: &mut Work) -> Result<Estimate> {
        let level = self.level_at_protection * ((self.protection_db - sir_db) / 2.0).db_to_linear();
        let problem = Problem { branches: &self.branches, phases: self.phases(tolerance), level };
        let (c, width) = problem.saddle(work)?;
        let at_saddle = problem.transforms_at(c, work)?;
        let log = problem.log_integrand(c, &at_saddle);
        if log < DEEPEST {
            return Ok(Estimate { value: 0.0, error: 1e-280 * self.doppler_hz });
        }
        let typical: f64 = self.branches.iter().map(|(gain, count)| count * gain * gain).sum();
        let count: f64 = self.branches.iter().map(|(_, count)| count).sum();
        let decibels = sir_db.abs() + self.protection_db.abs();
        let rounding = ROUNDING * (32.0 * count + (16.0 + decibels / 4.0) * (c * level).abs());
        let mut shortenings = 0;
        loop {
            let step = 2.0 / (3.0 - libm::log(tolerance)) * libm::pow(0.6, shortenings.into());
            let nodes = problem.contour((c, width), &at_saddle, step, work)?;
            // No v is under ε², so G falls exponentially from there on.
            let [value, error] =
                half_integral(1.0 / (self.ratio * self.ratio), tolerance / 2.0, &mut |u, _| {
                    problem.damped_mean(&nodes, u / typical, work)
                })?;
            let found = Estimate { value, error: error + (rounding + tolerance / 8.0) * value };
            if found.meets(tolerance) || shortenings == MOST_SHORTENINGS {
                return Ok(found.times(self.doppler_hz * libm::exp(log) / libm::sqrt(typical)));
            }
            shortenings += 1;
        }
    }
}

impl Problem<'_> {
    /// E[exp(−`t`·r)] for each gain.
    fn transforms_at(&self, t: f64, work: &mut Work) -> Result<Vec<f64>> {
        work.spend(UNITS_FOR_A_TRANSFORM * (self.branches.len() * self.phases.len()) as u64 / 4)?;
        let mean = |&(gain, _): &(f64, f64)| -> f64 {
            let four = |phases: &[Phase]| {
                let lanes = |of: fn(&Phase) -> f64| {
                    Lanes::from(core::array::from_fn::<_, 4, _>(|i| phases.get(i).map_or(0.0, of)))
                };
                let at = ComplexLanes { re: lanes(|phase| phase.s) * (gain * t), im: Lanes::ZERO };
                (rayleigh_transform(at).re * lanes(|phase| phase.weight)).reduce_add()
            };
            self.phases.chunks(4).map(four).sum()
        };
        Ok(self.branches.iter().map(mean).collect())
    }

    fn log_integrand(&self, t: f64, transforms: &[f64]) -> f64 {
        let log = |((_, count), transform): (&(f64, f64), &f64)| count * libm::log(*transform);
        t * self.level + self.branches.iter().zip(transforms).map(log).sum::<f64>()
    }

    /// Where on the real axis the integrand is least, and the width of its hump across that. Its logarithm is
    /// convex, so the sign of a difference tells the side.
    fn saddle(&self, work: &mut Work) -> Result<(f64, f64)> {
        let count: f64 = self.branches.iter().map(|(_, count)| count).sum();
        let mut log_at = |t: f64| Ok(self.log_integrand(t, &self.transforms_at(t, work)?));
        let span = |t: f64| t.max(1.0) / libm::sqrt(count) / 8.0;
        let (mut low, mut high) =
            (libm::asinh(LOWEST_SADDLE), libm::asinh(2.0 * count / self.level));
        loop {
            let t = libm::sinh((low + high) / 2.0);
            let [here, after]: [Result<f64>; 2] = [t, t + span(t)].map(&mut log_at);
            let (here, after) = (here?, after?);
            if libm::sinh(high) - libm::sinh(low) < span(t) {
                let curvature = after - 2.0 * here + log_at(t - span(t))?;
                return Ok((t, span(t) / libm::sqrt(curvature)));
            }
            *(if after < here { &mut low } else { &mut high }) = (low + high) / 2.0;
        }
    }

    /// The upper half of a hyperbola through `c`, as far as exp((t − c)·ℓ) or the transforms leave anything.
    fn contour(
        &self,
        (c, width): (f64, f64),
        at_saddle: &[f64],
        step: f64,
        work: &mut Work,
    ) -> Result<Vec<Nodes>> {
        let mut contour: Vec<Nodes> = Vec::new();
        loop {
            work.spend(UNITS_FOR_A_TRANSFORM * (self.branches.len() * self.phases.len()) as u64)?;
            let k = Lanes::from([0.0, 1.0, 2.0, 3.0]) + 4.0 * contour.len() as f64;
            let [rising, falling] = [step, -step].map(|step| kernels::exp(k * step) * width);
            let (sinh, cosh) = (rising - falling, rising + falling);
            let z = ComplexLanes { re: (2.0 * width - cosh) * BEND, im: sinh };
            let ends = k.simd_eq(Lanes::ZERO).select(Lanes::splat(0.5), Lanes::ONE) * (step / PI);
            let slope = ComplexLanes { re: sinh * -BEND, im: cosh } * ends;
            let (growth, modulus) = (z * self.level).exp();
            let mut transforms = Vec::with_capacity(self.branches.len() * self.phases.len());
            for (&(gain, _), whole) in self.branches.iter().zip(at_saddle) {
                transforms.extend(self.phases.iter().map(|phase| {
                    rayleigh_transform(z.plus(c) * (gain * phase.s)) * (phase.weight / whole)
                }));
            }
            contour.push(Nodes { weight: growth * slope, transforms });
            // Far above the mean the transforms grow as fast as that falls, so both are checked.
            let last = self.terms(
                &contour[contour.len() - 1],
                &vec![[1.0; 2]; self.branches.len() * self.phases.len()],
            );
            let is_left = last.size().to_array()[3] > 1e-20 * width * step;
            if !is_left && modulus.to_array()[3] < 1e-20 || !last.size().is_finite().all() {
                return Ok(contour);
            }
        }
    }

    /// The integrand at `nodes`. For each gain and phase, `damping` has exp(−u·v) and v times that.
    fn terms(&self, nodes: &Nodes, damping: &[[f64; 2]]) -> ComplexLanes {
        let (mut product, mut with_variance) = (nodes.weight, ComplexLanes::ZERO);
        let each_gain =
            nodes.transforms.chunks(self.phases.len()).zip(damping.chunks(self.phases.len()));
        for (&(_, count), (transforms, damping)) in self.branches.iter().zip(each_gain) {
            let [plain, weighted] = [0, 1].map(|part| {
                let pairs = transforms.iter().zip(damping);
                pairs.fold(ComplexLanes::ZERO, |sum, (&transform, by)| sum + transform * by[part])
            });
            for _ in 0..count as u32 {
                (product, with_variance) =
                    (product * plain, with_variance * plain + product * weighted);
            }
        }
        with_variance
    }

    /// G(`u`), over the integrand at the saddle.
    fn damped_mean(&self, contour: &[Nodes], u: f64, work: &mut Work) -> Result<Bounded> {
        let mut damping = Vec::with_capacity(self.branches.len() * self.phases.len());
        for (gain, _) in self.branches {
            let variances = self.phases.iter().map(|phase| gain * gain * phase.v);
            damping.extend(variances.map(|v| [1.0, v].map(|factor| factor * libm::exp(-u * v))));
        }
        work.spend((damping.len() * (4 + contour.len()) / 2) as u64)?;
        let (mut sums, mut sizes) = (TrapezoidSums::new(), Lanes::ZERO);
        for terms in contour.iter().map(|nodes| self.terms(nodes, &damping)) {
            sums.add(terms.im);
            sizes += terms.size();
        }
        let error = sums.error_at_twice_the_step() + 32.0 * ROUNDING * sizes.reduce_add();
        Ok([sums.total().max(0.0), error])
    }
}

impl Solver for HoytEqualGain {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let found = self.rate(sir_db, tolerance.aim_of_average().min(1e-5), work);
        found.map_err(|error| explain(error, TOO_MANY_GAINS))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {}
}
