//! The fast rule: P = (1/π)·Im ∫₀^∞ (φ(s)/s)·(ds/du) du along s = c + b·(j·sinh u + bend·(cosh u −
//! 1)), by the trapezoid rule in u, whose error falls as exp(−k/step). The hyperbola is that of
//! Weideman and Trefethen (Mathematics of Computation, 2007), laid through the saddle point c.

use super::nodes::{self, Nodes, Path};
use super::saddle::Saddle;
use super::tail::{self, DEEP_TROUGH, Side, TAIL_ALLOWANCE, TRUNCATION};
use crate::error::Result;
use crate::model::Scenario;
use crate::numeric::{ComplexLanes, LANES, Lanes, NEPERS_PER_DB, ROUNDING, TrapezoidSums};
use crate::solve::{Aspect, Estimate};
use crate::transform::{Condensed, LogValue, Mgf, Tilt};
use crate::work::Work;
use alloc::vec::Vec;

// The first three constants set the cost, never the accuracy. Each is near the least of the
// evaluations on the reference cases; `docs/method.md` has the figures.

/// The slope of the arms. Under 1, so that a nearly Gaussian integrand still decays along them.
const BEND: f64 = 0.45;
/// The most that b may be, in widths of the saddle.
const WIDTHS_IN_SCALE: f64 = 3.0;
/// k in the rule's error, about exp(3 − k/step) at twice the step, where it is measured.
const CONVERGENCE_RATE: f64 = 2.6;

/// Each retry gains two thirds more digits, since those go as 1/step.
const STEP_SHRINK: f64 = 0.6;
/// The slowest decay, 1/|s|, has reached 1e-20 by here.
const LAST_U: f64 = 48.0;
/// ln of a term too small for a double to add to 1, so that how much smaller no longer matters.
const LOG_NEGLIGIBLE: f64 = -40.0;
/// A phase step well over π, from which on the nodes see noise in place of an oscillation.
const ALIASED_TURN: f64 = 4.0;
/// The integrand is 1 at the saddle. Arms that climb this high would cancel two digits or more.
const HIGHEST_CEILING: f64 = 100.0;
/// Safety factors on the measured error, for links that are always on and for intermittent ones. The
/// fast, faint parts of an intermittent link escape the check on the phase. They are margins, not
/// bounds: the tests hold the estimate to the true error on every reference case.
const ERROR_MARGINS: [f64; 2] = [4.0, 40.0];
/// The series of a [`Condensed`] has 24 terms, so with fewer factors it saves nothing.
const FEWEST_TO_CONDENSE: usize = 24;
/// Room to grow, so that one condensation serves several groups of nodes.
const CONDENSED_RADIUS: f64 = 1.5;
/// Nodes are evaluated many at a time: first as far as this u, which few integrals stop short of, and then in
/// so many groups.
const FIRST_U: f64 = 2.6;
const GROUPS_IN_A_PASS: usize = 4;

/// The desired link's part of φ.
pub(super) struct DesiredMgf {
    pub mgf: Mgf,
    /// The relative error of its mean power.
    pub uncertainty: f64,
}

/// What multiplies φ(s)/s at s = c + z, from the desired link's MGF tilted by c, and c and z.
pub(super) type Multiplier<'a> = &'a dyn Fn(&Mgf, f64, ComplexLanes) -> ComplexLanes;

/// An integral, or why the contour cannot give it.
pub(super) type Integral = core::result::Result<Estimate, Failure>;

/// Why a hyperbola did not give the answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Failure {
    /// The step is too long.
    Coarse,
    /// The integrand does not die out along the arms.
    Undamped,
    /// The terms cancel too much; another contour may do better.
    Cancellation,
    /// The curve is too steep or too deep for doubles, on any contour.
    Precision,
}

/// A contour with the interference evaluated on it, which serves any desired power nearby.
pub(super) struct Hyperbola {
    saddle: Saddle,
    path: Path,
    interference: Tilt,
    interference_mean: f64,
    condensed: Option<Condensed>,
    /// Filled as far out as any integral has needed.
    nodes: Vec<Nodes>,
    /// How many of them the latest integral needed. The next will need about as many.
    reach: usize,
}

impl DesiredMgf {
    /// The relative error of the desired power over q, as it is found from `sir_db`.
    pub fn uncertainty(scenario: &Scenario, sir_db: f64) -> f64 {
        // Both decibel values are rounded, and so is their difference, twice.
        let q = scenario.protection_db();
        let decibels = sir_db.abs() + q.abs() + 2.0 * (sir_db - q).abs();
        let products = if scenario.diversity().is_some() { 8.0 } else { 6.0 };
        ROUNDING * (products + NEPERS_PER_DB * decibels)
    }
}

impl Hyperbola {
    /// Bends toward the side where the integrand for `desired` is smaller.
    pub fn new(
        saddle: Saddle,
        interference: &Mgf,
        desired: &Mgf,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Self> {
        work.spend_on_evaluations(1, 4 * interference.cost())?;
        let interference = interference.tilt(saddle.c);
        let mut contour = Self {
            saddle,
            path: Path {
                c: saddle.c,
                scale: saddle.clearance.min(WIDTHS_IN_SCALE * saddle.width),
                bend: -BEND,
                // A wider tolerance would leave too few nodes to measure the error with.
                step: CONVERGENCE_RATE / (3.0 - libm::log(tolerance.min(1e-5))),
            },
            interference_mean: interference.rest.moments_at(0.0).gross_mean(),
            interference,
            condensed: None,
            nodes: Vec::with_capacity(16),
            reach: 0,
        };
        // Just past the hump, and far out on the arms.
        let im = Lanes::from([4.0, 4.0, 16.0, 16.0]) * saddle.width;
        let probes = ComplexLanes { re: im * Lanes::from([BEND, -BEND, BEND, -BEND]), im };
        let probed = &mut [Nodes { z: probes, ..Nodes::default() }];
        contour.add_interference(probed, work)?;
        nodes::add_desired(probed, &desired.tilt(saddle.c).rest);
        let [near_right, near_left, far_right, far_left] = probed[0].value.ceiling().to_array();
        let height = |near: f64, far: f64| near.max(LOG_NEGLIGIBLE) + far.max(LOG_NEGLIGIBLE);
        if height(near_right, far_right) < height(near_left, far_left) {
            contour.path.bend = BEND;
        }
        Ok(contour)
    }

    /// The interference, with its weak rows as one series. The last lane of `z` must be the farthest.
    fn condensed_at(&mut self, z: ComplexLanes, work: &mut Work) -> Result<LogValue> {
        let whole = &self.interference.rest;
        let distance = z.size().to_array()[LANES - 1];
        self.condensed.take_if(|condensed| condensed.radius < distance);
        if self.condensed.is_none() {
            work.spend(2 * whole.cost())?;
        }
        let condensed = self
            .condensed
            .get_or_insert_with(|| Condensed::new(whole, CONDENSED_RADIUS * distance));
        work.spend_on_evaluations(LANES, condensed.cost())?;
        Ok(condensed.log_along(z))
    }

    /// Runs `integrate`, and again with a shorter step or the other bend for as long as that may help.
    pub fn adapted_to(
        &mut self,
        mut integrate: impl FnMut(&mut Self) -> Result<Integral>,
    ) -> Result<Option<Estimate>> {
        let (mut shortenings, mut turned) = (0, false);
        loop {
            match integrate(self)? {
                Ok(estimate) => return Ok(Some(estimate)),
                Err(Failure::Coarse) if shortenings < 3 => {
                    (shortenings, self.path.step) = (shortenings + 1, self.path.step * STEP_SHRINK);
                }
                Err(Failure::Undamped) if !turned => {
                    (turned, self.path.bend) = (true, -self.path.bend);
                }
                Err(_) => return Ok(None),
            }
            self.nodes.clear();
            self.reach = 0;
        }
    }

    /// Whether the contour lies inside the strip of `desired`, clear of its edge.
    pub fn admits(&self, desired: &DesiredMgf) -> bool {
        -self.saddle.c * desired.mgf.tail_scales()[Side::Left as usize] < 0.999
    }

    #[inline(never)]
    fn add_interference(&mut self, nodes: &mut [Nodes], work: &mut Work) -> Result<()> {
        let whole = &self.interference.rest;
        if whole.factors().len() < FEWEST_TO_CONDENSE {
            work.spend_on_evaluations(nodes.len() * LANES, whole.cost())?;
            whole.log_along_each(nodes, |nodes| nodes.z, |nodes, log| nodes.interference = log);
            return Ok(());
        }
        for nodes in nodes {
            nodes.interference = self.condensed_at(nodes.z, work)?;
        }
        Ok(())
    }

    /// Adds nodes: up to the group `end` where the interference is cheap to evaluate, and else one group.
    fn extend(&mut self, end: usize, work: &mut Work) -> Result<()> {
        let (mut nodes, is_cheap) =
            (core::mem::take(&mut self.nodes), self.interference.rest.is_few_gammas());
        let first = nodes.len();
        nodes.resize_with(if is_cheap { end } else { first + 1 }, Nodes::default);
        self.path.place(&mut nodes[first..], first);
        self.add_interference(&mut nodes[first..], work)?;
        self.nodes = nodes;
        Ok(())
    }

    /// Evaluates φ on some groups from `first` on, and returns where they end.
    fn evaluate(&mut self, first: usize, desired: &Mgf, work: &mut Work) -> Result<usize> {
        let wanted = match (first, self.reach) {
            (0, 0) => ((FIRST_U / self.path.step) as usize).div_ceil(2 * LANES) * 2,
            (0, reach) => reach.next_multiple_of(2),
            _ => first + GROUPS_IN_A_PASS,
        };
        if first == self.nodes.len() {
            self.extend(wanted, work)?;
        }
        let end = wanted.min(self.nodes.len());
        nodes::add_desired(&mut self.nodes[first..end], desired);
        nodes::exponentiate(&mut self.nodes[first..end]);
        Ok(end)
    }

    /// The `aspect` within `tolerance`, or why this contour cannot give it.
    pub fn integrate(
        &mut self,
        aspect: Aspect,
        desired: &DesiredMgf,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Integral> {
        let of_density: Multiplier = &tail::density_factor;
        match aspect {
            Aspect::Density => self.integrate_times(of_density, desired, tolerance, work),
            Aspect::Outage | Aspect::Success => {
                self.sum::<false>((aspect, of_density), desired, tolerance, work)
            }
        }
    }

    /// (1/2πj) ∫ φ(s)·`multiplier`/s ds. The multiplier must cancel the pole at 0, and be of order 1 at c.
    pub fn integrate_times(
        &mut self,
        multiplier: Multiplier,
        desired: &DesiredMgf,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Integral> {
        self.sum::<true>((Aspect::Density, multiplier), desired, tolerance, work)
    }

    /// Compiled twice, so that the outage's loop carries nothing of the multiplier.
    #[inline(never)]
    fn sum<const IS_MULTIPLIED: bool>(
        &mut self,
        (aspect, multiplier): (Aspect, Multiplier),
        desired: &DesiredMgf,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Integral> {
        let c = self.saddle.c;
        let tilt = desired.mgf.tilt(c);
        let log_at_c = self.interference.log + tilt.log;
        // Both the logarithms and the powers that went into them were rounded, thrice in all.
        let desired_slope = c.abs() * tilt.rest.moments_at(0.0).gross_mean();
        let sizes = self.interference.size + tilt.size + c.abs() * self.interference_mean;
        let log_error = 3.0 * ROUNDING * sizes + desired.uncertainty * desired_slope;
        if let Some(estimate) = tail::from_bound(aspect, c, log_at_c + log_error) {
            return Ok(Ok(estimate));
        }
        let mgf_at_c = libm::exp(log_at_c);
        let is_direct = tail::is_direct(aspect, c);
        // Where the answer is 1 less the integral, a small integral needs few digits.
        let least_integral = if is_direct { 0.0 } else { 0.5 / mgf_at_c };

        let (mut sums, mut rounding, mut aliasing) = (TrapezoidSums::new(), Lanes::ZERO, 0.0);
        let (mut index, mut evaluated, step) = (0, 0, self.path.step);
        let truncation = loop {
            if index == evaluated {
                evaluated = self.evaluate(index, &tilt.rest, work)?;
            }
            let nodes @ &Nodes { value, mgf, modulus, .. } = &self.nodes[index];
            let (mut weight, mut roundings, mut gain) = (nodes.weight, 3.0, 1.0);
            if IS_MULTIPLIED {
                let factor = multiplier(&tilt.rest, c, nodes.z);
                (weight, roundings) = (weight * factor, 8.0);
                gain += factor.size().to_array()[LANES - 1];
            }
            sums.add((mgf * weight).im);
            rounding += modulus * weight.size() * (value.size + roundings);
            index += 1;

            let [a, b, c, d] = value.log.im.to_array();
            if [b - a, c - b, d - c].iter().all(|turn| turn.abs() > ALIASED_TURN) {
                aliasing += (modulus * weight.size()).reduce_add() * step;
            }
            let headroom = value.headroom.to_array()[LANES - 1];
            let mut ceiling = modulus.to_array()[LANES - 1];
            if headroom > 0.0 {
                ceiling = libm::exp(value.ceiling().to_array()[LANES - 1]);
                // Intermittent links can rise to their ceiling in peaks that fit between nodes.
                let spacing = nodes.z.lane(LANES - 1).im * step;
                if headroom > DEEP_TROUGH && spacing > self.saddle.width {
                    aliasing += gain * ceiling * step * LANES as f64;
                }
            }
            let integral = (sums.total() * step).abs().max(least_integral);
            if gain * ceiling < TRUNCATION * tolerance * integral {
                break gain * ceiling * TAIL_ALLOWANCE;
            }
            if ceiling > HIGHEST_CEILING
                || ceiling.is_nan()
                || (index * LANES) as f64 * step > LAST_U
            {
                return Ok(Err(Failure::Undamped));
            }
        };
        self.reach = index;
        work.spend((index * LANES) as u64 * desired.mgf.factors().len().max(3) as u64)?;

        let integral = sums.total() * step;
        let margin = ERROR_MARGINS[usize::from(self.interference.rest.is_intermittent())];
        let discretisation = margin * sums.error_at_twice_the_step() * step + aliasing;
        let rounding = 2.0 * ROUNDING * rounding.reduce_add() * step;
        let floor = rounding
            + (log_error + 2.0 * desired.uncertainty * libm::sqrt(desired_slope)) * integral.abs()
            + truncation;
        let with_error = |error| tail::from_integral(aspect, c, mgf_at_c, integral, error);
        let estimate = with_error(floor + discretisation);
        Ok(if estimate.meets(tolerance) {
            Ok(estimate)
        } else if with_error(1.5 * floor).meets(tolerance) || discretisation > integral.abs() {
            Err(Failure::Coarse)
        } else if is_direct && log_error > 0.5 * tolerance && rounding < 1e-14 * integral.abs() {
            Err(Failure::Precision)
        } else {
            Err(Failure::Cancellation)
        })
    }
}
