//! The curves of a document, and their values.

use crate::document::{CalculatorState, Family, Pin};
use crate::labels::{Level, curve_names};
use crate::numerals::fixed;
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::{self, Sweep};
use nakagami_outage::{Budget, Fading, Model, Result, Scenario, Tolerance};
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
    pub desired: Fading,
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

/// Links that differ only in what is on the axis become the same curve.
fn distinct_against(sweep: Sweep, links: &[Fading]) -> Vec<Fading> {
    let is_same = |a: &Fading, b: &Fading| match sweep {
        Sweep::M => a.shadowing_db() == b.shadowing_db(),
        Sweep::Shadowing => a.model() == b.model(),
        _ => false,
    };
    let is_first = |&i: &usize| !links[..i].iter().any(|earlier| is_same(earlier, &links[i]));
    (0..links.len()).filter(is_first).map(|i| links[i]).collect()
}

/// One for each desired link of the setup, against the SIR.
pub fn current_curves(state: &CalculatorState) -> Result<Vec<Curve>> {
    curves_with(state, Sweep::Sir, &[])
}

/// The setup's curves against `sweep`, and then those of `pins`.
pub fn curves_with(state: &CalculatorState, sweep: Sweep, pins: &[Pin]) -> Result<Vec<Curve>> {
    let mut curves: Vec<Curve> = Vec::new();
    for (number, pin) in [None].into_iter().chain(pins.iter().map(Some)).enumerate() {
        let family = Rc::new(pin.map_or(&state.setup, |pin| &pin.setup).build()?);
        // Pins follow the SIR that the axis names, unless their own mobile sets one.
        let has_mobile = family.cells.is_some();
        let sir_db =
            curves.first().filter(|_| !has_mobile).map_or(family.sir_db, |first| first.sir_db);
        let own_sir_db = Some(sir_db).filter(|_| has_mobile && sweep != Sweep::Sir);
        let prefix = pin.map(|pin| pin_label(state, pin, own_sir_db) + ": ").unwrap_or_default();
        let links = distinct_against(sweep, &family.desired);
        let names = curve_names(&links, sweep, state.units.rice);
        for (i, (&desired, name)) in links.iter().zip(names).enumerate() {
            curves.push(Curve {
                name: prefix.clone() + &name,
                // The first pin keeps the colours of the curves that it is compared with.
                style: if links.len() == 1 { curves.len() } else { i + number.saturating_sub(1) },
                kind: if pin.is_some() { Kind::Pinned } else { Kind::Current },
                desired,
                family: family.clone(),
                sir_db,
            });
        }
    }
    Ok(curves)
}

impl Curve {
    pub fn scenario(&self) -> Scenario {
        self.family.scenario.clone().with_desired(self.desired)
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
        let is_costly = scenario.is_shadowed() || scenario.minimum_power_matters();
        let find = if is_costly && !is_for_export {
            metric::rough_required_sir
        } else {
            metric::required_sir
        };
        pace.compute(|budget| find(&scenario, target, budget))
    }

    /// The outage at each of `xs` on the axis `sweep`.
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
            _ => metric::Curve::new(&scenario, sweep, self.sir_db, budget),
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
