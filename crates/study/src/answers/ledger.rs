//! A link budget as lines that add up.

use crate::document::CalculatorState;
use nakagami_outage::Result;
use serde::Serialize;

/// Each line is in dB or dBm. Losses are negative.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Ledger {
    /// The power sent, both gains, other losses, the loss to the reference distance and that beyond.
    pub terms: Vec<f64>,
    pub received_dbm: f64,
    /// What one antenna would need if nothing faded.
    pub needed_dbm: f64,
    pub margin_db: f64,
}

/// With no budget, it has no terms.
pub fn ledger(state: &CalculatorState) -> Result<Ledger> {
    let family = state.setup.build()?;
    let terms = state.setup.budget.as_ref().zip(family.budget).map(|(spec, budget)| {
        vec![
            spec.transmit_dbm,
            spec.transmit_gain_db + spec.receive_gain_db,
            -spec.other_loss_db,
            -budget.path().reference_loss_db(),
            -budget.distance_loss_db(),
        ]
    });
    let (received_dbm, needed_dbm) = (family.sir_db, family.scenario.unfaded_sir_db());
    Ok(Ledger {
        terms: terms.unwrap_or_default(),
        received_dbm,
        needed_dbm,
        margin_db: received_dbm - needed_dbm,
    })
}
