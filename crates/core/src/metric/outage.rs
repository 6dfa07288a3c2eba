use super::Measure;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::Scenario;
use crate::solve::{Estimate, Tolerance};

/// An outage probability and how good it is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Outage {
    /// The outage probability. Under 1e-300 it may be 0; where no MGF serves, under 1e-200.
    pub probability: f64,
    /// An upper estimate of the absolute error, rounding included.
    pub error: f64,
    /// How many times an MGF or a distribution was evaluated.
    pub evaluations: u32,
}

/// As [`outage`](crate::outage()), drawing on `budget`.
pub fn outage(
    scenario: &Scenario,
    sir_db: f64,
    tolerance: Tolerance,
    budget: &mut Budget,
) -> Result<Outage> {
    let before = budget.work.evaluations();
    let Estimate { value, error } =
        Measure::Outage.estimate(scenario, sir_db, tolerance, budget)?;
    let evaluations = (budget.work.evaluations() - before) as u32;
    Ok(Outage { probability: value, error, evaluations })
}
