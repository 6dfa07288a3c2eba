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

use crate::error::{Error, Result};
use crate::model::limits::{DECIBELS, DISTANCE, HERTZ, PATH_EXPONENT, Range, readable};
use alloc::format;
use core::f64::consts::PI;

const LIGHT_SPEED: f64 = 299_792_458.0;
/// Boltzmann's constant times 290 K, in mW/Hz.
const NOISE_DENSITY: f64 = 1.380_649e-20 * 290.0;
const NOISE_FIGURE_DB: Range = Range::new(0.0, 100.0);

/// A loss at a reference distance, which grows from there on as a power of the distance. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PathLoss {
    reference_loss_db: f64,
    reference_distance: f64,
    exponent: f64,
}

impl PathLoss {
    /// With the loss at the reference distance given.
    pub fn new(reference_loss_db: f64, reference_distance: f64, exponent: f64) -> Result<Self> {
        Ok(Self {
            reference_distance: DISTANCE.check("referenceDistance", reference_distance)?,
            reference_loss_db: DECIBELS.check("referenceLossDb", reference_loss_db)?,
            exponent: PATH_EXPONENT.check("exponent", exponent)?,
        })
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

    /// The nearest distance at which the law holds.
    pub fn reference_distance(&self) -> f64 {
        self.reference_distance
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
        if DISTANCE.check("distance", distance)? < path.reference_distance {
            let reason = format!(
                "{} m is inside the reference distance of {} m, where the path-loss law does not hold",
                readable(distance),
                readable(path.reference_distance)
            );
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

    /// The distance at which `received_dbm` arrives; `None` if that is inside the reference distance.
    pub fn range_for(&self, received_dbm: f64) -> Option<f64> {
        let decades = (self.received_dbm() - received_dbm) / (10.0 * self.path.exponent);
        Some(self.distance * libm::pow(10.0, decades))
            .filter(|&range| range >= self.path.reference_distance)
    }
}

/// The noise of a receiver at 290 K, in dBm: about −174 + 10·log₁₀(`bandwidth`) + `noise_figure_db`.
pub fn thermal_noise_dbm(bandwidth: f64, noise_figure_db: f64) -> Result<f64> {
    let floor_dbm = 10.0 * libm::log10(NOISE_DENSITY * HERTZ.check("bandwidth", bandwidth)?);
    Ok(floor_dbm + NOISE_FIGURE_DB.check("noiseFigureDb", noise_figure_db)?)
}
