//! Names and numbers as the page prints them.

use nakagami_outage::Fading;
use nakagami_outage::spec::LinkSpec;
use nakagami_outage_study::document::Unit;
use nakagami_outage_study::labels::{Labels, Quantity};
use nakagami_outage_study::{CalculatorState, measures, names, numerals};
use nakagami_outage_tape::{Result, Tape, to_js};
use wasm_bindgen::prelude::*;

/// (state)
#[wasm_bindgen(unchecked_return_type = "Labels")]
pub fn labels(numbers: &[f64], words: &str) -> Result<JsValue> {
    let state: CalculatorState = Tape::new(numbers, words).read_fields("state")?;
    Ok(to_js(&Labels::of(&state)?))
}

/// What can be asked of a link.
#[wasm_bindgen(unchecked_return_type = "MeasureInfo[]")]
pub fn measures() -> JsValue {
    to_js(&measures::measures())
}

/// (interferer)
#[wasm_bindgen]
pub fn interferer_name(numbers: &[f64], words: &str) -> Result<String> {
    let row = Tape::new(numbers, words).read::<LinkSpec>("interferer")?.build_interferer()?;
    Ok(names::fading_name(row.fading(), "m", Unit::Linear) + &names::shadowing_suffix(row.fading()))
}

/// How far a σ of shadowing lifts the mean power above the median, in dB.
#[wasm_bindgen]
pub fn mean_over_median_db(sigma_db: f64) -> Result<f64> {
    Ok(Fading::NONE.with_shadowing_db(sigma_db)?.mean_over_median_db())
}

/// Such as `SIR = 35 dB`.
#[wasm_bindgen]
pub fn show_quantity(name: String, unit: String, value: f64) -> String {
    Quantity { name, unit, label: String::new() }.equal_to(value)
}

/// A setting: what was typed comes back whole, and what was computed is cut to six digits.
#[wasm_bindgen]
pub fn show_number(value: f64) -> String {
    numerals::number(value)
}

/// A result to so many significant digits.
#[wasm_bindgen]
pub fn show_digits(value: f64, digits: usize) -> String {
    numerals::digits(value, digits)
}

/// A result to so many decimals.
#[wasm_bindgen]
pub fn show_fixed(value: f64, decimals: usize) -> String {
    numerals::fixed(value, decimals)
}

/// A probability as people say it, such as `1 in 19`.
#[wasm_bindgen]
pub fn show_odds(probability: f64) -> String {
    numerals::odds(probability)
}

/// A share, as a percentage unless it is tiny.
#[wasm_bindgen]
pub fn show_share(value: f64) -> String {
    numerals::share(value)
}
