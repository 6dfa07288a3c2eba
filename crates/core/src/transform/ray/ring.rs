//! One transmitter's transform ℓ, and its sum over the places in a ring.
//!
//! Let w = ln |t·power| at some reference radius, and w + v the same elsewhere. Within a distance there is
//! an area in proportion to e^(−δv), so the sum over a ring is δ·∫ ℓ(w + v)·e^(−δv) dv, and likewise for 1 − ℓ.

use super::{FARTHEST, Pair, Ray};
use crate::error::Result;
use crate::model::{Fading, Interferer, Placed};
use crate::numeric::{ComplexLanes, GaussRule, Lanes, integral_of_exp, kernels};
use crate::transform::Mgf;
use crate::work::Work;
use alloc::{vec, vec::Vec};
use core::f64::consts::FRAC_PI_2;
use num_complex::Complex64;

/// Under this ln |t|, 1 − ℓ is t to rounding.
const LINEAR: f64 = -38.0;
/// The Gauss rule over one cell.
const UNITS_FOR_A_RULE: u64 = 45;

/// The fast fading of a transmitter of unit power.
#[derive(Clone, Debug)]
pub(super) struct Transmitter {
    mgf: Mgf,
    direction: Complex64,
}

impl Transmitter {
    pub fn new(fading: Fading, ray: Ray) -> Self {
        Self {
            mgf: Mgf::interference(&[Interferer::of_unit_power(fading)], 0.0),
            direction: -Complex64::cis(ray.angle),
        }
    }

    /// ℓ and 1 − ℓ, where ln |t| is `logs`.
    pub fn at(&self, logs: Lanes) -> [ComplexLanes; 2] {
        let moduli = kernels::exp(logs.fast_min(FARTHEST.into()));
        let log = self.mgf.log_along(ComplexLanes::splat(self.direction) * moduli).log;
        let beyond = logs.simd_gt(Lanes::splat(FARTHEST));
        ComplexLanes::ZERO.plus(-700.0).where_else(beyond, log).exp_and_complement()
    }
}

/// The integrals over cells of w, from [`LINEAR`] to where ℓ is negligible. Outside those it is in closed form.
#[derive(Clone, Debug)]
pub(super) struct Ring {
    transmitter: Transmitter,
    delta: f64,
    /// Of v, from the farthest place to the nearest. Either end may be infinite.
    span: [f64; 2],
    /// A power of two, so that the cells' ends are exact.
    width: f64,
    /// A binary tree of sums, with the cells in its second half. Unlike running totals, they never cancel.
    sums: Vec<Pair>,
}

impl Ring {
    /// An ℓ under `negligible` counts as 0.
    pub fn new(
        each: Placed,
        span: [f64; 2],
        negligible: f64,
        ray: Ray,
        work: &mut Work,
    ) -> Result<Self> {
        // ℓ is tame within this of the ray, and Gauss's rule is exact to rounding over 1.6 times as much.
        let clearance = FRAC_PI_2 - ray.angle;
        let width = libm::exp2(libm::floor(libm::log2(1.6 * clearance))).min(1.0);
        let transmitter = Transmitter::new(each.fading(), ray);
        let mut ring = Self { transmitter, delta: each.delta(), span, width, sums: Vec::new() };
        let mut cells = Vec::new();
        loop {
            work.spend(UNITS_FOR_A_RULE)?;
            let from = ring.end_of(cells.len());
            let cell = ring.by_rule(0.0, [from, from + width]);
            cells.push(cell);
            if cell.value().l1_norm() < negligible * cell.complement().l1_norm()
                || from > FARTHEST - 2.0
            {
                break;
            }
        }
        ring.sums = [vec![Pair::default(); cells.len()], cells].concat();
        for parent in (1..ring.cells()).rev() {
            ring.sums[parent] = ring.sums[2 * parent] + ring.sums[2 * parent + 1];
        }
        Ok(ring)
    }

    /// The units of work for one [`Ring::at`].
    pub fn units(&self) -> u64 {
        15 + UNITS_FOR_A_RULE * self.span.iter().filter(|end| end.is_finite()).count() as u64
    }

    /// The sum over the ring, with the area inside the reference radius as 1. For a ring with no outer edge,
    /// only its complement is finite.
    pub fn at(&self, w: f64) -> Pair {
        let ([far, near], delta) = (self.span, self.delta);
        let (first, last) = (LINEAR - w, self.end_of(self.cells()) - w);
        let area = |from: f64, to: f64| integral_of_exp(-delta, from.max(-600.0 / delta), to);
        let mut sum = Pair::default();
        if far < first {
            let to = near.min(first);
            let linear =
                libm::exp(w + (1.0 - delta) * to) * integral_of_exp(1.0 - delta, far - to, 0.0);
            sum = Pair::new(area(far, to).into(), self.transmitter.direction * -linear);
        }
        if near > last {
            sum = sum + Pair::new(0.0.into(), area(far.max(last), near).into());
        }
        let (from, to) = (far.max(first), near.min(last));
        if from < to {
            sum = sum + self.within_cells(w, [from, to], [from == first, to == last]);
        }
        sum * delta
    }

    /// Over a `span` of v, each end of which may be that of all the cells.
    fn within_cells(&self, w: f64, [from, to]: [f64; 2], at_end: [bool; 2]) -> Pair {
        let index = |v: f64| (w + v - LINEAR) / self.width;
        let first = if at_end[0] { 0 } else { libm::ceil(index(from)) as usize };
        let last = if at_end[1] { self.cells() } else { libm::floor(index(to)) as usize };
        if to - from <= self.width || first > last {
            return self.by_rule(w, [from, to]);
        }
        let (mut left, mut right) = (first + self.cells(), last.min(self.cells()) + self.cells());
        let mut whole = Pair::default();
        while left < right {
            if left % 2 == 1 {
                whole = whole + self.sums[left];
            }
            if right % 2 == 1 {
                whole = whole + self.sums[right - 1];
            }
            (left, right) = (left.div_ceil(2), right / 2);
        }
        let parts = [[from, self.end_of(first) - w], [self.end_of(last) - w, to]];
        let parts = parts.into_iter().zip(at_end).filter(|&(_, at_end)| !at_end);
        let whole = whole * libm::exp((self.delta * w).min(700.0));
        parts.fold(whole, |sum, (part, _)| sum + self.by_rule(w, part))
    }

    fn by_rule(&self, w: f64, [from, to]: [f64; 2]) -> Pair {
        let rule = GaussRule::new(from, to);
        let mut sums = [ComplexLanes::ZERO; 2];
        for (v, weight) in rule.nodes().into_iter().zip(rule.weights()) {
            let weight = weight * kernels::exp(v * -self.delta);
            let [value, complement] = self.transmitter.at(v + w);
            sums = [sums[0] + value * weight, sums[1] + complement * weight];
        }
        Pair::new(sums[0].sum(), sums[1].sum())
    }

    fn cells(&self) -> usize {
        self.sums.len() / 2
    }

    /// The w at which so many `cells` end.
    fn end_of(&self, cells: usize) -> f64 {
        LINEAR + cells as f64 * self.width
    }
}
