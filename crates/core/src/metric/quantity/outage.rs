use super::Quantity;
use crate::error::Result;
use crate::metric::description::{Description, Trend};
use crate::metric::sweep::mirrored;
use crate::model::Scenario;
use crate::model::limits::{Range, TARGET};
use crate::solve::{Solver, plan};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// Pr(signal < max(q·(interference + noise), minimum power))
pub(in crate::metric) struct Outage;

impl Quantity for Outage {
    fn description(&self) -> Description {
        Description {
            range: Range::new(0.0, 1.0),
            trend_with_protection: Trend::Rises,
            uses_protection: true,
            uses_minimum_power: true,
            target_field: "targetOutage",
            ..Description::new("outage", "", Trend::Falls, TARGET)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        plan(scenario, work)
    }

    fn solver_against_protection(
        &self,
        scenario: &Scenario,
        sir_db: f64,
        work: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        mirrored(scenario, sir_db)?.map(|link| self.solver(Cow::Owned(link), work)).transpose()
    }

    fn tolerance_near(&self, _: &Scenario, target: f64) -> Result<f64> {
        // Near its top the curve is flat, and the SIR depends on more digits of it.
        Ok((1e-10 * (1.0 - target)).max(1e-13))
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, _: f64) -> Result<Option<f64>> {
        Ok(Some(scenario.unfaded_sir_db()))
    }
}
