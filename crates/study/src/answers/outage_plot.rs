//! The main plot: the curves, what the target asks of them, and where the mobile is.

use super::shapes::{Chart, Table, line, linear_axis, log_axis, refusal, rule};
use crate::curves::{Curve, Kind, current_curves, curves_with};
use crate::document::CalculatorState;
use crate::grid::{including, nearest_index, sweep_values};
use crate::labels::{Quantity, swept_quantity};
use crate::numerals::{NO_NUMBER, digits, fixed, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::{self, Sweep};
use nakagami_outage::{Fading, Reference, Result, Tolerance};
use nakagami_outage_figure::{Axis, AxisName, Figure, Mark, Trace, TraceKind};
use serde::{Deserialize, Serialize};

const POINTS: usize = 250;
/// A desired link that does not fade makes corners and steps.
const POINTS_WITH_CORNERS: usize = 1000;
const MOST_DOTS: usize = 60;

/// What the teaching views lay over the curves. They always plot against the SIR.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Overlay {
    #[default]
    None,
    Interpolation,
    Simulation,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OutagePlot {
    pub chart: Chart,
    /// One sentence, for a screen reader.
    pub summary: String,
    /// A sentence on each curve that is missing.
    pub refusals: Vec<String>,
    /// With a target, against the SIR.
    pub needs: Option<Table>,
    /// With a cell layout.
    pub mobile: Option<Table>,
}

pub(super) fn plotted_curves(
    state: &CalculatorState,
    overlay: Overlay,
) -> Result<(Sweep, Vec<Curve>)> {
    if overlay == Overlay::None {
        return Ok((state.axes.sweep, curves_with(state, state.axes.sweep, &state.pins)?));
    }
    let (curves, mut pairs) = (current_curves(state)?, Vec::new());
    for curve in curves.iter().filter(|_| overlay == Overlay::Interpolation) {
        if let Some(interpolated) = curve.interpolated() {
            pairs.extend([curve.clone(), interpolated]);
        }
    }
    Ok((Sweep::Sir, if pairs.is_empty() { curves } else { pairs }))
}

pub async fn outage_plot(
    state: &CalculatorState,
    overlay: Overlay,
    tolerance: Tolerance,
    pace: &Pace,
) -> Result<OutagePlot> {
    let (sweep, curves) = plotted_curves(state, overlay)?;
    let (first, span) = (&curves[0], state.axes.span(sweep));
    // A link that has no m₀ rests at Rayleigh's.
    let home = sweep.own_value(&first.scenario(), first.sir_db).unwrap_or(1.0);
    let has_corners = curves.iter().any(|curve| curve.desired == Fading::NONE);
    let points = if has_corners { POINTS_WITH_CORNERS } else { POINTS };
    let xs = including(sweep_values(sweep, span, points), home);
    let quantity = swept_quantity(state, sweep);
    let is_marked = sweep == Sweep::Sir && overlay == Overlay::None;
    let target = state.target.filter(|_| overlay == Overlay::None);

    let mut needs =
        Table::new("What the target needs", &["Curve", &quantity.heading(), "Fade margin (dB)"]);
    let (mut traces, mut refusals, mut need_marks) = (Vec::new(), Vec::new(), Vec::new());
    for (i, curve) in curves.iter().enumerate() {
        let stretch = Stretch::WHOLE.part(i, curves.len());
        let values = curve.values(sweep, &xs, tolerance, pace, stretch).await;
        match (&values, target.filter(|_| is_marked)) {
            (Err(error), _) => refusals.push(refusal(&curve.name, error)),
            (Ok(_), Some(target)) => {
                need_marks.extend(add_need(&mut needs, curve, target, &quantity, pace));
            }
            (Ok(_), None) => {}
        }
        let ys = values.unwrap_or_else(|_| vec![f64::NAN; xs.len()]);
        let kind = match curve.kind {
            Kind::Current if sweep == Sweep::Count && xs.len() <= MOST_DOTS => TraceKind::Dots,
            Kind::Current => TraceKind::Line,
            _ => TraceKind::Faint,
        };
        traces.push(Trace { kind, ..line(&curve.name, curve.style, &xs, ys) });
    }

    let (mobile, mut marks) = if is_marked {
        at_mobiles(state, &curves, tolerance, pace)
    } else {
        (at_mobiles(state, &current_curves(state)?, tolerance, pace).0, Vec::new())
    };
    marks.extend(need_marks);
    let label = x_label(state, sweep, &quantity, first.sir_db);
    let figure = Figure {
        x: Axis {
            log: sweep == Sweep::M,
            whole: sweep == Sweep::Count,
            ..linear_axis(&label, span.from, span.to)
        },
        y: log_axis("Outage probability", state.axes.floor, 1.0),
        traces,
        rules: (target.iter())
            .map(|&at| rule(AxisName::Y, at, &format!("target {}", number(at))))
            .collect(),
        marks,
    };
    Ok(OutagePlot {
        summary: summary(&figure.traces, &quantity, nearest_index(&xs, home)),
        chart: Chart {
            title: format!("Outage probability against {label}"),
            figure,
            quantity,
            home,
        },
        refusals,
        needs: Some(needs).filter(|needs| !needs.rows.is_empty()),
        mobile,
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

/// Adds what `curve` needs for `target` to `table`, and returns its mark on the plot.
fn add_need(
    table: &mut Table,
    curve: &Curve,
    target: f64,
    level: &Quantity,
    pace: &Pace,
) -> Option<Mark> {
    let scenario = curve.scenario();
    match pace.compute(|budget| metric::required_sir(&scenario, target, budget)) {
        Ok(sir_db) => {
            let margin_db = sir_db - scenario.unfaded_sir_db();
            table.add_row(&[&curve.name, &fixed(sir_db, 3), &fixed(margin_db, 3)]);
            let label = format!("{} {}", fixed(sir_db, 1), level.unit);
            Some(Mark { x: sir_db, y: target, style: curve.style, label })
        }
        Err(error) => {
            let subject = if error.field().is_some() { "the target " } else { "" };
            table.add_row(&[&curve.name, NO_NUMBER, NO_NUMBER]);
            table.refusals.push(format!("{}: {subject}{}.", curve.name, error.reason()));
            None
        }
    }
}

/// The outage at each curve's mobile: a table for the setup's own, and a mark for all.
fn at_mobiles(
    state: &CalculatorState,
    curves: &[Curve],
    tolerance: Tolerance,
    pace: &Pace,
) -> (Option<Table>, Vec<Mark>) {
    let level = swept_quantity(state, Sweep::Sir);
    let caption =
        format!("At the mobile: {} = {} {}", level.name, fixed(curves[0].sir_db, 2), level.unit);
    let (mut table, mut marks) = (Table::new(&caption, &["Curve", "Outage"]), Vec::new());
    for curve in curves.iter().filter(|curve| curve.family.cells.is_some()) {
        let outage = pace
            .compute(|budget| metric::outage(&curve.scenario(), curve.sir_db, tolerance, budget));
        let probability = outage.as_ref().map_or(f64::NAN, |outage| outage.probability);
        if curve.kind == Kind::Current {
            table.add_row(&[&curve.name, &digits(probability, 4)]);
            table.refusals.extend(outage.err().map(|error| refusal(&curve.name, &error)));
        }
        let label = format!("mobile, {} {}", fixed(curve.sir_db, 1), level.unit);
        marks.push(Mark { x: curve.sir_db, y: probability, style: curve.style, label });
    }
    (Some(table).filter(|table| !table.rows.is_empty()), marks)
}

fn summary(traces: &[Trace], quantity: &Quantity, index: usize) -> String {
    let computed = traces.iter().filter(|trace| !trace.ys[index].is_nan());
    let by_outage = |a: &&Trace, b: &&Trace| a.ys[index].total_cmp(&b.ys[index]);
    let (Some(highest), Some(lowest)) =
        (computed.clone().max_by(by_outage), computed.min_by(by_outage))
    else {
        return "No curve could be computed.".into();
    };
    let reading = |trace: &Trace| format!("{} for {}", digits(trace.ys[index], 3), trace.name);
    let place = quantity.equal_to(highest.xs[index]);
    if std::ptr::eq(highest, lowest) {
        format!("At {place} the outage is {}.", reading(highest))
    } else {
        format!("At {place} the outage ranges from {} to {}.", reading(highest), reading(lowest))
    }
}
