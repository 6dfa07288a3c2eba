//! Results and failures as JavaScript values.

use crate::failure::Failure;
use nakagami_outage::Error;
use serde::Serialize;
use wasm_bindgen::JsValue;

/// It is thrown as `{ code, field, reason }`, and the TypeScript side makes that an `OutageError`.
impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        #[derive(Serialize)]
        struct Thrown<'a> {
            code: &'a str,
            field: Option<&'a str>,
            reason: &'a str,
        }
        let error = Error::from(failure);
        let code = error.code().as_str();
        to_js(&Thrown { code, field: error.field(), reason: error.reason() })
    }
}

/// A result as a plain JavaScript value.
pub fn to_js(value: &impl Serialize) -> JsValue {
    // Plain structs of numbers, strings and lists always serialise.
    serde_wasm_bindgen::to_value(value).unwrap_or(JsValue::UNDEFINED)
}
