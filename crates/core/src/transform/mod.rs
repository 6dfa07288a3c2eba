//! A model in the form that a solver works on.

mod cache;
mod laplace;
mod lognormal;
mod mgf;
mod tail;

pub(crate) use cache::TableCache;
pub(crate) use laplace::{Disturbance, LaplaceSamples};
pub(crate) use lognormal::matching_lognormal;
pub(crate) use mgf::{Condensed, Factor, LogValue, Mgf, Moments, SummedBranches, Tilt};
pub(crate) use tail::{
    Accuracy, Argument, Density, Expectation, Role, TabulatedPower, Tail, find_onset,
};
