use nakagami_outage::limits::Range;
use nakagami_outage::{Error, Result};
use serde::{Deserialize, Serialize};

/// The least length of a horizontal axis.
pub const NARROWEST: f64 = 1e-3;

/// The ends of an axis.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub fn holds(self, value: f64) -> bool {
        (self.from..=self.to).contains(&value)
    }

    pub(super) fn check(self, range: Range) -> Result<()> {
        let from = range.check("from", self.from)?;
        if range.check("to", self.to)? - from < NARROWEST {
            let reason = "the axis must end above where it starts, by 0.001 or more";
            return Err(Error::invalid("", reason));
        }
        Ok(())
    }
}
