//! The mean capacity of a signal of power X against interference and noise Y, by Hamdi's lemma
//! (K. A. Hamdi, IEEE Transactions on Communications, 2010):
//!
//! E[ln(1 + X/Y)] = ∫ G(t)·L(t) d(ln t), where G(t) = 1 − E[exp(−t·X)] and L(t) = E[exp(−t·Y)].
//!
//! Both factors are positive and are known to a relative error, so the capacity is too, at any SIR.

mod signal;
mod solver;

pub(super) use solver::Capacity;
