use crate::model::{Diversity, Fading};
use crate::transform::{Accuracy, Power};

/// The least error that can be asked of a table.
pub(super) const FINEST_ERROR: f64 = 1e-14;
/// The share of its allowed error that a table is taken to pass on.
pub(super) const PASSED_ON: f64 = 0.5;

/// A desired link that is not constant, with its antennas if they are more than a fixed gain.
#[derive(Clone, PartialEq)]
pub(super) struct Signal(pub Fading, pub Option<Diversity>);

impl Signal {
    fn antennas(&self) -> u32 {
        self.1.as_ref().map_or(1, |diversity| diversity.gains_db().len() as u32)
    }

    /// The longest chain of tables that ends in its own.
    pub fn generations(&self) -> u32 {
        2 + Power::generations_for(self.antennas())
    }

    /// The errors of the branches add up, so this is the least that each of its tables has.
    pub fn least_error(&self) -> f64 {
        FINEST_ERROR * f64::from(self.antennas())
    }

    /// The relative error of its table, if that is made to `accuracy`.
    pub fn error(&self, accuracy: Accuracy) -> f64 {
        PASSED_ON * accuracy.error.max(self.least_error()) * f64::from(self.generations())
    }

    /// How far from 0 its table lies, in nepers.
    pub fn offset(&self) -> f64 {
        self.1.as_ref().map_or(0.0, |diversity| libm::log(diversity.unfaded_gain()).abs())
    }
}
