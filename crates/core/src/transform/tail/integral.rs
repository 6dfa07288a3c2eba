//! E[A(g(U))] = −∫ A(g(u))·dW(u), for two tails A and W and a falling function g.
//!
//! The range is cut into panels at the knots of both. A(g(u)) only rises and W only falls, so a panel's
//! ends bound what it adds, and for most panels that is enough. The others take Gauss–Legendre's 16
//! points, and are halved until those suffice.

use super::Tail;
use crate::error::Result;
use crate::numeric::{GaussRule, Lanes, Piece, ROUNDING, kernels};
use crate::work::Work;
use alloc::vec::Vec;

/// Where the logarithms of the two factors change by more than this together, the nodes could miss
/// the peak of their product.
pub(super) const WIDEST_RANGE: f64 = 90.0;
const UNITS_FOR_A_POINT: u64 = 7;
const UNITS_FOR_A_RULE: u64 = 30;

/// Where the averaged tail is read, as a falling function of the other's variable u.
#[derive(Clone, Copy)]
pub(crate) enum Argument {
    /// whole − u
    Difference { whole: f64 },
    /// ln(eᶻ − e^(z + u − all)), where a `u` of `all` would leave nothing; also where those would overflow
    Remainder { z: f64, all: f64 },
    /// −ln(constant + scale·eᵘ)
    Reciprocal { constant: f64, scale: f64 },
    /// −ln(e⁻ᶻ − e⁻ᵘ), also where those would underflow
    Shortfall { z: f64 },
    /// ln(constant + scale·e⁻ᵘ)
    Sum { constant: f64, scale: f64 },
}

impl Argument {
    fn of(self, u: f64) -> f64 {
        match self {
            Self::Difference { whole } => whole - u,
            Self::Remainder { z, all } => z + libm::log(1.0 - libm::exp(u - all)),
            Self::Reciprocal { constant, scale } => -libm::log(constant + scale * libm::exp(u)),
            Self::Shortfall { z } => z - libm::log(1.0 - libm::exp(z - u)),
            Self::Sum { constant, scale } => libm::log(constant + scale * libm::exp(-u)),
        }
    }

    #[inline(always)]
    fn of_each(self, us: &[Lanes; 4]) -> [Lanes; 4] {
        let (sign, constant, scale, rate, [origin, shift]) = match self {
            Self::Difference { whole } => return us.map(|u| whole - u),
            Self::Remainder { z, all } => (1.0, 1.0, -1.0, 1.0, [all, z]),
            Self::Reciprocal { constant, scale } => (-1.0, constant, scale, 1.0, [0.0; 2]),
            Self::Shortfall { z } => (-1.0, 1.0, -1.0, -1.0, [z; 2]),
            Self::Sum { constant, scale } => (1.0, constant, scale, -1.0, [0.0; 2]),
        };
        let mut values = *us;
        for value in &mut values {
            *value = kernels::exp((*value - origin) * rate) * scale + constant;
        }
        for value in &mut values {
            *value = kernels::ln(*value, *value - 1.0) * sign + shift;
        }
        values
    }

    /// NaN if the argument is below `w` for every u.
    fn inverse(self, w: f64) -> f64 {
        match self {
            Self::Difference { whole } => whole - w,
            Self::Remainder { z, all } => all + libm::log(1.0 - libm::exp(w - z)),
            Self::Reciprocal { constant, scale } => libm::log((libm::exp(-w) - constant) / scale),
            // It never falls below z.
            Self::Shortfall { z } => z - libm::log((1.0 - libm::exp(z - w)).max(0.0)),
            Self::Sum { constant, scale } => -libm::log((libm::exp(w) - constant).max(0.0) / scale),
        }
    }
}

/// An expectation, and the size of its derivative as the argument is shifted.
#[derive(Clone, Copy, Default)]
pub(crate) struct Expectation {
    pub value: f64,
    pub slope: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub u: f64,
    pub argument: f64,
    /// Of the averaged tail, and of the one that weighs it.
    logs: [f64; 2],
    values: [f64; 2],
}

/// A stretch of u on which each tail is one polynomial.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    pub regions: [usize; 2],
    pub from: Point,
    pub to: Point,
}

impl Panel {
    /// The least and the most that it can add, since the averaged tail only rises.
    pub fn bounds(&self) -> [f64; 2] {
        let mass = self.from.values[1] - self.to.values[1];
        [mass * self.from.values[0], mass * self.to.values[0]]
    }

    /// How much the logarithms of the two factors change, together.
    pub fn range(&self) -> f64 {
        self.to.logs[0] - self.from.logs[0] + (self.from.logs[1] - self.to.logs[1])
    }

    /// The relative error that rounding puts into a rule, where the averaged tail has this `slope`.
    pub fn noise(&self, slope: f64) -> f64 {
        let of_argument = slope * (1.0 + self.to.argument.abs());
        8.0 * ROUNDING * (of_argument - self.from.logs[0] - self.to.logs[1])
    }
}

pub(super) struct Integrand<'a> {
    pub averaged: &'a Tail,
    argument: Argument,
    pub weight: &'a Tail,
    /// A lower bound of what the integral is a part of.
    least: f64,
    pub units: u64,
}

impl Tail {
    /// E[self(argument(U)); U within `span`], where U has the tail `weight`.
    ///
    /// `tolerance` is relative to the expectation over all U, or to `least` if that is more.
    pub fn expectation(
        &self,
        argument: Argument,
        (weight, span): (&Self, [f64; 2]),
        least: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Expectation> {
        let mut integrand = Integrand::new(self, argument, weight, least);
        let mut panels = integrand.panels(span, tolerance);
        let mut sum = Expectation::default();
        while let Some(panel) = panels.pop() {
            work.spend(core::mem::take(&mut integrand.units))?;
            let Panel { from, to, .. } = panel;
            let slope = (to.logs[0] - from.logs[0]) / (from.argument - to.argument);
            let slope = if slope.is_finite() { slope.abs() } else { 0.0 };
            match integrand.over(&panel, slope, sum.value, tolerance) {
                Some(value) => {
                    sum =
                        Expectation { value: sum.value + value, slope: sum.slope + value * slope };
                }
                None => panels.extend(integrand.halves(panel)),
            }
        }
        work.spend_on_evaluations(1, integrand.units)?;
        Ok(sum)
    }
}

impl<'a> Integrand<'a> {
    pub fn new(averaged: &'a Tail, argument: Argument, weight: &'a Tail, least: f64) -> Self {
        Self { averaged, argument, weight, least, units: 14 }
    }

    /// The one that may add more comes last.
    #[inline(always)]
    pub fn halves(&mut self, panel: Panel) -> [Panel; 2] {
        let middle = self.point(panel.regions, (panel.from.u + panel.to.u) / 2.0);
        let halves = [Panel { to: middle, ..panel }, Panel { from: middle, ..panel }];
        let larger = usize::from(halves[1].bounds()[1] > halves[0].bounds()[1]);
        [halves[1 - larger], halves[larger]]
    }

    /// The span, as far as it matters, cut at the knots of both tails. The panel that may add most
    /// comes last.
    #[inline(always)]
    pub fn panels(&mut self, [from, to]: [f64; 2], tolerance: f64) -> Vec<Panel> {
        let (averaged, weight) = (&self.averaged.knots, &self.weight.knots);
        let (mut u, end) = (from.max(weight[0]), to.min(self.weight.end()));
        let mut panels: Vec<Panel> = Vec::with_capacity(16);
        let mut regions = [self.averaged.region(self.argument.of(u)), self.weight.region(u).max(1)];
        let argument = self.argument;
        let knot_before = |region: usize| {
            region.checked_sub(1).map_or(f64::INFINITY, |knot| argument.inverse(averaged[knot]))
        };
        let (mut crossing, mut largest) = (knot_before(regions[0]), (0, 0.0));
        let highest = self.averaged.at(argument.of(end));
        while u < end {
            let next = crossing.max(u).min(weight[regions[1]]).min(end);
            if next > u && regions[0] < averaged.len() {
                let from = panels.last().map_or_else(|| self.point(regions, u), |panel| panel.to);
                let panel = Panel { regions, from, to: self.point(regions, next) };
                if panel.bounds()[1] > largest.1 {
                    largest = (panels.len(), panel.bounds()[1]);
                }
                panels.push(panel);
                if 4.0 * panel.to.values[1] * highest < tolerance * self.least {
                    break;
                }
            }
            if next == weight[regions[1]] {
                regions[1] += 1;
            } else if next < end {
                regions[0] -= 1;
                crossing = knot_before(regions[0]);
            }
            u = next;
        }
        if let Some(last) = panels.len().checked_sub(1) {
            panels.swap(largest.0, last);
        }
        panels
    }

    fn point(&mut self, regions: [usize; 2], u: f64) -> Point {
        self.units += UNITS_FOR_A_POINT;
        let argument = self.argument.of(u);
        let logs = [self.averaged.log_in(regions[0], argument), self.weight.log_in(regions[1], u)];
        let values = logs.map(libm::exp);
        self.least = self.least.max(values[0] * values[1]);
        Point { u, argument, logs, values }
    }

    /// The integral over `panel`, unless it has to be split.
    fn over(&mut self, panel: &Panel, slope: f64, so_far: f64, tolerance: f64) -> Option<f64> {
        let Panel { regions, from, to } = panel;
        let [low, high] = panel.bounds();
        let pieces = self.averaged.piece(regions[0]).zip(self.weight.piece(regions[1]));
        let is_open = (high - low).abs() > tolerance * self.least.max(so_far)
            && to.u - from.u > 16.0 * ROUNDING * to.u.abs();
        let Some(pieces) = pieces.filter(|_| is_open) else {
            return Some((low + high) / 2.0);
        };
        if panel.range() > WIDEST_RANGE {
            return None;
        }
        let (rule, _, values) = self.at_nodes(panel, pieces);
        let (value, error) = rule.integral(values);
        let noise = panel.noise(slope) * value.abs();
        (error <= tolerance * self.least.max(so_far + value) + noise).then_some(value)
    }

    /// The rule for a panel, how far into the `averaged` piece its nodes read, and the integrand at each.
    #[inline(always)]
    pub fn at_nodes(
        &mut self,
        Panel { from, to, .. }: &Panel,
        (averaged, weight): (&Piece, &Piece),
    ) -> (GaussRule, [Lanes; 4], [Lanes; 4]) {
        self.units += UNITS_FOR_A_RULE;
        // A narrow peak's weights would lose digits to the rounding of u itself.
        let rule = GaussRule::new(from.u - weight.start(), to.u - weight.start());
        let offsets = rule.nodes();
        let arguments = self.argument.of_each(&offsets.map(|offset| offset + weight.start()));
        let into_averaged = arguments.map(|w| w - averaged.start());
        let logs = [averaged.at_each(&into_averaged), weight.at_each(&offsets)];
        let mut values = weight.derivative().at_each(&offsets);
        for (i, value) in values.iter_mut().enumerate() {
            *value *= -kernels::exp(logs[0][i] + logs[1][i]);
        }
        (rule, into_averaged, values)
    }
}
