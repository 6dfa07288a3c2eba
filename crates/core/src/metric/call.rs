//! What a tolerance promises of a whole call, be that a point or a curve:
//!
//! - the default answers whatever its fallback, 1e-10, answers when it is named;
//! - a tolerance that a refusal names works.
//!
//! Each holds because the very computation that the promise speaks of is run.

use crate::budget::Budget;
use crate::error::{Hint, Result};
use crate::model::limits::TOLERANCE;
use crate::numeric::ten_to_minus;
use crate::solve::{Estimate, Solver, Tolerance};
use crate::work::Work;
use alloc::format;

/// The most that a call spends on digits that it can do without: about a quarter of a second.
const OPTIONAL_UNITS: u64 = Budget::STANDARD / 10;
/// From here on, a wider tolerance saves little or nothing.
const QUICKEST_TOLERANCE: f64 = 1e-5;

pub(super) struct Call<'a> {
    pub budget: &'a mut Budget,
    tolerance: Tolerance,
    /// Counted apart until the call ends, so that it takes nothing from the work that is needed.
    optional: Work,
    /// Whether solvers must first forget an earlier try.
    is_retry: bool,
}

impl Call<'_> {
    /// Runs `body` as one call. A refusal names a wider tolerance only after `body` has succeeded
    /// with it, from a fresh start, on no more work than `budget` had left.
    pub fn make<T>(
        tolerance: Tolerance,
        budget: &mut Budget,
        body: &mut dyn FnMut(&mut Call) -> Result<T>,
    ) -> Result<T> {
        let mut left = budget.work.left();
        let refusal = match Self::once(tolerance, false, budget, body) {
            Ok(answer) => return Ok(answer),
            Err(refusal) => refusal,
        };
        let (mut hint, mut tried) = (refusal.hint(), tolerance.most);
        if hint == Hint::FewerDigitsAreQuicker && tried < QUICKEST_TOLERANCE {
            return Err(refusal.advising(", or use a wider tolerance"));
        }
        // In a curve, each try may get as far as a point with still fewer digits.
        while let Hint::GoodTo(digits) = hint {
            let wider = ten_to_minus(digits).min(TOLERANCE.max());
            if wider <= tried {
                break;
            }
            let fresh = &mut budget.fresh(left);
            let retry = Self::once(Tolerance::exactly(wider), true, fresh, body);
            budget.work.absorb(&fresh.work);
            let Err(again) = retry else {
                return Err(
                    refusal.advising(&format!("; ask for a tolerance of {wider:.0e} or more"))
                );
            };
            (hint, tried, left) = (again.hint(), wider, fresh.work.left());
        }
        Err(refusal.with_hint(Hint::None))
    }

    fn once<T>(
        tolerance: Tolerance,
        is_retry: bool,
        budget: &mut Budget,
        body: &mut dyn FnMut(&mut Call) -> Result<T>,
    ) -> Result<T> {
        let optional = budget.work.fresh(budget.work.left().min(OPTIONAL_UNITS));
        let mut call = Call { budget, tolerance, optional, is_retry };
        let result = body(&mut call);
        call.budget.work.absorb(&call.optional);
        result
    }

    /// Runs a `part` of this call on a standard work budget of its own.
    pub fn on_own_budget<T>(&self, part: &mut dyn FnMut(&mut Call) -> Result<T>) -> Result<T> {
        Self::once(self.tolerance, self.is_retry, &mut self.budget.fresh(Budget::STANDARD), part)
    }

    /// `name` is that of the quantity.
    pub fn point(
        &mut self,
        solver: &mut (dyn Solver + '_),
        name: &str,
        sir_db: f64,
    ) -> Result<Estimate> {
        self.solve(solver, &|solver, tolerance, work| solver.within(name, sir_db, tolerance, work))
    }

    /// Runs `task`, which holds all that this call asks of `solver`.
    ///
    /// Where the solver aims at more digits than the call needs, that is tried on the optional work.
    /// If it fails, the solver starts again as if the needed tolerance had been named.
    pub fn solve<T>(
        &mut self,
        solver: &mut (dyn Solver + '_),
        task: &dyn Fn(&mut (dyn Solver + '_), Tolerance, &mut Work) -> Result<T>,
    ) -> Result<T> {
        if self.is_retry {
            solver.reset();
        }
        let mut tolerance = self.tolerance;
        if solver.aim(tolerance) < tolerance.most {
            if let Ok(answer) = task(solver, tolerance, &mut self.optional) {
                return Ok(answer);
            }
            solver.reset();
            tolerance = Tolerance::exactly(tolerance.most);
        }
        solver.drawing_on(self.budget, |solver, work| task(solver, tolerance, work))
    }
}
