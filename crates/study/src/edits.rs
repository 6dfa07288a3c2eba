//! Edits of a document that take arithmetic.

use crate::document::{Across, Axes, FLOOR, Family, NARROWEST, Setup, Span};
use crate::numerals::rounded;
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::spec::{FullScenarioSpec, LinkSpec};
use nakagami_outage::{Reference, Result};
use serde::Serialize;

/// What a cell layout stands for.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LayoutRows {
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    pub interferers: Vec<LinkSpec>,
    pub sir_db: f64,
}

pub fn layout_rows(setup: &Setup) -> Result<LayoutRows> {
    let family = setup.build()?;
    let interferers = FullScenarioSpec::from(&family.scenario).interferers;
    Ok(LayoutRows { interferers, sir_db: family.sir_db })
}

/// The scenario that a random network stands for.
pub fn network_scenario(setup: &Setup) -> Result<FullScenarioSpec> {
    Ok((&setup.build()?.scenario).into())
}

/// The signal that a setup has without its cell layout.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TableSignal {
    /// In the unit of the table. A layout's unit is the signal at a corner.
    pub power: f64,
    /// Its SIR over the total interference.
    pub sir_db: f64,
}

pub fn table_signal(setup: Setup) -> Result<TableSignal> {
    let Family { scenario, sir_db, .. } = Setup { layout: None, ..setup }.build()?;
    let power = scenario.reference_power() * 10_f64.powf(sir_db / 10.0);
    let total = scenario.with_reference(Reference::Total).reference_power();
    Ok(TableSignal { power, sir_db: 10.0 * (power / total).log10() })
}

/// The SIR axis and the fixed SIR, after a change that may have moved the curves.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SirView {
    pub span: Span,
    pub sir_db: f64,
}

/// Slides the view along, in steps of 5 dB, if curves that start falling at `knee` would do so
/// outside `span`.
pub fn view_of_curves(knee: f64, span: Span, sir_db: f64) -> SirView {
    let (lowest, highest) = (DECIBELS.min(), DECIBELS.max());
    let shift = if (span.from - 5.0..=span.to).contains(&knee) {
        0.0
    } else {
        let wanted = 5.0 * ((knee - 10.0 - span.from) / 5.0).round();
        wanted.max(lowest - span.from).min(highest - span.to)
    };
    let moved = |value: f64| (value + shift).clamp(lowest, highest);
    SirView { span: Span { from: moved(span.from), to: moved(span.to) }, sir_db: moved(sir_db) }
}

/// The part of the plane that the main plot shows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PlotWindow {
    pub span: Span,
    pub floor: f64,
    pub ceiling: Option<f64>,
}

/// The window after a pan or a zoom. `across` and `up` are its edges as fractions of the present one.
/// It stops at the limits without changing its size, and its ends are round enough to read. A linear
/// axis needs its ceiling.
pub fn moved_window(axes: &Axes, sweep: Across, across: Span, up: Span) -> PlotWindow {
    let (limits, old) = (sweep.limits(), axes.span(sweep));
    let limits = Span { from: limits.min(), to: limits.max() };
    let span = match sweep {
        _ if sweep.is_log() => moved_in_decades(old, across, limits, 0.1),
        _ if sweep.is_whole() => moved(old, across, limits, 1.0, |_| 1.0),
        _ if sweep.is_sigma() => moved(old, across, limits, 1.0, |_| 10.0),
        _ => moved(old, across, limits, 10.0 * NARROWEST, to_three_digits),
    };
    let vertical = axes.vertical(None);
    let old = Span { from: vertical.floor, to: vertical.ceiling.unwrap_or(1.0) };
    if let Some(limits) = vertical.linear() {
        let spare = if vertical.is_complement { 0.0 } else { 1.0 };
        let limits = Span { from: limits.min(), to: limits.max() - spare };
        let Span { from, to } = moved(old, up, limits, 10.0 * NARROWEST, to_three_digits);
        return PlotWindow { span, floor: from, ceiling: Some(to) };
    }
    let top = vertical.highest();
    let Span { from, to } = moved_in_decades(old, up, Span { from: FLOOR.min(), to: top }, 1.0);
    PlotWindow {
        span,
        floor: from.min(FLOOR.max() * top),
        ceiling: Some(to).filter(|&to| to < top),
    }
}

fn to_three_digits(length: f64) -> f64 {
    10_f64.powi(2 - length.log10().floor() as i32)
}

/// `steps` gives, for a length, how many steps make a unit when the ends are rounded.
fn moved(old: Span, by: Span, limits: Span, least: f64, steps: fn(f64) -> f64) -> Span {
    if by == (Span { from: 0.0, to: 1.0 }) {
        return old;
    }
    let at = |fraction: f64| old.from + fraction * (old.to - old.from);
    let length = (at(by.to) - at(by.from)).max(least).min(limits.to - limits.from);
    let from =
        (at((by.from + by.to) / 2.0) - length / 2.0).max(limits.from).min(limits.to - length);
    let round = |value: f64| {
        ((value * steps(length)).round() / steps(length)).clamp(limits.from, limits.to)
    };
    Span { from: round(from), to: round(from + length) }
}

fn moved_in_decades(old: Span, by: Span, limits: Span, least: f64) -> Span {
    let decades = |span: Span| Span { from: span.from.log10(), to: span.to.log10() };
    let new = moved(decades(old), by, decades(limits), least, |_| 1e4);
    let linear = |decade: f64| rounded(10_f64.powf(decade), 3).clamp(limits.from, limits.to);
    if new == decades(old) { old } else { Span { from: linear(new.from), to: linear(new.to) } }
}
