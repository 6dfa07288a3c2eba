//! What a binding returns or throws.

use nakagami_outage::{Error, ErrorCode};
use serde::de;
use std::fmt;

/// What a binding throws: the core's error, in a form that serde can raise too.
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

impl From<Failure> for Error {
    fn from(Failure(error): Failure) -> Self {
        *error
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
