//! Edits of a document that take arithmetic.

use crate::document::{Setup, Span};
use nakagami_outage::Result;
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::spec::LinkSpec;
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
    let interferers = family.scenario.interferers().iter().map(LinkSpec::from).collect();
    Ok(LayoutRows { interferers, sir_db: family.sir_db })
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
