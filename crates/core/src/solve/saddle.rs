//! Fields whose transmitters neither fade nor are shadowed. The edges of their rings put so many corners into
//! their tables that those take seconds. But their transform L is in closed form, so this inverts it:
//!
//! P = (1/π)·Im ∫ (1 − L(t))·M(t) dt/t, and 1 − P the same with L, up from a saddle point on the real axis.
//!
//! M is the signal's MGF over q. If the signal fades, the path leans to the right, where M dies. If it does not,
//! the path is upright and the sum is a Fourier series, which a smooth window makes converge fast but at a corner.

use super::{Aspect, Estimate, Solver, Tolerance, sample_by_attempt};
use crate::error::Result;
use crate::model::{Disturbances, Fading, Field, Interferer, Population, Scenario};
use crate::numeric::{ComplexLanes, Extended, NEPERS_PER_DB, ROUNDING, Real, half_line};
use crate::transform::{Mgf, SteadyField, SummedBranches};
use crate::work::Work;
use alloc::vec::Vec;
use core::f64::consts::{PI, TAU};
use num_complex::Complex64;

/// Within twice this of the vertical, a Gaussian's transform still dies.
const WIDEST_LEAN: f64 = 0.35;
const MOST_TERMS: usize = 1 << 19;
/// A tail under e to minus this counts as 0.
const DEEPEST: f64 = 500.0;

pub(super) struct Saddle {
    aspect: Aspect,
    fields: Vec<SteadyField>,
    /// Of the rows and the noise, but for what is `taken`.
    rest: Mgf,
    /// From a constant signal, the constant part of those is taken away instead.
    taken: f64,
    /// Of minus the signal, at unit power.
    signal: Mgf,
    /// The signal over q, at an SIR of 0 dB.
    threshold: f64,
    typical: f64,
}

/// One integral: of 1 − L or of L, for a signal of this `power` over q.
#[derive(Clone, Copy)]
struct Tail {
    is_upper: bool,
    power: f64,
    apex: f64,
}

/// A term of the integral, and its rounding error.
type Term = (Complex64, f64);

impl Saddle {
    /// Whether it can serve the `scenario`. The whole plane and a few transmitters have quick tables.
    pub fn suits(scenario: &Scenario) -> bool {
        let Disturbances { rows, fields, random_cells, noise: _ } = scenario.disturbances();
        let fields = || fields.iter().filter(|field| field.each().activity() > 0.0);
        !(scenario.is_shadowed()
            || scenario.combines_without_mgf()
            || scenario.minimum_power_matters())
            && random_cells.is_none()
            && !rows.iter().any(|row| row.is_intermittent())
            && fields().all(|field| field.each().fading() == Fading::NONE)
            && fields().any(|field| {
                !field.fills_the_plane() && !matches!(field.population(), Population::Count(..=3))
            })
    }

    pub fn new(scenario: &Scenario, aspect: Aspect) -> Self {
        let Disturbances { rows, fields, random_cells: _, noise } = scenario.disturbances();
        let fields = fields.iter().filter(|field| field.each().activity() > 0.0);
        let least_typical = fields.clone().map(Field::typical_power).sum();
        let (mut rest, mut taken) = (Mgf::interference(rows, noise), 0.0);
        if scenario.desired() == Fading::NONE {
            let fading = Vec::from_iter(rows.iter().copied().filter(Interferer::fades));
            (taken, rest) = (rest.shift(), Mgf::interference(&fading, 0.0));
        }
        Self {
            aspect,
            fields: fields.map(SteadyField::new).collect(),
            rest,
            taken,
            signal: Mgf::desired(&SummedBranches::of(scenario), 1.0),
            threshold: scenario.threshold::<Extended>(0.0).rounded(),
            typical: (scenario.typical_disturbance() - taken).max(least_typical),
        }
    }

    /// ln of (1 − L)·M or of L·M, and its rounding error in roundings.
    fn log_at(
        &self,
        Tail { is_upper, power, .. }: Tail,
        t: Complex64,
        work: &mut Work,
    ) -> Result<Term> {
        work.spend_on_evaluations(
            1,
            SteadyField::UNITS * self.fields.len() as u64 + 4 * self.rest.cost(),
        )?;
        let of_mgf = |mgf: &Mgf, z: Complex64| {
            let found = mgf.log_along(ComplexLanes::splat(z));
            (found.log.lane(0), 2.0 * found.size.to_array()[0])
        };
        let logs = self.fields.iter().map(|field| field.log_at(t));
        let (mut log, mut roundings) =
            logs.fold(of_mgf(&self.rest, -t), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        if is_upper {
            // Whichever of L and 1 is the larger is taken out, so that nothing overflows.
            let larger = if log.re > 0.0 { log + Complex64::I * PI } else { Complex64::ZERO };
            let [smaller, rest] = ComplexLanes::splat(log * -log.re.signum())
                .exp_and_complement()
                .map(|four| four.lane(0));
            roundings *= if log.re > 0.0 { 1.0 } else { smaller.norm() } / rest.norm();
            log = larger + rest.ln();
        }
        let (of_signal, more) = of_mgf(&self.signal, -t * power);
        Ok((log + of_signal, roundings + more + 8.0))
    }

    fn term(&self, tail: Tail, t: Complex64, work: &mut Work) -> Result<Term> {
        let (log, roundings) = self.log_at(tail, t, work)?;
        let mut term = log.exp() / t;
        if self.aspect == Aspect::Density {
            let slope = self.signal.slope_along(ComplexLanes::splat(-t * tail.power)).lane(0);
            term *= t
                * slope
                * ((tail.power + self.taken)
                    * NEPERS_PER_DB
                    * if tail.is_upper { 1.0 } else { -1.0 });
        }
        Ok((term, ROUNDING * roundings * term.l1_norm()))
    }

    fn strongest(&self) -> f64 {
        self.fields.iter().map(|field| field.powers[1]).fold(0.0, f64::max)
    }

    /// How far the apex may go to the left, and to the right.
    fn limits(&self, power: f64) -> [f64; 2] {
        let left = (1.0 / self.rest.tail_scales()[0]).min(600.0 / self.strongest());
        [left, (1.0 / (power * self.signal.tail_scales()[1])).min(1e7 / power)]
    }

    /// The apex on this `side` of 0 where the integrand is least, by golden section; and ln of Chernoff's bound.
    fn saddle(&self, tail: Tail, side: f64, work: &mut Work) -> Result<(f64, f64)> {
        let limit = 0.9999 * self.limits(tail.power)[usize::from(side > 0.0)];
        let [mut near, mut far] =
            [limit.min(1.0 / (self.typical - tail.power * self.signal.mean())) / 20.0, limit]
                .map(libm::log);
        let mut bound = |at: f64| {
            Ok::<_, crate::Error>(self.log_at(tail, (side * libm::exp(at)).into(), work)?.0.re)
        };
        while far - near > 1e-3 {
            let (first, second) = (near + 0.382 * (far - near), near + 0.618 * (far - near));
            if bound(second)? - second < bound(first)? - first {
                near = first;
            } else {
                far = second;
            }
        }
        Ok((side * libm::exp(near), bound(near)?))
    }

    fn along_half_line(&self, tail: Tail, aim: f64, work: &mut Work) -> Result<Estimate> {
        let room = self.limits(tail.power)[usize::from(tail.apex > 0.0)] - tail.apex.abs();
        let (near, lean) =
            (room.min(tail.apex.abs()) / 500.0, (self.signal.tame_angle() / 4.0).min(WIDEST_LEAN));
        let (mut sums, mut sizes, mut error) = ([Complex64::ZERO; 2], 0.0, 0.0);
        let ends = [near, 1e140 / tail.power.max(self.typical)];
        let mut beyond = f64::INFINITY;
        for (i, [t, weight]) in
            half_line(tail.apex.into(), -lean, ends, 14.0 - libm::log(aim)).enumerate()
        {
            let (term, rounding) = self.term(tail, t, work)?;
            sums[i % 2] += term * weight;
            (sizes, error) =
                (sizes + (term * weight).l1_norm(), error + rounding * weight.l1_norm());
            // Far out L is no more than at the apex or 1, and M falls at least as t^−½.
            let of_signal =
                self.signal.log_along(ComplexLanes::splat(-t * tail.power)).log.lane(0).re;
            beyond = 30.0
                * if t.re < 0.0 {
                    f64::INFINITY
                } else if tail.is_upper {
                    libm::exp(of_signal)
                } else {
                    (term * t).norm()
                };
            if beyond < aim / 20.0 * (sums[0] + sums[1]).im.abs() + ROUNDING * sizes {
                break;
            }
        }
        let of_rule = 30.0 * (sums[0] - sums[1]).norm() * ((sums[0] - sums[1]).norm() / sizes);
        Ok(Estimate { value: (sums[0] + sums[1]).im / PI, error: (error + beyond + of_rule) / PI })
    }

    /// For a constant signal x. A step 2π/T adds the tail at x + T, x + 2T and so on, times e^(−apex·T) for each T.
    fn by_series(&self, tail: Tail, aim: f64, work: &mut Work) -> Result<Estimate> {
        let (x, apex) = (-tail.power * self.signal.mean(), tail.apex);
        let log_bound = self.log_at(tail, apex.into(), work)?.0.re;
        let nepers = 14.0 - libm::log(aim);
        let period = if apex > 0.0 {
            (nepers - log_bound.min(0.0)) / apex
        } else {
            // Chernoff's bound at a steeper tilt, for the tail at x + T.
            let more = (self.limits(tail.power)[0] + apex).min(-0.4 * apex) / 2.0;
            (nepers + self.log_at(tail, (apex - more).into(), work)?.0.re - log_bound) / more
        };
        let (step, mut terms, mut rounding) = (TAU / period.max(1.5 * x), Vec::new(), 0.0);
        let mut last = Estimate { value: 0.0, error: f64::INFINITY };
        // The window must pass the bulk's own frequencies before two sums can be trusted to agree.
        let mut count = 64 + (60.0 / (x * step)) as usize;
        let mut change = f64::INFINITY;
        while count <= MOST_TERMS {
            for n in terms.len()..count {
                let (term, error) = self.term(tail, Complex64::new(apex, n as f64 * step), work)?;
                terms.push(term.re * if n == 0 { 0.5 } else { 1.0 });
                rounding += error;
            }
            let window = |n: usize| libm::erfc(16.0 * (n as f64 / count as f64 - 0.62)) / 2.0;
            let value =
                terms.iter().enumerate().map(|(n, term)| term * window(n)).sum::<f64>() * step / PI;
            // One change may vanish by chance, so the one before counts too.
            let before = core::mem::replace(&mut change, (value - last.value).abs());
            let floor = rounding * step / PI + 2.0 * libm::exp(log_bound - nepers);
            last = Estimate { value, error: 2.0 * change.max(before / 4.0) + floor };
            if last.meets(aim) || last.error < 2.0 * floor {
                break;
            }
            count *= 2;
        }
        Ok(last)
    }
}

impl Solver for Saddle {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let (aim, power) =
            (self.aim(tolerance), self.threshold * sir_db.db_to_linear() - self.taken);
        if power <= 1e-6 * self.taken {
            // Short of the constant part the answer is plain. At it, the tables know of ties.
            let value = f64::from(self.aspect == Aspect::Outage);
            return Ok(Estimate {
                value,
                error: if power < -1e-6 * self.taken { 0.0 } else { f64::MAX },
            });
        }
        let x = -power * self.signal.mean();
        // While one transmitter can outdo the signal, the upper tail is not far under 1 − L.
        let is_deep = x > self.typical.max(self.strongest());
        let is_upper =
            self.aspect == Aspect::Outage || (self.aspect == Aspect::Density && x > self.typical);
        let mut tail = Tail { is_upper, power, apex: (1.0 / x).min(self.limits(power)[1] / 2.0) };
        if !is_upper || is_deep {
            let log_bound;
            (tail.apex, log_bound) = self.saddle(tail, if is_upper { -1.0 } else { 1.0 }, work)?;
            if log_bound < -DEEPEST {
                return Ok(Estimate { value: 0.0, error: libm::exp(-DEEPEST + 20.0) });
            }
        }
        let is_constant = self.signal.factors().is_empty();
        let found = if is_constant {
            self.by_series(tail, aim, work)
        } else {
            self.along_half_line(tail, aim, work)
        }?;
        // Taking the constant part away has magnified the signal's rounding.
        let moved =
            4.0 * ROUNDING * self.taken * (2.0 * tail.apex.abs() + 1.0 / x) * found.value.abs();
        Ok(Estimate { error: found.error + moved, ..found }.or_no_digits(self.aspect))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        if self.signal.factors().is_empty() {
            return Ok(None);
        }
        sample_by_attempt(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {}
}
