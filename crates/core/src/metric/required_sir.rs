use super::Measure;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::model::limits::DECIBELS;
use crate::solve::{Solver, Tolerance};
use alloc::{borrow::Cow, boxed::Box, format};

const RESOLUTION_DB: f64 = 1e-8;
const ROUGH_RESOLUTION_DB: f64 = 1e-3;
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
        let needed = match self {
            Self::Outage => (1e-10 * (1.0 - target)).max(1e-13),
            Self::AreaOutage(_) => 1e-8 * (1.0 - target),
            Self::Capacity => 1e-9,
            Self::ErrorRate(_) => 1e-8 * (0.5 - target),
        };
        let mut solver = self.solver_for(scenario, target, budget)?;
        self.crossing(scenario, solver.as_mut(), target, needed, budget)
    }

    /// The same to 0.001 dB, which is much quicker where no MGF serves.
    pub fn rough_required_sir(
        self,
        scenario: &Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        let mut solver = self.solver_for(scenario, target, budget)?;
        let sir_db = self.crossing(scenario, solver.as_mut(), target, ROUGH_TOLERANCE, budget)?;
        for side in [-1.0, 1.0] {
            let beside = sir_db + side * ROUGH_RESOLUTION_DB;
            let found = solver.attempt(beside, Tolerance::exactly(ROUGH_TOLERANCE), budget)?;
            // The curve is too flat here for so few digits to place the crossing.
            if side * (self.falling(target) - found.probability) <= found.error {
                return self.required_sir(scenario, target, budget);
            }
        }
        Ok(sir_db)
    }

    fn solver_for<'a>(
        self,
        scenario: &'a Scenario,
        target: f64,
        budget: &mut Budget,
    ) -> Result<Box<dyn Solver + 'a>> {
        self.targets().check(self.target_field(), target)?;
        let solver = self.solver(Cow::Borrowed(scenario), budget)?;
        // A solver's zeros must be well on the safe side of the target.
        let least = 1e3 * solver.smallest();
        if target < least {
            let reason = format!("must be {least:.0e} or more for this scenario");
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within(self.target_field()));
        }
        Ok(solver)
    }

    fn target_field(self) -> &'static str {
        if self == Self::Outage { "targetOutage" } else { "target" }
    }

    /// Where the solver's values, to the relative error `needed`, reach `target`.
    fn crossing(
        self,
        scenario: &Scenario,
        solver: &mut (dyn Solver + '_),
        target: f64,
        needed: f64,
        budget: &mut Budget,
    ) -> Result<f64> {
        let (name, target) = (solver.name(), self.falling(target));
        let mut excess = |sir_db: f64| -> Result<f64> {
            let mut found = solver.outage(sir_db, Tolerance::between(needed, 1e-3), budget)?;
            // Far from the target it only matters which side this is.
            if !found.meets(needed) && 100.0 * found.error > (found.probability - target).abs() {
                found = solver.outage(sir_db, Tolerance::exactly(needed), budget)?;
            }
            // An outage equal to the target, as on the tread of a staircase, meets it.
            Ok(libm::log(found.probability.max(1e-305) / target) - 1e-15)
        };

        let within_limits = |sir_db: f64| sir_db.clamp(DECIBELS.min(), DECIBELS.max());
        let start = within_limits(scenario.unfaded_sir_db());
        let mut near = (start, excess(start)?);
        let mut stride = if near.1 > 0.0 { 8.0 } else { -8.0 };
        let far = loop {
            let next = within_limits(near.0 + stride);
            if next == near.0 {
                return Err(self.out_of_reach(
                    next,
                    name,
                    self.falling(target * libm::exp(near.1)),
                ));
            }
            let far = (next, excess(next)?);
            if (far.1 > 0.0) != (near.1 > 0.0) {
                break far;
            }
            (near, stride) = (far, 2.0 * stride);
        };

        // False position with the Illinois rule; every fourth step bisects, for cliffs and steps.
        let (mut low, mut high) = if stride > 0.0 { (near, far) } else { (far, near) };
        let (mut step, mut moved_low) = (0, None);
        while high.0 - low.0 > RESOLUTION_DB {
            step += 1;
            let fraction = if step % 4 == 0 { 0.5 } else { low.1 / (low.1 - high.1) };
            let inset = 0.4 * RESOLUTION_DB;
            let sir_db = (low.0 + fraction * (high.0 - low.0)).clamp(low.0 + inset, high.0 - inset);
            let value = excess(sir_db)?;
            let (moved, other) =
                if value > 0.0 { (&mut low, &mut high) } else { (&mut high, &mut low) };
            *moved = (sir_db, value);
            if moved_low.replace(value > 0.0) == Some(value > 0.0) {
                other.1 /= 2.0;
            }
        }
        Ok(high.0)
    }

    fn out_of_reach(self, sir_db: f64, name: &str, value: f64) -> Error {
        let easier = if self == Self::Capacity { "lower" } else { "higher" };
        let reason = if sir_db > 0.0 {
            format!(
                "needs an SIR beyond {sir_db} dB, where the {name} is {value:.1e}; choose a {easier} target"
            )
        } else {
            format!("is met even at {sir_db} dB, the lowest SIR allowed")
        };
        Error::new(ErrorCode::LimitExceeded, reason).within(self.target_field())
    }
}
