use crate::model::{Diversity, Fading};
use crate::transform::{Accuracy, TabulatedPower};

/// The least error that can be asked of a table.
pub(super) const FINEST_ERROR: f64 = 1e-14;
/// The share of its allowed error that a table is taken to pass on.
pub(super) const PASSED_ON: f64 = 0.5;

/// A desired link that is not constant, with its antennas if they are more than a fixed gain.
#[derive(Clone)]
pub(super) struct CombinedLink {
    pub fading: Fading,
    pub diversity: Option<Diversity>,
}

impl CombinedLink {
    pub fn antennas(&self) -> u32 {
        self.diversity.as_ref().map_or(1, |diversity| diversity.gains_db().len() as u32)
    }

    /// The most tables that are made one from another, up to its own.
    pub fn stages(&self) -> u32 {
        2 + TabulatedPower::stages_to_sum(self.antennas())
    }

    /// The errors of the branches add up, so this is the least that each of its tables has.
    pub fn least_error(&self) -> f64 {
        FINEST_ERROR * f64::from(self.antennas())
    }

    /// The relative error of its table, if that is made to `accuracy`.
    pub fn error(&self, accuracy: Accuracy) -> f64 {
        PASSED_ON * accuracy.error.max(self.least_error()) * f64::from(self.stages())
    }

    /// How far from 0 its table lies, in nepers.
    pub fn offset(&self) -> f64 {
        self.diversity.as_ref().map_or(0.0, |diversity| libm::log(diversity.unfaded_gain()).abs())
    }
}
