//! The curves of a document, and their values.

use crate::document::{CalculatorState, Family, Pin, Signal};
use crate::labels::Level;
use crate::names::curve_names;
use crate::numerals::fixed;
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::{self, Measure, Sweep};
use nakagami_outage::{Budget, Combining, Diversity, Fading, Model, Result, Scenario, Tolerance};
use std::rc::Rc;

/// Enough for pixels, and for the four digits beside the plot.
pub fn drawing_tolerance() -> Result<Tolerance> {
    Tolerance::new(1e-5)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Current,
    Pinned,
    StandIn(Approximation),
}

/// An older practice, which is drawn for comparison.
#[derive(Clone, Copy, PartialEq)]
pub enum Approximation {
    Interpolation,
    FentonWilkinson,
}

#[derive(Clone)]
pub struct Curve {
    pub name: String,
    pub style: usize,
    pub kind: Kind,
    pub measure: Measure,
    pub desired: Fading,
    pub diversity: Option<Diversity>,
    /// Shared, since a table can be long.
    pub family: Rc<Family>,
    /// The fixed SIR, or that of the family's mobile.
    pub sir_db: f64,
}

/// A pin's name, with whatever makes the axis label untrue for it. Exports carry only the name.
fn pin_label(state: &CalculatorState, pin: &Pin, own_sir_db: Option<f64>) -> String {
    let [own, shown] = [&pin.setup, &state.setup].map(|setup| Level::of(setup, state.units.power));
    let at = own_sir_db.map(|sir_db| format!("at {} {}", fixed(sir_db, 2), own.quantity.unit));
    match (Some(own.meaning).filter(|_| own.quantity.label != shown.quantity.label), at) {
        (Some(meaning), Some(at)) => format!("{} ({meaning}, {at})", pin.name),
        (Some(remark), None) | (None, Some(remark)) => format!("{} ({remark})", pin.name),
        (None, None) => pin.name.clone(),
    }
}

/// The signals that have a curve against `sweep`, each with its place in the list. Those that differ
/// only in what is on the axis become one.
fn distinct_against(sweep: Sweep, signals: &[Signal]) -> Result<Vec<(usize, Signal)>> {
    let any_has_antennas = signals.iter().any(|signal| signal.diversity.is_some());
    let mut distinct: Vec<(usize, Signal)> = Vec::new();
    for (i, mut signal) in signals.iter().cloned().enumerate() {
        if sweep == Sweep::Antennas && signal.diversity.is_none() {
            // Every other curve starts at one antenna.
            if any_has_antennas {
                continue;
            }
            signal.diversity = Some(Diversity::new(Combining::MaximalRatio, 1)?);
        }
        let most = |signal: &Signal| signal.diversity.as_ref().map(|own| own.with_antennas(64));
        let is_same = |(_, other): &(usize, Signal)| match sweep {
            Sweep::Antennas => other.fading == signal.fading && most(other) == most(&signal),
            _ if other.diversity != signal.diversity => false,
            Sweep::M => other.fading.shadowing_db() == signal.fading.shadowing_db(),
            Sweep::Shadowing => other.fading.model() == signal.fading.model(),
            _ => false,
        };
        if !distinct.iter().any(is_same) {
            distinct.push((i, signal));
        }
    }
    Ok(distinct)
}

/// The outage of each desired link of the setup, against the SIR.
pub fn current_curves(state: &CalculatorState) -> Result<Vec<Curve>> {
    curves_with(state, Measure::Outage, Sweep::Sir, &[])
}

/// The setup's curves against `sweep`, and then those of `pins`.
pub fn curves_with(
    state: &CalculatorState,
    measure: Measure,
    sweep: Sweep,
    pins: &[Pin],
) -> Result<Vec<Curve>> {
    let mut curves: Vec<Curve> = Vec::new();
    for (number, pin) in [None].into_iter().chain(pins.iter().map(Some)).enumerate() {
        let family = Rc::new(pin.map_or(&state.setup, |pin| &pin.setup).build()?);
        // Pins follow the SIR that the axis names, unless their own mobile sets one.
        let has_mobile = family.cells.is_some();
        let sir_db =
            curves.first().filter(|_| !has_mobile).map_or(family.sir_db, |first| first.sir_db);
        let own_sir_db = Some(sir_db).filter(|_| has_mobile && sweep != Sweep::Sir);
        let prefix = pin.map(|pin| pin_label(state, pin, own_sir_db) + ": ").unwrap_or_default();
        let signals = distinct_against(sweep, &family.desired)?;
        let bare = Vec::from_iter(signals.iter().map(|(_, signal)| signal));
        for ((i, signal), name) in signals.iter().zip(curve_names(&bare, sweep, state.units.rice)) {
            let is_lone_pin = pin.is_some() && signals.len() == 1;
            curves.push(Curve {
                name: prefix.clone() + &name,
                // The first pin keeps the colours of the curves that it is compared with.
                style: if is_lone_pin { curves.len() } else { i + number.saturating_sub(1) },
                kind: if pin.is_some() { Kind::Pinned } else { Kind::Current },
                measure,
                desired: signal.fading,
                diversity: signal.diversity.clone(),
                family: family.clone(),
                sir_db,
            });
        }
    }
    Ok(curves)
}

impl Curve {
    pub fn scenario(&self) -> Scenario {
        self.family
            .scenario
            .clone()
            .with_desired(self.desired)
            .with_diversity(self.diversity.clone())
    }

    /// What an older practice draws in place of this curve, if it applies: interpolation to an m₀
    /// between two whole numbers, and Fenton–Wilkinson to interferers.
    pub fn stand_in(&self, approximation: Approximation) -> Option<Self> {
        let (applies, remark) = match approximation {
            Approximation::Interpolation => (
                matches!(self.desired.model(), Model::Nakagami { m } if m > 1.0 && m.fract() > 0.0),
                "interpolated",
            ),
            Approximation::FentonWilkinson => {
                (!self.family.scenario.interferers().is_empty(), "Fenton–Wilkinson")
            }
        };
        let name = format!("{}, {remark}", self.name);
        applies.then(|| Self { name, kind: Kind::StandIn(approximation), ..self.clone() })
    }

    /// The SIR that `target` needs. Unless it `is_for_export`, a costly one is found to 0.001 dB.
    pub fn required_sir(&self, target: f64, is_for_export: bool, pace: &Pace) -> Result<f64> {
        let scenario = self.scenario();
        let is_cheap = self.measure == Measure::Outage && scenario.has_mgf();
        let find = if is_cheap || is_for_export {
            Measure::required_sir
        } else {
            Measure::rough_required_sir
        };
        pace.compute(|budget| find(self.measure, &scenario, target, budget))
    }

    /// The value at each of `xs` on the axis `sweep`.
    pub async fn values(
        &self,
        sweep: Sweep,
        xs: &[f64],
        tolerance: Tolerance,
        pace: &Pace,
        stretch: Stretch,
    ) -> Result<Vec<f64>> {
        pace.reached(stretch).await;
        let scenario = self.scenario();
        let mut curve = pace.compute(|budget: &mut Budget| match self.kind {
            Kind::StandIn(Approximation::Interpolation) => {
                metric::Curve::interpolated_in_m(&scenario, budget)
            }
            Kind::StandIn(Approximation::FentonWilkinson) => {
                metric::Curve::fenton_wilkinson(&scenario, budget)
            }
            _ => metric::Curve::of(self.measure, &scenario, sweep, self.sir_db, budget),
        })?;
        // All at once is far the fastest, but it cannot give way.
        if let Some(values) = pace.if_quick(|budget| curve.at(xs, tolerance, budget)) {
            return values;
        }
        let mut values = Vec::with_capacity(xs.len());
        for (i, x) in xs.chunks(1).enumerate() {
            pace.reached(stretch.part(i, xs.len())).await;
            values.extend(pace.compute(|budget| curve.at(x, tolerance, budget))?);
        }
        Ok(values)
    }
}
