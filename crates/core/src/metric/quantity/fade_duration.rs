use super::Quantity;
use super::fade_rate::FadeRate;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::description::Description;
use crate::metric::sweep::mirrored;
use crate::model::{Motion, Scenario};
use crate::numeric::ROUNDING;
use crate::solve::{Estimate, Solver, Tolerance, plan};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box};

/// An outage or a rate under this may have no digits to divide by.
const SMALLEST: f64 = 1e-180;

/// How long an outage lasts on average: its probability over its rate.
pub(in crate::metric) struct FadeDuration(pub Motion);

impl Quantity for FadeDuration {
    fn description(&self) -> Description {
        Description { name: "duration of an outage", unit: "s", ..FadeRate(self.0).description() }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let rate = FadeRate(self.0).solver(scenario.clone(), work)?;
        Ok(Box::new(OutageOverRate { outage: plan(scenario, work)?, rate }))
    }

    fn solver_against_protection(
        &self,
        scenario: &Scenario,
        sir_db: f64,
        work: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        mirrored(scenario, sir_db)?.map(|link| self.solver(Cow::Owned(link), work)).transpose()
    }
}

struct OutageOverRate<'a> {
    outage: Box<dyn Solver + 'a>,
    rate: Box<dyn Solver + 'a>,
}

impl Solver for OutageOverRate<'_> {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let half = Tolerance::between(self.aim(tolerance) / 2.0, tolerance.most / 2.0);
        let outage = self.outage.attempt(sir_db, half, work)?;
        let rate = self.rate.attempt(sir_db, half, work)?;
        if [outage, rate].iter().any(|found| found.value + found.error < SMALLEST) {
            let reason = if outage.value < SMALLEST {
                "outages are too rare here to have a duration; lower the SIR"
            } else {
                "the link all but never leaves or enters outage here, so an outage has no end; change the SIR"
            };
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within("sirDb"));
        }
        let value = outage.value / rate.value;
        let most = (outage.value + outage.error) / (rate.value - rate.error).max(0.0);
        Ok(Estimate { value, error: most - value + 2.0 * ROUNDING * value })
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        let has_digits = |value: &f64| *value >= SMALLEST;
        let outage = self.outage.smooth_sample(sir_db, tolerance / 2.0, work)?.filter(has_digits);
        let Some(outage) = outage else { return Ok(None) };
        let rate = self.rate.smooth_sample(sir_db, tolerance / 2.0, work)?.filter(has_digits);
        Ok(rate.map(|rate| outage / rate))
    }

    fn reset(&mut self) {
        self.outage.reset();
        self.rate.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.outage.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        self.rate.aim(tolerance)
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        self.rate.most(tolerance)
    }
}
