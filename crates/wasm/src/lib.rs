//! The WebAssembly bindings. Every function takes its arguments as one [tape](tape), and returns
//! its result or a [`Failure`] through serde-wasm-bindgen. `www/src/api` gives them their types.

pub mod calculate;
pub mod cells;
pub mod drawing;
mod failure;
pub mod import;
pub mod state;
pub mod tape;
pub mod teaching;

pub use failure::Failure;

use wasm_bindgen::JsValue;

type Result<T> = std::result::Result<T, Failure>;

fn to_js(value: &impl serde::Serialize) -> JsValue {
    // Plain structs of numbers, strings and lists always serialise.
    serde_wasm_bindgen::to_value(value).unwrap_or(JsValue::UNDEFINED)
}
