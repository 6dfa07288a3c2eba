//! The contour method: P = (1/2πj) ∫ φ(s)/s ds through the saddle point, to a relative error.

mod cases;
mod descent;
mod hyperbola;
mod saddle;
mod solver;
mod staircase;
mod tail;

pub(super) use solver::Contour;
