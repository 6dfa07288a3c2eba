use super::DiversitySpec;
use crate::error::{Error, Result};
use crate::model::limits::{COUNT, MAX_ROWS, check_length};
use crate::model::{Fading, Interferer, Model};
use alloc::{format, vec::Vec};
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

// serde cannot express a union whose tag may be left out, so this one type is declared by hand.
#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const LINK_TYPES: &str = r#"
export type Fading =
    | { fading?: "nakagami"; m: number }
    | { fading: "rayleigh" }
    | { fading: "none" }
    | { fading: "rice"; k: number }
    | { fading: "hoyt"; ratio: number }
    | { fading: "kappa-mu"; kappa: number; mu: number }
    | { fading: "kappa-mu-shadowed"; kappa: number; mu: number; m: number };

/** `shadowingDb` is the σ of lognormal shadowing: 0, or 0.1 to 20. Stated powers are then medians. */
export type Link = Fading & { shadowingDb?: number };

export type Signal = Link & { diversity?: Diversity };

export type Interferer = Link & { power: number; count?: number; activity?: number };

/** `power` is what arrives from one transmitter at distance 1. It falls as distance^−`exponent`. */
export type Placed = Link & { power: number; exponent: number; activity?: number };

/** Interferers placed uniformly from `inner` (default 0) to `outer` (default infinite). `density` is per unit of area. */
export type Field = Placed & { inner?: number; outer?: number } & ({ density: number } | { count: number });

/** Stations at random on the whole plane. The strongest on average serves, and the others interfere. */
export type RandomCells = Placed & { density: number };
"#;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
enum ModelName {
    Nakagami,
    Rayleigh,
    None,
    Rice,
    Hoyt,
    KappaMu,
    KappaMuShadowed,
}

macro_rules! link_spec {
    ($($field:ident),*) => {
        /// The desired link or an interferer, before validation.
        #[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct LinkSpec {
            #[serde(skip_serializing_if = "Option::is_none")]
            fading: Option<ModelName>,
            /// `Some(None)` is null, which is what JSON makes of infinity.
            #[serde(default, deserialize_with = "present", skip_serializing_if = "is_unset")]
            m: Option<Option<f64>>,
            $(#[serde(skip_serializing_if = "Option::is_none")] $field: Option<f64>,)*
        }

        /// A desired link together with its antennas, before validation. A [`LinkSpec`] is `Copy`,
        /// so it cannot hold those.
        #[derive(Clone, Debug, Deserialize)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct SignalSpec {
            fading: Option<ModelName>,
            #[serde(default, deserialize_with = "present")]
            m: Option<Option<f64>>,
            $($field: Option<f64>,)*
            /// The receiver's antennas.
            pub diversity: Option<DiversitySpec>,
        }

        /// A field or random cells, before validation.
        #[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct PlacedSpec {
            #[serde(skip_serializing_if = "Option::is_none")]
            fading: Option<ModelName>,
            #[serde(default, deserialize_with = "present", skip_serializing_if = "is_unset")]
            m: Option<Option<f64>>,
            $(#[serde(skip_serializing_if = "Option::is_none")] pub(super) $field: Option<f64>,)*
            #[serde(skip_serializing_if = "Option::is_none")]
            pub(super) exponent: Option<f64>,
            #[serde(skip_serializing_if = "Option::is_none")]
            pub(super) density: Option<f64>,
            #[serde(skip_serializing_if = "Option::is_none")]
            pub(super) inner: Option<f64>,
            #[serde(skip_serializing_if = "Option::is_none")]
            pub(super) outer: Option<f64>,
        }

        impl PlacedSpec {
            /// Its fading and shadowing alone.
            pub fn link(&self) -> LinkSpec {
                let all = LinkSpec { fading: self.fading, m: self.m, $($field: self.$field),* };
                LinkSpec { power: None, count: None, activity: None, ..all }
            }

            pub(super) fn of_link(link: LinkSpec) -> Self {
                Self { fading: link.fading, m: link.m, $($field: link.$field,)* ..Self::default() }
            }
        }

        impl SignalSpec {
            /// All but the antennas.
            pub fn link(&self) -> LinkSpec {
                LinkSpec { fading: self.fading, m: self.m, $($field: self.$field),* }
            }
        }
    };
}
link_spec!(k, ratio, kappa, mu, shadowing_db, power, count, activity);

fn present<'de, D: Deserializer<'de>>(
    from: D,
) -> core::result::Result<Option<Option<f64>>, D::Error> {
    Option::deserialize(from).map(Some)
}

fn is_unset(m: &Option<Option<f64>>) -> bool {
    m.flatten().is_none()
}

pub(super) fn take(value: &mut Option<f64>, field: &str) -> Result<f64> {
    value.take().ok_or_else(|| Error::invalid(field, "is missing; give it a number"))
}

/// `limit` is the model that an infinite m comes to.
fn null_m(limit: &str) -> Error {
    let reason = format!(
        "is null, which is how JSON writes Infinity; write \"fading\": \"{limit}\" in its place"
    );
    Error::invalid("m", reason)
}

impl LinkSpec {
    /// The link as a desired link, which has nothing but its fading and shadowing.
    pub fn build_fading(mut self) -> Result<Fading> {
        let mut m = self.m.flatten();
        let (fading, name) = match self.fading.unwrap_or(ModelName::Nakagami) {
            ModelName::None => (Fading::NONE, "none"),
            ModelName::Rayleigh => (Fading::RAYLEIGH, "rayleigh"),
            ModelName::Nakagami if self.m == Some(None) => return Err(null_m("none")),
            ModelName::Nakagami => (Fading::nakagami(take(&mut m, "m")?)?, "nakagami"),
            ModelName::Rice => (Fading::rice(take(&mut self.k, "k")?)?, "rice"),
            ModelName::Hoyt => (Fading::hoyt(take(&mut self.ratio, "ratio")?)?, "hoyt"),
            ModelName::KappaMu => {
                let (kappa, mu) = (take(&mut self.kappa, "kappa")?, take(&mut self.mu, "mu")?);
                (Fading::kappa_mu_shadowed(kappa, mu, f64::INFINITY)?, "kappa-mu")
            }
            ModelName::KappaMuShadowed if self.m == Some(None) => return Err(null_m("kappa-mu")),
            ModelName::KappaMuShadowed => {
                let (kappa, mu) = (take(&mut self.kappa, "kappa")?, take(&mut self.mu, "mu")?);
                let fading = Fading::kappa_mu_shadowed(kappa, mu, take(&mut m, "m")?)?;
                (fading, "kappa-mu-shadowed")
            }
        };
        let Self { k, ratio, kappa, mu, power, count, activity, .. } = self;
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
            None => fading.with_shadowing_db(self.shadowing_db.unwrap_or(0.0)),
        }
    }

    /// The value of the key `shadowingDb`, unchecked, if it is present.
    pub fn shadowing_db(&self) -> Option<f64> {
        self.shadowing_db
    }

    /// Whether it asks for plain κ-μ fading, in either spelling.
    pub fn is_plain_kappa_mu(&self) -> bool {
        let has_infinite_m = self.m == Some(Some(f64::INFINITY));
        self.fading == Some(ModelName::KappaMu)
            || (self.fading == Some(ModelName::KappaMuShadowed) && has_infinite_m)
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
        Self {
            power: Some(row.power()),
            count: unless_one(row.count().into()),
            activity: unless_one(row.activity()),
            ..row.fading().into()
        }
    }
}

impl From<Fading> for LinkSpec {
    fn from(fading: Fading) -> Self {
        let shadowing_db = Some(fading.shadowing_db()).filter(|&sigma| sigma > 0.0);
        let rest = Self { shadowing_db, ..Self::default() };
        let named = |name| Self { fading: Some(name), ..rest };
        match fading.model() {
            Model::Nakagami { m } => Self { m: Some(Some(m)), ..rest },
            Model::None => named(ModelName::None),
            Model::Rice { k } => Self { k: Some(k), ..named(ModelName::Rice) },
            Model::Hoyt { ratio } => Self { ratio: Some(ratio), ..named(ModelName::Hoyt) },
            Model::KappaMuShadowed { kappa, mu, m: f64::INFINITY } => {
                Self { kappa: Some(kappa), mu: Some(mu), ..named(ModelName::KappaMu) }
            }
            Model::KappaMuShadowed { kappa, mu, m } => Self {
                kappa: Some(kappa),
                mu: Some(mu),
                m: Some(Some(m)),
                ..named(ModelName::KappaMuShadowed)
            },
        }
    }
}

/// Refuses a table of too many `rows`, under the name `field`.
pub fn check_table_length(field: &str, rows: usize) -> Result<()> {
    check_length(field, rows, MAX_ROWS)
}

/// Validates interferer rows; an error names its row.
pub fn build_interferers(rows: &[LinkSpec]) -> Result<Vec<Interferer>> {
    check_table_length("interferers", rows.len())?;
    let mut built = Vec::with_capacity(rows.len());
    for (i, row) in rows.iter().enumerate() {
        built.push(row.build_interferer().map_err(|error| error.within_item("interferers", i))?);
    }
    Ok(built)
}

/// serde's own reader reserves at most a megabyte and then doubles, which triples the peak memory of
/// a long table.
pub(super) fn read_rows<'de, D: Deserializer<'de>>(
    from: D,
) -> core::result::Result<Vec<LinkSpec>, D::Error> {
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
