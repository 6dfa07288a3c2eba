//! The main plot and its answer: the curves, the outage where the scenario stands, and what the
//! target asks of each curve.

use super::plotted::{Overlay, caption_of, plotted_curves};
use super::shapes::{Chart, Table, line, linear_axis, log_axis, refusal, rule};
use crate::curves::{Curve, Kind};
use crate::document::{CalculatorState, is_sigma};
use crate::grid::{including, sweep_values};
use crate::labels::{Quantity, swept_quantity};
use crate::numerals::{NO_NUMBER, digits, fixed, share};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::Sweep;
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
    pub outage: f64,
    /// Where it is read, for a pin that has a mobile of its own.
    pub place: Option<String>,
    /// The model's everyday name, or what sets the curve apart from pinned ones.
    pub nickname: Option<String>,
    /// The SIR that the target needs, and the fade margin in that.
    pub need_db: Option<[f64; 2]>,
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
    let home = sweep.own_value(&first.family.scenario, first.sir_db).unwrap_or(1.0);
    let home = if sweep == Sweep::Count { home.clamp(span.from, span.to) } else { home };
    let has_corners = curves.iter().any(|curve| curve.desired == Fading::NONE);
    let xs = including(
        sweep_values(sweep, span, if has_corners { POINTS_WITH_CORNERS } else { POINTS }),
        home,
    );
    let (quantity, level) = (swept_quantity(state, sweep), swept_quantity(state, Sweep::Sir));
    let target = state.target.filter(|_| overlay == Overlay::None);
    // Against m₀ or σ a curve stands for many links, and has no one need.
    let has_needs = sweep != Sweep::M && !is_sigma(sweep);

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
        let outage = ys.pop().unwrap_or(f64::NAN);
        let need = target
            .filter(|_| has_needs && !outage.is_nan())
            .map(|target| need(curve, target, tolerance == Tolerance::DEFAULT, pace));
        refusals.extend(need.as_ref().and_then(|need| need.clone().err()));
        readings.push(Reading {
            outage,
            place: (place != home)
                .then(|| format!("at its mobile, {} {}", fixed(place, 1), level.unit)),
            nickname: if has_pins {
                (curve.kind == Kind::Current).then(|| "now".into())
            } else {
                let is_rayleigh = curve.desired.without_shadowing() == Fading::RAYLEIGH;
                (is_rayleigh && curve.kind == Kind::Current && sweep != Sweep::M)
                    .then(|| "Rayleigh".into())
            },
            need_db: need.and_then(std::result::Result::ok),
        });
        let kind = match curve.kind {
            Kind::Current if sweep == Sweep::Count && xs.len() <= MOST_DOTS => TraceKind::Dots,
            Kind::Current => TraceKind::Line,
            _ => TraceKind::Faint,
        };
        traces.push(Trace { kind, ..line(&curve.name, curve.style, &xs, ys) });
    }

    let needs = target.filter(|_| has_needs).map(|_| needs_table(&curves, &readings, &level));
    let mut caption = caption_of(state, sweep, &curves);
    if let (Some(target), Some(needs)) = (target, &needs) {
        let each = needs.rows.iter().map(|row| format!("{} {} for {}", row[1], level.unit, row[0]));
        caption.begin(&format!("For {} outage", share(target)));
        caption.list("it needs", &Vec::from_iter(each));
    }
    let label = x_label(state, sweep, &quantity, first.sir_db);
    let (floor, ceiling) = (state.axes.floor, state.axes.ceiling.unwrap_or(1.0));
    let figure = Figure {
        x: Axis {
            log: sweep == Sweep::M,
            whole: sweep == Sweep::Count,
            ..linear_axis(&label, span.from, span.to)
        },
        y: log_axis("Outage probability", floor, ceiling),
        rules: Vec::from_iter(
            target.map(|at| rule(AxisName::Y, at, &format!("target {}", share(at)))),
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
        !trace.ys.iter().all(|&y| y < floor) && !trace.ys.iter().all(|&y| y > 0.99 * ceiling)
    };
    let reference_dbs = [Reference::Total, Reference::Mean].map(|reference| {
        10.0 * first.family.scenario.clone().with_reference(reference).reference_power().log10()
    });
    Ok(OutagePlot {
        is_in_view: figure.traces.iter().any(is_seen),
        summary: summary(&curves, &readings, &quantity.equal_to(home)),
        chart: Chart {
            title: format!("Outage probability against {label}"),
            figure,
            quantity,
            home,
        },
        sir_db: first.sir_db,
        other_reference: other_reference(&first.family.scenario, reference_dbs),
        reference_dbs,
        readings,
        refusals,
        needs,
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

/// The SIR and the fade margin, or a sentence on why there is none.
fn need(
    curve: &Curve,
    target: f64,
    is_for_export: bool,
    pace: &Pace,
) -> std::result::Result<[f64; 2], String> {
    match curve.required_sir(target, is_for_export, pace) {
        Ok(sir_db) => Ok([sir_db, sir_db - curve.family.scenario.unfaded_sir_db()]),
        Err(error) => {
            let subject = if error.field().is_some() { "the target " } else { "" };
            Err(format!("{}: {subject}{}.", curve.name, error.reason()))
        }
    }
}

fn needs_table(curves: &[Curve], readings: &[Reading], level: &Quantity) -> Table {
    let mut table =
        Table::new("What the target needs", &["Curve", &level.heading(), "Fade margin (dB)"]);
    for (curve, reading) in curves.iter().zip(readings) {
        let cell = |i: usize| reading.need_db.map_or(NO_NUMBER.into(), |need| fixed(need[i], 3));
        table.add_row(&[&curve.name, &cell(0), &cell(1)]);
    }
    table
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
            mark(curve.sir_db, reading.outage, is_first.then_some("mobile, "));
        }
        if let (Some([sir_db, _]), Some(target)) = (reading.need_db, target) {
            // Several would crowd on the one line, and the answer has them all.
            mark(sir_db, target, (curves.len() == 1).then_some(""));
        }
    }
    marks
}

fn summary(curves: &[Curve], readings: &[Reading], place: &str) -> String {
    let here =
        (0..curves.len()).filter(|&i| readings[i].place.is_none() && !readings[i].outage.is_nan());
    let by_outage = |&a: &usize, &b: &usize| readings[a].outage.total_cmp(&readings[b].outage);
    let words = |i: usize| format!("{} for {}", digits(readings[i].outage, 3), curves[i].name);
    match (here.clone().max_by(by_outage), here.min_by(by_outage)) {
        (Some(highest), Some(lowest)) if highest != lowest => {
            format!("At {place} the outage ranges from {} to {}.", words(highest), words(lowest))
        }
        (Some(only), _) => format!("At {place} the outage is {}.", words(only)),
        _ => "No curve could be computed.".into(),
    }
}
