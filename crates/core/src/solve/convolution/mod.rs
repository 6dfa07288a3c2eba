//! The outage where no MGF exists: the signal and the summed interference are tabulated once, and
//! each SIR is one integral over the two. Every term is positive, so the error is relative.

mod combined;
mod signal;
mod solver;
mod steps;
mod tables;

pub(super) use combined::combined_signal;
pub(super) use solver::Convolution;
pub(super) use tables::MgfSolver;
