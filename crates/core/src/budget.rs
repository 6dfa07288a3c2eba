use crate::error::Result;
use crate::transform::TableCache;
use crate::work::Work;

/// The work that a caller allows. Everything that is given the same work budget draws on it, and is
/// refused with `LimitExceeded` once it is used up.
///
/// A unit is one gamma factor of an MGF at one point, about 10 ns. Work is counted, not timed, so a
/// call is answered or refused alike on every machine. A call may do as much work again that never
/// uses the budget up: to better a [default tolerance](crate::Tolerance::DEFAULT), or to try a
/// tolerance before a refusal names it.
///
/// Calls that share a work budget also share their latest tables, so that curves which differ only in
/// the signal work out their shadowed interference once.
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
    pub(crate) work: Work,
    pub(crate) tables: TableCache,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(Self::STANDARD)
    }
}

impl Budget {
    /// The units of the default work budget: a few seconds.
    pub const STANDARD: u64 = 250_000_000;

    /// A work budget of so many `units`.
    pub const fn new(units: u64) -> Self {
        Self { work: Work::new(units), tables: TableCache::new() }
    }

    /// The same, but it asks `must_stop` at its first work and then every few milliseconds, on the thread that
    /// does the work. Once that says yes, the budget counts as used up. This is how a program heeds Ctrl+C.
    #[must_use]
    pub fn stopping_when(self, must_stop: fn() -> bool) -> Self {
        Self { work: Work::stopping_when(Some(must_stop), self.work.left()), ..self }
    }

    /// Starts again with so many `units`, but keeps its tables.
    pub fn renew(&mut self, units: u64) {
        self.work = self.work.fresh(units);
    }

    /// One with no tables, which stops when this one would.
    pub(crate) const fn fresh(&self, units: u64) -> Self {
        Self { work: self.work.fresh(units), tables: TableCache::new() }
    }

    /// The units asked for so far, those that were refused included.
    pub const fn spent(&self) -> u64 {
        self.work.spent()
    }

    /// Whether some work was refused for want of units.
    pub const fn is_used_up(&self) -> bool {
        self.work.is_used_up()
    }

    /// Draws `units` for work that is about to be done.
    #[inline]
    pub fn spend(&mut self, units: u64) -> Result<()> {
        self.work.spend(units)
    }

    /// Runs `work` on at most `units` of what is left. Also says whether it wanted more.
    pub fn at_most<T>(&mut self, units: u64, work: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let limit = self.work.lower_limit(units);
        let result = work(self);
        let wanted_more = self.is_used_up();
        self.work.restore_limit(limit);
        (result, wanted_more)
    }
}
