//! Counting work, so that a call that would take too long is refused.

use crate::error::{Error, ErrorCode, Hint, Result};
use alloc::format;

/// How often the caller is asked whether to stop: about every 2 ms.
const UNITS_BETWEEN_POLLS: u64 = 200_000;

/// The work done, against a limit, in the units of [`Budget`](crate::Budget).
#[derive(Debug)]
pub(crate) struct Work {
    limit: u64,
    spent: u64,
    evaluations: u64,
    /// Up to here, spending needs neither a refusal nor a poll. It is never above the limit.
    checkpoint: u64,
    must_stop: Option<fn() -> bool>,
    is_stopped: bool,
}

impl Work {
    pub const fn new(limit: u64) -> Self {
        Self::stopping_when(None, limit)
    }

    pub const fn stopping_when(must_stop: Option<fn() -> bool>, limit: u64) -> Self {
        Self { limit, spent: 0, evaluations: 0, checkpoint: 0, must_stop, is_stopped: false }
    }

    /// A new count, which stops when this one would.
    pub const fn fresh(&self, limit: u64) -> Self {
        Self::stopping_when(self.must_stop, limit)
    }

    /// The units asked for so far, those that were refused included.
    pub const fn spent(&self) -> u64 {
        self.spent
    }

    pub const fn left(&self) -> u64 {
        self.limit.saturating_sub(self.spent)
    }

    pub const fn evaluations(&self) -> u64 {
        self.evaluations
    }

    pub const fn is_used_up(&self) -> bool {
        self.spent > self.limit || self.is_stopped
    }

    /// Whether `units` are more than half of the limit.
    pub const fn is_mostly(&self, units: u64) -> bool {
        units > self.limit / 2
    }

    /// Draws `units` for work that is about to be done.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(units);
        if self.spent > self.checkpoint { self.pass_checkpoint() } else { Ok(()) }
    }

    #[cold]
    fn pass_checkpoint(&mut self) -> Result<()> {
        self.is_stopped = self.is_stopped || self.must_stop.is_some_and(|must_stop| must_stop());
        if self.is_used_up() {
            return Err(Error::new(ErrorCode::LimitExceeded, TOO_LONG));
        }
        self.checkpoint = self.limit.min(self.spent.saturating_add(UNITS_BETWEEN_POLLS));
        Ok(())
    }

    /// Draws for `points` evaluations of a function that costs `units` at each.
    pub fn spend_on_evaluations(&mut self, points: usize, units: u64) -> Result<()> {
        self.evaluations += points as u64;
        self.spend(points as u64 * units)
    }

    /// Refuses at once if work of at least `units` lies ahead and will not fit.
    pub fn check_left(&mut self, units: u64) -> Result<()> {
        if self.spent.saturating_add(units) > self.limit { self.spend(units) } else { Ok(()) }
    }

    /// Adds what `other` has done, but no more than is left, so that this is not used up by it.
    pub fn absorb(&mut self, other: &Self) {
        self.spent += other.spent.min(other.limit).min(self.left());
        self.evaluations += other.evaluations;
    }

    /// Leaves at most `units`, and returns the limit for [`Work::restore_limit`].
    pub fn lower_limit(&mut self, units: u64) -> u64 {
        let lowered = self.limit.min(self.spent.saturating_add(units));
        self.checkpoint = self.checkpoint.min(lowered);
        core::mem::replace(&mut self.limit, lowered)
    }

    pub fn restore_limit(&mut self, limit: u64) {
        // What was refused was not done, so it takes nothing from the rest.
        if self.limit < limit {
            self.spent = self.spent.min(self.limit);
        }
        self.limit = limit;
    }
}

const TOO_LONG: &str = "this would take too long";

/// A refusal for time that says why.
pub(crate) fn too_long(cause_and_remedy: &str) -> Error {
    Error::new(ErrorCode::LimitExceeded, format!("{TOO_LONG}: {cause_and_remedy}"))
}

/// Gives a cause to the refusal of [`Work::spend`], which has none. Other errors stay as they are.
pub(crate) fn explain(error: Error, cause_and_remedy: &str) -> Error {
    if error.reason() != TOO_LONG {
        return error;
    }
    too_long(cause_and_remedy).with_hint(Hint::FewerDigitsAreQuicker)
}
