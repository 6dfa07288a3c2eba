//! The main plot and its answer: the curves, the outage where the scenario stands, and what the
//! target asks of each curve.

use super::needs::{Needed, needed, needs_table};
use super::plotted::{Overlay, caption_of, plotted_curves, vertical_of};
use super::shapes::{Chart, Table, line, linear_axis, refusal, rule};
use crate::curves::{Curve, Kind};
use crate::document::{CalculatorState, Vertical, is_sigma, is_whole};
use crate::grid::{including, sweep_values};
use crate::labels::{Quantity, swept_quantity};
use crate::names::{measure_noun, measure_title, target_text};
use crate::numerals::{digits, fixed};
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

/// What one curve says of the scenario as it stands.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    /// At the chart's home, unless `place` says otherwise. NaN if it was refused.
    pub value: f64,
    /// Where it is read, for a pin that has a mobile of its own.
    pub place: Option<String>,
    /// The model's everyday name, or what sets the curve apart from pinned ones.
    pub nickname: Option<String>,
    /// What the target asks of it.
    pub need: Option<Needed>,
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
    let home = sweep.own_value(&first.scenario(), first.sir_db).unwrap_or(1.0);
    let home = if is_whole(sweep) { home.clamp(span.from, span.to) } else { home };
    let has_corners = curves
        .iter()
        .any(|curve| curve.desired == Fading::NONE && curve.measure == Measure::Outage);
    let xs = including(
        sweep_values(sweep, span, if has_corners { POINTS_WITH_CORNERS } else { POINTS }),
        home,
    );
    let (quantity, level) = (swept_quantity(state, sweep), swept_quantity(state, Sweep::Sir));
    let vertical = vertical_of(state, overlay);
    let Vertical { measure, floor, target, .. } = vertical;
    // Against m₀, σ or the antennas a curve stands for many links, and has no one need.
    let has_needs = !matches!(sweep, Sweep::M | Sweep::Antennas) && !is_sigma(sweep);

    let has_pins = curves.iter().any(|curve| curve.kind == Kind::Pinned);

    let (mut traces, mut readings, mut refusals) = (Vec::new(), Vec::new(), Vec::new());
    for (i, curve) in curves.iter().enumerate() {
        // The reading is one more point of the curve, which need not be in the window.
        let place = if sweep == Sweep::Sir { curve.sir_db } else { home };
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
            place: (place != home)
                .then(|| format!("at its mobile, {} {}", fixed(place, 1), level.unit)),
            nickname: if has_pins {
                (curve.kind == Kind::Current).then(|| "now".into())
            } else {
                let is_rayleigh = curve.desired.without_shadowing() == Fading::RAYLEIGH;
                (is_rayleigh
                    && curve.name.starts_with("m₀")
                    && curve.diversity.is_none()
                    && curve.kind == Kind::Current
                    && sweep != Sweep::M)
                    .then(|| "Rayleigh".into())
            },
            need: need.and_then(std::result::Result::ok),
        });
        let kind = match curve.kind {
            Kind::Current if is_whole(sweep) && xs.len() <= MOST_DOTS => TraceKind::Dots,
            Kind::Current => TraceKind::Line,
            _ => TraceKind::Faint,
        };
        traces.push(Trace { kind, ..line(&curve.name, curve.style, &xs, ys) });
    }

    let needs = target.filter(|_| has_needs).map(|_| {
        needs_table(&curves, &Vec::from_iter(readings.iter().map(|reading| reading.need)), &level)
    });
    let mut caption = caption_of(state, sweep, &curves);
    if let (Some(target), Some(needs)) = (target, &needs) {
        let each = needs.rows.iter().map(|row| format!("{} {} for {}", row[1], level.unit, row[0]));
        caption.begin(&format!("For {} {}", target_text(measure, target), measure_noun(measure)));
        caption.list("it needs", &Vec::from_iter(each));
    }
    let label = x_label(state, sweep, &quantity, first.sir_db);
    let (title, ceiling) = (measure_title(measure), ceiling_of(vertical, &traces));
    let figure = Figure {
        x: Axis {
            log: sweep == Sweep::M,
            whole: is_whole(sweep),
            ..linear_axis(&label, span.from, span.to)
        },
        y: Axis { log: vertical.is_log(), ..linear_axis(&title, floor, ceiling) },
        rules: Vec::from_iter(
            target.map(|at| rule(AxisName::Y, at, &format!("target {}", target_text(measure, at)))),
        ),
        marks: if sweep == Sweep::Sir {
            marks(&curves, &readings, target, &level.unit)
        } else {
            Vec::new()
        },
        traces,
        caption: caption.0,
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

fn x_label(state: &CalculatorState, sweep: Sweep, quantity: &Quantity, sir_db: f64) -> String {
    if sweep == Sweep::Sir {
        return quantity.label.clone();
    }
    let level = swept_quantity(state, Sweep::Sir).equal_to(sir_db);
    let depends_on_table = sweep == Sweep::Count && state.setup.reference != Reference::Unit;
    let remark = if depends_on_table { " for the table as it is" } else { "" };
    format!("{}; {level}{remark}", quantity.label)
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
fn marks(curves: &[Curve], readings: &[Reading], target: Option<f64>, unit: &str) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (i, (curve, reading)) in curves.iter().zip(readings).enumerate() {
        let mut mark = |x: f64, y: f64, label: Option<&str>| {
            let label =
                label.map(|lead| format!("{lead}{} {unit}", fixed(x, 1))).unwrap_or_default();
            marks.push(Mark { x, y, style: curve.style, label });
        };
        if curve.family.cells.is_some() {
            let is_first = i == 0 || !Rc::ptr_eq(&curve.family, &curves[i - 1].family);
            mark(curve.sir_db, reading.value, is_first.then_some("mobile, "));
        }
        if let (Some(Needed { sir_db, .. }), Some(target)) = (reading.need, target) {
            // Several would crowd on the one line, and the answer has them all.
            mark(sir_db, target, (curves.len() == 1).then_some(""));
        }
    }
    marks
}

fn summary(curves: &[Curve], readings: &[Reading], place: &str) -> String {
    let here =
        (0..curves.len()).filter(|&i| readings[i].place.is_none() && !readings[i].value.is_nan());
    let noun = measure_noun(curves[0].measure);
    let by_value = |&a: &usize, &b: &usize| readings[a].value.total_cmp(&readings[b].value);
    let words = |i: usize| format!("{} for {}", digits(readings[i].value, 3), curves[i].name);
    match (here.clone().max_by(by_value), here.min_by(by_value)) {
        (Some(highest), Some(lowest)) if highest != lowest => {
            format!("At {place} the {noun} ranges from {} to {}.", words(highest), words(lowest))
        }
        (Some(only), _) => format!("At {place} the {noun} is {}.", words(only)),
        _ => "No curve could be computed.".into(),
    }
}
