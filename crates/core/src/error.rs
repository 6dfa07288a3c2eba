use alloc::{format, string::String};
use core::fmt;

/// The kind of failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// A value is of the wrong kind or outside its range.
    InvalidInput,
    /// The input is valid but too large, or the answer lies outside the limits.
    LimitExceeded,
    /// The result could not be brought within the tolerance.
    NotConverged,
    /// The method does not apply to this scenario.
    Unsupported,
}

impl ErrorCode {
    /// The name used in the JavaScript interface, such as `invalid-input`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::InvalidInput => "invalid-input",
            Self::LimitExceeded => "limit-exceeded",
            Self::NotConverged => "not-converged",
            Self::Unsupported => "unsupported",
        }
    }
}

/// Why a call failed, which field is at fault, and how to mend it.
///
/// ```
/// use nakagami_outage::{ErrorCode, Fading};
///
/// let error = Fading::nakagami(0.2).unwrap_err().within("desired");
/// assert_eq!(error.code(), ErrorCode::InvalidInput);
/// assert_eq!(error.to_string(), "desired.m: must be from 0.5 to 1e6, not 0.2");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    code: ErrorCode,
    field: Option<String>,
    reason: String,
    hint: Hint,
}

/// What a solver knows of whether a wider tolerance would help. A solver does not advise one itself,
/// since only the whole call knows whether it takes a tolerance, and which would work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    None,
    FewerDigitsAreQuicker,
    /// The value that was refused is good to so many digits.
    GoodTo(u8),
}

/// The result of every fallible call in this crate.
pub type Result<T> = core::result::Result<T, Error>;

impl Error {
    /// An error that blames no field.
    pub fn new(code: ErrorCode, reason: impl Into<String>) -> Self {
        Self { code, field: None, reason: reason.into(), hint: Hint::None }
    }

    /// An [`ErrorCode::InvalidInput`] in `field`.
    pub fn invalid(field: &str, reason: impl Into<String>) -> Self {
        Self::new(ErrorCode::InvalidInput, reason).within(field)
    }

    /// Puts `parent` in front of the field's path.
    #[must_use]
    pub fn within(mut self, parent: &str) -> Self {
        self.field = Some(match self.field {
            None => parent.into(),
            Some(field) if field.is_empty() || field.starts_with('[') => format!("{parent}{field}"),
            Some(field) => format!("{parent}.{field}"),
        });
        self
    }

    /// Puts `list[index]` in front of the field's path.
    #[must_use]
    pub fn within_item(self, list: &str, index: usize) -> Self {
        self.within(&format!("{list}[{index}]"))
    }

    /// Puts `new` in place of `old` at the start of the field's path, for a caller who knows that
    /// field by another name.
    #[must_use]
    pub fn renaming(mut self, old: &str, new: &str) -> Self {
        let rest = self.field.as_deref().and_then(|field| field.strip_prefix(old));
        if let Some(rest) = rest.filter(|rest| rest.is_empty() || rest.starts_with(['.', '['])) {
            self.field = Some(format!("{new}{rest}"));
        }
        self
    }

    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// The path of the field at fault, such as `interferers[2].m`.
    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }

    /// The message without the field's name.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    pub(crate) fn hint(&self) -> Hint {
        self.hint
    }

    pub(crate) fn with_hint(self, hint: Hint) -> Self {
        Self { hint, ..self }
    }

    /// Adds `advice` to the end of the message, in place of the hint.
    pub(crate) fn advising(mut self, advice: &str) -> Self {
        self.reason.push_str(advice);
        self.with_hint(Hint::None)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.field {
            Some(field) => write!(f, "{field}: {}", self.reason),
            None => f.write_str(&self.reason),
        }
    }
}

impl core::error::Error for Error {}
