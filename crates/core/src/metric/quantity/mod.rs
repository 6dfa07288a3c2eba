//! One file for each quantity. [`Measure`](super::Measure) lists them, and nothing else names one.

pub(super) mod area_outage;
pub(super) mod bit_error_rate;
pub(super) mod capacity;
pub(super) mod density;
pub(super) mod fade_duration;
pub(super) mod fade_rate;
pub(super) mod outage;
pub(super) mod outage_capacity;
pub(super) mod quantile;
pub(super) mod symbol_error_rate;
pub(super) mod throughput;

use super::description::Description;
use crate::error::Result;
use crate::model::Scenario;
use crate::solve::Solver;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// All that curves, sweeps and searches know of a quantity.
pub(super) trait Quantity {
    fn description(&self) -> Description;

    /// Gives it at any SIR: as a linear ratio, if its unit is dB.
    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>>;

    /// One solver for a whole sweep of q at `sir_db`, which is asked at an SIR of −q. With `None`, each
    /// q is a scenario of its own.
    fn solver_against_protection(
        &self,
        _scenario: &Scenario,
        _sir_db: f64,
        _work: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        Ok(None)
    }

    /// The relative error of values near `target` that still places its SIR to 1e-6 dB. A quantity that
    /// neither falls nor rises has no targets, and leaves out this and the next.
    fn tolerance_near(&self, _scenario: &Scenario, _target: f64) -> Result<f64> {
        Err(self.description().refusal_of_targets())
    }

    /// The SIR in dB at which `target` would be met if nothing faded.
    fn unfaded_sir_db(&self, _scenario: &Scenario, _target: f64) -> Result<Option<f64>> {
        Ok(None)
    }
}
