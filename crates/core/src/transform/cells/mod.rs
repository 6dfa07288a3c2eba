//! Random cells, where Y is the interference and noise over the serving station's path gain.
//!
//! Given v (see [`RandomCells::noise_over_gain`](crate::model::RandomCells)), the other stations are a Poisson
//! field outside the serving one, with the transform exp(−v·a·K), and the noise is c·v^β. Here a is their
//! activity, K(t) = δ·∫₀¹ (1 − ℓ(t·y))·y^(−1−δ) dy for a station whose fading has the transform ℓ, and
//! β = 1/δ = α/2. So with Ψ = 1 + a·K, the Laplace transform of Y is
//!
//! L = ∫ exp(−v·Ψ − t·c·v^β) dv = Q(ζ)/Ψ, where ζ = t·c/Ψ^β and Q(ζ) = ∫ exp(−y − ζ·y^β) dy.
//!
//! See J. Andrews, F. Baccelli and R. Ganti, IEEE Transactions on Communications, 2011.

mod contour;
mod cut;
mod noise;
mod stations;
mod tail;

pub(super) use noise::Noise;
pub(crate) use tail::tabulate_cells;
