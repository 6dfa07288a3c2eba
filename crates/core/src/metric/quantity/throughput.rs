use super::Quantity;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::description::{Description, Trend};
use crate::metric::sweep::mirrored;
use crate::model::limits::RATE;
use crate::model::{Scenario, rate_for_sinr};
use crate::numeric::{ROUNDING, Real};
use crate::solve::{Estimate, Solver, Tolerance, plan_success};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, format};

/// (1 − outage)·log₂(1 + q): what a link delivers that sends at the rate which q just allows.
pub(in crate::metric) struct Throughput;

fn rate_at(protection_db: f64) -> f64 {
    rate_for_sinr(protection_db.db_to_linear())
}

impl Quantity for Throughput {
    fn description(&self) -> Description {
        Description {
            uses_protection: true,
            uses_minimum_power: true,
            ..Description::new("throughput", "bit/s/Hz", Trend::Rises, RATE)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        _: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        let protection_db = Some(scenario.protection_db());
        Ok(Box::new(Delivered { success: plan_success(scenario.into_owned()), protection_db }))
    }

    fn solver_against_protection(
        &self,
        scenario: &Scenario,
        sir_db: f64,
        _: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        let Some(link) = mirrored(scenario, sir_db)? else { return Ok(None) };
        Ok(Some(Box::new(Delivered { success: plan_success(link), protection_db: None })))
    }

    fn tolerance_near(&self, scenario: &Scenario, target: f64) -> Result<f64> {
        let rate = rate_at(scenario.protection_db());
        if target > rate {
            let reason =
                format!("is above log₂(1 + q), which is {rate:.4} bit/s/Hz; lower it, or raise q");
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within("target"));
        }
        // Near its top the curve is flat, and the SIR depends on more digits of it.
        let outage = 1.0 - target / rate;
        if outage < 1e-6 {
            let reason =
                "is so near log₂(1 + q) that it cannot be placed; set a target for the outage";
            return Err(Error::new(ErrorCode::NotConverged, reason).within("target"));
        }
        Ok(1e-8 * outage)
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Ok((target <= rate_at(scenario.protection_db())).then(|| scenario.unfaded_sir_db()))
    }
}

struct Delivered {
    success: Box<dyn Solver>,
    /// With `None`, it is minus the SIR that is asked for.
    protection_db: Option<f64>,
}

impl Solver for Delivered {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let protection_db = self.protection_db.unwrap_or(-sir_db);
        let rate = rate_at(protection_db);
        let tolerance =
            Tolerance { negligible: (tolerance.negligible / rate / 2.0).min(1.0), ..tolerance };
        let Estimate { value, error } = self.success.attempt(sir_db, tolerance, work)?;
        let rounding = ROUNDING * (4.0 + protection_db.min(0.0).abs() / 2.0);
        Ok(Estimate { value: rate * value, error: rate * (error + rounding * value) })
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        let rate = rate_at(self.protection_db.unwrap_or(-sir_db));
        Ok(self.success.smooth_sample(sir_db, tolerance, work)?.map(|success| rate * success))
    }

    fn reset(&mut self) {
        self.success.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.success.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        self.success.aim(tolerance)
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        self.success.most(tolerance)
    }

    fn smallest(&self) -> f64 {
        // No rate is above 100.
        100.0 * self.success.smallest()
    }
}
