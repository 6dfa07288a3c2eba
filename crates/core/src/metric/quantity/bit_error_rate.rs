use super::Quantity;
use crate::error::Result;
use crate::metric::average::{Averaged, Weight};
use crate::metric::description::{Description, Trend};
use crate::model::limits::{ERROR_RATE, Range};
use crate::model::{Modulation, Scenario};
use crate::solve::Solver;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// The mean of [`Modulation::error_rate`] over the SINR.
pub(in crate::metric) struct BitErrorRate(pub Modulation);

impl Quantity for BitErrorRate {
    fn description(&self) -> Description {
        Description {
            range: Range::new(0.0, 0.5),
            ..Description::new("bit error rate", "", Trend::Falls, ERROR_RATE)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let weight = Weight::ErrorRate(self.0, Modulation::error_rate);
        Ok(Box::new(Averaged::new(&scenario, weight, work)?))
    }

    fn tolerance_near(&self, _: &Scenario, target: f64) -> Result<f64> {
        Ok(1e-8 * (0.5 - target))
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Ok(scenario.unfaded_sir_db_for_sinr(self.0.protection_db_for(target)?))
    }
}
