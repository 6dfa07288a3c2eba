//! Link budgets over arrays of distances or powers.

use nakagami_outage::limits::DECIBELS;
use nakagami_outage::link_budget::{Extrapolation, LinkBudget};
use nakagami_outage::spec::LinkBudgetSpec;
use nakagami_outage::{Error, ErrorCode, Result};
use nakagami_outage_study::interface::Reception;
use serde::Serialize;

/// What a budget comes to.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    #[serde(flatten)]
    reception: Reception,
    /// That of a Hata law too.
    path_exponent: f64,
}

/// Checks `budget`, and works it out.
pub fn link_budget(budget: &LinkBudgetSpec) -> Result<Summary> {
    let path_exponent = budget.build()?.signal.path().exponent();
    Ok(Summary { reception: Reception::of(budget)?, path_exponent })
}

/// Values, and a warning on the first distance that lies outside the range of the path-loss law.
pub type Warned = (Vec<f64>, Option<Extrapolation>);

/// The signal in dBm at each of `distances`, in place of the budget's own.
pub fn received_dbm(budget: &LinkBudgetSpec, distances: &[f64]) -> Result<Warned> {
    let signal = budget.build()?.signal;
    let at = |&distance: &f64| {
        Ok(signal.with_transmitter(signal.transmit_dbm(), distance)?.received_dbm())
    };
    Ok((distances.iter().map(at).collect::<Result<_>>()?, first_outside(signal, distances)))
}

/// The distance at which each of `received_dbms` arrives.
pub fn link_range(budget: &LinkBudgetSpec, received_dbms: &[f64]) -> Result<Warned> {
    let signal = budget.build()?.signal;
    let range = |&dbm: &f64| {
        signal.range_for(DECIBELS.check("receivedDbm", dbm)?).ok_or_else(|| {
            let reason = format!(
                "{dbm} dBm is more than arrives at the nearest distance that the path-loss law takes"
            );
            Error::new(ErrorCode::LimitExceeded, reason).within("receivedDbm")
        })
    };
    let distances: Vec<f64> = received_dbms.iter().map(range).collect::<Result<_>>()?;
    let warning = first_outside(signal, &distances);
    Ok((distances, warning))
}

fn first_outside(signal: LinkBudget, distances: &[f64]) -> Option<Extrapolation> {
    let mut all = distances.iter().flat_map(|&distance| signal.path().extrapolations(distance));
    all.find(|outside| outside.field == "distance")
}
