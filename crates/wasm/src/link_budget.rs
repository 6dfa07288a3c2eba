//! Link budgets.

use nakagami_outage::limits::DECIBELS;
use nakagami_outage::spec::LinkBudgetSpec;
use nakagami_outage_study::interface::Reception;
use nakagami_outage_tape::{Result, Tape, to_js};
use wasm_bindgen::prelude::*;

/// (budget)
#[wasm_bindgen(unchecked_return_type = "Reception")]
pub fn link_budget(numbers: &[f64], words: &str) -> Result<JsValue> {
    Ok(to_js(&Reception::of(&Tape::new(numbers, words).read_fields("budget")?)?))
}

/// (budget, receivedDbm)
#[wasm_bindgen]
pub fn link_range(numbers: &[f64], words: &str) -> Result<Option<f64>> {
    let tape = &mut Tape::new(numbers, words);
    let link = tape.read_fields::<LinkBudgetSpec>("budget")?.build()?;
    Ok(link.signal.range_for(DECIBELS.check("receivedDbm", tape.read("receivedDbm")?)?))
}
