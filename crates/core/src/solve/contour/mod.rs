//! The contour method: P = Pr(γ > 0) = (1/2πj) ∫ φ(s)/s ds, upward through any c > 0 at which the MGF
//! φ of γ = interference + noise − desired power/q exists. Through c < 0 the integral is P − 1.
//!
//! This is the inversion of Tellambura (1999), on a path through the saddle point of φ(s)/s (S. O. Rice,
//! SIAM J. Sci. Stat. Comput., 1980). There the integrand hardly cancels, so the error is relative, down
//! to 1e-300. [`hyperbola`] is tried first, and then [`cases`].

mod cases;
mod crossings;
mod descent;
mod hyperbola;
mod nodes;
mod saddle;
mod solver;
mod staircase;
mod tail;

pub(super) use crossings::Crossings;
pub(super) use solver::Contour;
