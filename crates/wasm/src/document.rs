//! Checking and editing the calculator's state.

use nakagami_outage::spec::{LinkSpec, check_table_length};
use nakagami_outage_study::document::{self, Need, Setup};
use nakagami_outage_study::{CalculatorState, edits};
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// Throws unless a document of this format can be read.
#[wasm_bindgen]
pub fn check_version(version: Option<f64>, source: &str) -> Result<()> {
    Ok(document::check_version(version, source)?)
}

/// (state): throws unless it is a valid state.
#[wasm_bindgen]
pub fn check_state(numbers: &[f64], words: &str) -> Result<()> {
    Ok(Tape::new(numbers, words).read_fields::<CalculatorState>("state")?.check()?)
}

/// (table, first, length, ...rows): throws unless the rows are valid from index `first` on, in a
/// table of `length` rows whose path is `table`.
#[wasm_bindgen]
pub fn check_rows(numbers: &[f64], words: &str) -> Result<()> {
    let tape = &mut Tape::new(numbers, words);
    let (table, mut index): (String, u32) = (tape.read("table")?, tape.read("first")?);
    check_table_length(&table, tape.read::<u32>("length")? as usize)?;
    while !tape.is_at_end() {
        let row = LinkSpec::deserialize(&mut *tape).and_then(|row| Ok(row.build_interferer()?));
        row.map_err(|failure| failure.within(&format!("{table}[{index}]")))?;
        index += 1;
    }
    Ok(())
}

/// (setup)
#[wasm_bindgen(unchecked_return_type = "LayoutRows")]
pub fn layout_rows(numbers: &[f64], words: &str) -> Result<JsValue> {
    Ok(to_js(&edits::layout_rows(&Tape::new(numbers, words).read::<Setup>("setup")?)?))
}

/// (setup)
#[wasm_bindgen(unchecked_return_type = "Scenario")]
pub fn network_scenario(numbers: &[f64], words: &str) -> Result<JsValue> {
    Ok(to_js(&edits::network_scenario(&Tape::new(numbers, words).read::<Setup>("setup")?)?))
}

/// (setup)
#[wasm_bindgen(unchecked_return_type = "TableSignal")]
pub fn table_signal(numbers: &[f64], words: &str) -> Result<JsValue> {
    Ok(to_js(&edits::table_signal(Tape::new(numbers, words).read("setup")?)?))
}

/// (need)
#[wasm_bindgen]
pub fn protection_db(numbers: &[f64], words: &str) -> Result<f64> {
    Ok(Tape::new(numbers, words).read::<Need>("need")?.protection_db()?)
}

/// (kneeDb, span, sirDb)
#[wasm_bindgen(unchecked_return_type = "SirView")]
pub fn view_of_curves(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    Ok(to_js(&edits::view_of_curves(tape.read("kneeDb")?, tape.read("span")?, tape.read("sirDb")?)))
}

/// (axes, sweep, across, up)
#[wasm_bindgen(unchecked_return_type = "PlotWindow")]
pub fn moved_window(numbers: &[f64], words: &str) -> Result<JsValue> {
    let tape = &mut Tape::new(numbers, words);
    let (axes, sweep) = (tape.read("axes")?, tape.read("sweep")?);
    Ok(to_js(&edits::moved_window(&axes, sweep, tape.read("across")?, tape.read("up")?)))
}

/// (state)
#[wasm_bindgen(unchecked_return_type = "CalculatorState[\"version\"]")]
pub fn least_version(numbers: &[f64], words: &str) -> Result<u32> {
    Ok(Tape::new(numbers, words).read_fields::<CalculatorState>("state")?.least_version())
}
