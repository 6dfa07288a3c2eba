//! A link budget as lines that add up.

use crate::document::CalculatorState;
use crate::marker::marked_curves;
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
    /// That over the noise, if there is any.
    pub snr_db: Option<f64>,
    /// What one antenna would need if nothing faded.
    pub needed_dbm: f64,
    pub margin_db: f64,
}

/// For the link at the `marker`. With no budget, it has no terms.
pub fn ledger(state: &CalculatorState, marker: Option<f64>) -> Result<Ledger> {
    let link = marked_curves(state, marker)?.swap_remove(0);
    let terms = state.setup.budget.as_ref().zip(link.budget).map(|(spec, budget)| {
        vec![
            budget.transmit_dbm(),
            spec.transmit_gain_db + spec.receive_gain_db,
            -spec.other_loss_db,
            -budget.path().reference_loss_db(),
            -budget.distance_loss_db(),
        ]
    });
    // The SIR of random cells is the power at 1 m, where the lines add up to that at the budget's distance.
    let has_cells = link.family.scenario.disturbances().random_cells.is_some();
    let example = link.budget.filter(|_| has_cells);
    let received_dbm = example.map_or(link.sir_db, |budget| budget.received_dbm());
    let needed_dbm = link.family.scenario.unfaded_sir_db();
    let noise = link.family.scenario.noise();
    Ok(Ledger {
        terms: terms.unwrap_or_default(),
        received_dbm,
        snr_db: (noise > 0.0).then(|| received_dbm - 10.0 * noise.log10()),
        needed_dbm,
        margin_db: received_dbm - needed_dbm,
    })
}
