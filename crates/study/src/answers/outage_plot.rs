//! The main plot and its answer: the curves, the outage where the scenario stands, and what the
//! target asks of each curve.

use super::needs::{needed, needs_table};
use super::plotted::{Overlay, caption_of, conditions_of, plotted_curves, vertical_of};
use super::readings::{Reading, beside, nickname, place_text, summary};
use super::shapes::{Chart, Table, line, linear_axis, refusal, rule};
use crate::caption::{Caption, OfMobile};
use crate::curves::{Curve, Origin};
use crate::document::{Across, CalculatorState, Vertical};
use crate::grid::{including, sweep_values};
use crate::labels::{Level, Quantity, swept_quantity};
use crate::names::{first_interferers, measure_noun, measure_title, target_text};
use crate::numerals::{brief, decibels, fixed};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::{Fading, Reference, Result, Scenario, Tolerance};
use nakagami_outage_figure::{Axis, AxisName, Figure, Mark, Trace, TraceKind};
use serde::Serialize;
use std::rc::Rc;

const POINTS: usize = 250;
/// A desired link that does not fade makes corners and steps.
const POINTS_WITH_CORNERS: usize = 1000;
const MOST_DOTS: usize = 60;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OutagePlot {
    pub chart: Chart,
    /// The figure's caption without its results, for an exercise.
    pub givens: Vec<String>,
    /// One for each trace.
    pub readings: Vec<Reading>,
    /// The fixed SIR, or the mobile's.
    pub sir_db: f64,
    /// The same SIR measured the other way, where that is another number.
    pub other_reference: Option<OtherReference>,
    /// The powers, in dB, that an SIR over the total and one over the mean are measured against.
    pub reference_dbs: [f64; 2],
    /// Whether any curve does more in the window than run along its top.
    pub is_in_view: bool,
    /// One sentence, for a screen reader.
    pub summary: String,
    /// A sentence on each number that is missing.
    pub refusals: Vec<String>,
    /// With a target, to more digits than in the readings.
    pub needs: Option<Table>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OtherReference {
    /// What to add to the SIR.
    pub offset_db: f64,
    pub over: String,
}

pub async fn outage_plot(
    state: &CalculatorState,
    overlay: Overlay,
    tolerance: Tolerance,
    pace: &Pace,
) -> Result<OutagePlot> {
    let (sweep, curves) = plotted_curves(state, overlay)?;
    let (first, span) = (&curves[0], state.axes.span(sweep));
    // A link that has no m₀ rests at Rayleigh's, and interferers with no common σ at 1 dB.
    let home = first.own_value(sweep).unwrap_or(1.0);
    let home = if sweep.is_whole() { home.clamp(span.from, span.to) } else { home };
    let has_corners = curves
        .iter()
        .any(|curve| curve.desired == Fading::NONE && curve.measure == Measure::Outage);
    let xs = including(
        sweep_values(sweep, span, if has_corners { POINTS_WITH_CORNERS } else { POINTS }),
        home,
    );
    let (quantity, level) = (swept_quantity(state, sweep), swept_quantity(state, Across::Sir));
    let vertical = vertical_of(state, overlay);
    let Vertical { measure, floor, target, .. } = vertical;
    // Against m₀, σ or the antennas a curve stands for many links, and has no one need.
    let has_needs = !matches!(sweep, Across::M | Across::Antennas) && !sweep.is_sigma();

    let has_pins = curves.iter().any(|curve| curve.origin == Origin::Pinned);

    let (mut traces, mut readings, mut refusals) = (Vec::new(), Vec::new(), Vec::new());
    for (i, curve) in curves.iter().enumerate() {
        // The reading is one more point of the curve, which need not be in the window.
        let place = if sweep == Across::Sir { curve.sir_db } else { home };
        let points = [&xs[..], &[place]].concat();
        let values = curve
            .values(sweep, &points, tolerance, pace, Stretch::WHOLE.part(i, curves.len()))
            .await;
        let mut ys = values.unwrap_or_else(|error| {
            refusals.push(refusal(&curve.name, &error));
            vec![f64::NAN; points.len()]
        });
        let value = ys.pop().unwrap_or(f64::NAN);
        let need = target
            .filter(|_| has_needs && !value.is_nan())
            .map(|target| needed(curve, target, tolerance == Tolerance::DEFAULT, pace));
        refusals.extend(need.as_ref().and_then(|need| need.clone().err()));
        readings.push(Reading {
            value,
            place: (place != home).then(|| place_text(curve, &level)),
            nickname: nickname(curve, sweep, has_pins),
            need: need.and_then(std::result::Result::ok),
            beside: beside(curve, sweep, place, tolerance, pace),
        });
        let kind = match curve.origin {
            Origin::Current if sweep.is_whole() && xs.len() <= MOST_DOTS => TraceKind::Dots,
            Origin::Current => TraceKind::Line,
            _ => TraceKind::Faint,
        };
        traces.push(Trace { kind, ..line(&curve.name, curve.style, &xs, ys) });
    }

    let needs = target.filter(|_| has_needs).map(|_| {
        needs_table(&curves, &Vec::from_iter(readings.iter().map(|reading| reading.need)), &level)
    });
    let mut caption = caption_of(state, sweep, &curves, OfMobile::PlaceAndLevel);
    let givens = if curves.iter().any(|curve| curve.family.cells.is_some()) {
        caption_of(state, sweep, &curves, OfMobile::Place).0
    } else {
        caption.0.clone()
    };
    // Against q or the interferers, a need would be for one point of the axis, with nothing to say which.
    if let Some(target) = target.filter(|_| sweep.sweep() == Sweep::Sir) {
        caption.0.append(&mut needs_caption(state, sweep, &curves, &readings, target).0);
    }
    let label = x_label(state, sweep, &quantity, first);
    let (title, ceiling) = (measure_title(measure), ceiling_of(vertical, &traces));
    let figure = Figure {
        x: Axis {
            log: sweep.is_log(),
            whole: sweep.is_whole(),
            ..linear_axis(&label, span.from, span.to)
        },
        y: Axis { log: vertical.is_log(), ..linear_axis(&title, floor, ceiling) },
        rules: Vec::from_iter(
            target.map(|at| rule(AxisName::Y, at, &format!("target {}", target_text(measure, at)))),
        ),
        marks: marks(&curves, &readings, target, sweep, &level),
        traces,
        caption: caption.0,
        conditions: conditions_of(state, sweep, &curves).0,
        heat: None,
    };
    let is_seen = |trace: &Trace| {
        let top = 0.99
            * if matches!(measure, Measure::ErrorRate(_)) { ceiling.min(0.5) } else { ceiling };
        let bottom = if vertical.is_log() { floor } else { floor + (ceiling - floor) / 100.0 };
        !trace.ys.iter().all(|&y| y < bottom) && !trace.ys.iter().all(|&y| y > top)
    };
    let reference_dbs = [Reference::Total, Reference::Mean].map(|reference| {
        10.0 * first.family.scenario.clone().with_reference(reference).reference_power().log10()
    });
    Ok(OutagePlot {
        is_in_view: figure.traces.iter().any(is_seen),
        summary: summary(&curves, &readings, &quantity.equal_to(home)),
        chart: Chart { title: format!("{title} against {label}"), figure, quantity, home },
        givens,
        sir_db: first.sir_db,
        other_reference: other_reference(&first.family.scenario, reference_dbs),
        reference_dbs,
        readings,
        refusals,
        needs,
    })
}

/// A capacity with no ceiling of its own gets an even number above its curves and its target.
fn ceiling_of(vertical: Vertical, traces: &[Trace]) -> f64 {
    let values = traces.iter().flat_map(|trace| &trace.ys).chain(&vertical.target);
    let highest = || values.fold(vertical.floor, |highest, &value| highest.max(value));
    vertical.ceiling.unwrap_or_else(|| {
        if vertical.is_log() { 1.0 } else { 2.0 * (highest() / 2.0).floor() + 2.0 }
    })
}

fn needs_caption(
    state: &CalculatorState,
    sweep: Across,
    curves: &[Curve],
    readings: &[Reading],
    target: f64,
) -> Caption {
    let (level, measure) = (Level::of(&state.setup, state.units.power), curves[0].measure);
    let each = curves.iter().zip(readings).map(|(curve, reading)| {
        let need =
            reading.need.map_or("not found".into(), |need| need.text(sweep, &level.quantity, 2));
        if curves.len() == 1 { need } else { format!("{need} ({})", curve.name) }
    });
    let what = match sweep {
        Across::Distance => "Range".into(),
        Across::TransmitPower => "Power needed".into(),
        _ => format!("{} needed", level.quantity.name),
    };
    let mut caption = Caption::default();
    let lead = format!("{what} for {} {}:", target_text(measure, target), measure_noun(measure));
    caption.list(&lead, &Vec::from_iter(each));
    caption
}

/// The quantity on the axis, and what sets the signal's power along it.
fn x_label(state: &CalculatorState, sweep: Across, quantity: &Quantity, first: &Curve) -> String {
    let (reference, count) = (state.setup.reference, first.family.scenario.transmitters());
    let signal = match (sweep, first.budget) {
        (Across::Sir, _) => return quantity.label.clone(),
        (Across::Distance, Some(budget)) => format!("{} dBm sent", brief(budget.transmit_dbm())),
        (Across::TransmitPower, Some(budget)) => format!("over {} m", brief(budget.distance())),
        // The signal keeps its power, so the SIR changes along the axis.
        (Across::Count, _) if reference != Reference::Unit && count > 0 => {
            format!(
                "signal {} dB over {}",
                decibels(first.sir_db),
                first_interferers(reference, count)
            )
        }
        _ => Level::of(&state.setup, state.units.power).at(first.sir_db),
    };
    format!("{}; {signal}", quantity.label)
}

fn other_reference(scenario: &Scenario, [total_db, mean_db]: [f64; 2]) -> Option<OtherReference> {
    let (offset_db, over) = match (scenario.reference(), scenario.interferers().is_empty()) {
        (Reference::Unit, true) if scenario.noise() == 0.0 => (-total_db, "the minimum power"),
        (Reference::Unit, true) => (-total_db, "the noise"),
        (Reference::Unit, false) => (-total_db, "the total interference"),
        (Reference::Total, _) => (total_db - mean_db, "the average"),
        (Reference::Mean, _) => (mean_db - total_db, "the total"),
    };
    (offset_db != 0.0).then(|| OtherReference { offset_db, over: over.into() })
}

/// Each mobile, named once, and where each curve meets the target.
fn marks(
    curves: &[Curve],
    readings: &[Reading],
    target: Option<f64>,
    sweep: Across,
    level: &Quantity,
) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (i, (curve, reading)) in curves.iter().zip(readings).enumerate() {
        let mut mark = |x: f64, y: f64, label: Option<String>| {
            marks.push(Mark { x, y, style: curve.style, label: label.unwrap_or_default() });
        };
        if curve.family.cells.is_some() && sweep == Across::Sir {
            let is_first = i == 0 || !Rc::ptr_eq(&curve.family, &curves[i - 1].family);
            let label = || format!("mobile, {} {}", fixed(curve.sir_db, 1), level.unit);
            mark(curve.sir_db, reading.value, is_first.then(label));
        }
        if let (Some(need), Some(target)) = (reading.need, target)
            && let Some(x) = curve.place_of(sweep, need.sir_db)
        {
            // Several would crowd on the one line, and the answer has them all.
            mark(x, target, (curves.len() == 1).then(|| need.text(sweep, level, 1)));
        }
    }
    marks
}
