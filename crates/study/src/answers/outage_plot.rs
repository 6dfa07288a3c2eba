//! The main plot and its answer: the curves, their values at the marker, and what the target asks of each.

use super::framing::{DEEPEST_FROM_ONE, Framing, framing};
use super::needs::{Need, Needed, need_of, needs_table};
use super::operating_point::{OperatingPoint, point_of};
use super::plotted::{Overlay, Plotted, caption_of, conditions_of};
use super::shapes::{Chart, Table, line, linear_axis, rule};
use crate::caption::{Caption, OfMobile};
use crate::crossing::is_help;
use crate::curves::{Curve, Origin};
use crate::document::{Across, CalculatorState, Vertical};
use crate::grid::{including, round_above, round_step, sweep_values};
use crate::labels::Level;
use crate::names::first_interferers;
use crate::numerals::{brief, decibels, fixed, rounded};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Fading, Reference, Result, Tolerance};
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
    /// With the marker at the chart's home. Nothing else here depends on where the marker is.
    pub point: OperatingPoint,
    pub framing: Framing,
    /// For each trace, what the target asks of it.
    pub needs: Vec<Option<Needed>>,
    /// The same to more digits.
    pub needs_table: Option<Table>,
    /// A sentence on each curve and each need that is missing.
    pub refusals: Vec<String>,
}

pub async fn outage_plot(
    state: &CalculatorState,
    overlay: Overlay,
    tolerance: Tolerance,
    pace: &Pace,
) -> Result<OutagePlot> {
    let plotted = Plotted::of(state, overlay)?;
    let Plotted { across, vertical, ref curves, .. } = plotted;
    let (span, home) = (plotted.span(), plotted.home());
    let has_corners =
        curves.iter().any(|curve| curve.desired == Fading::NONE && curve.has_corners());
    let count = if has_corners { POINTS_WITH_CORNERS } else { POINTS };
    let xs = including(sweep_values(across, span, count), home);

    let (mut traces, mut values, mut needs, mut unmet) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (i, curve) in curves.iter().enumerate() {
        // The reading is one more point of the curve, which need not be in the window.
        let points = [&xs[..], &[plotted.place_of(curve, None)]].concat();
        let stretch = Stretch::WHOLE.part(i, curves.len());
        let found = curve.values(across, &points, tolerance, pace, stretch).await;
        let ys = match &found {
            Ok(ys) => Vec::from_iter(ys[..xs.len()].iter().map(|&y| vertical.height_of(y))),
            Err(_) => vec![f64::NAN; xs.len()],
        };
        let need = match found {
            Ok(_) => {
                need_of(&plotted, curve, tolerance == Tolerance::DEFAULT, pace, stretch.end()).await
            }
            Err(_) => Ok(None),
        };
        unmet.extend(need.clone().err());
        needs.push(need.ok().flatten());
        values.push(match found.map(|ys| ys[xs.len()]) {
            // A point that is asked for alone says why it is missing.
            Ok(gap) if gap.is_nan() => {
                curve.value(across, points[xs.len()], tolerance, pace, stretch.end()).await
            }
            value => value,
        });
        let kind = match curve.origin {
            Origin::Current if across.is_whole() && xs.len() <= MOST_DOTS => TraceKind::Dots,
            Origin::Current => TraceKind::Line,
            _ => TraceKind::Faint,
        };
        traces.push(Trace { kind, ..line(&curve.name, curve.style, &xs, ys) });
    }
    let point = point_of(&plotted, None, &values, pace)?;

    let mut caption = caption_of(state, across, curves, OfMobile::PlaceAndLevel);
    let givens = if curves.iter().any(|curve| curve.family.cells.is_some()) {
        caption_of(state, across, curves, OfMobile::Place).0
    } else {
        caption.0.clone()
    };
    caption.0.extend(needs_caption(&plotted, &needs).0);
    let (label, title) = (x_label(&plotted), vertical.title());
    let target_rule = |target: f64| {
        let label = format!("target {}", vertical.target_text(target));
        rule(AxisName::Y, vertical.height_of(target), &label)
    };
    let figure = Figure {
        x: Axis {
            log: across.is_log(),
            whole: across.is_whole(),
            ..linear_axis(&label, span.from, span.to)
        },
        y: Axis {
            log: vertical.is_log(),
            ..linear_axis(&title, vertical.floor, ceiling_of(vertical, &traces))
        },
        rules: Vec::from_iter(vertical.target.map(target_rule)),
        marks: marks(&plotted, &point, &needs, &traces),
        traces,
        caption: caption.0,
        conditions: conditions_of(state, across, curves).0,
        ..Figure::default()
    };
    let first_need = needs[0].and_then(|need| need.place(&curves[0], across));
    let worded =
        |(need, curve): (&Option<Need>, &Curve)| need.map(|need| need.worded(&plotted, curve));
    Ok(OutagePlot {
        framing: framing(&plotted, &figure, first_need, point.refusals.first()),
        chart: Chart {
            title: format!("{title} against {label}"),
            figure,
            quantity: plotted.quantity.clone(),
            home,
        },
        givens,
        needs_table: vertical.target.map(|_| needs_table(&plotted, &needs)),
        needs: needs.iter().zip(curves).map(worded).collect(),
        refusals: [point.refusals.clone(), unmet].concat(),
        point,
    })
}

/// An axis with no ceiling of its own gets a round one above its curves and its target, or 1 for a probability.
fn ceiling_of(vertical: Vertical, traces: &[Trace]) -> f64 {
    let Vertical { floor, ceiling, target, .. } = vertical;
    let values = traces.iter().flat_map(|trace| &trace.ys).chain(&target);
    let highest = |least: f64| values.fold(least, |highest, &value| highest.max(value));
    match ceiling {
        Some(ceiling) => ceiling,
        None if vertical.is_open_ended() => {
            round_above(highest(10.0 * floor).min(floor / DEEPEST_FROM_ONE)).min(vertical.highest())
        }
        None if vertical.is_log() => 1.0,
        None => {
            let highest = highest(floor + 0.01);
            let step = round_step((highest - floor) / 2.0).min(2.0);
            rounded(step * ((highest / step).floor() + 1.0), 9)
        }
    }
}

fn needs_caption(plotted: &Plotted, needs: &[Option<Need>]) -> Caption {
    let (mut caption, vertical, name) =
        (Caption::default(), plotted.vertical, &plotted.quantity.name);
    let Some(target) = vertical.target else { return caption };
    let each = plotted.curves.iter().zip(needs).map(|(curve, need)| {
        let need = need.map_or("not found".into(), |need| need.text(plotted, curve, 2));
        if needs.len() == 1 { need } else { format!("{need} ({})", curve.name) }
    });
    let what = match plotted.across {
        Across::Distance => "Range".into(),
        Across::TransmitPower => "Power needed".into(),
        Across::Count => "The most".into(),
        Across::Antennas => "The fewest".into(),
        Across::M => "The least m₀".into(),
        Across::Density if !is_help(&plotted.curves[0], Across::Density) => {
            "The greatest density".into()
        }
        across if across.changes_network() => format!("{name} needed"),
        across if across.sets_level() => format!("{name} needed"),
        _ => format!("The largest {name}"),
    };
    let lead = format!("{what} for {} {}:", vertical.target_text(target), vertical.noun());
    caption.list(&lead, &Vec::from_iter(each));
    caption
}

/// The quantity on the axis, and what sets the signal's power along it.
fn x_label(plotted: &Plotted) -> String {
    let (state, first, label) = (plotted.state, &plotted.curves[0], &plotted.quantity.label);
    let (reference, count) = (state.setup.reference, first.family.scenario.transmitters());
    let signal = match (plotted.across, first.budget) {
        _ if first.family.network.is_some() => return label.clone(),
        (Across::Distance, Some(budget)) => format!("{} dBm sent", brief(budget.transmit_dbm())),
        (Across::TransmitPower, Some(budget)) => format!("over {} m", brief(budget.distance())),
        (across, _) if across.sets_level() => return label.clone(),
        // The signal keeps its power, so the SIR changes along the axis.
        (Across::Count, _) if reference != Reference::Unit && count > 0 => {
            format!(
                "signal {} dB over {}",
                decibels(first.sir_db),
                first_interferers(&first.family.scenario)
            )
        }
        _ => Level::of(&state.setup, state.units.power).at(first.sir_db),
    };
    format!("{label}; {signal}")
}

/// Each mobile, named once, and where each curve meets the target.
fn marks(
    plotted: &Plotted,
    point: &OperatingPoint,
    needs: &[Option<Need>],
    traces: &[Trace],
) -> Vec<Mark> {
    let Plotted { across, vertical, ref curves, .. } = *plotted;
    let mut marks = Vec::new();
    for (i, curve) in curves.iter().enumerate() {
        let mut mark = |x: f64, y: f64, label: Option<String>| {
            marks.push(Mark { x, y, style: curve.style, label: label.unwrap_or_default() });
        };
        if curve.family.cells.is_some() && across == Across::Sir {
            let is_first = i == 0 || !Rc::ptr_eq(&curve.family, &curves[i - 1].family);
            let label = || format!("mobile, {} {}", fixed(curve.sir_db, 1), plotted.quantity.unit);
            mark(curve.sir_db, point.readings[i].value, is_first.then(label));
        }
        if let Some(best) = point.readings[i].best.as_ref().filter(|_| across == Across::Protection)
        {
            let label = || format!("best, {} dB", fixed(best.protection_db, 1));
            mark(best.protection_db, best.throughput, (curves.len() == 1).then(label));
        }
        if let (Some(need), Some(target)) = (needs[i], vertical.target)
            && let Some(x) = need.place(curve, across)
        {
            // A whole number meets the target with something to spare, so its mark is off the line.
            let on_curve = traces[i].xs.iter().position(|&at| across.is_whole() && at == x);
            let y = on_curve.map_or(vertical.height_of(target), |index| traces[i].ys[index]);
            // Several would crowd on the one line, and the answer has them all.
            mark(x, y, (curves.len() == 1).then(|| need.text(plotted, curve, 1)));
        }
    }
    marks
}
