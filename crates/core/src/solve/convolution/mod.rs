//! The outage where no MGF exists: P = E[F(max(q·(I + n), minimum power))], where F is the distribution
//! function of the desired power, I the summed interference and n the noise.
//!
//! F and the tail of I are tabulated once, and each SIR is one integral over the two. Every term is
//! positive, so the error is relative, down to 1e-200.

mod aspects;
mod combined;
mod fields;
mod link;
mod on_off;
mod outage;
mod solver;
mod tables;

pub(super) use combined::combined_signal;
pub(super) use solver::Convolution;
pub(super) use tables::MgfSolver;
