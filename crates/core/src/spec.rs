//! Scenarios as plain data, in the JSON shape of the JavaScript interface.
//!
//! A spec is unchecked; `build` validates it and names the field at fault. [`Scenario`] also
//! deserialises directly.
//!
//! ```
//! let json = r#"{"desired": {"m": 2}, "interferers": [{"m": 1, "power": 1}], "protectionDb": 9}"#;
//! let scenario: nakagami_outage::Scenario = serde_json::from_str(json)?;
//! assert_eq!(scenario.protection_db(), 9.0);
//! # Ok::<(), serde_json::Error>(())
//! ```

use crate::limits::{COUNT, MAX_ROWS, check_length};
use crate::{Error, Fading, Interferer, Model, Reference, Result, Scenario};
use alloc::{format, vec::Vec};
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

// serde cannot express a union whose tag may be left out, so this one type is declared by hand.
#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const LINK_TYPES: &str = r#"
export type Fading =
    | { fading?: "nakagami"; m: number }
    | { fading: "none" }
    | { fading: "rice"; k: number }
    | { fading: "hoyt"; ratio: number }
    | { fading: "kappa-mu-shadowed"; kappa: number; mu: number; m: number };

export type Interferer = Fading & { power: number; count?: number; activity?: number };

export type Scenario = ScenarioSpec;
"#;

/// A scenario before validation.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ScenarioSpec {
    /// The fading of the desired link.
    #[cfg_attr(feature = "typescript", tsify(type = "Fading"))]
    pub desired: LinkSpec,
    /// The interferers, with linear mean powers.
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    #[serde(deserialize_with = "read_rows")]
    pub interferers: Vec<LinkSpec>,
    /// The protection ratio q in dB.
    pub protection_db: f64,
    /// Noise, in the unit of the powers. Default 0.
    #[serde(default)]
    pub noise: f64,
    /// What the SIR is measured against. Default "total".
    #[serde(default)]
    pub reference: Reference,
}

/// serde's own reader reserves at most a megabyte and then doubles, which triples the peak memory of
/// a long table.
fn read_rows<'de, D: Deserializer<'de>>(from: D) -> core::result::Result<Vec<LinkSpec>, D::Error> {
    struct Rows;
    impl<'de> Visitor<'de> for Rows {
        type Value = Vec<LinkSpec>;

        fn expecting(&self, f: &mut core::fmt::Formatter) -> core::fmt::Result {
            f.write_str("an array")
        }

        fn visit_seq<A: SeqAccess<'de>>(
            self,
            mut seq: A,
        ) -> core::result::Result<Self::Value, A::Error> {
            let mut rows = Vec::with_capacity(seq.size_hint().unwrap_or(0).min(MAX_ROWS));
            while let Some(row) = seq.next_element()? {
                rows.push(row);
            }
            Ok(rows)
        }
    }
    from.deserialize_seq(Rows)
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
enum ModelName {
    Nakagami,
    None,
    Rice,
    Hoyt,
    KappaMuShadowed,
}

macro_rules! link_spec {
    ($($field:ident: $type:ty),*) => {
        /// The desired link or an interferer, before validation.
        #[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
        #[serde(deny_unknown_fields)]
        pub struct LinkSpec {
            $(#[serde(skip_serializing_if = "Option::is_none")] $field: Option<$type>,)*
        }
    };
}
link_spec!(fading: ModelName, m: f64, k: f64, ratio: f64, kappa: f64, mu: f64,
    power: f64, count: f64, activity: f64);

fn take(value: &mut Option<f64>, field: &str) -> Result<f64> {
    value.take().ok_or_else(|| Error::invalid(field, "is missing; give it a number"))
}

impl LinkSpec {
    /// The link as a desired link, which has nothing but its fading.
    pub fn build_fading(mut self) -> Result<Fading> {
        let (fading, name) = match self.fading.unwrap_or(ModelName::Nakagami) {
            ModelName::None => (Fading::NONE, "none"),
            ModelName::Nakagami => (Fading::nakagami(take(&mut self.m, "m")?)?, "nakagami"),
            ModelName::Rice => (Fading::rice(take(&mut self.k, "k")?)?, "rice"),
            ModelName::Hoyt => (Fading::hoyt(take(&mut self.ratio, "ratio")?)?, "hoyt"),
            ModelName::KappaMuShadowed => {
                let (kappa, mu) = (take(&mut self.kappa, "kappa")?, take(&mut self.mu, "mu")?);
                let fading = Fading::kappa_mu_shadowed(kappa, mu, take(&mut self.m, "m")?)?;
                (fading, "kappa-mu-shadowed")
            }
        };
        let Self { m, k, ratio, kappa, mu, power, count, activity, .. } = self;
        let left = |fields: &[(&'static str, Option<f64>)]| {
            fields.iter().find(|(_, value)| value.is_some()).map(|&(field, _)| field)
        };
        if let Some(field) =
            left(&[("m", m), ("k", k), ("ratio", ratio), ("kappa", kappa), ("mu", mu)])
        {
            let reason = format!("is no parameter of fading \"{name}\"; remove it");
            return Err(Error::invalid(field, reason));
        }
        match left(&[("power", power), ("count", count), ("activity", activity)]) {
            Some(field) => Err(Error::invalid(field, "is for interferers only; remove it")),
            None => Ok(fading),
        }
    }

    /// The link as an interferer row.
    pub fn build_interferer(mut self) -> Result<Interferer> {
        let fading = Self { power: None, count: None, activity: None, ..self }.build_fading()?;
        let count = COUNT.check_whole("count", self.count.unwrap_or(1.0))? as u32;
        Interferer::new(fading, take(&mut self.power, "power")?)?
            .with_count(count)?
            .with_activity(self.activity.unwrap_or(1.0))
    }
}

impl From<&Interferer> for LinkSpec {
    /// The shortest spec of the row: defaults are left out.
    fn from(row: &Interferer) -> Self {
        let unless_one = |value: f64| Some(value).filter(|&value| value != 1.0);
        let rest = Self {
            power: Some(row.power()),
            count: unless_one(row.count().into()),
            activity: unless_one(row.activity()),
            ..Self::default()
        };
        let named = |name| Self { fading: Some(name), ..rest };
        match row.fading().model() {
            Model::Nakagami { m } => Self { m: Some(m), ..rest },
            Model::None => named(ModelName::None),
            Model::Rice { k } => Self { k: Some(k), ..named(ModelName::Rice) },
            Model::Hoyt { ratio } => Self { ratio: Some(ratio), ..named(ModelName::Hoyt) },
            Model::KappaMuShadowed { kappa, mu, m } => Self {
                kappa: Some(kappa),
                mu: Some(mu),
                m: Some(m),
                ..named(ModelName::KappaMuShadowed)
            },
        }
    }
}

/// Validates interferer rows; an error names its row.
pub fn build_interferers(rows: &[LinkSpec]) -> Result<Vec<Interferer>> {
    check_length("interferers", rows.len(), MAX_ROWS)?;
    let mut built = Vec::with_capacity(rows.len());
    for (i, row) in rows.iter().enumerate() {
        built.push(row.build_interferer().map_err(|error| error.within_item("interferers", i))?);
    }
    Ok(built)
}

impl ScenarioSpec {
    /// Validates every field.
    pub fn build(&self) -> Result<Scenario> {
        let desired = self.desired.build_fading().map_err(|error| error.within("desired"))?;
        let interferers = build_interferers(&self.interferers)?;
        let scenario = Scenario::new(desired, interferers, self.noise, self.protection_db)?;
        Ok(scenario.with_reference(self.reference))
    }
}

impl TryFrom<ScenarioSpec> for Scenario {
    type Error = Error;
    fn try_from(spec: ScenarioSpec) -> Result<Self> {
        spec.build()
    }
}
