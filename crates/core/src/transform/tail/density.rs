//! The density of a tabulated variable, and its expectation over another: −∫ a(g(u))·dW(u), where a = −A′.
//!
//! A table holds its tail to a relative error, and its slope only to that error times the tail times how
//! fast the error can wiggle. So a density is good where the tail that it comes from is the smaller one.

use super::integral::{Integrand, Panel, WIDEST_RANGE};
use super::{Argument, Tail};
use crate::error::Result;
use crate::numeric::ROUNDING;
use crate::work::Work;

/// The error of a piece is about T₁₆ − T₁₄, whose slope is at most 30 times its size over half of the piece.
const WIGGLE: f64 = 60.0;
/// The integral ends where this many times the rest of the tails' product is negligible. No density of a
/// logarithm is so many times its tail.
const STEEPEST: f64 = 1e6;

#[derive(Clone, Copy, Default)]
pub(crate) struct Density {
    pub value: f64,
    /// The tail that it is the slope of.
    pub tail: f64,
    /// Its absolute error over the relative error of the tables.
    pub sensitivity: f64,
}

impl Density {
    pub fn add(&mut self, weight: f64, other: Self) {
        self.value += weight * other.value;
        self.tail += weight * other.tail;
        self.sensitivity += weight * other.sensitivity;
    }
}

impl Tail {
    /// That of Z at `z`.
    pub fn density_at(&self, z: f64) -> Density {
        let (tail, steepness) = (self.at(z), self.steepness(z));
        let sensitivity = tail * (steepness + WIGGLE / self.width(self.region(z)));
        Density { value: tail * steepness, tail, sensitivity }
    }

    /// The mean of that density at `argument`(U), where U has the tail `weight`. `tolerance` is relative to
    /// the sensitivity.
    pub fn expected_density(
        &self,
        argument: Argument,
        weight: &Self,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Density> {
        let mut integrand = Integrand::new(self, argument, weight, 0.0);
        let mut panels = integrand.panels([f64::NEG_INFINITY, f64::INFINITY], tolerance / STEEPEST);
        let mut sum = Density::default();
        while let Some(panel) = panels.pop() {
            work.spend(core::mem::take(&mut integrand.units))?;
            match integrand.density_over(&panel, sum.sensitivity, tolerance) {
                Some(part) => sum.add(1.0, part),
                None => panels.extend(integrand.halves(panel)),
            }
        }
        work.spend_on_evaluations(1, integrand.units)?;
        Ok(sum)
    }

    /// That of the piece in `region`, or else of the nearest.
    fn width(&self, region: usize) -> f64 {
        let end = region.min(self.pieces.len()).max(1);
        self.knots.get(end).map_or(1.0, |to| to - self.knots[end - 1])
    }
}

impl Integrand<'_> {
    /// The integral over `panel`, unless it has to be split.
    fn density_over(&mut self, panel: &Panel, so_far: f64, tolerance: f64) -> Option<Density> {
        let Panel { regions, from, to } = panel;
        // By parts, the wiggle of either table is smoothed by the other, so the wider piece counts.
        let stretch = (from.argument - to.argument) / (to.u - from.u);
        let width = self.averaged.width(regions[0]).max(stretch * self.weight.width(regions[1]));
        let pieces = self.averaged.piece(regions[0]).zip(self.weight.piece(regions[1]));
        let slopes = pieces.map(|(averaged, _)| averaged.derivative());
        let ends = [from, to].map(|end| slopes.map_or(0.0, |slopes| slopes.at(end.argument).abs()));
        let (steepness, [low, high]) = (ends[0].max(ends[1]), panel.bounds());

        let is_open = high * (steepness + WIGGLE / width) > tolerance * so_far
            && to.u - from.u > 16.0 * ROUNDING * to.u.abs();
        let (value, tail) = match pieces.zip(slopes).filter(|_| is_open) {
            None => ((low * ends[0] + high * ends[1]) / 2.0, (low + high) / 2.0),
            Some(_) if panel.range() > WIDEST_RANGE => return None,
            Some((pieces, slopes)) => {
                let (rule, offsets, products) = self.at_nodes(panel, pieces);
                let slopes = slopes.at_each(&offsets);
                let (value, error) =
                    rule.integral(core::array::from_fn(|i| -slopes[i] * products[i]));
                let tail = rule.integral(products).0;
                let own = value.abs() + tail.abs() * WIGGLE / width;
                if error > tolerance * (so_far + own) + panel.noise(steepness) * own {
                    return None;
                }
                (value, tail)
            }
        };
        Some(Density { value, tail, sensitivity: value.abs() + tail.abs() * WIGGLE / width })
    }
}
