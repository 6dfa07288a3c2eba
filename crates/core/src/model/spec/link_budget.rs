use super::LinkSpec;
use crate::error::{Error, Result};
use crate::model::Interferer;
use crate::model::limits::{DECIBELS, check_length};
use crate::model::link_budget::{LinkBudget, PathLoss, thermal_noise_dbm};
use alloc::vec::Vec;
use serde::Deserialize;

const MAX_TRANSMITTERS: usize = 100;

/// A link budget, before validation. Distances are in metres and frequencies in Hz.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LinkBudgetSpec {
    /// The power sent.
    pub transmit_dbm: f64,
    /// Default 0.
    #[serde(default)]
    pub transmit_gain_db: f64,
    /// Default 0.
    #[serde(default)]
    pub receive_gain_db: f64,
    /// Cables, walls and the like. Default 0.
    #[serde(default)]
    pub other_loss_db: f64,
    /// Where the path-loss law starts.
    pub reference_distance: f64,
    /// The loss there. Give this or `frequency`.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub reference_loss_db: Option<f64>,
    /// For free space as far as the reference distance.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub frequency: Option<f64>,
    /// From there on the loss grows as the distance to this power: 1 to 10.
    pub exponent: f64,
    /// From the transmitter to the receiver.
    pub distance: f64,
    /// With it, the noise is thermal.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub bandwidth: Option<f64>,
    /// Needs `bandwidth`. Default 0.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub noise_figure_db: Option<f64>,
    /// Up to 100, under the same gains, losses and law as the signal.
    #[serde(default)]
    pub interferers: Vec<Transmitter>,
}

/// An interferer that is given by what it sends and how far away it is.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Transmitter {
    /// The power sent.
    pub transmit_dbm: f64,
    /// To the receiver.
    pub distance: f64,
    /// Its fading and shadowing.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub link: LinkSpec,
}

/// A checked [`LinkBudgetSpec`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BudgetedLink {
    /// The desired link.
    pub signal: LinkBudget,
    /// In mW, if there is a bandwidth.
    pub noise: Option<f64>,
    /// With their powers in mW.
    pub interferers: Vec<Interferer>,
}

impl LinkBudgetSpec {
    /// Validates every field.
    pub fn build(&self) -> Result<BudgetedLink> {
        let path = match (self.reference_loss_db, self.frequency) {
            (Some(loss_db), None) => PathLoss::new(loss_db, self.reference_distance, self.exponent),
            (None, Some(hertz)) => {
                PathLoss::free_space(hertz, self.reference_distance, self.exponent)
            }
            _ => Err(Error::invalid("referenceLossDb", "give either this or frequency")),
        };
        let gain_db = DECIBELS.check("transmitGainDb", self.transmit_gain_db)?
            + DECIBELS.check("receiveGainDb", self.receive_gain_db)?
            - DECIBELS.check("otherLossDb", self.other_loss_db)?;
        let signal = LinkBudget::new(self.transmit_dbm, gain_db, path?, self.distance)?;
        let milliwatts = |dbm: f64| libm::pow(10.0, dbm / 10.0);
        let noise = match (self.bandwidth, self.noise_figure_db) {
            (None, None) => None,
            (None, Some(_)) => {
                return Err(Error::invalid("bandwidth", "is missing; a noise figure needs it"));
            }
            (Some(hertz), figure) => {
                Some(milliwatts(thermal_noise_dbm(hertz, figure.unwrap_or(0.0))?))
            }
        };
        check_length("interferers", self.interferers.len(), MAX_TRANSMITTERS)?;
        let row = |Transmitter { transmit_dbm, distance, link }: &Transmitter| {
            let fading = link.build_fading().map_err(|error| error.within("link"))?;
            let received_dbm = signal.with_transmitter(*transmit_dbm, *distance)?.received_dbm();
            Interferer::new(fading, milliwatts(received_dbm))
        };
        let mut interferers = Vec::new();
        for (i, transmitter) in self.interferers.iter().enumerate() {
            interferers
                .push(row(transmitter).map_err(|error| error.within_item("interferers", i))?);
        }
        Ok(BudgetedLink { signal, noise, interferers })
    }
}
