use super::Quantity;
use super::capacity::Capacity;
use super::quantile::{OfQuantile, Quantile};
use crate::error::Result;
use crate::metric::description::{Description, Trend};
use crate::model::limits::RATE;
use crate::model::{Scenario, rate_for_sinr};
use crate::solve::Solver;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// The highest rate that fails no more often than this outage: log₂(1 + that quantile of the SINR).
pub(in crate::metric) struct OutageCapacity(pub f64);

impl Quantity for OutageCapacity {
    fn description(&self) -> Description {
        Description::new("outage capacity", "bit/s/Hz", Trend::Rises, RATE)
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        Ok(Box::new(OfQuantile::new(&scenario, ("targetOutage", self.0), rate_for_sinr, work)?))
    }

    fn tolerance_near(&self, scenario: &Scenario, target: f64) -> Result<f64> {
        // Its solver's error is that of the quantile.
        Quantile(self.0).tolerance_near(scenario, target)
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Capacity.unfaded_sir_db(scenario, target)
    }
}
