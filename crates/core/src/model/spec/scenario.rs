use super::DiversitySpec;
use super::left_out::{left_out, read_given, require};
use super::link::{LinkSpec, PlacedSpec, build_interferers, read_rows};
use super::placed::build_fields;
use crate::error::{Error, Result};
use crate::model::{Disturbances, Reference, Scenario};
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
#[serde(rename_all = "camelCase", from = "AsWritten")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FullScenarioSpec {
    /// The fading and shadowing of the desired link.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub desired: LinkSpec,
    /// The interferers, with linear mean powers.
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    pub interferers: Vec<LinkSpec>,
    /// Up to 8 fields of interferers at random places.
    #[cfg_attr(feature = "typescript", tsify(type = "Field[]"))]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<PlacedSpec>,
    /// Stations at random places, one of which serves. Only noise goes with them.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "RandomCells"))]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub random_cells: Option<PlacedSpec>,
    /// The protection ratio q in dB. It may be left out where only a minimum power applies.
    #[serde(default)]
    pub protection_db: f64,
    /// Noise, in the unit of the powers. Default 0.
    #[serde(default)]
    pub noise: f64,
    /// What the SIR is measured against. Default "total"; with fields or random cells it is "unit".
    #[serde(default)]
    pub reference: Reference,
    /// The receiver's sensitivity, in the unit of the powers. Default 0.
    #[serde(default)]
    pub minimum_power: f64,
    /// The receiver's antennas. Default one.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Diversity"))]
    pub diversity: Option<DiversitySpec>,
}

/// A [`FullScenarioSpec`] before its reference has been given a default, which depends on other keys.
#[derive(Deserialize)]
#[serde(rename = "FullScenarioSpec", rename_all = "camelCase", deny_unknown_fields)]
struct AsWritten {
    desired: LinkSpec,
    #[serde(deserialize_with = "read_rows")]
    interferers: Vec<LinkSpec>,
    #[serde(default = "left_out", deserialize_with = "read_given")]
    protection_db: f64,
    #[serde(default)]
    noise: f64,
    reference: Option<Reference>,
    #[serde(default)]
    minimum_power: f64,
    diversity: Option<DiversitySpec>,
    fields: Option<Vec<PlacedSpec>>,
    random_cells: Option<PlacedSpec>,
}

impl From<AsWritten> for FullScenarioSpec {
    fn from(written: AsWritten) -> Self {
        let fields = written.fields.unwrap_or_default();
        let is_placed = !fields.is_empty() || written.random_cells.is_some();
        let by_default = if is_placed { Reference::Unit } else { Reference::Total };
        Self {
            desired: written.desired,
            interferers: written.interferers,
            fields,
            random_cells: written.random_cells,
            protection_db: written.protection_db,
            noise: written.noise,
            reference: written.reference.unwrap_or(by_default),
            minimum_power: written.minimum_power,
            diversity: written.diversity,
        }
    }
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
        self.require_protection_for_outage()?;
        self.build_ignoring_protection()
    }

    /// Refuses a spec that leaves q out, unless only a minimum power can put it in outage.
    pub fn require_protection_for_outage(&self) -> Result<()> {
        let is_undisturbed = self.interferers.is_empty()
            && self.fields.is_empty()
            && self.random_cells.is_none()
            && self.noise == 0.0;
        let has_only_a_minimum = is_undisturbed && self.minimum_power != 0.0;
        if has_only_a_minimum { Ok(()) } else { self.require_protection() }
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
            ref fields,
            random_cells,
            protection_db,
            noise,
            reference,
            minimum_power,
            ref diversity,
        } = *self;
        let protection_db = if protection_db.is_nan() { 0.0 } else { protection_db };
        let desired = desired.build_fading().map_err(|error| error.within("desired"))?;
        let rows = build_interferers(interferers)?;
        let cells = random_cells.map(PlacedSpec::build_random_cells).transpose();
        let cells = cells.map_err(|error| error.within("randomCells"))?;
        let disturbances = (rows, build_fields(fields)?, cells, noise);
        let scenario = Scenario::of_parts(desired, disturbances, protection_db, minimum_power)?;
        if scenario.disturbances().has_random_places() && reference != Reference::Unit {
            let reason = "must be \"unit\" with transmitters at random places, whose mean power may be infinite; remove it";
            return Err(Error::invalid("reference", reason));
        }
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
        let Disturbances { rows, fields, random_cells, noise } = scenario.disturbances();
        Self {
            desired: scenario.desired().into(),
            interferers: rows.iter().map(LinkSpec::from).collect(),
            fields: fields.iter().map(PlacedSpec::from).collect(),
            random_cells: random_cells.map(PlacedSpec::from),
            protection_db: scenario.protection_db(),
            noise,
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
            fields: Vec::new(),
            random_cells: None,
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
