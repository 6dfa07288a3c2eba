use super::Quantity;
use crate::error::Result;
use crate::metric::description::{Description, Trend};
use crate::model::limits::RATE;
use crate::model::{Scenario, protection_db_for_rate};
use crate::solve::{Solver, plan_capacity};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// E[log₂(1 + SINR)]
pub(in crate::metric) struct Capacity;

impl Quantity for Capacity {
    fn description(&self) -> Description {
        Description::new("mean capacity", "bit/s/Hz", Trend::Rises, RATE)
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        plan_capacity(&scenario, work)
    }

    fn tolerance_near(&self, _: &Scenario, _: f64) -> Result<f64> {
        Ok(1e-9)
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Ok(scenario.unfaded_sir_db_for_sinr(protection_db_for_rate(target)?))
    }
}
