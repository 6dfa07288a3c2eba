//! A model in the form that a solver works on.

mod lognormal;
mod mgf;
mod tail;

pub(crate) use lognormal::matching_lognormal;
pub(crate) use mgf::{Condensed, Factor, LogValue, Mgf, Moments, Signal, Tilt};
pub(crate) use tail::{Accuracy, Argument, Average, Power, Tail, find_onset};
