//! The fast rule: the trapezoid rule on s = c + b·(j·sinh u + bend·(cosh u − 1)).

use super::estimate::{Estimate, Side, Work};
use super::saddle::Saddle;
use super::{TAIL_ALLOWANCE, TRUNCATION};
use crate::Result;
use crate::mgf::{Condensed, LogValue, Mgf, Tilt};
use crate::numeric::{ComplexLanes, LANES, Lanes, ROUNDING, TrapezoidSums, kernels};
use alloc::vec::Vec;

/// The slope of the arms. Under 1, so that a nearly Gaussian integrand still decays along them.
const BEND: f64 = 0.45;
/// The slowest decay, 1/|s|, has reached 1e-20 by here.
const LAST_U: f64 = 48.0;

/// With fewer factors than this, condensing them costs more than it saves.
const FEWEST_TO_CONDENSE: usize = 24;

/// The desired link's part of φ.
pub(super) struct Desired {
    pub mgf: Mgf,
    /// The relative error of its mean power.
    pub uncertainty: f64,
}

/// Why a hyperbola did not give the answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Miss {
    /// The step is too long.
    Coarse,
    /// The integrand does not die out along the arms.
    Undamped,
    /// The terms cancel too much; another contour may do better.
    Cancellation,
    /// The curve is too steep or too deep for doubles, on any contour.
    Precision,
}

struct Nodes {
    z: ComplexLanes,
    /// (ds/du)/s, halved at u = 0.
    weight: ComplexLanes,
    interference: LogValue,
}

/// A contour with the interference evaluated on it, which serves any desired power nearby.
pub(super) struct Hyperbola {
    saddle: Saddle,
    scale: f64,
    bend: f64,
    step: f64,
    interference: Tilt,
    interference_mean: f64,
    condensed: Option<Condensed>,
    /// Filled as far out as any integral has needed.
    nodes: Vec<Nodes>,
}

impl Hyperbola {
    /// Bends toward the side where the integrand for `desired` is smaller.
    pub fn new(
        saddle: Saddle,
        interference: &Mgf,
        desired: &Mgf,
        step: f64,
        work: &mut Work,
    ) -> Result<Self> {
        work.evaluate(1, 4 * interference.cost())?;
        let interference = interference.tilt(saddle.c);
        let mut contour = Self {
            saddle,
            scale: saddle.clearance.min(3.0 * saddle.width),
            bend: -BEND,
            step,
            interference_mean: interference.rest.moments_at(0.0).gross_mean(),
            interference,
            condensed: None,
            nodes: Vec::with_capacity(24),
        };
        let im = Lanes::from([4.0, 4.0, 16.0, 16.0]) * saddle.width;
        let probes = ComplexLanes { re: im * Lanes::from([BEND, -BEND, BEND, -BEND]), im };
        let desired = desired.tilt(saddle.c).rest;
        let [near_right, near_left, far_right, far_left] =
            (contour.interference_at(probes, work)? + desired.log_along(probes))
                .ceiling()
                .to_array();
        // Below e^-40 it no longer matters how much smaller.
        let height = |near: f64, far: f64| near.max(-40.0) + far.max(-40.0);
        if height(near_right, far_right) < height(near_left, far_left) {
            contour.bend = BEND;
        }
        Ok(contour)
    }

    /// The last lane of `z` must be the farthest.
    fn interference_at(&mut self, z: ComplexLanes, work: &mut Work) -> Result<LogValue> {
        let whole = &self.interference.rest;
        if whole.factors().len() < FEWEST_TO_CONDENSE {
            work.evaluate(LANES, whole.cost())?;
            return Ok(whole.log_along(z));
        }
        let distance = z.size().to_array()[LANES - 1];
        self.condensed.take_if(|condensed| condensed.radius < distance);
        if self.condensed.is_none() {
            work.spend(2 * whole.cost())?;
        }
        let condensed = self.condensed.get_or_insert_with(|| Condensed::new(whole, 1.5 * distance));
        work.evaluate(LANES, condensed.cost())?;
        Ok(condensed.log_along(z))
    }

    pub fn shorten_step(&mut self) {
        self.step *= 0.6;
        self.nodes.clear();
    }

    pub fn bend_the_other_way(&mut self) {
        self.bend = -self.bend;
        self.nodes.clear();
    }

    /// Whether the contour lies inside the strip of `desired`.
    pub fn admits(&self, desired: &Desired) -> bool {
        -self.saddle.c * desired.mgf.reach()[Side::Left as usize] < 0.999
    }

    fn extend(&mut self, work: &mut Work) -> Result<()> {
        let first = self.nodes.len() * LANES;
        let k = Lanes::from([0.0, 1.0, 2.0, 3.0]) + first as f64;
        let growth = kernels::exp(k * self.step) - 1.0;
        let shrink = growth / (growth + 1.0);
        let (sinh, cosh_m1) = ((growth + shrink) * 0.5, growth * shrink * 0.5);
        let z = ComplexLanes { re: cosh_m1 * self.bend, im: sinh } * self.scale;
        let slope = ComplexLanes { re: sinh * self.bend, im: cosh_m1 + 1.0 } * self.scale;
        let ends = Lanes::from([if first == 0 { 0.5 } else { 1.0 }, 1.0, 1.0, 1.0]);
        let weight = slope.over(z.plus(self.saddle.c)) * ends;

        let interference = self.interference_at(z, work)?;
        self.nodes.push(Nodes { z, weight, interference });
        Ok(())
    }

    /// The outage within `tolerance`, or why this contour cannot give it.
    pub fn integrate(
        &mut self,
        desired: &Desired,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<core::result::Result<Estimate, Miss>> {
        let c = self.saddle.c;
        let tilt = desired.mgf.tilt(c);
        let log_at_c = self.interference.log + tilt.log;
        // Both the logarithms and the powers that went into them were rounded.
        let desired_slope = c.abs() * tilt.rest.moments_at(0.0).gross_mean();
        let sizes = self.interference.size + tilt.size + c.abs() * self.interference_mean;
        let log_error = 3.0 * ROUNDING * sizes + desired.uncertainty * desired_slope;
        if let Some(estimate) = Estimate::from_bound(c, log_at_c + log_error) {
            return Ok(Ok(estimate));
        }
        let mgf_at_c = libm::exp(log_at_c);
        // On the left the answer is 1 less the integral, so a small integral needs few digits.
        let least_integral = if c > 0.0 { 0.0 } else { 0.5 / mgf_at_c };

        let (mut sums, mut rounding, mut unseen) = (TrapezoidSums::new(), Lanes::ZERO, 0.0);
        let mut index = 0;
        let tail = loop {
            if index == self.nodes.len() {
                self.extend(work)?;
            }
            let nodes = &self.nodes[index];
            let value = nodes.interference + tilt.rest.log_along(nodes.z);
            let (mgf, modulus) = value.log.exp();
            sums.add((mgf * nodes.weight).im);
            rounding += modulus * nodes.weight.size() * (value.size + 3.0);
            index += 1;

            // Where the phase turns by well over π from node to node, the rule sees noise.
            let [a, b, c, d] = value.log.im.to_array();
            if [b - a, c - b, d - c].iter().all(|turn| turn.abs() > 4.0) {
                unseen += (modulus * nodes.weight.size()).reduce_add() * self.step;
            }
            let headroom = value.headroom.to_array()[LANES - 1];
            let mut ceiling = modulus.to_array()[LANES - 1];
            if headroom > 0.0 {
                ceiling = libm::exp(value.ceiling().to_array()[LANES - 1]);
                // Intermittent links can rise to their ceiling in peaks that fit between nodes.
                let spacing = nodes.z.lane(LANES - 1).im * self.step;
                if headroom > 5.0 && spacing > self.saddle.width {
                    unseen += ceiling * self.step * LANES as f64;
                }
            }
            let integral = (sums.total() * self.step).abs().max(least_integral);
            if ceiling < TRUNCATION * tolerance * integral {
                break ceiling * TAIL_ALLOWANCE;
            }
            if ceiling > 100.0 || ceiling.is_nan() || (index * LANES) as f64 * self.step > LAST_U {
                return Ok(Err(Miss::Undamped));
            }
        };
        work.spend((index * LANES) as u64 * 3)?;

        let integral = sums.total() * self.step;
        // The fast, faint parts of an intermittent link escape the check on the phase above.
        let margin = if self.interference.rest.is_intermittent() { 40.0 } else { 4.0 };
        let discretisation = margin * sums.roughness() * self.step + unseen;
        let rounding = 2.0 * ROUNDING * rounding.reduce_add() * self.step;
        let floor = rounding
            + (log_error + 2.0 * desired.uncertainty * libm::sqrt(desired_slope)) * integral.abs()
            + tail;
        let with_error = |error| Estimate::from_integral(c, mgf_at_c, integral, error);
        let estimate = with_error(floor + discretisation);
        Ok(if estimate.meets(tolerance) {
            Ok(estimate)
        } else if with_error(1.5 * floor).meets(tolerance) || discretisation > integral.abs() {
            Err(Miss::Coarse)
        } else if c > 0.0 && log_error > 0.5 * tolerance && rounding < 1e-14 * integral.abs() {
            Err(Miss::Precision)
        } else {
            Err(Miss::Cancellation)
        })
    }
}
