//! Chooses the densest round ticks whose labels have room. Lengths are in ems.

mod decimal;

use crate::scale::Scale;
use crate::text::{Label, Measure};
use crate::{Axis, AxisName};
use decimal::Decimal;

/// More labels than this clutter an axis of any length.
const MOST_LABELS: f64 = 20.0;

pub struct Tick {
    /// How far along the axis, from 0 to 1.
    pub fraction: f64,
    pub label: Label,
}

#[derive(Default)]
pub struct Ticks {
    pub major: Vec<Tick>,
    /// Fractions of the axis.
    pub minor: Vec<f64>,
}

pub fn ticks(axis: &Axis, name: AxisName, length: f64, measure: Measure) -> Ticks {
    let ruler = Ruler { axis, scale: Scale::new(axis), name, length, measure };
    let logarithmic = if axis.log { ruler.logarithmic() } else { None };
    let mut ticks = logarithmic.or_else(|| ruler.evenly_stepped()).unwrap_or_default();
    if let Some(last) = axis.last_tick.map(|last| ruler.scale.fraction(last) + 1e-9) {
        ticks.major.retain(|tick| tick.fraction <= last);
        ticks.minor.retain(|&fraction| fraction <= last);
    }
    ticks
}

struct Ruler<'a> {
    axis: &'a Axis,
    scale: Scale,
    name: AxisName,
    length: f64,
    measure: Measure<'a>,
}

impl Ruler<'_> {
    /// `None` when the axis is too short for two round values, and is better stepped evenly.
    fn logarithmic(&self) -> Option<Ticks> {
        let decades = self.axis.max.log10() - self.axis.min.log10();
        let per_decade = self.length / decades;
        let positional = self.axis.min > 0.0099 && self.axis.max < 10_001.0;
        let between: &[i64] = match per_decade {
            2.6.. => &[1, 2, 3, 4, 5, 6, 7, 8, 9],
            1.8.. => &[1, 2, 5],
            _ => &[1],
        };
        if decades < 2.5 || (positional && decades < 3.5) {
            let values = self.in_decades(&[1, 2, 5], 1);
            if values.len() < 3 {
                return None;
            }
            if let Some(ticks) = self.label(&values, &self.in_decades(between, 1), positional) {
                return Some(ticks);
            }
        }
        // Each stride with a divisor of it, for the minor grid when single decades are too close.
        [(1, 1), (2, 1), (5, 1), (10, 5), (20, 10), (50, 10), (100, 50), (200, 100), (500, 100)]
            .into_iter()
            .filter(|&(stride, _)| decades / f64::from(stride) <= MOST_LABELS)
            .find_map(|(stride, divisor)| {
                let step = if per_decade >= 0.6 { 1 } else { divisor };
                let step = if per_decade * f64::from(step) >= 0.6 { step } else { stride };
                let minor = self.in_decades(if stride == 1 { between } else { &[1] }, step);
                self.label(&self.in_decades(&[1], stride), &minor, positional)
            })
    }

    /// The given multiples of every `stride`th power of ten, counting from 10⁰.
    fn in_decades(&self, multiples: &[i64], stride: i32) -> Vec<Decimal> {
        let (first, last) = (self.axis.min.log10() as i32 - 1, self.axis.max.log10() as i32 + 1);
        let mut values = Vec::new();
        for power in (first..=last).filter(|power| power % stride == 0) {
            for &digits in multiples {
                self.keep_if_on_axis(Decimal { digits, power }, &mut values);
            }
        }
        values
    }

    fn evenly_stepped(&self) -> Option<Ticks> {
        let span = self.axis.max - self.axis.min;
        let spacing = if self.name == AxisName::X { 3.4 } else { 2.4 };
        let finest = span / (self.length / spacing).clamp(2.5, MOST_LABELS * 0.7);
        let finest = if self.axis.whole { finest.max(1.0) } else { finest };
        let positional = (1e-3..1e7).contains(&self.axis.min.abs().max(self.axis.max.abs()));
        let first_power = finest.log10().floor() as i32;
        for power in first_power..first_power + 3 {
            for (digits, minor_tenths) in [(1, 5), (2, 10), (5, 10)] {
                let step = Decimal { digits, power };
                if step.value() < finest * (1.0 - 1e-9) {
                    continue;
                }
                let minor_step = Decimal { digits: minor_tenths, power: power - 1 };
                let has_room = minor_step.value() / span * self.length >= 1.6;
                let minor = if has_room { self.multiples(minor_step) } else { Vec::new() };
                if let Some(ticks) = self.label(&self.multiples(step), &minor, positional) {
                    return Some(ticks);
                }
            }
        }
        None
    }

    fn multiples(&self, step: Decimal) -> Vec<Decimal> {
        let count = |value: f64| (value / step.value()) as i64;
        let mut values = Vec::new();
        for index in count(self.axis.min) - 1..=count(self.axis.max) + 1 {
            self.keep_if_on_axis(Decimal { digits: index * step.digits, ..step }, &mut values);
        }
        values
    }

    fn keep_if_on_axis(&self, decimal: Decimal, values: &mut Vec<Decimal>) {
        let value = decimal.value();
        let allowed = !self.axis.whole || value.fract() == 0.0;
        if allowed && (-1e-9..=1.0 + 1e-9).contains(&self.scale.fraction(value)) {
            values.push(decimal);
        }
    }

    /// `None` when neighbouring labels would crowd each other.
    fn label(&self, major: &[Decimal], minor: &[Decimal], positional: bool) -> Option<Ticks> {
        let fraction = |value: &Decimal| self.scale.fraction(value.value()).clamp(0.0, 1.0);
        let mut ticks = Ticks::default();
        let mut taken_up_to = f64::NEG_INFINITY;
        for value in major {
            let label = if positional { value.positional() } else { value.scientific() };
            let half_width = match self.name {
                AxisName::X => label.width(self.measure) / 2.0 + 0.4,
                AxisName::Y => 0.75,
            };
            let fraction = fraction(value);
            if fraction * self.length - half_width < taken_up_to {
                return None;
            }
            taken_up_to = fraction * self.length + half_width;
            ticks.major.push(Tick { fraction, label });
        }
        let is_minor = |at: &f64| ticks.major.iter().all(|tick| (tick.fraction - at).abs() > 1e-6);
        ticks.minor = minor.iter().map(fraction).filter(is_minor).collect();
        Some(ticks)
    }
}
