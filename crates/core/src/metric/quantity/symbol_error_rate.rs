use super::Quantity;
use crate::error::Result;
use crate::metric::average::{Averaged, Weight};
use crate::metric::description::{Description, Trend};
use crate::model::limits::Range;
use crate::model::{Modulation, Scenario};
use crate::solve::Solver;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// The mean of [`Modulation::symbol_error_rate`] over the SINR.
pub(in crate::metric) struct SymbolErrorRate(pub Modulation);

impl SymbolErrorRate {
    fn of_guessing(&self) -> f64 {
        1.0 - 1.0 / f64::from(1 << self.0.bits_per_symbol())
    }
}

impl Quantity for SymbolErrorRate {
    fn description(&self) -> Description {
        Description {
            range: Range::new(0.0, self.of_guessing()),
            ..Description::new("symbol error rate", "", Trend::Falls, self.0.symbol_error_targets())
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let weight = Weight::ErrorRate(self.0, Modulation::symbol_error_rate);
        Ok(Box::new(Averaged::new(&scenario, weight, work)?))
    }

    fn tolerance_near(&self, _: &Scenario, target: f64) -> Result<f64> {
        Ok(1e-8 * (self.of_guessing() - target))
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Ok(scenario.unfaded_sir_db_for_sinr(self.0.protection_db_for_symbol_errors(target)?))
    }
}
