use super::average::{Averaged, Weight};
use super::call::Call;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::limits::{DECIBELS, ERROR_RATE, PATH_EXPONENT, RATE, Range, TARGET};
use crate::model::{Modulation, Scenario};
use crate::solve::{Estimate, Solver, Tolerance, plan, plan_capacity};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// What is computed for a link.
///
/// The capacity and the error rate take the interference as Gaussian noise and the SINR for each
/// symbol. They ignore q and the minimum power.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Measure {
    /// The probability of outage.
    Outage,
    /// E[log₂(1 + SINR)], in bit/s/Hz.
    Capacity,
    /// The mean bit error rate. Under 1e-180 it may be 0.
    ErrorRate(Modulation),
    /// The mean outage over a disc at whose edge the SIR is the one given, with this path-loss exponent
    /// (1 to 10). The interference is the same all over it. Under 1e-180 it may be 0.
    AreaOutage(f64),
}

impl Measure {
    /// Its value at `sir_db`, within `tolerance`.
    pub fn at(
        self,
        scenario: &Scenario,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<f64> {
        Ok(self.estimate(scenario, sir_db, tolerance, budget)?.value)
    }

    pub(super) fn estimate(
        self,
        scenario: &Scenario,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Estimate> {
        DECIBELS.check("sirDb", sir_db)?;
        let mut solver = self.solver(Cow::Borrowed(scenario), &mut budget.work)?;
        Call::make(tolerance, budget, &mut |call| call.point(solver.as_mut(), sir_db))
    }

    /// Whether it is a probability of outage, and so depends on q and the minimum power.
    pub fn is_outage(self) -> bool {
        matches!(self, Self::Outage | Self::AreaOutage(_))
    }

    /// The values that can be asked of it.
    pub fn targets(self) -> Range {
        match self {
            Self::Outage | Self::AreaOutage(_) => TARGET,
            Self::Capacity => RATE,
            Self::ErrorRate(_) => ERROR_RATE,
        }
    }

    pub(super) fn solver<'a>(
        self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let weight = match self {
            Self::Outage => return plan(scenario, work),
            Self::Capacity => return plan_capacity(&scenario, work),
            Self::ErrorRate(modulation) => Weight::ErrorRate(modulation),
            Self::AreaOutage(exponent) => Weight::Area(PATH_EXPONENT.check("exponent", exponent)?),
        };
        Ok(Box::new(Averaged::new(&scenario, weight, work)?))
    }
}
