//! The other stations' K, anywhere in the upper half of the plane.

use crate::error::Result;
use crate::model::{Interferer, Placed};
use crate::numeric::special::scaled_exponential_integral;
use crate::numeric::{ComplexLanes, GaussRule};
use crate::transform::Mgf;
use crate::work::Work;
use num_complex::Complex64;

/// Under this, K is δ·t/(1 − δ) to rounding.
const LINEAR: f64 = 1e-17;

/// A point, and a·K there.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub t: Complex64,
    pub excess: Complex64,
}

/// Of unit power, and on at times.
pub(super) struct Stations {
    pub fading: Mgf,
    pub delta: f64,
    activity: f64,
}

impl Stations {
    pub fn new(each: Placed) -> Self {
        let fading = Mgf::interference(&[Interferer::of_unit_power(each.fading())], 0.0);
        Self { fading, delta: each.delta(), activity: each.activity() }
    }

    pub fn fade(&self) -> bool {
        !self.fading.factors().is_empty()
    }

    /// On the real axis, toward `t`, where K is still linear.
    pub fn start(&self, t: f64) -> Point {
        let t = LINEAR.min(t.abs()).copysign(t);
        Point { t: t.into(), excess: (self.activity * self.delta / (1.0 - self.delta) * t).into() }
    }

    /// K(t)/t^δ is the integral of δ·(1 − ℓ(τ))·τ^(−1−δ) along any path. This adds one chord to it, which must be
    /// short beside its distance from 0 and from the singularities of ℓ.
    pub fn step(&self, from: Point, t: Complex64, work: &mut Work) -> Result<Point> {
        work.spend(80)?;
        let (rule, chord) = (GaussRule::new(0.0, 1.0), from.t / t - 1.0);
        let mut sum = ComplexLanes::ZERO;
        for (share, weight) in rule.nodes().into_iter().zip(rule.weights()) {
            let offset = ComplexLanes::splat(chord) * share;
            let log = self.fading.log_along(offset.plus(1.0) * ComplexLanes::splat(-t)).log;
            let kernel = (offset.ln_1p() * (-1.0 - self.delta)).exp().0;
            sum = sum + log.exp_and_complement()[1] * kernel * weight;
        }
        let growth =
            (ComplexLanes::splat(chord).ln_1p() * -self.delta).exp_and_complement()[1].lane(0);
        let added = from.excess * growth + sum.sum() * chord * (self.activity * self.delta);
        Ok(Point { t, excess: from.excess - added })
    }

    /// How far along the real axis one step may go from `t`, away from 0.
    pub fn reach(&self, t: f64) -> f64 {
        if t > 0.0 {
            return 3.0 * t;
        }
        let to_singularity = 1.0 / self.fading.tail_scales()[0] + t;
        t - (-2.0 * t).min(to_singularity / 3.0).min(3.0 / self.fading.moments_at(-t).mean())
    }

    /// Along the real axis, away from 0.
    pub fn walk(&self, mut from: Point, t: f64, work: &mut Work) -> Result<Point> {
        while from.t.re != t {
            let next = self.reach(from.t.re);
            from = self.step(from, if next.abs() < t.abs() { next } else { t }.into(), work)?;
        }
        Ok(from)
    }

    /// The s at which Ψ(−s) is 0 or has its first singularity. With no noise, Y has a tail like exp(−s·Y).
    pub fn rate_of_tail(&self, work: &mut Work) -> Result<f64> {
        let mut inside = self.start(-1.0);
        let mut beyond = f64::NEG_INFINITY;
        loop {
            let next = self.reach(inside.t.re).max((inside.t.re + beyond) / 2.0);
            if next > inside.t.re * (1.0 + 1e-6) || next < -600.0 {
                return Ok(-inside.t.re);
            }
            match self.step(inside, next.into(), work)? {
                point if point.excess.re > -1.0 => inside = point,
                _ => beyond = next,
            }
        }
    }

    /// For stations that do not fade, a·K = a·(Γ(1 − δ)·t^δ − 1) + e^−t·U(t). This is its first term, which is
    /// all that counts while Y is under the power of the strongest possible station.
    pub fn undelayed(&self, t: Complex64) -> Complex64 {
        (t.powf(self.delta) * libm::exp(libm::lgamma(1.0 - self.delta)) - 1.0) * self.activity
    }

    /// U(t), for |t| of 8 or more.
    pub fn delayed(&self, t: Complex64) -> Complex64 {
        scaled_exponential_integral(self.delta, t) * (self.activity * self.delta)
    }
}
