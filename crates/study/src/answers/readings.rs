//! What stands under the plot for each curve.

use super::needs::Needed;
use crate::curves::{Curve, Origin};
use crate::document::Across;
use crate::labels::Quantity;
use crate::names::measure_noun;
use crate::numerals::{digits, fixed};
use crate::pace::Pace;
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::{Fading, Tolerance};
use serde::Serialize;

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
    /// For a cell, whichever of the outage at its edge and that over it is not plotted.
    pub beside: Option<f64>,
}

pub(super) fn place_text(curve: &Curve, level: &Quantity) -> String {
    let place = if curve.family.cells.is_some() { "mobile" } else { "distance" };
    format!("at its {place}, {} {}", fixed(curve.sir_db, 1), level.unit)
}

pub(super) fn nickname(curve: &Curve, across: Across, has_pins: bool) -> Option<String> {
    let is_rayleigh = curve.desired.without_shadowing() == Fading::RAYLEIGH
        && curve.name.starts_with("m₀")
        && curve.diversity.is_none()
        && across != Across::M;
    let name = if has_pins { Some("now") } else { is_rayleigh.then_some("Rayleigh") };
    name.filter(|_| curve.origin == Origin::Current).map(Into::into)
}

/// For a cell whose edge is at `place` on the axis.
pub(super) fn beside(
    curve: &Curve,
    across: Across,
    place: f64,
    tolerance: Tolerance,
    pace: &Pace,
) -> Option<f64> {
    let other = if curve.measure == Measure::Outage {
        Measure::AreaOutage(curve.family.budget?.path().exponent())
    } else {
        curve.measure.is_outage().then_some(Measure::Outage)?
    };
    let sir_db = curve.swept_value(across, place).filter(|_| across.sweep() == Sweep::Sir)?;
    pace.compute(|budget| other.at(&curve.scenario(), sir_db, tolerance, budget)).ok()
}

pub(super) fn summary(curves: &[Curve], readings: &[Reading], place: &str) -> String {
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
