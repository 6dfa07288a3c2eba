//! A model in the form that a solver works on.

mod cache;
mod cells;
mod laplace;
mod lognormal;
mod mgf;
pub(crate) mod ray;
mod steady;
mod tail;

pub(crate) use cache::TableCache;
pub(crate) use cells::tabulate_cells;
pub(crate) use laplace::{Disturbance, LaplaceSamples};
pub(crate) use lognormal::matching_lognormal;
pub(crate) use mgf::{Condensed, Factor, LogValue, Mgf, Moments, SummedBranches, Tilt};
pub(crate) use steady::SteadyField;
pub(crate) use tail::{
    Accuracy, Argument, Chances, Density, Expectation, RingGain, Role, ShiftedPower,
    TabulatedPower, Tail, find_onset,
};
