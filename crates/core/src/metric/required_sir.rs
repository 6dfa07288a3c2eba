use super::Measure;
use super::description::Trend;
use super::search::Search;
use crate::budget::Budget;
use crate::error::{ErrorCode, Result};
use crate::model::Scenario;
use crate::solve::Solver;
use alloc::{borrow::Cow, boxed::Box, format};

const ACCURACY_DB: f64 = 1e-6;
const ROUGH_ACCURACY_DB: f64 = 1e-3;
const ROUGH_TOLERANCE: f64 = 1e-5;

/// As [`required_sir`](crate::required_sir()), drawing on `budget`.
pub fn required_sir(scenario: &Scenario, target: f64, budget: &mut Budget) -> Result<f64> {
    Measure::Outage.required_sir(scenario, target, budget)
}

impl Measure {
    /// The lowest SIR in dB at which it is as good as `target`, to 1e-6 dB.
    ///
    /// # Errors
    ///
    /// `Unsupported` if it neither falls nor rises with the SIR.
    pub fn required_sir(
        self,
        scenario: &Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        let (search, mut solver) = self.search(scenario, target, budget)?;
        solver.drawing_on(budget, |solver, work| {
            let (sir_db, met_tolerance) = search.root(solver, scenario.unfaded_sir_db(), work)?;
            // A steep curve has fewer digits, but needs fewer.
            if met_tolerance || search.is_within(ACCURACY_DB, sir_db, solver, work)? {
                return Ok(sir_db);
            }
            let reason = format!(
                "is met near {sir_db:.2} dB, where the {} is too flat to place it to 1e-6 dB; \
                 choose another target",
                search.description.name
            );
            Err(search.refusal(ErrorCode::NotConverged, reason))
        })
    }

    /// The same to 0.001 dB, which is much quicker where no MGF serves.
    pub fn rough_required_sir(
        self,
        scenario: &Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        let (search, mut solver) = self.search(scenario, target, budget)?;
        let search = Search { tolerance: ROUGH_TOLERANCE, ..search };
        let found = solver.drawing_on(budget, |solver, work| -> Result<_> {
            let (sir_db, _) = search.root(solver, scenario.unfaded_sir_db(), work)?;
            Ok(search.is_within(ROUGH_ACCURACY_DB, sir_db, solver, work)?.then_some(sir_db))
        })?;
        // Failing that, the curve is too flat for so few digits to place the root.
        found.map_or_else(|| self.required_sir(scenario, target, budget), Ok)
    }

    fn search<'a>(
        self,
        scenario: &'a Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<(Search, Box<dyn Solver + 'a>)> {
        let (quantity, description) = (self.quantity(), self.description());
        if description.trend == Trend::Neither {
            return Err(description.refusal_of_targets());
        }
        description.targets.check(description.target_field, target)?;
        let search = Search::new(description, target, quantity.tolerance_near(scenario, target)?);
        let solver = quantity.solver(Cow::Borrowed(scenario), &mut budget.work)?;
        search.check_depth(solver.as_ref())?;
        Ok((search, solver))
    }
}
