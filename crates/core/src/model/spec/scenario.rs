use super::DiversitySpec;
use super::left_out::{left_out, read_given, require};
use super::link::{LinkSpec, build_interferers, read_rows};
use crate::error::{Error, Result};
use crate::model::{Reference, Scenario};
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, de};

// A scenario that is handed to a program always has its q, as released programs expect.
#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const SCENARIO_TYPE: &str =
    "export interface Scenario extends FullScenarioSpec { protectionDb: number }";

/// Any scenario, before validation. It gains a field whenever [`Scenario`] does. In Rust, a
/// `protection_db` that was left out is NaN.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FullScenarioSpec {
    /// The fading and shadowing of the desired link.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub desired: LinkSpec,
    /// The interferers, with linear mean powers.
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    #[serde(deserialize_with = "read_rows")]
    pub interferers: Vec<LinkSpec>,
    /// The protection ratio q in dB. It may be left out where only a minimum power applies.
    #[serde(default = "left_out", deserialize_with = "read_given")]
    pub protection_db: f64,
    /// Noise, in the unit of the powers. Default 0.
    #[serde(default)]
    pub noise: f64,
    /// What the SIR is measured against. Default "total".
    #[serde(default)]
    pub reference: Reference,
    /// The receiver's sensitivity, in the unit of the powers. Default 0.
    #[serde(default)]
    pub minimum_power: f64,
    /// The receiver's antennas. Default one.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Diversity"))]
    pub diversity: Option<DiversitySpec>,
}

/// The five basic keys of a scenario, before validation.
///
/// It never gains a field, so a struct literal of it always compiles. It refuses any other key;
/// [`FullScenarioSpec`] reads them all.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[allow(missing_docs, reason = "`FullScenarioSpec` describes each field")]
pub struct ScenarioSpec {
    #[cfg_attr(feature = "typescript", tsify(type = "Fading"))]
    pub desired: LinkSpec,
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    pub interferers: Vec<LinkSpec>,
    pub protection_db: f64,
    #[serde(default)]
    pub noise: f64,
    #[serde(default)]
    pub reference: Reference,
}

impl FullScenarioSpec {
    /// Validates every field.
    pub fn build(&self) -> Result<Scenario> {
        let has_only_a_minimum =
            self.interferers.is_empty() && self.noise == 0.0 && self.minimum_power != 0.0;
        if !has_only_a_minimum {
            self.require_protection()?;
        }
        self.build_ignoring_protection()
    }

    /// Refuses a spec that leaves q out.
    pub fn require_protection(&self) -> Result<()> {
        require("protectionDb", self.protection_db)
    }

    /// As [`build`](Self::build), for a use on which q has no effect. If it is left out, it is 0 dB.
    pub fn build_ignoring_protection(&self) -> Result<Scenario> {
        let Self {
            desired,
            ref interferers,
            protection_db,
            noise,
            reference,
            minimum_power,
            ref diversity,
        } = *self;
        let protection_db = if protection_db.is_nan() { 0.0 } else { protection_db };
        let desired = desired.build_fading().map_err(|error| error.within("desired"))?;
        let rows = build_interferers(interferers)?;
        let scenario = Scenario::with_receiver(desired, rows, noise, protection_db, minimum_power)?;
        let diversity = diversity.as_ref().map(DiversitySpec::build).transpose()?;
        Ok(scenario.with_reference(reference).with_diversity(diversity))
    }
}

impl ScenarioSpec {
    /// Validates every field.
    pub fn build(&self) -> Result<Scenario> {
        self.clone().try_into()
    }
}

impl From<&Scenario> for FullScenarioSpec {
    fn from(scenario: &Scenario) -> Self {
        Self {
            desired: scenario.desired().into(),
            interferers: scenario.interferers().iter().map(LinkSpec::from).collect(),
            protection_db: scenario.protection_db(),
            noise: scenario.noise(),
            reference: scenario.reference(),
            minimum_power: scenario.minimum_power(),
            diversity: scenario.diversity().map(DiversitySpec::from),
        }
    }
}

impl From<ScenarioSpec> for FullScenarioSpec {
    fn from(spec: ScenarioSpec) -> Self {
        let ScenarioSpec { desired, interferers, protection_db, noise, reference } = spec;
        Self {
            desired,
            interferers,
            protection_db,
            noise,
            reference,
            minimum_power: 0.0,
            diversity: None,
        }
    }
}

impl TryFrom<ScenarioSpec> for Scenario {
    type Error = Error;
    fn try_from(spec: ScenarioSpec) -> Result<Self> {
        FullScenarioSpec::from(spec).build()
    }
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(from: D) -> core::result::Result<Self, D::Error> {
        FullScenarioSpec::deserialize(from)?.build().map_err(de::Error::custom)
    }
}
