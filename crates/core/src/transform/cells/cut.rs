//! Noise gives Y a tail like exp(−Y^δ), and L a cut along the negative real axis. A contour with a negative apex
//! first runs along that cut, where only the jump of L counts:
//!
//! ∫ g(ln |ζ|)·e^(−u·x)/Ψ(−u) d(ln u), up to the apex at t = −u.
//!
//! g is the density of the logarithm of a stable variable, since v^β is an exponential variable over that.
//! Every term is positive.

use super::Noise;
use super::stations::{Point, Stations};
use crate::error::Result;
use crate::numeric::{GaussRule, Lanes, Stable, kernels};
use crate::work::Work;
use alloc::vec::Vec;

/// Over one panel, ln g changes by at most about this.
const NEPERS_IN_A_PANEL: f64 = 5.0;

pub(super) struct Cut {
    stable: Stable,
    /// Under this ln |ζ|, g is deeper than any table.
    least_argument: f64,
    /// The width in ln |ζ| of a panel there.
    narrowest: f64,
    end: Point,
    /// u and its weight, ascending.
    nodes: Vec<[Lanes; 2]>,
}

impl Cut {
    /// For the noise c, and tables down to e^−`depth`.
    pub fn new(stations: &Stations, noise: f64, depth: f64, work: &mut Work) -> Result<Self> {
        let delta = stations.delta;
        work.spend(60 * Stable::terms(delta))?;
        // ln g is about −(1 − δ)·(δ/|ζ|)^(δ/(1 − δ)).
        let least_argument =
            libm::log(delta) - libm::log((depth + 45.0) / (1.0 - delta)) * (1.0 - delta) / delta;
        let narrowest = NEPERS_IN_A_PANEL * (1.0 - delta) / delta / (depth + 49.0);
        let end = stations.start(-libm::exp(least_argument) / noise);
        Ok(Self { stable: Stable::new(delta), least_argument, narrowest, end, nodes: Vec::new() })
    }

    /// Lengthens it to `t`, which is then the end of a panel. Returns how many of its nodes lie before that.
    pub fn reach(
        &mut self,
        t: f64,
        stations: &Stations,
        noise: &Noise,
        work: &mut Work,
    ) -> Result<usize> {
        let argument = |point: Point| {
            noise
                .log_argument(libm::log(-point.t.re).into(), libm::log1p(point.excess.re).into())
                .re
        };
        let kappa = stations.delta / (1.0 - stations.delta);
        while self.end.t.re > t {
            let (from, first) = (self.end, argument(self.end));
            // ln g is steep under its peak, changes over 1/κ round it, and ever more slowly above it.
            let depth =
                (1.0 - stations.delta) * libm::exp(kappa * (libm::log(stations.delta) - first));
            let steepness = kappa * (depth + 4.0 / (1.0 + (kappa * first).max(0.0) / 3.0));
            let widest = (NEPERS_IN_A_PANEL / steepness).min(0.6);
            let mut to = stations.step(from, stations.reach(from.t.re).max(t).into(), work)?;
            while argument(to) > first.max(self.least_argument) + widest.max(self.narrowest) {
                to = stations.step(from, from.t + (to.t - from.t) * 0.6, work)?;
            }
            self.end = to;
            if argument(to) <= self.least_argument {
                continue;
            }
            let rule = GaussRule::new(-from.t.re, -to.t.re);
            for (us, weights) in rule.nodes().into_iter().zip(rule.weights()) {
                let mut jumps = [0.0; 4];
                for (jump, u) in jumps.iter_mut().zip(us.to_array()) {
                    work.spend(2 * Stable::terms(stations.delta))?;
                    let point = stations.step(from, (-u).into(), work)?;
                    *jump =
                        self.stable.density_of_log(argument(point)) / (u * (1.0 + point.excess.re));
                }
                self.nodes.push([us, weights * Lanes::from(jumps)]);
            }
        }
        Ok(self.nodes.len())
    }

    /// Over so many of its `nodes`.
    pub fn at(&self, x: f64, nodes: usize, work: &mut Work) -> Result<f64> {
        work.spend(nodes as u64)?;
        let term = |&[u, weight]: &[Lanes; 2]| weight * kernels::exp(u * -x);
        Ok(self.nodes[..nodes].iter().map(term).sum::<Lanes>().reduce_add())
    }
}
