//! Which quantity a document plots.

use nakagami_outage::Modulation;
use serde::{Deserialize, Serialize};

/// A quantity's name in a saved document. The order is that of the list in `measures.rs`.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MeasureName {
    Outage,
    Area,
    FadeRate,
    FadeDuration,
    ErrorRate,
    SymbolErrorRate,
    Capacity,
    OutageCapacity,
    Throughput,
    Quantile,
    Density,
}

/// A quantity in place of the outage, with its own window and target.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Average {
    /// Which it is. Since format 4. Format 3 has three, and leaves this out: the bit error rate has a
    /// `modulation`, the outage over a disc an `exponent`, and the mean capacity neither.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub quantity: Option<MeasureName>,
    /// For an error rate.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub modulation: Option<Modulation>,
    /// Of the path loss within a disc. A link budget's stands in for it.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub exponent: Option<f64>,
    /// The outage that a quantile or an outage capacity is for. Since format 4.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub probability: Option<f64>,
    pub floor: f64,
    /// If absent, 1 for a probability, and else what the curves need.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub ceiling: Option<f64>,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub target: Option<f64>,
}

impl Average {
    pub const fn from_floor(floor: f64) -> Self {
        Self {
            quantity: None,
            modulation: None,
            exponent: None,
            probability: None,
            floor,
            ceiling: None,
            target: None,
        }
    }

    pub(super) fn name(&self) -> MeasureName {
        self.quantity.unwrap_or(match (self.modulation, self.exponent) {
            (Some(_), _) => MeasureName::ErrorRate,
            (None, Some(_)) => MeasureName::Area,
            (None, None) => MeasureName::Capacity,
        })
    }
}
