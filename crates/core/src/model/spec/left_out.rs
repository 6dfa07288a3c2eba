//! Keys that may be left out, though their fields were released as plain numbers and so cannot become
//! `Option`s. NaN stands for none.

use crate::error::{Error, Result};
use serde::{Deserialize, Deserializer, de};

pub(super) fn left_out() -> f64 {
    f64::NAN
}

/// A NaN that is given is a mistake, and must not pass for a key that was left out.
pub(super) fn read_given<'de, D: Deserializer<'de>>(
    from: D,
) -> core::result::Result<f64, D::Error> {
    let given = f64::deserialize(from)?;
    if given.is_nan() { Err(de::Error::custom("must be a number, not NaN")) } else { Ok(given) }
}

pub(super) fn require(field: &str, value: f64) -> Result<()> {
    if value.is_nan() { Err(Error::invalid(field, "is missing; add it")) } else { Ok(()) }
}
