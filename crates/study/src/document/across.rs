//! What can be on the horizontal axis.

use nakagami_outage::limits::{ANTENNAS, DECIBELS, DISTANCE, Range, SHADOWING_DB, SHAPE};
use nakagami_outage::metric::{INTERFERER_COUNT, Sweep};
use serde::{Deserialize, Serialize};

/// Of a random network, for each km².
pub const DENSITY: Range = Range::new(1e-6, 1e12);

/// The library's sweeps, three more quantities that set the signal's power, and three that change a random network.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Across {
    Sir,
    Protection,
    M,
    Count,
    Shadowing,
    InterfererShadowing,
    Antennas,
    Distance,
    TransmitPower,
    /// Since format 4, as are those below.
    EbN0,
    Density,
    GuardRadius,
    /// What every transmitter of a network sends.
    CommonPower,
}

impl Across {
    pub const ALL: [Self; 13] = [
        Self::Sir,
        Self::Protection,
        Self::M,
        Self::Count,
        Self::Shadowing,
        Self::InterfererShadowing,
        Self::Antennas,
        Self::Distance,
        Self::TransmitPower,
        Self::EbN0,
        Self::Density,
        Self::GuardRadius,
        Self::CommonPower,
    ];

    /// What the library sweeps for it. `None` where each point is another random network.
    pub fn sweep(self) -> Option<Sweep> {
        Some(match self {
            Self::Density | Self::GuardRadius | Self::CommonPower => return None,
            Self::Sir | Self::Distance | Self::TransmitPower | Self::EbN0 => Sweep::Sir,
            Self::Protection => Sweep::Protection,
            Self::M => Sweep::M,
            Self::Count => Sweep::Count,
            Self::Shadowing => Sweep::Shadowing,
            Self::InterfererShadowing => Sweep::InterfererShadowing,
            Self::Antennas => Sweep::Antennas,
        })
    }

    /// Whether it changes the signal's power and nothing else.
    pub fn sets_level(self) -> bool {
        self.sweep() == Some(Sweep::Sir)
    }

    pub fn changes_network(self) -> bool {
        self.sweep().is_none()
    }

    /// What the ends of the axis can be.
    pub fn limits(self) -> Range {
        match self {
            Self::M => SHAPE,
            Self::Count => INTERFERER_COUNT,
            Self::Antennas => ANTENNAS,
            Self::Shadowing | Self::InterfererShadowing => Range::new(0.0, SHADOWING_DB.max()),
            Self::Distance => DISTANCE,
            Self::Density => DENSITY,
            Self::GuardRadius => Range::new(0.0, DISTANCE.max()),
            Self::Sir | Self::Protection | Self::TransmitPower | Self::EbN0 | Self::CommonPower => {
                DECIBELS
            }
        }
    }

    pub fn is_whole(self) -> bool {
        matches!(self, Self::Count | Self::Antennas)
    }

    pub fn is_log(self) -> bool {
        matches!(self, Self::M | Self::Distance | Self::Density)
    }

    pub fn is_in_decibels(self) -> bool {
        self.limits() == DECIBELS
    }

    pub fn is_sigma(self) -> bool {
        matches!(self, Self::Shadowing | Self::InterfererShadowing)
    }

    pub fn needs_budget(self) -> bool {
        matches!(self, Self::Distance | Self::TransmitPower)
    }
}
