use super::Solver;
use super::capacity::Capacity;
use super::contour::Contour;
use super::convolution::{Convolution, MgfSolver, combined_signal};
use super::minimum_power::MinimumPower;
use crate::error::Result;
use crate::model::{Fading, Scenario};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

const CONTOUR: MgfSolver = |scenario| Box::new(Contour::new(Cow::Owned(scenario)));

/// Picks the solver for `scenario`, and prepares it. No other code names one.
pub(crate) fn plan<'a>(
    scenario: Cow<'a, Scenario>,
    work: &mut Work,
) -> Result<Box<dyn Solver + 'a>> {
    let needs_tables = !scenario.has_mgf();
    prepared(scenario, needs_tables, work)
}

/// The same for a caller who will ask for hundreds of points. Against a constant signal the contour
/// goes through who is on at each of them, where tables do that once.
pub(crate) fn plan_for_many(scenario: Scenario, work: &mut Work) -> Result<Box<dyn Solver>> {
    let rows = scenario.interferers();
    let has_cases = scenario.desired() == Fading::NONE
        && rows.iter().any(|row| row.fades() && row.is_intermittent());
    let needs_tables = has_cases || !scenario.has_mgf();
    prepared(Cow::Owned(scenario), needs_tables, work)
}

/// The solver for the mean capacity of `scenario`.
pub(crate) fn plan_capacity(scenario: &Scenario, work: &mut Work) -> Result<Box<dyn Solver>> {
    Ok(Box::new(Capacity::new(
        scenario,
        |signal, accuracy, cache_and_work| {
            combined_signal(signal, accuracy, cache_and_work, CONTOUR)
        },
        work,
    )?))
}

fn prepared<'a>(
    scenario: Cow<'a, Scenario>,
    needs_tables: bool,
    work: &mut Work,
) -> Result<Box<dyn Solver + 'a>> {
    work.spend(2 * scenario.interferers().len() as u64)?;
    // To a constant signal the minimum power is only a step in the curve.
    let has_step = scenario.minimum_power_matters() && scenario.desired() == Fading::NONE;
    let step = has_step.then(|| MinimumPower::of(&scenario));
    let solver: Box<dyn Solver> = if !needs_tables {
        Box::new(Contour::new(scenario))
    } else {
        Box::new(Convolution::new(&scenario, CONTOUR, work)?)
    };
    Ok(match step {
        Some(step) => step.applied_to(solver),
        None => solver,
    })
}
