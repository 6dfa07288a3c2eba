//! From samples of a tail to its table, piece by piece from left to right.
//!
//! Each piece interpolates ln Pr(Z > z) at 16 Chebyshev points. Its last coefficients give its error,
//! which sets the width of the next as in the step-size control of an ODE solver. A piece that is too
//! wide is tried again, down to a few roundings of z, where it is taken for a jump.

use super::Tail;
use crate::error::{Error, ErrorCode, Result};
use crate::numeric::special::ln_normal_tail;
use crate::numeric::{Piece, ROUNDING};
use crate::work::Work;
use alloc::{vec, vec::Vec};

/// e^−650 is 1e-282, so that the smallest terms of an integral are still doubles.
const DEEPEST: f64 = 650.0;
/// A table ends within this many nepers past its depth.
const OVERSHOOT: f64 = 3.0;
const UNITS_FOR_A_PIECE: u64 = 80;

/// How good a table has to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Accuracy {
    /// The relative error that one table may add.
    pub error: f64,
    /// The table goes down to e^−depth.
    pub depth: f64,
}

impl Accuracy {
    /// That of no table yet.
    pub const NONE: Self = Self { error: f64::INFINITY, depth: 0.0 };

    /// For the tables that this one is made from, so many `stages` back. Each stage goes deeper than the
    /// next by a factor of the error and a margin, so that its cut-off does not count there.
    pub fn earlier(self, stages: u32) -> Self {
        let margin = OVERSHOOT + 2.0 - libm::log(self.error);
        self.deeper_by(f64::from(stages) * margin)
    }

    pub fn deeper_by(self, nepers: f64) -> Self {
        Self { depth: DEEPEST.min(self.depth + nepers), ..self }
    }

    /// As good as both.
    pub fn and(self, other: Self) -> Self {
        Self { error: self.error.min(other.error), depth: self.depth.max(other.depth) }
    }

    /// Deep enough, as far as `last` allows, for a `value` that was found with `cut_off` to meet `aim`.
    pub fn deepened(self, cut_off: f64, value: f64, aim: f64, last: f64) -> Self {
        // Some more, for the next point of a curve.
        // With no digit yet, there is no telling how deep the value lies.
        let shortfall = 1.25 * libm::log(cut_off / (aim * value)) + 40.0;
        let more = if value > cut_off { shortfall } else { 2.0 * self.depth };
        Self { depth: last.min(self.depth + more), ..self }
    }

    pub fn covers(self, other: Self) -> bool {
        self.error <= other.error && self.depth >= other.depth
    }
}

/// ln Pr(Z > z) at z.
pub(crate) type Sample<'a> = dyn FnMut(f64, &mut Work) -> Result<f64> + 'a;

impl Tail {
    /// Of a Gaussian with mean 0 and the standard deviation `spread`.
    pub fn normal(spread: f64, accuracy: Accuracy, work: &mut Work) -> Result<Self> {
        Self::of_formula(&|z| ln_normal_tail(z / spread), spread, 6, accuracy, work)
    }

    /// From a `formula` for ln Pr(Z > z) that costs `units`, where Z lies within a few `spread`s of 0.
    pub fn of_formula(
        formula: &dyn Fn(f64) -> f64,
        spread: f64,
        units: u64,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        Self::fit(accuracy, (-6.0 * spread, 3.0 * spread), 0.0, work, &mut |z, work| {
            work.spend_on_evaluations(1, units)?;
            Ok(formula(z))
        })
    }

    /// `guess` is where the tail may start to fall, and over what width. `sample` may be off by
    /// `cut_off`, as a probability, and by an eighth of the accuracy's error.
    ///
    /// # Errors
    ///
    /// `NotConverged` if a sample is NaN, or the tail never starts to fall.
    pub fn fit(
        accuracy: Accuracy,
        guess: (f64, f64),
        cut_off: f64,
        work: &mut Work,
        sample: &mut Sample,
    ) -> Result<Self> {
        let onset = find_onset(accuracy, guess, work, sample)?;
        Self::fit_over([onset, f64::INFINITY], accuracy, guess.1, cut_off, work, sample)
    }

    /// The same for a tail that is 1 at `from`, and of no interest past `last`.
    pub fn fit_over(
        [mut from, last]: [f64; 2],
        accuracy: Accuracy,
        mut width: f64,
        cut_off: f64,
        work: &mut Work,
        sample: &mut Sample,
    ) -> Result<Self> {
        let floor = (-accuracy.depth).max(libm::log(16.0 * cut_off)).min(-1.0);
        let (mut knots, mut pieces, mut start) = (vec![from], Vec::new(), 0.0);
        while start > floor && from < last {
            work.spend(UNITS_FOR_A_PIECE)?;
            let narrowest = 8.0 * ROUNDING * (1.0 + from.abs());
            let is_jump = width <= narrowest;
            let mut to = last.min(from + width.max(narrowest));
            width = to - from;
            let mut end = sample(to, work)?;
            let piece = if end.is_nan() {
                return Err(no_table());
            } else if end < floor - OVERSHOOT && is_jump {
                // The rest of the chance lies in this jump, and has to stay in the table's slope.
                end = floor - OVERSHOOT;
                Piece::line(from, to, [start, end])
            } else if end < floor - OVERSHOOT {
                // The tail bends down, so the straight line's crossing is too early.
                let share = (floor - OVERSHOOT / 2.0 - start) / (end - start);
                width *= libm::pow(share, 0.8).max(0.5);
                continue;
            } else if is_jump || end == start {
                width *= 16.0;
                Piece::line(from, to, [start, end])
            } else {
                let node = |i: usize| Piece::node(from, from + width, i);
                let mut samples = [start; Piece::SAMPLES];
                for (i, inner) in samples.iter_mut().enumerate().skip(1) {
                    *inner = if i + 1 < Piece::SAMPLES { sample(node(i), work)? } else { end };
                }
                let (piece, decay) = Piece::through(from, to, &samples);
                // Both a sample and its z are rounded.
                let slope = (start - samples[4]).abs() / (node(4) - from).max(narrowest);
                let noise =
                    12.0 * ROUNDING * (1.0 + 2.0 * start.abs() + slope * (1.0 + from.abs()))
                        + 4.0 * cut_off * libm::exp(-start);
                let allowed_over_found = (accuracy.error / decay.error).max(noise / decay.last);
                let level = samples.iter().take_while(|&&sample| sample == start).count();
                // The error goes as the 15th power of the width only in the limit. These factors and
                // powers took the least work on the reference cases; none affects the accuracy.
                if allowed_over_found >= 1.0 {
                    width *= (0.9 * libm::pow(allowed_over_found, 1.0 / 12.0)).min(3.0);
                    piece
                } else if node(level - 1) > from + narrowest {
                    // A level stretch may end in a jump, which this closes in on.
                    (to, end, width) = (node(level - 1), start, node(level) - node(level - 1));
                    Piece::line(from, to, [start, end])
                } else {
                    width *= (0.85 * libm::pow(allowed_over_found, 1.0 / 9.0)).max(0.2);
                    continue;
                }
            };
            pieces.push(piece);
            knots.push(to);
            (from, start) = (to, end);
        }
        let left_out = if from < last { libm::exp(start) } else { 0.0 };
        Ok(Self { knots, pieces, cut_off: 6.0 * cut_off + left_out })
    }
}

/// A z at which −ln Pr(Z > z) is from 1/256 to 1/4 of the error, or else just before a jump past that. It
/// is found by doubling the stride from the guess, and then by bisection.
pub(crate) fn find_onset(
    accuracy: Accuracy,
    (mut z, mut stride): (f64, f64),
    work: &mut Work,
    sample: &mut Sample,
) -> Result<f64> {
    let (negligible, mut flat, mut fallen) = (accuracy.error / 4.0, None, None);
    stride /= 2.0;
    loop {
        let fall = -sample(z, work)?;
        if (negligible / 64.0..=negligible).contains(&fall) {
            return Ok(z);
        }
        *(if fall <= negligible { &mut flat } else { &mut fallen }) = Some(z);
        z = match (flat, fallen) {
            (Some(flat), Some(fallen)) if fallen - flat < 1e-12 => return Ok(flat),
            (Some(flat), Some(fallen)) => (flat + fallen) / 2.0,
            (Some(_), None) => z + stride,
            _ => z - stride,
        };
        stride *= 2.0;
        if !z.is_finite() {
            return Err(no_table());
        }
    }
}

fn no_table() -> Error {
    let reason = "a power could not be tabulated; bring the scenario's values closer together";
    Error::new(ErrorCode::NotConverged, reason)
}
