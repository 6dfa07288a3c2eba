//! Where work runs: without the GIL, on one core or all, and until Ctrl+C.
//!
//! Python only notes a signal, and runs its handler when it is asked to. So the calling thread asks at intervals:
//! from inside the core's work if it does that work itself, and else while it waits for the workers.

use crate::convert::raised;
use nakagami_outage::{Budget, Error, Result};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::prelude::*;
use std::cell::{Cell, OnceCell, RefCell};
use std::num::NonZero;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

/// Asking takes the GIL, which a busy thread gives up only after 5 ms.
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// Left to itself, rayon makes tasks so long that one core waits for the other at the end.
const MOST_IN_A_TASK: usize = 16;

thread_local! {
    /// On a calling thread: when it next looks for a signal, and what a signal's handler has raised.
    static NEXT_LOOK: Cell<Option<Instant>> = const { Cell::new(None) };
    static INTERRUPTION: RefCell<Option<PyErr>> = const { RefCell::new(None) };
    /// On a worker: whether its caller has been interrupted.
    static IS_CANCELLED: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

fn caller_must_stop() -> bool {
    if INTERRUPTION.with_borrow(Option::is_some) {
        return true;
    }
    let now = Instant::now();
    match NEXT_LOOK.get() {
        Some(next) if now < next => return false,
        Some(_) => INTERRUPTION.set(Python::try_attach(|py| py.check_signals().err()).flatten()),
        None => {}
    }
    NEXT_LOOK.set(Some(now + BETWEEN_LOOKS));
    INTERRUPTION.with_borrow(Option::is_some)
}

fn worker_must_stop() -> bool {
    IS_CANCELLED.with(|flag| flag.get().is_some_and(|flag| flag.load(Relaxed)))
}

/// A work budget for use inside [`on_this_thread`].
pub fn interruptible_budget() -> Budget {
    Budget::default().stopping_when(caller_must_stop)
}

/// Runs `work` without the GIL. Whatever a signal's handler raises meanwhile stands in for its result.
pub fn on_this_thread<T: Send>(py: Python, work: impl FnOnce() -> Result<T> + Send) -> PyResult<T> {
    NEXT_LOOK.set(None);
    let result = py.detach(work);
    INTERRUPTION.take().map_or_else(|| result.map_err(raised), Err)
}

/// As many as rayon would take.
fn cores() -> usize {
    let named = std::env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok());
    named.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get)
}

/// Runs `job` for each of `parts`, with its index, on all cores. Of several errors it gives the first.
pub fn on_all_cores<T: Send>(
    py: Python,
    parts: Vec<T>,
    job: impl Fn(usize, T, &mut Budget) -> Result<()> + Sync,
) -> PyResult<()> {
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_cancelled);
    // The pool ends with the call. A lasting one would hang the children that `multiprocessing` forks.
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(cores().min(parts.len()))
        .start_handler(move |_| IS_CANCELLED.with(|own| drop(own.set(Arc::clone(&flag)))))
        .build()
        .map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    let first_error = || -> Option<Error> {
        let budget = || Budget::default().stopping_when(worker_must_stop);
        parts
            .into_par_iter()
            .enumerate()
            .with_max_len(MOST_IN_A_TASK)
            .find_map_first(|(i, part)| job(i, part, &mut budget()).err())
    };
    on_this_thread(py, || {
        let (sender, outcome) = mpsc::channel();
        pool.in_place_scope(|scope| {
            scope.spawn(move |_| drop(sender.send(first_error())));
            loop {
                match outcome.recv_timeout(BETWEEN_LOOKS) {
                    Err(RecvTimeoutError::Timeout) => {
                        is_cancelled.store(caller_must_stop(), Relaxed);
                    }
                    // Only a panic drops the sender unused, and the scope passes that on.
                    ended => return ended.ok().flatten().map_or(Ok(()), Err),
                }
            }
        })
    })
}
