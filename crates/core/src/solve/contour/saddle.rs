use super::tail::Side;
use crate::error::Result;
use crate::transform::{Mgf, Moments};
use crate::work::Work;

/// The search ends within 1 % of the least |φ(c)/c|, which costs the integral no digit.
const LOG_EXCESS: f64 = 0.01;
/// Keeps four digits in 1 − c·scale.
const LEAST_RELATIVE_GAP: f64 = 1e-12;
/// Beyond any power that the limits allow, while its square is still a double.
const LARGEST_GAP: f64 = 1e130;
/// In ln(gap): five decades, beyond which a tangent is not trusted.
const LONGEST_STEP: f64 = 12.0;
/// Newton's steps can bounce across a sharp bend. After these, every other step bisects.
const NEWTON_STEPS: u32 = 10;
/// The search also ends where its bracket is this narrow, as it is after 56 bisections: the least is then
/// at an end of the range.
const NARROWEST_BRACKET: f64 = 1e-14;

/// Where a contour crosses the real axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saddle {
    pub c: f64,
    /// The distance from c over which the integrand falls off.
    pub width: f64,
    /// The distance from c to the nearest singularity.
    pub clearance: f64,
}

impl Saddle {
    /// Minimises |φ(c)/c| on one side of zero, where φ is the product of `parts`, by Newton's method
    /// within a bracket. It solves (ln φ)′(c) = 1/c.
    ///
    /// Any c inside the strip gives the right integral, so a rough minimum will do: a poor one
    /// shows in the error estimate of the integral.
    pub fn find(parts: &[&Mgf], side: Side, work: &mut Work) -> Result<Self> {
        let (toward, away) = (side as usize, 1 - side as usize);
        let sign = if side == Side::Right { 1.0 } else { -1.0 };
        let edge = parts.iter().map(|part| part.tail_scales()[toward]).fold(0.0, f64::max);
        let cost = parts.iter().map(|part| part.cost()).sum();
        let moments_at =
            |c: f64| parts.iter().fold(Moments::default(), |sum, part| sum + part.moments_at(c));

        // The slope of ln|φ(c)/c| is what rises with |c| less what falls. With 1/|c| = edge + gap,
        // the logarithm of their ratio is nearly straight in ln(gap), both close to zero and close
        // to the edge of the strip, so Newton's method runs on that.
        let (mut low, mut high) = ((edge * LEAST_RELATIVE_GAP).max(1.0 / LARGEST_GAP), LARGEST_GAP);
        let mut gap = (0.5 * moments_at(0.0).means[toward]).clamp(low, high);
        let mut steps = 0;
        loop {
            work.spend_on_evaluations(1, cost)?;
            let pole = edge + gap;
            let distance = 1.0 / pole;
            let moments = moments_at(sign * distance);
            let (rising, falling) = (moments.means[toward], moments.means[away] + pole);
            let curvature = moments.variance() + pole * pole;
            *(if rising > falling { &mut low } else { &mut high }) = gap;
            steps += 1;
            let log_excess = (rising - falling) * (rising - falling) / (2.0 * curvature);
            let is_open = high - low > NARROWEST_BRACKET * low;
            if log_excess < LOG_EXCESS || !is_open {
                let to_edge = if edge > 0.0 { distance * (gap / edge) } else { f64::INFINITY };
                let width = 1.0 / libm::sqrt(curvature);
                return Ok(Self { c: sign * distance, width, clearance: distance.min(to_edge) });
            }
            let growth = moments.variances[toward] / rising
                + (moments.variances[away] + pole * pole) / falling;
            let step = libm::log(rising / falling) / (growth * distance * (gap * distance));
            let next = gap * libm::exp(step.clamp(-LONGEST_STEP, LONGEST_STEP));
            let bisect = steps > NEWTON_STEPS && steps % 2 == 0;
            gap = if low < next && next < high && !bisect { next } else { libm::sqrt(low * high) };
        }
    }
}
