use crate::error::{Error, ErrorCode};
use crate::model::limits::Range;
use alloc::format;

/// Which way a quantity goes as an input rises, in every scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trend {
    /// It never rises.
    Falls,
    /// It never falls.
    Rises,
    /// It may have humps.
    Neither,
}

impl Trend {
    pub(super) fn reversed(self) -> Self {
        match self {
            Self::Falls => Self::Rises,
            Self::Rises => Self::Falls,
            Self::Neither => Self::Neither,
        }
    }
}

/// What a [`Measure`](super::Measure) is, for labels, axes and targets.
///
/// ```
/// use nakagami_outage::metric::{Measure, Trend};
///
/// let capacity = Measure::Capacity.description();
/// assert_eq!((capacity.name, capacity.unit), ("mean capacity", "bit/s/Hz"));
/// assert!(capacity.trend == Trend::Rises && !capacity.uses_protection);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Description {
    /// As in a sentence, such as `bit error rate`.
    pub name: &'static str,
    /// Empty for a probability.
    pub unit: &'static str,
    /// Its values lie within this. An end may be infinite.
    pub range: Range,
    /// The values whose SIR can be asked for, unless its trend is [`Trend::Neither`].
    pub targets: Range,
    /// As the SIR rises.
    pub trend: Trend,
    /// As q rises. It means nothing unless it `uses_protection`.
    pub trend_with_protection: Trend,
    /// Whether it depends on q.
    pub uses_protection: bool,
    /// Whether it depends on the minimum power.
    pub uses_minimum_power: bool,
    /// What a refusal calls the target.
    pub(super) target_field: &'static str,
}

impl Description {
    /// Of a positive quantity that follows from the SINR alone.
    pub(super) const fn new(
        name: &'static str,
        unit: &'static str,
        trend: Trend,
        targets: Range,
    ) -> Self {
        Self {
            name,
            unit,
            range: Range::new(0.0, f64::INFINITY),
            targets,
            trend,
            trend_with_protection: Trend::Neither,
            uses_protection: false,
            uses_minimum_power: false,
            target_field: "target",
        }
    }

    /// For one whose trend is [`Trend::Neither`].
    pub(super) fn refusal_of_targets(&self) -> Error {
        let reason =
            format!("cannot be set for the {}, which both rises and falls with the SIR", self.name);
        Error::new(ErrorCode::Unsupported, reason).within(self.target_field)
    }

    /// Its value, from what its solver gives.
    pub(super) fn in_unit(&self, linear: f64) -> f64 {
        if self.unit == "dB" { 10.0 * libm::log10(linear) } else { linear }
    }

    /// The inverse of [`Description::in_unit`].
    pub(super) fn linear(&self, value: f64) -> f64 {
        if self.unit == "dB" { libm::pow(10.0, value / 10.0) } else { value }
    }
}
