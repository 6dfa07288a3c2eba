use super::Measure;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::Scenario;
use crate::model::limits::DECIBELS;
use crate::solve::Tolerance;

/// As [`sinr_density`](crate::sinr_density()), drawing on `budget`.
pub fn sinr_density(
    scenario: &Scenario,
    sir_db: f64,
    sinr_db: f64,
    tolerance: Tolerance,
    budget: &mut Budget,
) -> Result<f64> {
    let there = scenario.clone().with_protection_db(DECIBELS.check("sinrDb", sinr_db)?)?;
    Measure::Density.at(&there, sir_db, tolerance, budget)
}
