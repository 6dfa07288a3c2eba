//! What a column can hold.

use crate::unit::Unit;
use nakagami_outage::{Error, Result};

/// A field of an interferer, or the unit of each row's power.
#[derive(Clone, Copy, PartialEq)]
#[allow(missing_docs, reason = "each is the field of the same name")]
pub enum Role {
    Power,
    M,
    Count,
    Activity,
    K,
    Ratio,
    Kappa,
    Mu,
    Shadowing,
    Fading,
    Unit,
}

const NAMES: &str = "power, m, count, activity, k, ratio, kappa, mu, shadowingDb, fading, unit";

impl Role {
    /// In the order of the declaration.
    pub const ALL: [Self; 11] = {
        use Role::*;
        [Power, M, Count, Activity, K, Ratio, Kappa, Mu, Shadowing, Fading, Unit]
    };

    /// Its key in a scenario, and in the option `columns`.
    pub fn name(self) -> &'static str {
        NAMES.split(',').nth(self as usize).unwrap_or_default().trim_ascii()
    }

    /// The role with this key of `columns`.
    pub fn named(name: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|role| role.name() == name);
        found.ok_or_else(|| {
            Error::invalid(name, format!("is not a known key; use {NAMES}")).within("columns")
        })
    }

    pub(crate) fn takes(self, unit: Unit) -> bool {
        match self {
            Self::Shadowing => unit == Unit::Db,
            _ if unit == Unit::Linear => true,
            Self::Power => unit != Unit::Percent,
            Self::Activity => unit == Unit::Percent,
            Self::K | Self::Kappa => unit == Unit::Db,
            _ => false,
        }
    }
}
