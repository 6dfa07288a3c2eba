//! A link over time, drawn from the physical models. It shares nothing with the solvers.

mod crowd;
mod envelope;
mod gaussian;
mod link;
mod stepper;
mod tally;

pub use stepper::{Moment, Step, Trace};
pub use tally::{Counted, Tally};
