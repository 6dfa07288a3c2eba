use super::Solver;
use super::contour::Contour;
use super::convolution::{Convolution, MgfSolver};
use super::gate::Gate;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::{Fading, Scenario};
use alloc::{borrow::Cow, boxed::Box};

/// Picks the solver for `scenario`, and prepares it. No other code names one.
pub(crate) fn plan<'a>(
    scenario: Cow<'a, Scenario>,
    budget: &mut Budget,
) -> Result<Box<dyn Solver + 'a>> {
    let needs_tables = !scenario.has_mgf();
    prepared(scenario, needs_tables, budget)
}

/// The same for a caller who will ask for hundreds of points. Against a constant signal the contour
/// goes through who is on at each of them, where tables do that once.
pub(crate) fn plan_for_many(scenario: Scenario, budget: &mut Budget) -> Result<Box<dyn Solver>> {
    let rows = scenario.interferers();
    let has_cases = scenario.desired() == Fading::NONE
        && rows.iter().any(|row| row.fades() && row.is_intermittent());
    let needs_tables = has_cases || !scenario.has_mgf();
    prepared(Cow::Owned(scenario), needs_tables, budget)
}

fn prepared<'a>(
    scenario: Cow<'a, Scenario>,
    needs_tables: bool,
    budget: &mut Budget,
) -> Result<Box<dyn Solver + 'a>> {
    budget.spend(2 * scenario.interferers().len() as u64)?;
    // To a constant signal the minimum power is only a step, which a gate puts into the curve.
    let has_step = scenario.minimum_power_matters() && scenario.desired() == Fading::NONE;
    let gate = has_step.then(|| Gate::of(&scenario));
    let solver: Box<dyn Solver> = if !needs_tables {
        Box::new(Contour::new(scenario))
    } else {
        let for_part: MgfSolver = |part| Box::new(Contour::new(Cow::Owned(part)));
        Box::new(Convolution::new(&scenario, for_part, budget)?)
    };
    Ok(match gate {
        Some(gate) => gate.before(solver),
        None => solver,
    })
}
