use super::Solver;
use super::contour::Contour;
use super::convolution::Convolution;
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
    budget.spend(2 * scenario.interferers().len() as u64)?;
    let has_minimum = scenario.minimum_power_matters();
    // To a constant signal the minimum power is only a step, which a gate puts into the curve.
    let gate = (has_minimum && scenario.desired() == Fading::NONE).then(|| Gate::of(&scenario));
    let solver: Box<dyn Solver> = if scenario.is_shadowed() || (has_minimum && gate.is_none()) {
        Box::new(Convolution::new(
            &scenario,
            |part| Box::new(Contour::new(Cow::Owned(part))),
            budget,
        )?)
    } else {
        Box::new(Contour::new(scenario))
    };
    Ok(match gate {
        Some(gate) => gate.before(solver),
        None => solver,
    })
}
