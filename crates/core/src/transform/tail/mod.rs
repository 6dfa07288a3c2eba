//! A random power as a table of one tail of its logarithm.
//!
//! A tail, unlike a density, is monotone, has no valleys between its peaks, and needs no rescaling.
//! Its relative error passes unmagnified into every sum and average that is made from it.

mod branches;
mod combine;
mod density;
mod fit;
mod integral;
mod nodes;
mod ring;

pub(crate) use combine::{Chances, Role, ShiftedPower, TabulatedPower};
pub(crate) use density::Density;
pub(crate) use fit::{Accuracy, find_onset};
pub(crate) use integral::{Argument, Expectation};
pub(crate) use ring::RingGain;

use crate::numeric::Piece;
use alloc::vec::Vec;

/// ln Pr(Z > z) for a random Z, as a piecewise polynomial. It is 0 before the first knot and −∞ after
/// the last.
#[derive(Clone, Debug)]
pub(crate) struct Tail {
    /// Ascending. Piece i lies between knots i and i + 1.
    knots: Vec<f64>,
    pieces: Vec<Piece>,
    /// The absolute error that comes of cutting off this tail and those that it was made from.
    pub cut_off: f64,
}

impl Tail {
    /// Pr(Z > z).
    pub fn at(&self, z: f64) -> f64 {
        libm::exp(self.log_at(z))
    }

    pub fn log_at(&self, z: f64) -> f64 {
        self.log_in(self.region(z), z)
    }

    /// The tail of `factor`·Z + `shift`, for a positive factor.
    pub fn moved(&self, factor: f64, shift: f64) -> Self {
        let knots = Vec::from_iter(self.knots.iter().map(|knot| factor * knot + shift));
        let moved = |(piece, ends): (&Piece, &[f64])| piece.moved(ends[0], ends[1]);
        let pieces = self.pieces.iter().zip(knots.windows(2)).map(moved).collect();
        Self { knots, pieces, cut_off: self.cut_off }
    }

    /// The first knot.
    pub fn start(&self) -> f64 {
        self.knots[0]
    }

    /// How fast the logarithm falls at `z`.
    pub fn steepness(&self, z: f64) -> f64 {
        self.piece(self.region(z)).map_or(0.0, |piece| piece.slope_at(z).abs())
    }

    /// The last knot.
    pub fn end(&self) -> f64 {
        self.knots[self.pieces.len()]
    }

    /// 1 − e^(start − median) or more: the share of a typical power e^Z that lies above the least in the
    /// table. Only that share varies, so only that can be in error.
    pub fn varying_share(&self) -> f64 {
        -libm::expm1(self.start() - self.first_under(0.5))
    }

    /// The first knot past which the tail is under `level`.
    pub fn first_under(&self, level: f64) -> f64 {
        self.knots.iter().copied().find(|&knot| self.at(knot) < level).unwrap_or(self.end())
    }

    /// The number of knots before `z`.
    fn region(&self, z: f64) -> usize {
        self.knots.partition_point(|&knot| knot < z)
    }

    fn piece(&self, region: usize) -> Option<&Piece> {
        self.pieces.get(region.wrapping_sub(1))
    }

    fn log_in(&self, region: usize, z: f64) -> f64 {
        match self.piece(region) {
            // One rounding past the end of a jump, its line would be far off.
            Some(piece) => piece.at(z.max(self.knots[region - 1]).min(self.knots[region])),
            None if region == 0 => 0.0,
            None => f64::NEG_INFINITY,
        }
    }

    /// Where the tail starts to fall, and the width of its first piece.
    fn onset(&self) -> (f64, f64) {
        (self.knots[0], self.knots.get(1).map_or(1.0, |second| second - self.knots[0]))
    }
}
