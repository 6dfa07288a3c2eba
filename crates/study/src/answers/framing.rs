//! Whether a window shows the answer. [`fit`](super::fit) finds one that does.

use super::plotted::Plotted;
use crate::curves::Origin;
use crate::document::{FLOOR, Span, Vertical};
use crate::measures::modulation_of;
use crate::numerals::brief;
use nakagami_outage::Result;
use nakagami_outage_figure::{Axis, Figure};
use serde::Serialize;

/// The most that a fitted log axis holds is twelve decades, with one to spare at each end.
const WIDEST_RATIO: f64 = 1e10;
/// The lowest floor of a fitted axis whose top is 1.
pub(super) const DEEPEST_FROM_ONE: f64 = 1e-12;
/// Curves that take up less of the plot than this, either way, are cramped.
const LEAST_SHARE: f64 = 0.3;

/// How well the window suits the curves, wherever the marker is.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Framing {
    /// Why the plot shows nothing, if that is so.
    pub emptiness: Option<String>,
    /// Whether it shows the target, and where the first curve meets it.
    pub shows_target: bool,
    /// Whether the curves use so little of it that a fitted window would be better.
    pub is_cramped: bool,
}

/// The heights that a window should hold, the foremost first: the target, and then the current curves'
/// `values` that are within a few decades of it.
pub(super) fn anchors(plotted: &Plotted, values: &[Result<f64>]) -> Vec<f64> {
    let vertical = plotted.vertical;
    let read = (plotted.curves.iter().zip(values))
        .filter(|(curve, _)| curve.origin == Origin::Current)
        .filter_map(|(_, value)| value.as_ref().ok().copied());
    let mut anchors: Vec<f64> = Vec::new();
    for height in vertical.target.into_iter().chain(read).map(|value| vertical.height_of(value)) {
        let is_near = |other: &f64| (height / other).max(other / height) <= WIDEST_RATIO;
        // Only the foremost may bring the top of the axis down from 1.
        let is_deep = |height: f64| height < 2.0 * DEEPEST_FROM_ONE;
        let is_too_deep = is_deep(height) && anchors.first().is_some_and(|&first| !is_deep(first));
        let fits = height >= FLOOR.min() && !is_too_deep && anchors.iter().all(is_near);
        if height.is_finite() && (fits || !vertical.is_log()) {
            anchors.push(height);
        }
    }
    anchors
}

fn heights(vertical: Vertical) -> Span {
    Span { from: vertical.floor, to: vertical.ceiling.unwrap_or(f64::INFINITY) }
}

/// Of several curves one is enough, so that a click on the plot seldom moves it.
pub(super) fn is_point_in_view(
    plotted: &Plotted,
    marker: Option<f64>,
    values: &[Result<f64>],
) -> bool {
    let read = &anchors(plotted, values)[plotted.vertical.target.iter().len()..];
    plotted.span().holds(plotted.wanted_place(marker))
        && (read.is_empty() || read.iter().any(|&height| heights(plotted.vertical).holds(height)))
}

/// `need` is where the first curve meets the target, and `refusal` why a curve is missing.
pub(super) fn framing(
    plotted: &Plotted,
    figure: &Figure,
    need: Option<f64>,
    refusal: Option<&String>,
) -> Framing {
    let (vertical, y) = (plotted.vertical, &figure.y);
    // No more than half the bits of a constellation are wrong, so that is the top of their curves.
    let top = if modulation_of(vertical.measure).is_some() { y.max.min(0.5) } else { y.max };
    let shown = if y.log {
        Span { from: y.min, to: 0.99 * top }
    } else {
        Span { from: y.min + (top - y.min) / 100.0, to: top - (top - y.min) / 100.0 }
    };
    let (mut across, mut up, mut is_seen) = (Vec::new(), Vec::new(), false);
    for trace in &figure.traces {
        let points = trace.xs.iter().zip(&trace.ys).filter(|(_, y)| !y.is_nan());
        is_seen |= points.clone().any(|(_, &y)| y >= shown.from)
            && points.clone().any(|(_, &y)| y <= shown.to);
        for (&x, &height) in points.filter(|(_, y)| shown.holds(**y)) {
            across.push(x);
            up.push(height);
        }
    }
    let emptiness = || {
        let (noun, mut all) = (vertical.noun(), figure.traces.iter().flat_map(|trace| &trace.ys));
        match (all.find(|y| !y.is_nan()), refusal) {
            (None, Some(refusal)) => refusal.clone(),
            (None, None) => "The path-loss law does not hold anywhere on this axis.".into(),
            (Some(&y), _) if y < shown.from => {
                format!("The {noun} is under {} all along this axis.", brief(shown.from))
            }
            (Some(_), _) => format!("The {noun} is over {} all along this axis.", brief(shown.to)),
        }
    };
    let is_target_held = |target| heights(vertical).holds(vertical.height_of(target));
    Framing {
        emptiness: (!is_seen).then(emptiness),
        shows_target: vertical.target.is_none_or(is_target_held)
            && need.is_none_or(|x| plotted.span().holds(x)),
        is_cramped: share_of(&figure.x, &across).min(share_of(y, &up)) < LEAST_SHARE
            || (!y.log && vertical.ceiling.is_none()),
    }
}

/// How much of `axis` lies between the least and the most of `values`.
fn share_of(axis: &Axis, values: &[f64]) -> f64 {
    let length = |from: f64, to: f64| if axis.log { (to / from).log10() } else { to - from };
    let (least, most) =
        (values.iter().copied().reduce(f64::min), values.iter().copied().reduce(f64::max));
    least.zip(most).map_or(0.0, |(least, most)| length(least, most) / length(axis.min, axis.max))
}
