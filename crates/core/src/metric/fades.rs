use super::Measure;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::{Motion, Scenario};
use crate::solve::Tolerance;

/// How often and for how long a link is in outage. Their product is the probability of outage.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fades {
    /// The outages that begin in a second: the level-crossing rate.
    pub rate: f64,
    /// How long one lasts on average, in seconds.
    pub duration: f64,
}

/// As [`fades`](crate::fades()), drawing on `budget`.
pub fn fades(
    scenario: &Scenario,
    sir_db: f64,
    motion: Motion,
    tolerance: Tolerance,
    budget: &mut Budget,
) -> Result<Fades> {
    // The duration needs the rate to more digits, so a tolerance that its refusal names serves both.
    let duration = Measure::FadeDuration(motion).at(scenario, sir_db, tolerance, budget)?;
    Ok(Fades { rate: Measure::FadeRate(motion).at(scenario, sir_db, tolerance, budget)?, duration })
}
