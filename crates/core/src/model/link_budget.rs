//! From a power sent and a distance to the power received. Powers are in dBm, distances in metres and
//! frequencies in Hz.
//!
//! ```
//! use nakagami_outage::link_budget::{LinkBudget, PathLoss};
//!
//! let budget = LinkBudget::new(10.0, 0.0, PathLoss::new(31.54, 1.0, 3.71)?, 100.0)?;
//! assert!((budget.received_dbm() - (10.0 - 31.54 - 74.2)).abs() < 1e-12);
//! # Ok::<(), nakagami_outage::Error>(())
//! ```

pub use super::hata::{Extrapolation, Hata, HataArea, HataModel};

use crate::error::{Error, Result};
use crate::model::limits::{DECIBELS, DISTANCE, HERTZ, PATH_EXPONENT, Range, readable};
use alloc::{format, vec::Vec};
use core::f64::consts::PI;

pub(super) const LIGHT_SPEED: f64 = 299_792_458.0;
/// In mW/Hz for each kelvin.
const BOLTZMANN: f64 = 1.380_649e-20;
const KELVIN: Range = Range::new(1e-3, 1e9);
const NOISE_FIGURE_DB: Range = Range::new(0.0, 100.0);

/// A loss at a reference distance, which grows from there on as a power of the distance. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PathLoss {
    reference_loss_db: f64,
    reference_distance: f64,
    exponent: f64,
    hata: Option<Hata>,
}

impl PathLoss {
    /// With the loss at the reference distance given.
    pub fn new(reference_loss_db: f64, reference_distance: f64, exponent: f64) -> Result<Self> {
        Ok(Self {
            reference_distance: DISTANCE.check("referenceDistance", reference_distance)?,
            reference_loss_db: DECIBELS.check("referenceLossDb", reference_loss_db)?,
            exponent: PATH_EXPONENT.check("exponent", exponent)?,
            hata: None,
        })
    }

    /// Okumura–Hata or COST-231. The reference distance is 1 km, and the law goes on inside it.
    pub fn of_hata(law: Hata) -> Self {
        Self {
            reference_loss_db: law.loss_at_1_km_db(),
            reference_distance: 1000.0,
            exponent: law.exponent(),
            hata: Some(law),
        }
    }

    /// With free space as far as the reference distance, which must be far enough for that to lose power.
    pub fn free_space(frequency: f64, reference_distance: f64, exponent: f64) -> Result<Self> {
        let nearest = LIGHT_SPEED / HERTZ.check("frequency", frequency)? / (4.0 * PI);
        let ratio = DISTANCE.check("referenceDistance", reference_distance)? / nearest;
        if ratio < 1.0 {
            let reason = format!(
                "is too low for free space at {} m; give it with its unit, or use a longer reference distance",
                readable(reference_distance)
            );
            return Err(Error::invalid("frequency", reason));
        }
        Self::new(20.0 * libm::log10(ratio), reference_distance, exponent)
    }

    /// The loss at the reference distance.
    pub fn reference_loss_db(&self) -> f64 {
        self.reference_loss_db
    }

    /// Where the loss is [`PathLoss::reference_loss_db`].
    pub fn reference_distance(&self) -> f64 {
        self.reference_distance
    }

    /// The nearest distance that the law takes: the reference distance, or for [`Hata`]'s the one at
    /// which it has no loss left.
    pub fn nearest_distance(&self) -> f64 {
        let decades = self.hata.map_or(0.0, |_| self.reference_loss_db / (10.0 * self.exponent));
        (self.reference_distance / libm::pow(10.0, decades)).max(DISTANCE.min())
    }

    /// The law that it stands for, if it is one of those.
    pub fn hata(&self) -> Option<Hata> {
        self.hata
    }

    /// Each input that lies outside the range of the law, with the receiver at `distance`.
    pub fn extrapolations(&self, distance: f64) -> Vec<Extrapolation> {
        self.hata.map(|law| law.extrapolations(distance)).unwrap_or_default()
    }

    /// The exponent n.
    pub fn exponent(&self) -> f64 {
        self.exponent
    }
}

/// One transmitter as a receiver gets it. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LinkBudget {
    transmit_dbm: f64,
    gain_db: f64,
    path: PathLoss,
    distance: f64,
}

impl LinkBudget {
    /// `gain_db` is that of both antennas, less any other losses.
    pub fn new(transmit_dbm: f64, gain_db: f64, path: PathLoss, distance: f64) -> Result<Self> {
        DECIBELS.check("transmitDbm", transmit_dbm)?;
        if DISTANCE.check("distance", distance)? < path.nearest_distance() {
            let (distance, reference) = (readable(distance), readable(path.reference_distance));
            let reason = match path.hata {
                Some(law) => {
                    format!("{distance} m is so near that {} would give a gain", law.model().name())
                }
                None => format!(
                    "{distance} m is inside the reference distance of {reference} m, where the path-loss law does not hold"
                ),
            };
            return Err(Error::invalid("distance", reason));
        }
        let budget = Self { transmit_dbm, gain_db, path, distance };
        if DECIBELS.check("", budget.received_dbm()).is_err() {
            return Err(Error::invalid("distance", "leaves a received power beyond ±300 dBm"));
        }
        Ok(budget)
    }

    /// Another transmitter, under the same gains and the same law.
    pub fn with_transmitter(self, transmit_dbm: f64, distance: f64) -> Result<Self> {
        Self::new(transmit_dbm, self.gain_db, self.path, distance)
    }

    /// The power sent.
    pub fn transmit_dbm(&self) -> f64 {
        self.transmit_dbm
    }

    /// From the transmitter to the receiver.
    pub fn distance(&self) -> f64 {
        self.distance
    }

    /// The law of the path.
    pub fn path(&self) -> PathLoss {
        self.path
    }

    /// The loss from the reference distance on.
    pub fn distance_loss_db(&self) -> f64 {
        10.0 * self.path.exponent * libm::log10(self.distance / self.path.reference_distance)
    }

    /// The mean power received: a median, if the link is shadowed. It is the SIR of a scenario whose
    /// powers are in mW and whose reference is `Unit`.
    pub fn received_dbm(&self) -> f64 {
        self.transmit_dbm + self.gain_db - self.path.reference_loss_db - self.distance_loss_db()
    }

    /// The power to send so that `received_dbm` arrives.
    pub fn transmit_dbm_for(&self, received_dbm: f64) -> f64 {
        self.transmit_dbm + (received_dbm - self.received_dbm())
    }

    /// The distance at which `received_dbm` arrives; `None` if that is nearer than the law takes.
    pub fn range_for(&self, received_dbm: f64) -> Option<f64> {
        let decades = (self.received_dbm() - received_dbm) / (10.0 * self.path.exponent);
        Some(self.distance * libm::pow(10.0, decades))
            .filter(|&range| range >= self.path.nearest_distance())
    }
}

/// The noise of a receiver at 290 K, in dBm: about −174 + 10·log₁₀(`bandwidth`) + `noise_figure_db`.
pub fn thermal_noise_dbm(bandwidth: f64, noise_figure_db: f64) -> Result<f64> {
    noise_dbm(noise_density_dbm(290.0)?, bandwidth, noise_figure_db)
}

/// k·T in dBm/Hz, at a `temperature` in kelvin.
pub fn noise_density_dbm(temperature: f64) -> Result<f64> {
    Ok(10.0 * libm::log10(BOLTZMANN * KELVIN.check("noiseTemperature", temperature)?))
}

/// N₀·B·F in dBm, for a density N₀ in dBm/Hz.
pub fn noise_dbm(density_dbm: f64, bandwidth: f64, noise_figure_db: f64) -> Result<f64> {
    Ok(DECIBELS.check("noiseDensityDbm", density_dbm)?
        + 10.0 * libm::log10(HERTZ.check("bandwidth", bandwidth)?)
        + NOISE_FIGURE_DB.check("noiseFigureDb", noise_figure_db)?)
}
