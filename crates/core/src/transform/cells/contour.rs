//! Pr(Y < x) = (1/π)·Im ∫ L(t)·e^(t·x) dt/t, from an apex on the positive real axis up and to the left. With 1 − L
//! for L it is Pr(Y > x), and the apex may be negative too. One contour serves a range of x.
//!
//! Stations that do not fade put powers of e^−t into L, which grow to the left, and corners at whole x into the
//! distribution. There the contour goes straight up until the series in e^−t converges fast. Each term
//! then goes off to the side on which it dies.

use super::Noise;
use super::stations::{Point, Stations};
use crate::error::Result;
use crate::numeric::{ComplexLanes, GaussRule, LANES, Lanes, ROUNDING, half_line};
use crate::transform::Role;
use crate::transform::ray::Pair;
use crate::work::Work;
use alloc::{vec, vec::Vec};
use core::f64::consts::PI;
use num_complex::Complex64;

/// How far past the vertical a ray leans, at most. L must be tame for as far again.
const WIDEST_LEAN: f64 = 0.55;
/// A term in e^−t is dropped once it is under this share of the first.
const NEGLIGIBLE: f64 = 1e-18;
/// The rule along a ray is off by less than the rounding.
const NEPERS: f64 = 44.0;
const MOST_DELAYS: usize = 24;

/// Where a contour starts, and what it has to serve.
#[derive(Clone, Copy)]
pub(super) struct Apex {
    pub point: Point,
    /// From the nearest singularity.
    pub clearance: f64,
    /// The least x and the greatest.
    pub range: [f64; 2],
}

/// Σ weight·exp(t·(x − `delay`)) over the nodes of one stretch, for the x within `serves`.
struct Leg {
    delay: f64,
    serves: [f64; 2],
    /// Whether it is a trapezoid rule, which can tell its own error.
    is_ray: bool,
    nodes: Vec<[Complex64; 2]>,
}

pub(super) struct Contour(Vec<Leg>);

/// An integral, the summed sizes of its terms, and its error.
#[derive(Clone, Copy, Default)]
pub(super) struct Integral {
    pub value: f64,
    pub size: f64,
    pub error: f64,
}

impl Leg {
    fn new(delay: f64, serves: [f64; 2], is_ray: bool) -> Self {
        Self { delay, serves, is_ray, nodes: Vec::new() }
    }

    fn add_to(&self, integral: &mut Integral, x: f64, work: &mut Work) -> Result<()> {
        let (mut sum, mut sizes, mut rounding, mut units) =
            (ComplexLanes::ZERO, Lanes::ZERO, Lanes::ZERO, 0);
        // What all terms share is taken out, so that its rounding counts against their sum and not their sizes.
        let (x, apex) = (x - self.delay, self.nodes.first().map_or(0.0, |[t, _]| t.re));
        for four in self.nodes.as_chunks::<LANES>().0 {
            let [t, weight] = [0, 1].map(|part| ComplexLanes::of_each(four.map(|node| node[part])));
            let exponent = t.plus(-apex) * x;
            let terms = exponent.exp().0 * weight;
            (sum, sizes, units) = (sum + terms, sizes + terms.size(), units + 3);
            rounding += terms.size() * (exponent.size() + 8.0);
            if self.is_ray && exponent.re.to_array()[0] < -45.0 {
                break;
            }
        }
        let size = sizes.reduce_add();
        let alternating = (sum * Lanes::from([1.0, -1.0, 1.0, -1.0])).sum().norm();
        let of_rule =
            if self.is_ray && size > 0.0 { 10.0 * alternating * (alternating / size) } else { 0.0 };
        let shared = libm::exp(apex * x) / PI;
        integral.value += shared * sum.im.reduce_add();
        integral.size += shared * size;
        integral.error += shared * (of_rule + ROUNDING * rounding.reduce_add());
        work.spend(units)
    }
}

impl Contour {
    pub fn at(&self, x: f64, work: &mut Work) -> Result<Integral> {
        let mut integral = Integral::default();
        for leg in self.0.iter().filter(|leg| leg.serves[0] <= x && x < leg.serves[1]) {
            leg.add_to(&mut integral, x, work)?;
        }
        Ok(integral)
    }
}

/// Makes the contours for the tail that a `role` holds.
pub(super) struct Contours {
    pub stations: Stations,
    pub noise: Noise,
    pub role: Role,
}

impl Contours {
    /// One ray. Unless the stations fade, L must have no pole until e^(t·x) has died.
    pub fn straight(&mut self, apex: Apex, work: &mut Work) -> Result<Contour> {
        let mut point = apex.point;
        self.one_ray(apex, work, &mut |stations, t, work| {
            point = stations.step(point, t, work)?;
            Ok(point.excess)
        })
    }

    /// For stations that do not fade, and x up to 1.
    pub fn undelayed(&mut self, apex: Apex, work: &mut Work) -> Result<Contour> {
        self.one_ray(apex, work, &mut |stations, t, _| Ok(stations.undelayed(t)))
    }

    fn one_ray(
        &mut self,
        Apex { point, clearance, range }: Apex,
        work: &mut Work,
        excess: &mut dyn FnMut(&Stations, Complex64, &mut Work) -> Result<Complex64>,
    ) -> Result<Contour> {
        let fading = &self.stations.fading;
        let lean = if self.stations.fade() {
            (fading.tame_angle() / 4.0).min(WIDEST_LEAN)
        } else {
            WIDEST_LEAN
        };
        let ends = [clearance.min(1.0 / range[1]) / 6.0, 42.0 / (range[0] * libm::sin(lean))];
        let mut leg = Leg::new(0.0, [0.0, f64::INFINITY], true);
        for [t, weight] in half_line(point.t, lean, ends, NEPERS) {
            let excess = excess(&self.stations, t, work)?;
            leg.nodes.push([t, weight * self.integrand(t, excess, &mut [], work)?]);
        }
        Ok(Contour(vec![leg]))
    }

    /// For stations that do not fade: up to this `height`, and then a pair of rays for each power of e^−t.
    pub fn split(&mut self, apex: Apex, height: f64, work: &mut Work) -> Result<Contour> {
        let (mut upright, mut point) = (Leg::new(0.0, [0.0, f64::INFINITY], false), apex.point);
        while point.t.im < height {
            let length = (8.0 / apex.range[1]).min(apex.clearance + point.t.im.min(0.4)).min(1.0);
            let (from, rule) = (point, GaussRule::new(point.t.im, point.t.im + length));
            let at = |im: f64| Complex64::new(from.t.re, im);
            for (ims, weights) in rule.nodes().into_iter().zip(rule.weights()) {
                for (im, weight) in ims.to_array().into_iter().zip(weights.to_array()) {
                    let Point { t, excess } = self.stations.step(from, at(im), work)?;
                    upright.nodes.push([
                        t,
                        Complex64::I * weight * self.integrand(t, excess, &mut [], work)?,
                    ]);
                }
            }
            point = self.stations.step(from, at(from.t.im + length), work)?;
        }
        let mut legs = vec![upright];
        for lean in [WIDEST_LEAN, -WIDEST_LEAN] {
            legs.extend(self.by_delay(point.t, lean, apex.range[1], work)?);
        }
        Ok(Contour(legs))
    }

    /// A leg for each power of e^−t, along one ray from the `corner`.
    fn by_delay(
        &mut self,
        corner: Complex64,
        lean: f64,
        greatest: f64,
        work: &mut Work,
    ) -> Result<Vec<Leg>> {
        let leg = |delay: usize| {
            let delay = delay as f64;
            Leg::new(delay, if lean > 0.0 { [delay, f64::INFINITY] } else { [0.0, delay] }, true)
        };
        let mut legs = Vec::from_iter((0..=MOST_DELAYS).map(leg));
        let (sign, mut delays) = (if self.role == Role::Signal { 1.0 } else { -1.0 }, MOST_DELAYS);
        // Right at a corner the terms die only as a power of t.
        for [t, weight] in
            half_line(corner, lean, [0.15 / (greatest + MOST_DELAYS as f64), 1e13], NEPERS)
        {
            let (excess, delayed) = (self.stations.undelayed(t), -self.stations.delayed(t));
            let mut derivatives = [Complex64::ZERO; MOST_DELAYS];
            let first = self.integrand(t, excess, &mut derivatives[..delays], work)?;
            legs[0].nodes.push([t, weight * first]);
            let mut factor = weight / t * sign;
            for (leg, derivative) in legs[1..].iter_mut().zip(&derivatives[..delays]) {
                factor *= delayed;
                leg.nodes.push([t, factor * derivative]);
            }
            let ratio = (delayed / (excess + 1.0)).norm() * libm::exp(-corner.re);
            delays = delays.min(1 + (libm::log(NEGLIGIBLE) / libm::log(ratio.min(0.5))) as usize);
            work.spend(100 + 2 * delays as u64)?;
        }
        Ok(legs)
    }

    /// L/t or (1 − L)/t.
    fn integrand(
        &mut self,
        t: Complex64,
        excess: Complex64,
        derivatives: &mut [Complex64],
        work: &mut Work,
    ) -> Result<Complex64> {
        let pick = if self.role == Role::Signal { Pair::value } else { Pair::complement };
        Ok(pick(self.noise.transform(t.ln(), excess, derivatives, work)?) * (-t.ln()).exp())
    }
}
