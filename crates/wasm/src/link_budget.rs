//! Link budgets.

use nakagami_outage::limits::DECIBELS;
use nakagami_outage::link_budget::Extrapolation;
use nakagami_outage::spec::{LinkBudgetSpec, LinkSpec};
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// What a budget comes to. It fills a scenario whose reference is "unit".
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Reception {
    /// The signal, which is that scenario's `sirDb`.
    received_dbm: f64,
    path_loss_db: f64,
    /// In mW, if the budget has a bandwidth.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    noise: Option<f64>,
    /// With their powers in mW.
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
    /// The inputs that lie outside the range of a `hata` law, if any do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    extrapolations: Vec<Extrapolation>,
}

/// (budget)
#[wasm_bindgen(unchecked_return_type = "Reception")]
pub fn link_budget(numbers: &[f64], words: &str) -> Result<JsValue> {
    let spec: LinkBudgetSpec = Tape::new(numbers, words).read_fields("budget")?;
    let link = spec.build()?;
    Ok(to_js(&Reception {
        received_dbm: link.signal.received_dbm(),
        path_loss_db: link.signal.path().reference_loss_db() + link.signal.distance_loss_db(),
        noise: link.noise,
        interferers: link.interferers.iter().map(LinkSpec::from).collect(),
        extrapolations: spec.extrapolations()?,
    }))
}

/// (budget, receivedDbm)
#[wasm_bindgen]
pub fn link_range(numbers: &[f64], words: &str) -> Result<Option<f64>> {
    let tape = &mut Tape::new(numbers, words);
    let link = tape.read_fields::<LinkBudgetSpec>("budget")?.build()?;
    Ok(link.signal.range_for(DECIBELS.check("receivedDbm", tape.read("receivedDbm")?)?))
}
