//! The table of either tail of Y, from a ladder of contours.

use super::Noise;
use super::contour::{Apex, Contour, Contours, Integral};
use super::cut::Cut;
use super::stations::{Point, Stations};
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Fading, RandomCells};
use crate::numeric::ROUNDING;
use crate::transform::{Accuracy, Role, ShiftedPower, TabulatedPower, Tail};
use crate::work::Work;
use alloc::vec::Vec;

/// A contour from a positive apex serves the x within so many nepers.
const RUNG: f64 = 2.0;
/// Its terms may be this many times the tail. Past that a negative apex takes over.
const MOST_CANCELLATION: f64 = 20.0;
/// Over this many times 1/x, e^(t·x) dies.
const DECAY: f64 = 42.0;
const FINEST_ACROSS_CORNERS: f64 = 1e-13;

struct Ladder {
    contours: Contours,
    /// c, over the stations' power.
    noise: f64,
    depth: f64,
    /// With no noise, Y has a tail like exp(−`rate`·Y).
    rate: f64,
    /// By rung: rung k serves x from e^(k·`RUNG`) up.
    positive: Vec<(i32, Contour)>,
    /// Each apex halves the way that is left to −`rate`. With the nodes of the cut before it.
    negative: Vec<(Point, usize, Option<Contour>)>,
    cut: Option<Cut>,
}

/// Y in this `role`. Its `error` is what the samples put in beside that of the table.
pub(crate) fn tabulate_cells(
    (cells, noise): (&RandomCells, f64),
    role: Role,
    mut accuracy: Accuracy,
    work: &mut Work,
) -> Result<ShiftedPower> {
    let (each, sign) = (cells.each(), if role == Role::Interferer { 1.0 } else { -1.0 });
    let (noise, delta) = (cells.noise_over_gain(noise), each.delta());
    let power = |scale, tail, error| ShiftedPower {
        shift: 0.0,
        varying: Some(TabulatedPower::new(1.0, scale, (tail, role))),
        error,
    };
    if each.activity() == 0.0 {
        if noise == 0.0 {
            return Ok(ShiftedPower::default());
        }
        let v = |z: f64| libm::exp(sign * delta * z);
        let weibull = |z: f64| if sign > 0.0 { -v(z) } else { libm::log(-libm::expm1(-v(z))) };
        return Ok(power(noise, Tail::of_formula(&weibull, 1.0 / delta, 6, accuracy, work)?, 0.0));
    }
    let (stations, noise) = (Stations::new(each), noise / each.power());
    let mut ladder = Ladder {
        rate: stations.rate_of_tail(work)?,
        contours: Contours { stations, noise: Noise::new(noise, delta), role },
        noise,
        depth: accuracy.depth,
        positive: Vec::new(),
        negative: Vec::new(),
        cut: None,
    };
    if each.fading().without_shadowing() == Fading::NONE {
        // Across a corner, the last coefficients of a piece understate its error.
        accuracy.error = accuracy.error.min((accuracy.error / 8.0).max(FINEST_ACROSS_CORNERS));
    }
    let (scale, asked) = (1.0 + noise, accuracy.error);
    loop {
        // A table cannot be finer than its samples, so one that is too rough starts it again.
        let (mut roughest, floor) = (0.0_f64, libm::exp(-accuracy.depth - 5.0));
        let tail = Tail::fit(accuracy, (-8.0, 4.0), 0.0, work, &mut |z, work| {
            let Integral { value, error, .. } = ladder.at(scale * libm::exp(sign * z), work)?;
            roughest = roughest.max(error / value.max(floor));
            if roughest > 2.0 * accuracy.error {
                return Err(Error::new(ErrorCode::NotConverged, ""));
            }
            Ok(libm::log(value.clamp(0.0, 1.0)))
        });
        if roughest <= 2.0 * accuracy.error {
            return Ok(power(scale * each.power(), tail?, roughest + (accuracy.error - asked)));
        }
        if roughest > 1e-4 {
            let reason = "the interference of these cells could not be tabulated; raise the activity, or let the stations fade more";
            return Err(Error::new(ErrorCode::NotConverged, reason).within("randomCells"));
        }
        accuracy.error = roughest;
    }
}

impl Ladder {
    fn at(&mut self, x: f64, work: &mut Work) -> Result<Integral> {
        let is_upper = self.contours.role == Role::Interferer;
        if !(1e-150..1e150).contains(&x) {
            return Ok(Integral { value: f64::from(is_upper == (x < 1.0)), ..Integral::default() });
        }
        let near = self.right_of_zero(x, work)?;
        if !is_upper || near.size <= MOST_CANCELLATION * near.value || self.rate * x < 1.5 {
            return Ok(near);
        }
        self.left_of_zero(x, work)
    }

    fn right_of_zero(&mut self, x: f64, work: &mut Work) -> Result<Integral> {
        let rung = libm::floor(libm::log(x) / RUNG) as i32;
        if let Some((_, contour)) = self.positive.iter().find(|(made, _)| *made == rung) {
            return contour.at(x, work);
        }
        let range = [rung, rung + 1].map(|end| libm::exp(RUNG * f64::from(end)));
        let (stations, t) = (&self.contours.stations, 1.0 / range[1]);
        let apex = Apex { point: stations.walk(stations.start(t), t, work)?, clearance: t, range };
        let contour = self.contour_from(apex, work)?;
        let found = contour.at(x, work);
        self.positive.push((rung, contour));
        found
    }

    fn left_of_zero(&mut self, x: f64, work: &mut Work) -> Result<Integral> {
        // Apex k lies rate/2^(k + 1) short of the singularity, which costs the x that it serves up to e³.
        let rung = (libm::log2(self.rate * x / 3.0) as usize).min(8);
        let Contours { stations, noise, .. } = &self.contours;
        if self.noise > 0.0 && self.cut.is_none() {
            self.cut = Some(Cut::new(stations, self.noise, self.depth, work)?);
        }
        while self.negative.len() <= rung {
            let t = self.rate * (libm::exp2(-1.0 - self.negative.len() as f64) - 1.0);
            let from = self.negative.last().map_or(stations.start(t), |last| last.0);
            let nodes =
                self.cut.as_mut().map(|cut| cut.reach(t, stations, noise, work)).transpose()?;
            self.negative.push((stations.walk(from, t, work)?, nodes.unwrap_or(0), None));
        }
        let (point, nodes, _) = self.negative[rung];
        let of_cut = self.cut.as_ref().map_or(Ok(0.0), |cut| cut.at(x, nodes, work))?;
        let mut found = Integral::default();
        if point.t.re * x + DECAY > libm::log(of_cut).max(-self.depth) {
            if self.negative[rung].2.is_none() {
                let clearance = self.rate + point.t.re;
                let apex = Apex {
                    point,
                    clearance,
                    range: [if rung == 0 { 0.75 } else { 1.5 } / clearance, 3.0 / clearance],
                };
                self.negative[rung].2 = Some(self.contour_from(apex, work)?);
            }
            found =
                self.negative[rung].2.as_ref().map_or(Ok(found), |contour| contour.at(x, work))?;
        }
        // K is off by a few roundings, which moves the singularity; and g magnifies the rounding of its argument.
        let delta = self.contours.stations.delta;
        let of_stable = of_cut * (8.0 - libm::log(of_cut.max(1e-300))) / (1.0 - delta);
        let error = found.error + 4.0 * ROUNDING * (found.value.abs() * self.rate * x + of_stable);
        Ok(Integral { value: found.value + of_cut, size: found.size + of_cut, error })
    }

    fn contour_from(&mut self, apex: Apex, work: &mut Work) -> Result<Contour> {
        // Poles off the real axis lie beyond −rate, and if that is under 1, by more than 1.
        let to_poles = apex.point.t.re + self.rate + f64::from(self.rate < 1.0);
        if self.contours.stations.fade() || to_poles * apex.range[0] > DECAY {
            self.contours.straight(apex, work)
        } else if apex.range[1] <= 1.0 && apex.point.t.re > 0.0 {
            self.contours.undelayed(apex, work)
        } else {
            self.contours.split(apex, 8.0 * self.rate.max(1.0), work)
        }
    }
}
