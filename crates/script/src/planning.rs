//! Link budgets over arrays, and cell layouts.

use crate::link::Link;
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::spec::{LinkBudgetSpec, LinkSpec};
use nakagami_outage::{Budget, Error, ErrorCode, Result, metric};
use nakagami_outage_study::document::{CellLayout, Cells};
use nakagami_outage_study::interface::CellSurvey;
use serde::Serialize;

/// The signal in dBm at each of `distances`, in place of the budget's own.
pub fn received_dbm(budget: &LinkBudgetSpec, distances: &[f64]) -> Result<Vec<f64>> {
    let signal = budget.build()?.signal;
    let moved = |&distance: &f64| signal.with_transmitter(signal.transmit_dbm(), distance);
    distances.iter().map(|distance| Ok(moved(distance)?.received_dbm())).collect()
}

/// The distance at which each of `received_dbms` arrives.
pub fn link_range(budget: &LinkBudgetSpec, received_dbms: &[f64]) -> Result<Vec<f64>> {
    let signal = budget.build()?.signal;
    let range = |&dbm: &f64| {
        signal.range_for(DECIBELS.check("receivedDbm", dbm)?).ok_or_else(|| {
            let reason = format!(
                "{dbm} dBm is more than arrives at the nearest distance that the path-loss law takes"
            );
            Error::new(ErrorCode::LimitExceeded, reason).within("receivedDbm")
        })
    };
    received_dbms.iter().map(range).collect()
}

/// What the mobile of a layout receives. Powers are relative to the signal at a corner of the cell.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Mobile {
    desired_power: f64,
    /// Over the sum of the interferers.
    sir_db: f64,
    interferers: Vec<LinkSpec>,
    /// The point of the cell that is nearest to where it was asked to be.
    mobile: [f64; 2],
}

/// Checks `layout`, and surveys it.
pub fn survey_cells(layout: &CellLayout) -> Result<Mobile> {
    let CellSurvey { survey, interferers } = CellSurvey::of(layout)?;
    Ok(Mobile {
        desired_power: survey.desired_power,
        sir_db: survey.sir_db(),
        interferers,
        mobile: survey.mobile,
    })
}

/// The smallest cluster size that meets `target` at the mobile, if any does. `link` gives the signal, the noise and
/// the receiver.
pub fn smallest_cluster(
    layout: &CellLayout,
    link: &Link,
    target: f64,
    budget: &mut Budget,
) -> Result<Option<u32>> {
    let Cells { layout, survey, interfering } = layout.build()?;
    metric::smallest_cluster(
        &layout,
        survey.mobile,
        interfering,
        link.with_protection()?,
        target,
        budget,
    )
}
