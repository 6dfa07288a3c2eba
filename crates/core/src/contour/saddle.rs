use super::estimate::{Side, Work};
use crate::Result;
use crate::mgf::{Mgf, Moments};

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
    /// Minimises |φ(c)/c| on one side of zero, where φ is the product of `parts`.
    ///
    /// Any c inside the strip gives the right integral, so a rough minimum will do.
    pub fn find(parts: &[&Mgf], side: Side, work: &mut Work) -> Result<Self> {
        let (toward, away) = (side as usize, 1 - side as usize);
        let sign = if side == Side::Right { 1.0 } else { -1.0 };
        let reach = parts.iter().map(|part| part.reach()[toward]).fold(0.0, f64::max);
        let cost = parts.iter().map(|part| part.cost()).sum();
        let moments_at =
            |c: f64| parts.iter().fold(Moments::default(), |sum, part| sum + part.moments_at(c));

        // With |c| = 1/(reach + gap), the log of push over pull is nearly straight in ln(gap),
        // both close to zero and close to the edge of the strip.
        let (mut low, mut high) = ((reach * 1e-12).max(1e-130), 1e130);
        let mut gap = (0.5 * moments_at(0.0).means[toward]).clamp(low, high);
        let mut steps = 0;
        loop {
            work.evaluate(1, cost)?;
            let distance = 1.0 / (reach + gap);
            let moments = moments_at(sign * distance);
            let pole = reach + gap;
            let (push, pull) = (moments.means[toward], moments.means[away] + pole);
            let curvature = moments.variance() + pole * pole;
            *(if push > pull { &mut low } else { &mut high }) = gap;
            steps += 1;
            if (push - pull) * (push - pull) < 0.02 * curvature || high <= low || steps == 80 {
                let to_edge = if reach > 0.0 { distance * (gap / reach) } else { f64::INFINITY };
                let width = 1.0 / libm::sqrt(curvature);
                return Ok(Self { c: sign * distance, width, clearance: distance.min(to_edge) });
            }
            let growth =
                moments.variances[toward] / push + (moments.variances[away] + pole * pole) / pull;
            let step = libm::log(push / pull) / (growth * distance * (gap * distance));
            let next = gap * libm::exp(step.clamp(-12.0, 12.0));
            // Newton's steps can bounce across a sharp bend without closing in.
            let bisect = steps > 10 && steps % 2 == 0;
            gap = if low < next && next < high && !bisect { next } else { libm::sqrt(low * high) };
        }
    }
}
