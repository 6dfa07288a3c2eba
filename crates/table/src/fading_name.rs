//! The names of the fading models, and the parameters that each has.

use crate::{heading::squash, role::Role};
use nakagami_outage_grid::listed;

/// A fading model as a table names it, without its parameters.
#[derive(Clone, Copy, PartialEq)]
pub enum ModelName {
    None,
    Rayleigh,
    Nakagami,
    Rice,
    Hoyt,
    KappaMu,
    KappaMuShadowed,
}

const NAMES: &[(ModelName, &str)] = &[
    (ModelName::Nakagami, "nakagami nakagamim"),
    (ModelName::Rayleigh, "rayleigh"),
    (ModelName::None, "none no constant unfaded nonfading static awgn"),
    (ModelName::Rice, "rice rician ricean ricek nakagamin"),
    (ModelName::Hoyt, "hoyt nakagamiq"),
    (ModelName::KappaMu, "kappamu κμ"),
    (ModelName::KappaMuShadowed, "kappamushadowed κμshadowed shadowedkappamu shadowedκμ kms"),
];
pub const PARAMETERS: [Role; 5] = [Role::M, Role::K, Role::Ratio, Role::Kappa, Role::Mu];

impl ModelName {
    pub fn named(cell: &str) -> Option<Self> {
        let name = squash(cell);
        let name = name.strip_suffix("fading").filter(|&rest| rest != "non").unwrap_or(&name);
        NAMES.iter().find(|(_, names)| listed(names, name)).map(|&(model, _)| model)
    }

    pub fn parameters(self) -> &'static [Role] {
        match self {
            Self::None | Self::Rayleigh | Self::Nakagami => &[Role::M],
            Self::Rice => &[Role::K],
            Self::Hoyt => &[Role::Ratio],
            Self::KappaMu | Self::KappaMuShadowed => &[Role::Kappa, Role::Mu, Role::M],
        }
    }
}

/// Whether the cell is surely a fading model: "no" and "none" could answer any question.
pub fn is_name(cell: &str) -> bool {
    cell.len() < 40 && ModelName::named(cell).is_some_and(|model| model != ModelName::None)
}
