//! A window that shows the marker, the target and where the curves fall, with round ends.

use super::framing::{DEEPEST_FROM_ONE, anchors};
use super::needs::need_of;
use super::plotted::{Overlay, Plotted};
use crate::curves::{Curve, drawing_tolerance};
use crate::document::{Across, CalculatorState, FLOOR, NARROWEST, SHARES, Span};
use crate::edits::PlotWindow;
use crate::grid::{round_above, round_below, round_step, sweep_values};
use crate::numerals::rounded;
use crate::pace::{Pace, Stretch};
use nakagami_outage::Result;
use nakagami_outage::limits::{DECIBELS, Range};

/// A curve that falls further than this leaves through the bottom, unless it is read out there.
const USUAL_FLOOR: f64 = 1e-6;
/// Of an axis whose top has come down.
const LEAST_DECADES: i32 = 6;
/// An axis that is this many times as long as a fitted one is not worth keeping.
const MOST_SLACK: f64 = 2.0;
/// How far under and over its unfaded value the SINR is seen to go.
const FADES_DB: f64 = 25.0;
const PEAKS_DB: f64 = 8.0;
const SAMPLES: usize = 16;
/// How far beyond the values that are read out a log axis with no top follows its curves.
const NEARBY: f64 = 100.0;

/// With `keeps_span`, the horizontal axis stays as it is if that is good enough.
pub async fn fit(
    state: &CalculatorState,
    overlay: Overlay,
    marker: Option<f64>,
    keeps_span: bool,
    pace: &Pace,
) -> Result<PlotWindow> {
    let plotted = Plotted::of(state, overlay)?;
    let vertical = plotted.vertical;
    let anchors = anchors(&plotted, &plotted.values_at(marker, pace).await?);
    let lowest = anchors.iter().copied().fold(f64::INFINITY, f64::min);
    let highest = anchors.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    if vertical.is_open_ended() {
        let span = fitted_span(&plotted, marker, None, keeps_span, pace).await;
        let heights = heights_along(&plotted, span, pace).await?;
        let Span { from, to } = open_window(&heights, [lowest, highest]);
        return Ok(PlotWindow { span, floor: from, ceiling: Some(to) });
    }
    let floor = decade(lowest.min(1.0) / 2.0).max(FLOOR.min());
    if vertical.is_log() && floor < DEEPEST_FROM_ONE {
        let ceiling = decade(20.0 * highest).max(rounded(floor * 10_f64.powi(LEAST_DECADES), 1));
        let span = fitted_span(&plotted, marker, Some([ceiling, floor]), keeps_span, pace).await;
        return Ok(PlotWindow { span, floor, ceiling: Some(ceiling).filter(|&top| top < 1.0) });
    }
    let span = fitted_span(&plotted, marker, vertical.entry.landmarks, keeps_span, pace).await;
    if vertical.is_complement {
        return Ok(PlotWindow { span, floor: SHARES.min(), ceiling: Some(SHARES.max()) });
    }
    let mut heights = heights_along(&plotted, span, pace).await?;
    if let Some(limits) = vertical.linear() {
        heights.extend(anchors);
        let Span { from, to } = linear_window(&heights, limits);
        return Ok(PlotWindow { span, floor: from, ceiling: Some(to) });
    }
    let end = heights.into_iter().fold(1e-3, f64::min).max(USUAL_FLOOR);
    let under_target = vertical.target.map_or(1.0, |target| target / 10.0);
    let floor = floor.min(decade(end.min(under_target).max(DEEPEST_FROM_ONE)));
    Ok(PlotWindow { span, floor, ceiling: None })
}

/// Enough values of every curve to tell how high and how low they go.
async fn heights_along(plotted: &Plotted<'_>, span: Span, pace: &Pace) -> Result<Vec<f64>> {
    let (across, mut heights) = (plotted.across, Vec::new());
    // A probability has no hump.
    let xs = if plotted.vertical.is_log() && !plotted.vertical.is_open_ended() {
        vec![span.from, span.to]
    } else {
        sweep_values(across, span, if across.is_in_decibels() { 4 * SAMPLES } else { SAMPLES })
    };
    for (i, curve) in plotted.curves.iter().enumerate() {
        let stretch = Stretch::WHOLE.part(1, 2).part(i, plotted.curves.len());
        let values = curve.values(across, &xs, drawing_tolerance()?, pace, stretch).await;
        heights.extend(values.into_iter().flatten().filter(|value| value.is_finite()));
    }
    Ok(heights)
}

/// The power of ten at or under `value`.
fn decade(value: f64) -> f64 {
    rounded(10_f64.powi(value.log10().floor() as i32), 1)
}

/// Whole decades round the values that are read out, and as much of the `heights` as lies near them.
fn open_window(heights: &[f64], [lowest, highest]: [f64; 2]) -> Span {
    let heights = Vec::from_iter(heights.iter().copied().filter(|&height| height > 0.0));
    // With nothing to read out, the middle of the curves stands in.
    let middle = heights.get(heights.len() / 2).copied().unwrap_or(1.0);
    let [lowest, highest] = if lowest <= highest { [lowest, highest] } else { [middle; 2] };
    let least = heights.iter().copied().fold(lowest, f64::min).max(lowest / NEARBY);
    let most = heights.iter().copied().fold(highest, f64::max).min(highest * NEARBY);
    let from = decade(least.min(lowest / 1.2)).max(FLOOR.min());
    Span { from, to: decade(10.0 * most.max(1.2 * highest)).max(rounded(10.0 * from, 1)) }
}

/// From 0, if that is the least that there can be, to a little above the highest.
fn linear_window(heights: &[f64], limits: Range) -> Span {
    let lowest =
        heights.iter().copied().reduce(f64::min).filter(|_| limits.min() < 0.0).unwrap_or(0.0);
    let highest = heights.iter().copied().fold(lowest + 0.01, f64::max);
    let step = round_step((highest - lowest) / 6.0);
    let from = rounded(step * (lowest / step).floor(), 9).clamp(limits.min(), limits.max() - 1.0);
    Span { from, to: rounded(step * (highest / step + 0.2).ceil(), 9).min(limits.max()) }
}

/// `landmarks` are two values that each curve should be seen to pass.
async fn fitted_span(
    plotted: &Plotted<'_>,
    marker: Option<f64>,
    landmarks: Option<[f64; 2]>,
    keeps_span: bool,
    pace: &Pace,
) -> Span {
    let (across, own) = (plotted.across, plotted.wanted_place(marker));
    let (mut answers, mut scenery) = (vec![own], Vec::new());
    for (i, curve) in plotted.curves.iter().enumerate() {
        let stretch = Stretch::WHOLE.part(i, 2 * plotted.curves.len());
        pace.reached(stretch).await;
        let need = need_of(plotted, curve, false, pace, stretch).await.ok().flatten();
        answers.extend(need.and_then(|need| need.place(curve, across)));
        answers.push(plotted.place_of(curve, marker));
        if across == Across::Protection {
            let unfaded_sinr_db = curve.scenario().protection_db() + curve.sir_db - curve.knee_db();
            let seen = where_places_tell(curve, unfaded_sinr_db, pace, stretch).await;
            scenery
                .extend(seen.unwrap_or([unfaded_sinr_db - FADES_DB, unfaded_sinr_db + PEAKS_DB]));
        } else if across == Across::GuardRadius {
            // A guard zone matters from about the link's own length on.
            scenery.extend(curve.budget.map(|budget| 3.0 * budget.distance()));
        } else if across.sets_level() {
            let found = landmarks
                .map(|values| values.map(|value| curve.required_sir(value, false, pace).ok()));
            let around = if curve.measure.description().uses_protection {
                [curve.knee_db() - PEAKS_DB, curve.knee_db() + FADES_DB]
            } else {
                [curve.sir_db - 15.0, curve.sir_db + 15.0]
            };
            let levels = found.unwrap_or(around.map(Some)).into_iter().flatten();
            scenery.extend(levels.filter_map(|sir_db| curve.place_of(across, sir_db)));
        }
    }
    let fitted = round_span(across, &answers, &scenery);
    let present = plotted.span();
    let length =
        |Span { from, to }: Span| if across.is_log() { (to / from).log10() } else { to - from };
    let shared = Span { from: present.from.max(fitted.from), to: present.to.min(fitted.to) };
    // A hump must be seen whole, whereas half of a slope tells the rest.
    let least_shared =
        if across == Across::Protection && !plotted.vertical.is_log() { 0.9 } else { 0.5 };
    let is_good_enough = answers.iter().all(|&x| present.holds(x))
        && length(present) <= MOST_SLACK * length(fitted)
        && length(shared) >= least_shared * length(fitted);
    if keeps_span && is_good_enough { present } else { fitted }
}

/// The stretch of q over which a curve changes, if places are random. They spread the SINR far wider than fading does.
async fn where_places_tell(
    curve: &Curve,
    unfaded_sinr_db: f64,
    pace: &Pace,
    stretch: Stretch,
) -> Option<[f64; 2]> {
    if !curve.family.scenario.disturbances().has_random_places() {
        return None;
    }
    let qs = (-10..=10).map(|step| unfaded_sinr_db + 5.0 * f64::from(step));
    let qs = Vec::from_iter(qs.filter(|&q| DECIBELS.check("q", q).is_ok()));
    let values = curve.values(Across::Protection, &qs, drawing_tolerance().ok()?, pace, stretch);
    let values = values.await.ok()?;
    let changes = Vec::from_iter(values.windows(2).map(|pair| (pair[1] - pair[0]).abs()));
    let greatest = changes.iter().copied().fold(0.0, f64::max);
    let tells = |&change: &f64| change > greatest / 5.0;
    Some([qs[changes.iter().position(tells)?], qs[changes.iter().rposition(tells)? + 1]])
}

/// One that holds the `scenery`, and the `answers` with room to spare.
fn round_span(across: Across, answers: &[f64], scenery: &[f64]) -> Span {
    let least = answers.iter().chain(scenery).copied().fold(f64::INFINITY, f64::min);
    let most = answers.iter().chain(scenery).copied().fold(f64::NEG_INFINITY, f64::max);
    let (from, to) = match across {
        Across::M => (0.5, round_above(2.0 * most).max(20.0)),
        Across::Count => (1.0, if most <= 20.0 { 24.0 } else { round_above(1.2 * most) }),
        Across::Antennas => (1.0, (8.0 * (most / 8.0).floor() + 8.0).max(8.0)),
        Across::Distance => (round_below(least / 1.1), round_above(1.1 * most)),
        Across::Density => (decade(least / 10.0), decade(100.0 * most)),
        Across::GuardRadius => (0.0, round_above(1.3 * most)),
        Across::CommonPower => {
            (10.0 * (least / 10.0 - 3.0).floor(), 10.0 * (most / 10.0 + 2.0).ceil())
        }
        _ if across.is_sigma() => (0.0, (2.0 * (0.6 * most).ceil()).max(12.0)),
        _ => (5.0 * ((least - 2.0) / 5.0).floor(), 5.0 * ((most + 2.0) / 5.0).ceil()),
    };
    let (limits, shortest) = (
        across.limits(),
        if matches!(across, Across::Distance | Across::Density | Across::GuardRadius) {
            0.009
        } else {
            5.0
        },
    );
    let from = from.clamp(limits.min(), limits.max() - shortest);
    Span {
        from,
        to: to
            .clamp(from + shortest.min(NARROWEST * 2.0), limits.max())
            .max(limits.min() + shortest),
    }
}
