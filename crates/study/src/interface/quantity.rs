//! A quantity, by the name of the function that gives it.

use nakagami_outage::metric::Measure;
use nakagami_outage::spec::{FullScenarioSpec, MotionSpec};
use nakagami_outage::{Error, Modulation, Motion, Result};
use serde::{Deserialize, Serialize};

#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const QUANTITY_TYPE: &str = r#"
/** A function by its name, with the argument that it takes beside the scenario and the SIR. */
export type NamedQuantity =
  | { name: "outage" | "ergodicCapacity" | "throughput" | "sinrDensity" }
  | { name: "bitErrorRate" | "symbolErrorRate"; modulation: Modulation }
  | { name: "sinrQuantile"; probability: number }
  | { name: "outageCapacity"; targetOutage: number }
  | { name: "areaOutage"; exponent: number }
  | { name: "fadeRate" | "fadeDuration"; motion: MotionSpec };
"#;

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum QuantityName {
    Outage,
    ErgodicCapacity,
    Throughput,
    SinrDensity,
    BitErrorRate,
    SymbolErrorRate,
    SinrQuantile,
    OutageCapacity,
    AreaOutage,
    FadeRate,
    FadeDuration,
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct NamedQuantity {
    pub name: QuantityName,
    pub modulation: Option<Modulation>,
    pub probability: Option<f64>,
    pub target_outage: Option<f64>,
    pub exponent: Option<f64>,
    pub motion: Option<MotionSpec>,
}

fn take<T>(key: &str, value: &mut Option<T>) -> Result<T> {
    value.take().ok_or_else(|| Error::invalid(key, "is missing; add it"))
}

impl NamedQuantity {
    /// Those of its arguments.
    pub const KEYS: [&str; 5] = ["probability", "targetOutage", "exponent", "modulation", "motion"];

    /// With no argument yet.
    pub const fn new(name: QuantityName) -> Self {
        Self {
            name,
            modulation: None,
            probability: None,
            target_outage: None,
            exponent: None,
            motion: None,
        }
    }

    fn take_motion(&mut self) -> Result<Motion> {
        take("motion", &mut self.motion)?.build().map_err(|error| error.within("motion"))
    }

    pub fn measure(mut self) -> Result<Measure> {
        let measure = match self.name {
            QuantityName::Outage => Measure::Outage,
            QuantityName::ErgodicCapacity => Measure::Capacity,
            QuantityName::Throughput => Measure::Throughput,
            QuantityName::SinrDensity => Measure::Density,
            QuantityName::BitErrorRate => {
                Measure::ErrorRate(take("modulation", &mut self.modulation)?)
            }
            QuantityName::SymbolErrorRate => {
                Measure::SymbolErrorRate(take("modulation", &mut self.modulation)?)
            }
            QuantityName::SinrQuantile => {
                Measure::Quantile(take("probability", &mut self.probability)?)
            }
            QuantityName::OutageCapacity => {
                Measure::OutageCapacity(take("targetOutage", &mut self.target_outage)?)
            }
            QuantityName::AreaOutage => Measure::AreaOutage(take("exponent", &mut self.exponent)?),
            QuantityName::FadeRate => Measure::FadeRate(self.take_motion()?),
            QuantityName::FadeDuration => Measure::FadeDuration(self.take_motion()?),
        };
        let is_left_over = [
            self.probability.is_some(),
            self.target_outage.is_some(),
            self.exponent.is_some(),
            self.modulation.is_some(),
            self.motion.is_some(),
        ];
        match is_left_over.iter().position(|&is| is) {
            Some(i) => Err(Error::invalid(
                Self::KEYS[i],
                "does not apply to this quantity; name another, or remove it",
            )),
            None => Ok(measure),
        }
    }
}

impl From<Measure> for NamedQuantity {
    fn from(measure: Measure) -> Self {
        use QuantityName::*;
        let of_modulation = |name, given| Self { modulation: Some(given), ..Self::new(name) };
        let of_motion =
            |name, given: Motion| Self { motion: Some(given.into()), ..Self::new(name) };
        match measure {
            Measure::Outage => Self::new(Outage),
            Measure::Capacity => Self::new(ErgodicCapacity),
            Measure::Throughput => Self::new(Throughput),
            Measure::Density => Self::new(SinrDensity),
            Measure::ErrorRate(modulation) => of_modulation(BitErrorRate, modulation),
            Measure::SymbolErrorRate(modulation) => of_modulation(SymbolErrorRate, modulation),
            Measure::Quantile(given) => {
                Self { probability: Some(given), ..Self::new(SinrQuantile) }
            }
            Measure::OutageCapacity(given) => {
                Self { target_outage: Some(given), ..Self::new(OutageCapacity) }
            }
            Measure::AreaOutage(given) => Self { exponent: Some(given), ..Self::new(AreaOutage) },
            Measure::FadeRate(motion) => of_motion(FadeRate, motion),
            Measure::FadeDuration(motion) => of_motion(FadeDuration, motion),
        }
    }
}

/// Refuses a `spec` that leaves q out, if `measure` depends on it.
pub fn require_protection_for(measure: Measure, spec: &FullScenarioSpec) -> Result<()> {
    // With only a minimum power, q has no effect on an outage, but it still sets a rate.
    if matches!(measure, Measure::Throughput | Measure::Density) {
        spec.require_protection()
    } else if measure.description().uses_protection {
        spec.require_protection_for_outage()
    } else {
        Ok(())
    }
}
