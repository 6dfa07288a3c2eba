//! How long work gives way. An answer is an `async` function that awaits nothing but
//! its [`Pace`], which makes it a plain loop that can be left and taken up again.

use nakagami_outage::{Budget, Result};
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::task::Poll;

/// About 20 ms.
const UNITS_IN_A_STEP: u64 = 2_000_000;

pub struct Pace {
    /// For the whole task.
    budget: RefCell<Budget>,
    spent_at_last_pause: Cell<u64>,
    progress: Cell<f64>,
}

/// A stretch of the progress bar.
#[derive(Clone, Copy)]
pub struct Stretch {
    start: f64,
    length: f64,
}

impl Stretch {
    pub const WHOLE: Self = Self { start: 0.0, length: 1.0 };

    /// Number `index` of `count` equal parts.
    pub fn part(self, index: usize, count: usize) -> Self {
        let length = self.length / count as f64;
        Self { start: self.start + index as f64 * length, length }
    }

    /// For work that follows it, and is too short to show.
    pub fn end(self) -> Self {
        Self { start: self.start + self.length, length: 0.0 }
    }
}

impl Pace {
    pub fn new(budget: Budget) -> Self {
        Self { budget: budget.into(), spent_at_last_pause: 0.into(), progress: 0.0.into() }
    }

    pub fn progress(&self) -> f64 {
        self.progress.get()
    }

    pub fn spent(&self) -> u64 {
        self.budget.borrow().spent()
    }

    pub fn is_over_budget(&self) -> bool {
        self.budget.borrow().is_used_up()
    }

    /// Computes one number, which may take as long as one call of the library.
    pub fn compute<T>(&self, work: impl FnOnce(&mut Budget) -> Result<T>) -> Result<T> {
        self.budget.borrow_mut().at_most(Budget::STANDARD, work).0
    }

    /// The result of `work`, unless that takes more than a few steps.
    pub fn if_quick<T>(&self, work: impl FnOnce(&mut Budget) -> Result<T>) -> Option<Result<T>> {
        let (result, wanted_more) = self.budget.borrow_mut().at_most(3 * UNITS_IN_A_STEP, work);
        (!wanted_more).then_some(result)
    }

    /// Records that work on `stretch` is about to begin, and ends the step if it is long enough.
    pub fn reached(&self, stretch: Stretch) -> impl Future<Output = ()> {
        self.progress.set(stretch.start);
        let spent = self.spent();
        self.pause_if(
            self.is_over_budget() || spent - self.spent_at_last_pause.get() >= UNITS_IN_A_STEP,
        )
    }

    /// Ends the step, so that what has been published is seen at once.
    pub fn give_way(&self) -> impl Future<Output = ()> {
        self.pause_if(true)
    }

    fn pause_if(&self, mut pauses: bool) -> impl Future<Output = ()> + use<> {
        if pauses {
            self.spent_at_last_pause.set(self.spent());
        }
        poll_fn(move |_| if std::mem::take(&mut pauses) { Poll::Pending } else { Poll::Ready(()) })
    }
}
