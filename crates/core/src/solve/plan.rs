use super::contour::Contour;
use super::{Budget, Solver};
use crate::error::Result;
use crate::model::Scenario;
use alloc::{borrow::Cow, boxed::Box};

/// Picks the solver for `scenario`, and prepares it. No other code names one.
pub(crate) fn plan<'a>(
    scenario: Cow<'a, Scenario>,
    budget: &mut Budget,
) -> Result<Box<dyn Solver + 'a>> {
    budget.spend(2 * scenario.interferers().len() as u64)?;
    Ok(Box::new(Contour::new(scenario)))
}
