use super::Quantity;
use super::outage::Outage;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::average::{Averaged, Weight};
use crate::metric::description::Description;
use crate::metric::sweep::mirrored;
use crate::model::limits::PATH_EXPONENT;
use crate::model::{Disturbances, Scenario};
use crate::solve::Solver;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// The mean outage over a disc, in which the signal falls as the distance to the `exponent`.
pub(in crate::metric) struct AreaOutage {
    pub exponent: f64,
}

impl Quantity for AreaOutage {
    fn description(&self) -> Description {
        Description { name: "outage over the cell", target_field: "target", ..Outage.description() }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let Disturbances { rows: _, fields: _, random_cells, noise: _ } = scenario.disturbances();
        if random_cells.is_some() {
            let reason = "have no outage over a disc: theirs is already the mean over every place";
            return Err(Error::new(ErrorCode::Unsupported, reason).within("randomCells"));
        }
        let weight = Weight::Area(PATH_EXPONENT.check("exponent", self.exponent)?);
        Ok(Box::new(Averaged::new(&scenario, weight, work)?))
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
        Ok(1e-8 * (1.0 - target))
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, _: f64) -> Result<Option<f64>> {
        Ok(Some(scenario.unfaded_sir_db()))
    }
}
