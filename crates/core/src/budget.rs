use crate::error::{Error, ErrorCode, Result};
use alloc::{boxed::Box, format};
use core::any::Any;

/// The work that a caller allows. Everything that is given the same budget draws on it, and is
/// refused with `LimitExceeded` once it is used up.
///
/// A unit is one gamma factor of an MGF at one point, about 10 ns. Work is counted, not timed, so a
/// call is answered or refused alike on every machine.
///
/// It also keeps a few of the results that it has paid for, so that curves which differ only in the
/// signal work out their shadowed interference once.
///
/// ```
/// use nakagami_outage::{Budget, Fading, Scenario, Tolerance, metric};
///
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// let mut budget = Budget::new(10);
/// assert!(metric::outage(&scenario, 10.0, Tolerance::DEFAULT, &mut budget).is_err());
/// assert!(budget.is_used_up());
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Debug)]
pub struct Budget {
    limit: u64,
    spent: u64,
    evaluations: u64,
    kept: Option<Box<dyn Any + Send + Sync>>,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(Self::STANDARD)
    }
}

impl Budget {
    /// The units of the default budget: a few seconds.
    pub const STANDARD: u64 = 250_000_000;

    /// A budget of so many `units`.
    pub const fn new(units: u64) -> Self {
        Self { limit: units, spent: 0, evaluations: 0, kept: None }
    }

    /// The units asked for so far, those that were refused included.
    pub const fn spent(&self) -> u64 {
        self.spent
    }

    /// Whether some work was refused for want of units.
    pub const fn is_used_up(&self) -> bool {
        self.spent > self.limit
    }

    /// Draws `units` for work that is about to be done.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(units);
        if self.is_used_up() { Err(used_up()) } else { Ok(()) }
    }

    /// Draws for `points` evaluations of a function that costs `units` at each.
    pub(crate) fn spend_on_evaluations(&mut self, points: usize, units: u64) -> Result<()> {
        self.evaluations += points as u64;
        self.spend(points as u64 * units)
    }

    pub(crate) const fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// Refuses at once if work of at least `units` lies ahead and will not fit.
    pub(crate) fn foresee(&mut self, units: u64) -> Result<()> {
        if self.spent.saturating_add(units) > self.limit { self.spend(units) } else { Ok(()) }
    }

    /// Lends `work` what was kept of earlier work. Only one type is kept at a time.
    pub(crate) fn with_kept<K: Any + Default + Send + Sync, T>(
        &mut self,
        work: impl FnOnce(&mut K, &mut Self) -> T,
    ) -> T {
        let mut kept: Box<K> =
            self.kept.take().and_then(|kept| kept.downcast().ok()).unwrap_or_default();
        let result = work(&mut kept, self);
        self.kept = Some(kept);
        result
    }

    /// Whether `units` are most of all that was allowed.
    pub(crate) const fn is_mostly(&self, units: u64) -> bool {
        units > self.limit / 2
    }

    /// Runs `work` on at most `units` of what is left. Also says whether it wanted more.
    pub fn at_most<T>(&mut self, units: u64, work: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let (whole, part) = (self.limit, self.limit.min(self.spent.saturating_add(units)));
        self.limit = part;
        let result = work(self);
        let wanted_more = self.is_used_up();
        self.limit = whole;
        // What was refused was not done, so it costs the rest of the budget nothing.
        if wanted_more && part < whole {
            self.spent = part;
        }
        (result, wanted_more)
    }
}

const TOO_LONG: &str = "this would take too long";

#[cold]
fn used_up() -> Error {
    Error::new(ErrorCode::LimitExceeded, TOO_LONG)
}

/// A refusal for time that says why.
pub(crate) fn too_long(cause_and_remedy: &str) -> Error {
    Error::new(ErrorCode::LimitExceeded, format!("{TOO_LONG}: {cause_and_remedy}"))
}

/// Gives a cause to the budget's own refusal, which has none. Other errors stay as they are.
pub(crate) fn blame(error: Error, cause_and_remedy: &str) -> Error {
    if error.reason() == TOO_LONG { too_long(cause_and_remedy) } else { error }
}
