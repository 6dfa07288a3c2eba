//! The SIR at which a value reaches a target: the root of ln(value/target) in dB.
//!
//! Strides that double find a bracket. False position with the Illinois rule (Dowell and Jarratt, BIT,
//! 1971) then narrows it, and every fourth step bisects, for cliffs and steps.

use super::Measure;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::model::limits::DECIBELS;
use crate::solve::{Solver, Tolerance, Trend};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, format};

/// The width of the last bracket.
const RESOLUTION_DB: f64 = 1e-8;
const ACCURACY_DB: f64 = 1e-6;
const ROUGH_ACCURACY_DB: f64 = 1e-3;
const ROUGH_TOLERANCE: f64 = 1e-5;

/// As [`required_sir`](crate::required_sir()), drawing on `budget`.
pub fn required_sir(scenario: &Scenario, target: f64, budget: &mut Budget) -> Result<f64> {
    Measure::Outage.required_sir(scenario, target, budget)
}

impl Measure {
    /// The lowest SIR in dB at which it is as good as `target`, to 1e-6 dB.
    pub fn required_sir(
        self,
        scenario: &Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        // Near its top a curve is flat, and the SIR depends on more digits of it.
        let tolerance = match self {
            Self::Outage => (1e-10 * (1.0 - target)).max(1e-13),
            Self::AreaOutage(_) => 1e-8 * (1.0 - target),
            Self::Capacity => 1e-9,
            Self::ErrorRate(_) => 1e-8 * (0.5 - target),
        };
        let search = Search { target, field: self.target_field(), tolerance };
        self.solver_for(scenario, target, budget)?.drawing_on(budget, |solver, work| {
            let (sir_db, met_tolerance) = search.root(solver, scenario.unfaded_sir_db(), work)?;
            // A steep curve has fewer digits, but needs fewer.
            if met_tolerance || search.is_within(ACCURACY_DB, sir_db, solver, work)? {
                return Ok(sir_db);
            }
            let reason = format!(
                "is met near {sir_db:.2} dB, where the {} is too flat to place it to 1e-6 dB; \
                 choose another target",
                solver.name()
            );
            Err(Error::new(ErrorCode::NotConverged, reason).within(search.field))
        })
    }

    /// The same to 0.001 dB, which is much quicker where no MGF serves.
    pub fn rough_required_sir(
        self,
        scenario: &Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        let search = Search { target, field: self.target_field(), tolerance: ROUGH_TOLERANCE };
        let mut solver = self.solver_for(scenario, target, budget)?;
        let found = solver.drawing_on(budget, |solver, work| -> Result<_> {
            let (sir_db, _) = search.root(solver, scenario.unfaded_sir_db(), work)?;
            Ok(search.is_within(ROUGH_ACCURACY_DB, sir_db, solver, work)?.then_some(sir_db))
        })?;
        // Failing that, the curve is too flat for so few digits to place the root.
        found.map_or_else(|| self.required_sir(scenario, target, budget), Ok)
    }

    fn solver_for<'a>(
        self,
        scenario: &'a Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<Box<dyn Solver + 'a>> {
        self.targets().check(self.target_field(), target)?;
        let solver = self.solver(Cow::Borrowed(scenario), &mut budget.work)?;
        // A solver's zeros must be well on the safe side of the target. The value that the message
        // names must pass, however it was rounded.
        let least = 1e3 * solver.smallest();
        if target < least * (1.0 - 1e-9) {
            let reason = format!("must be {least:.0e} or more for this scenario");
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within(self.target_field()));
        }
        Ok(solver)
    }

    fn target_field(self) -> &'static str {
        if self == Self::Outage { "targetOutage" } else { "target" }
    }
}

struct Search {
    target: f64,
    field: &'static str,
    /// For the values near the target.
    tolerance: f64,
}

/// 1 if a value above the target needs a higher SIR, and else −1.
fn sign_of(trend: Trend) -> f64 {
    match trend {
        Trend::Falls => 1.0,
        Trend::Rises => -1.0,
    }
}

impl Search {
    /// The root, and whether all values near the target met the tolerance.
    fn root(
        &self,
        solver: &mut (dyn Solver + '_),
        start_db: f64,
        work: &mut Work,
    ) -> Result<(f64, bool)> {
        let Self { target, tolerance, .. } = *self;
        let (name, trend, mut met_tolerance) = (solver.name(), solver.trend(), true);
        // Positive where the SIR is too low.
        let mut log_shortfall = |sir_db: f64| -> Result<f64> {
            let mut found = solver.within(sir_db, Tolerance::between(tolerance, 1e-3), work)?;
            // Far from the target it only matters which side this is.
            if !found.meets(tolerance) && 100.0 * found.error > (found.value - target).abs() {
                let finer = solver.attempt(sir_db, Tolerance::exactly(tolerance), work)?;
                found = if finer.error < found.error { finer } else { found };
                met_tolerance &= found.meets(tolerance);
            }
            // A value equal to the target, as on the tread of a staircase, meets it.
            Ok(sign_of(trend) * libm::log(found.value.max(1e-305) / target) - 1e-15)
        };

        let within_limits = |sir_db: f64| sir_db.clamp(DECIBELS.min(), DECIBELS.max());
        let start = within_limits(start_db);
        let mut near = (start, log_shortfall(start)?);
        let mut stride = if near.1 > 0.0 { 8.0 } else { -8.0 };
        let far = loop {
            let next = within_limits(near.0 + stride);
            if next == near.0 {
                let value = target * libm::exp(sign_of(trend) * near.1);
                return Err(out_of_reach(next, name, trend, value).within(self.field));
            }
            let far = (next, log_shortfall(next)?);
            if (far.1 > 0.0) != (near.1 > 0.0) {
                break far;
            }
            (near, stride) = (far, 2.0 * stride);
        };

        let (mut low, mut high) = if stride > 0.0 { (near, far) } else { (far, near) };
        let (mut step, mut moved_low) = (0, None);
        while high.0 - low.0 > RESOLUTION_DB {
            step += 1;
            let fraction = if step % 4 == 0 { 0.5 } else { low.1 / (low.1 - high.1) };
            let inset = 0.4 * RESOLUTION_DB;
            let sir_db = (low.0 + fraction * (high.0 - low.0)).clamp(low.0 + inset, high.0 - inset);
            let value = log_shortfall(sir_db)?;
            let (moved, other) =
                if value > 0.0 { (&mut low, &mut high) } else { (&mut high, &mut low) };
            *moved = (sir_db, value);
            if moved_low.replace(value > 0.0) == Some(value > 0.0) {
                other.1 /= 2.0;
            }
        }
        Ok((high.0, met_tolerance))
    }

    /// Whether the values at `sir_db` ± `distance_db` lie on either side of the target, errors and all.
    fn is_within(
        &self,
        distance_db: f64,
        sir_db: f64,
        solver: &mut (dyn Solver + '_),
        work: &mut Work,
    ) -> Result<bool> {
        for side in [-1.0, 1.0] {
            let beside = sir_db + side * distance_db;
            let found = solver.attempt(beside, Tolerance::exactly(self.tolerance), work)?;
            if side * sign_of(solver.trend()) * (self.target - found.value) <= found.error {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn out_of_reach(sir_db: f64, name: &str, trend: Trend, value: f64) -> Error {
    let easier = if trend == Trend::Rises { "lower" } else { "higher" };
    let reason = if sir_db > 0.0 {
        format!(
            "needs an SIR beyond {sir_db} dB, where the {name} is {value:.1e}; choose a {easier} target"
        )
    } else {
        format!("is met even at {sir_db} dB, the lowest SIR allowed")
    };
    Error::new(ErrorCode::LimitExceeded, reason)
}
