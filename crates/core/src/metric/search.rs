//! The SIR at which a value reaches a target: the root of ln(value/target) in dB.
//!
//! Strides that double find a bracket. False position with the Illinois rule (Dowell and Jarratt, BIT,
//! 1971) then narrows it, and every fourth step bisects, for cliffs and steps.

use super::description::{Description, Trend};
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::{DECIBELS, Range};
use crate::solve::{Solver, Tolerance};
use crate::work::Work;
use alloc::{format, string::String};

pub(super) struct Search {
    /// Of a quantity that falls or rises.
    pub description: Description,
    /// As the solver would give it.
    pub target: f64,
    /// For the values near the target.
    pub tolerance: f64,
    /// The SIRs to look among.
    pub limits: Range,
    /// The width of the last bracket.
    pub resolution_db: f64,
}

impl Search {
    pub fn new(description: Description, target: f64, tolerance: f64) -> Self {
        let target = description.linear(target);
        Self { description, target, tolerance, limits: DECIBELS, resolution_db: 1e-8 }
    }

    /// 1 if a value above the target needs a higher SIR, and else −1.
    fn sign(&self) -> f64 {
        if self.description.trend == Trend::Rises { -1.0 } else { 1.0 }
    }

    /// Refuses a target that is not well clear of the values that `solver` may take for 0.
    pub fn check_depth(&self, solver: &dyn Solver) -> Result<()> {
        // The value that the message names must pass, however it was rounded.
        let least = 1e3 * solver.smallest();
        if self.target < least * (1.0 - 1e-9) {
            let reason = format!("must be {least:.0e} or more for this scenario");
            return Err(self.refusal(ErrorCode::LimitExceeded, reason));
        }
        Ok(())
    }

    /// Blames the target.
    pub fn refusal(&self, code: ErrorCode, reason: String) -> Error {
        Error::new(code, reason).within(self.description.target_field)
    }

    /// The root, and whether all values near the target met the tolerance.
    pub fn root(
        &self,
        solver: &mut (dyn Solver + '_),
        start_db: f64,
        work: &mut Work,
    ) -> Result<(f64, bool)> {
        let Self { target, tolerance, limits, resolution_db, .. } = *self;
        let (name, mut met_tolerance) = (self.description.name, true);
        // Positive where the SIR is too low.
        let mut log_shortfall = |sir_db: f64| -> Result<f64> {
            let mut found =
                solver.within(name, sir_db, Tolerance::between(tolerance, 1e-3), work)?;
            // Far from the target it only matters which side this is.
            if !found.meets(tolerance) && 100.0 * found.error > (found.value - target).abs() {
                let finer = solver.attempt(sir_db, Tolerance::exactly(tolerance), work)?;
                found = if finer.error < found.error { finer } else { found };
                met_tolerance &= found.meets(tolerance);
            }
            // A value equal to the target, as on the tread of a staircase, meets it.
            Ok(self.sign() * libm::log(found.value.max(1e-305) / target) - 1e-15)
        };

        let within_limits = |sir_db: f64| sir_db.clamp(limits.min(), limits.max());
        let start = within_limits(start_db);
        let mut near = (start, log_shortfall(start)?);
        let mut stride = if near.1 > 0.0 { 8.0 } else { -8.0 };
        let far = loop {
            let next = within_limits(near.0 + stride);
            if next == near.0 {
                let value = target * libm::exp(self.sign() * near.1);
                return Err(self.out_of_reach(next, value));
            }
            let far = (next, log_shortfall(next)?);
            if (far.1 > 0.0) != (near.1 > 0.0) {
                break far;
            }
            (near, stride) = (far, 2.0 * stride);
        };

        let (mut low, mut high) = if stride > 0.0 { (near, far) } else { (far, near) };
        let (mut step, mut moved_low) = (0, None);
        while high.0 - low.0 > resolution_db {
            step += 1;
            let fraction = if step % 4 == 0 { 0.5 } else { low.1 / (low.1 - high.1) };
            let inset = 0.4 * resolution_db;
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
    pub fn is_within(
        &self,
        distance_db: f64,
        sir_db: f64,
        solver: &mut (dyn Solver + '_),
        work: &mut Work,
    ) -> Result<bool> {
        for side in [-1.0, 1.0] {
            let beside = sir_db + side * distance_db;
            let found = solver.attempt(beside, Tolerance::exactly(self.tolerance), work)?;
            // A value equal to the target, as on the tread of a staircase, meets it.
            let tie = if side > 0.0 { 1e-14 * self.target } else { 0.0 };
            if side * self.sign() * (self.target - found.value) + tie <= found.error {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn out_of_reach(&self, sir_db: f64, value: f64) -> Error {
        let Description { name, trend, .. } = self.description;
        let value = self.description.in_unit(value);
        let easier = if trend == Trend::Rises { "lower" } else { "higher" };
        let reason = if sir_db > 0.0 {
            format!(
                "needs an SIR beyond {sir_db} dB, where the {name} is {value:.1e}; choose a {easier} target"
            )
        } else {
            format!("is met even at {sir_db} dB, the lowest SIR allowed")
        };
        self.refusal(ErrorCode::LimitExceeded, reason)
    }
}
