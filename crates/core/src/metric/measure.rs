use super::call::Call;
use super::description::Description;
use super::quantity::{self, Quantity};
use crate::budget::Budget;
use crate::error::Result;
use crate::model::limits::{DECIBELS, Range};
use crate::model::{Modulation, Motion, Scenario};
use crate::solve::{Estimate, Tolerance};
use alloc::{borrow::Cow, boxed::Box};

/// What is computed for a link.
///
/// Capacities and error rates take the interference as Gaussian noise and the SINR for each symbol.
/// [`Measure::description`] says which depend on q and on the minimum power.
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
    /// The density of the SINR in dB, at q. So a sweep of q draws it. Under 1e-200 it may be 0.
    Density,
    /// (1 − outage)·log₂(1 + q), in bit/s/Hz. Under 1e-198 it may be 0.
    Throughput,
    /// The SINR in dB that is undercut with this probability: the highest, where several are. A tolerance is
    /// relative to the linear SINR, and the default stands for 1e-6 dB.
    Quantile(f64),
    /// log₂(1 + the [`Measure::Quantile`] at this outage), in bit/s/Hz, and as accurate as that.
    OutageCapacity(f64),
    /// The mean symbol error rate. Under 1e-180 it may be 0.
    SymbolErrorRate(Modulation),
    /// How often a second the link falls into outage; see [`fades`](crate::fades()). Under 1e-180 it may be 0.
    FadeRate(Motion),
    /// How long an outage lasts on average, in seconds. It is refused, in the name of `sirDb`, where the outage
    /// or its rate is under 1e-180.
    FadeDuration(Motion),
}

impl Measure {
    pub(super) fn quantity(self) -> Box<dyn Quantity> {
        use quantity::*;
        match self {
            Self::Outage => Box::new(outage::Outage),
            Self::Capacity => Box::new(capacity::Capacity),
            Self::ErrorRate(modulation) => Box::new(bit_error_rate::BitErrorRate(modulation)),
            Self::AreaOutage(exponent) => Box::new(area_outage::AreaOutage { exponent }),
            Self::Density => Box::new(density::Density),
            Self::Throughput => Box::new(throughput::Throughput),
            Self::Quantile(probability) => Box::new(quantile::Quantile(probability)),
            Self::OutageCapacity(outage) => Box::new(outage_capacity::OutageCapacity(outage)),
            Self::SymbolErrorRate(modulation) => {
                Box::new(symbol_error_rate::SymbolErrorRate(modulation))
            }
            Self::FadeRate(motion) => Box::new(fade_rate::FadeRate(motion)),
            Self::FadeDuration(motion) => Box::new(fade_duration::FadeDuration(motion)),
        }
    }

    /// Its name, unit and range, its trends, and the inputs that it depends on.
    pub fn description(self) -> Description {
        self.quantity().description()
    }

    /// Its value at `sir_db`, within `tolerance`.
    pub fn at(
        self,
        scenario: &Scenario,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<f64> {
        Ok(self.description().in_unit(self.estimate(scenario, sir_db, tolerance, budget)?.value))
    }

    pub(super) fn estimate(
        self,
        scenario: &Scenario,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Estimate> {
        DECIBELS.check("sirDb", sir_db)?;
        let mut solver = self.quantity().solver(Cow::Borrowed(scenario), &mut budget.work)?;
        let name = self.description().name;
        Call::make(tolerance, budget, &mut |call| call.point(solver.as_mut(), name, sir_db))
    }

    /// The SIR in dB at which `target` would be met if nothing faded or were shadowed, and every
    /// interferer were on. A required SIR less this is the fade margin. `None` if there is no such SIR.
    pub fn unfaded_sir_db(self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        let Description { targets, target_field, .. } = self.description();
        self.quantity().unfaded_sir_db(scenario, targets.check(target_field, target)?)
    }

    /// Whether it is a probability of outage.
    pub fn is_outage(self) -> bool {
        matches!(self, Self::Outage | Self::AreaOutage(_))
    }

    /// The values that can be asked of it.
    pub fn targets(self) -> Range {
        self.description().targets
    }
}
