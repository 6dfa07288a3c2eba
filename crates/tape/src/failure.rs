//! What a binding returns or throws.

use nakagami_outage::{Error, ErrorCode};
use serde::{Serialize, de};
use std::fmt;
use wasm_bindgen::JsValue;

/// What a binding throws, as `{ code, field, reason }`; the TypeScript side makes it an `OutageError`.
#[derive(Debug)]
pub struct Failure(Box<Error>);

impl Failure {
    /// Invalid input that blames no field yet.
    pub fn invalid(reason: impl Into<String>) -> Self {
        Error::new(ErrorCode::InvalidInput, reason).into()
    }

    /// Puts `parent` in front of the field's path.
    #[must_use]
    pub fn within(self, parent: &str) -> Self {
        self.0.within(parent).into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(Box::new(error))
    }
}

impl From<Failure> for JsValue {
    fn from(Failure(error): Failure) -> Self {
        #[derive(Serialize)]
        struct Thrown<'a> {
            code: &'a str,
            field: Option<&'a str>,
            reason: &'a str,
        }
        let code = error.code().as_str();
        to_js(&Thrown { code, field: error.field(), reason: error.reason() })
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Failure {}

impl de::Error for Failure {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::invalid(message.to_string())
    }

    fn missing_field(field: &'static str) -> Self {
        Self::invalid("is missing; add it").within(field)
    }

    fn unknown_field(field: &str, known: &'static [&'static str]) -> Self {
        Self::invalid(format!("is not a known key; use {}", known.join(", "))).within(field)
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::invalid(format!("must be one of {}, not \"{name}\"", known.join(", ")))
    }
}

/// The result of every binding that can fail.
pub type Result<T> = std::result::Result<T, Failure>;

/// A result as a plain JavaScript value.
pub fn to_js(value: &impl Serialize) -> JsValue {
    // Plain structs of numbers, strings and lists always serialise.
    serde_wasm_bindgen::to_value(value).unwrap_or(JsValue::UNDEFINED)
}
