//! The thorough rule: P = (φ(c)/π)·Im ∫ φ(c + z)/(φ(c)·(c + z)) dz, along a polygon from the saddle
//! point c that follows the steepest descent roughly. Each side rises straight or slants, whichever
//! leaves the lower bound on |φ|, and takes Gauss–Legendre's 16 points, halved until the halves agree
//! with the whole.
//!
//! The terms of ln φ(c) and of its slope can be thousands of times their sums, so those are added up in
//! extended precision.

use super::saddle::Saddle;
use super::tail::{self, DEEP_TROUGH, Side, TAIL_ALLOWANCE, TRUNCATION};
use crate::error::Result;
use crate::numeric::{ComplexLanes, Extended, GAUSS, LANES, Lanes, ROUNDING, Real, kernels};
use crate::solve::{Aspect, Estimate};
use crate::transform::{LogValue, Mgf};
use crate::work::Work;
use alloc::vec;
use num_complex::Complex64;

/// What one extended-precision factor costs, in the units of [`Work`].
const EXTENDED_COST: u64 = 300;

/// The slope of a step that leaves the vertical. Under 1, so that a Gaussian still decays along it.
const SLANT: f64 = 0.6;

/// φ(c + z)/φ(c)
struct Integrand {
    saddle: Saddle,
    mgf: Mgf,
    mean: f64,
    /// Beyond this height the linear terms are larger than the logarithms that they came from.
    centred_below: f64,
    /// The signal's part of `mgf`, if the density is sought.
    signal: Option<Mgf>,
}

struct Panel {
    from: Complex64,
    to: Complex64,
    integral: f64,
    rounding: f64,
    /// What narrow peaks between the nodes could add.
    missed_peaks: f64,
    /// At the node nearest to `from`.
    first_log_ceiling: f64,
}

impl Integrand {
    fn log_along(&self, z: ComplexLanes) -> LogValue {
        if z.lane(0).im < self.centred_below {
            self.mgf.centred_log_along(z, self.mean)
        } else {
            self.mgf.log_along(z)
        }
    }

    /// `weight`, with any factor that the density needs at `z`.
    fn weighted(&self, weight: ComplexLanes, z: ComplexLanes) -> ComplexLanes {
        let factor = |signal| weight * tail::density_factor(signal, self.saddle.c, z);
        self.signal.as_ref().map_or(weight, factor)
    }

    /// At least the size of that factor, and at least 1.
    fn gain(&self, z: Complex64) -> f64 {
        let factor = self.weighted(ComplexLanes::ZERO.plus(1.0), ComplexLanes::splat(z));
        factor.lane(0).l1_norm().max(1.0)
    }

    /// The next corner of the path and ln of the integrand's ceiling there. Straight up never
    /// raises the ceiling, so the path never climbs.
    fn step_from(&self, corner: Complex64, work: &mut Work) -> Result<(Complex64, f64)> {
        work.spend_on_evaluations(LANES, self.mgf.cost())?;
        let rise = corner.im.max(self.saddle.clearance.min(self.saddle.width));
        let directions =
            ComplexLanes { re: Lanes::from([0.0, 0.0, SLANT, -SLANT]), im: Lanes::ONE };
        let ends = ComplexLanes::splat(corner) + directions * rise;
        let heights = self.log_along(ends).ceiling().to_array();
        let best = (2..LANES).fold(0, |best, i| if heights[i] < heights[best] { i } else { best });
        Ok((ends.lane(best), heights[best]))
    }

    fn panel(&self, from: Complex64, to: Complex64, work: &mut Work) -> Result<Panel> {
        work.spend_on_evaluations(4 * LANES, self.mgf.cost())?;
        let half = ComplexLanes::splat((to - from) / 2.0);
        let middle = ComplexLanes::splat((from + to) / 2.0);
        let (mut sums, mut rounding, mut missed_peaks) = (Lanes::ZERO, Lanes::ZERO, Lanes::ZERO);
        let mut first_log_ceiling = 0.0;
        // Peaks are about as wide as the saddle, so the 16 nodes see all of a shorter panel.
        let mut between_peaks = to.im - from.im > 16.0 * self.saddle.width;
        for (nodes, weights) in GAUSS {
            for sign in [-1.0, 1.0] {
                let z = middle + half * (Lanes::from(nodes) * sign);
                let weight =
                    self.weighted(half.over(z.plus(self.saddle.c)) * Lanes::from(weights), z);
                let value = self.log_along(z);
                let (mgf, modulus) = value.log.exp();
                sums += (mgf * weight).im;
                rounding += modulus * weight.size() * (value.size + 8.0);
                between_peaks &= value.headroom.simd_gt(Lanes::splat(DEEP_TROUGH)).all();
                if between_peaks {
                    missed_peaks += kernels::exp(value.ceiling()) * weight.size();
                }
                // The last pass holds the node nearest to the start.
                if sign < 0.0 {
                    first_log_ceiling = value.ceiling().to_array()[LANES - 1];
                }
            }
        }
        Ok(Panel {
            from,
            to,
            integral: sums.reduce_add(),
            rounding: 2.0 * ROUNDING * rounding.reduce_add(),
            missed_peaks: if between_peaks { missed_peaks.reduce_add() } else { 0.0 },
            first_log_ceiling,
        })
    }
}

/// The `aspect` from one side, with whatever error was reached; `None` if that needs more than
/// `max_evaluations` evaluations. `signal` is the desired link's part of `mgf`.
pub(super) fn integrate(
    aspect: Aspect,
    [mgf, signal]: [&Mgf<Extended>; 2],
    side: Side,
    tolerance: f64,
    max_evaluations: u64,
    work: &mut Work,
) -> Result<Option<Estimate>> {
    let rounded = mgf.rounded();
    let saddle = Saddle::find(&[&rounded], side, work)?;
    work.spend_on_evaluations(1, EXTENDED_COST * rounded.cost())?;
    let tilt = mgf.tilt(saddle.c.into());
    // The shapes are doubles, and ln φ is about proportional to them.
    let log_error = 1e-28 * tilt.size + 2.0 * ROUNDING * (tilt.log.rounded().abs() + 2.0);
    if let Some(estimate) = tail::from_bound(aspect, saddle.c, tilt.log.rounded() + log_error) {
        return Ok(Some(estimate));
    }
    let tilted = tilt.rest.rounded();
    let integrand = Integrand {
        saddle,
        mean: tilt.rest.mean().rounded(),
        centred_below: 1e9 / tilted.moments_at(0.0).gross_mean(),
        mgf: tilted,
        signal: (aspect == Aspect::Density).then(|| signal.tilt(saddle.c.into()).rest.rounded()),
    };

    // Two rules that both miss an oscillation can agree by chance to a few digits, but not to ten.
    let tolerance = tolerance.min(1e-7);
    let last_evaluation = work.evaluations() + max_evaluations;
    let (mut total, mut error) = (Extended::default(), 0.0);
    let (mut corner, mut corner_log_ceiling) = (Complex64::new(0.0, 0.0), 0.0);
    loop {
        let (next, log_ceiling) = integrand.step_from(corner, work)?;
        let mut open = vec![integrand.panel(corner, next, work)?];
        let negligible = TRUNCATION * tolerance * (total.rounded() + open[0].integral).abs();
        while let Some(whole) = open.pop() {
            let middle = (whole.from + whole.to) / 2.0;
            let front = integrand.panel(whole.from, middle, work)?;
            let back = integrand.panel(middle, whole.to, work)?;
            let (integral, rounding) =
                (front.integral + back.integral, front.rounding + back.rounding);
            let mut change =
                (integral - whole.integral).abs() + front.missed_peaks + back.missed_peaks;
            // Where the path turns downhill, the integrand can die out before the first node, and
            // then both rules agree on nothing at all.
            if whole.from == corner && front.first_log_ceiling < corner_log_ceiling - DEEP_TROUGH {
                change += libm::exp(corner_log_ceiling)
                    * integrand.gain(middle)
                    * ((middle - corner) / (corner + saddle.c)).l1_norm();
            }
            if !change.is_finite() || work.evaluations() > last_evaluation {
                return Ok(None);
            }
            if change <= 0.1 * negligible + rounding {
                total = total + integral.into();
                error += 0.1 * negligible + change + rounding;
            } else {
                open.extend([back, front]);
            }
        }
        let ceiling = libm::exp(log_ceiling) * integrand.gain(next);
        if ceiling < TRUNCATION * tolerance * total.rounded().abs() {
            // The share of the tolerance is for faint oscillations that both rules missed.
            error +=
                ceiling * TAIL_ALLOWANCE + (log_error + 0.1 * tolerance) * total.rounded().abs();
            let mgf_at_c = tilt.log.exponential().rounded();
            return Ok(Some(tail::from_integral(
                aspect,
                saddle.c,
                mgf_at_c,
                total.rounded(),
                error,
            )));
        }
        (corner, corner_log_ceiling) = (next, log_ceiling);
    }
}
