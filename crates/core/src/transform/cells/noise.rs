//! L from Ψ, which takes the integral Q.

use crate::error::{Error, ErrorCode, Result};
use crate::numeric::{ComplexLanes, Lanes, kernels};
use crate::transform::ray::Pair;
use crate::work::Work;
use alloc::{vec, vec::Vec};
use core::f64::consts::{FRAC_PI_2, TAU};
use num_complex::Complex64;

/// The widest strip that a rule is made for. Each level of rules is for one that is √2 times narrower.
const WIDEST_STRIP: f64 = 1.1;
/// While the angle of Ψ stays under this, Ψ has not wound round a zero on the way from the real axis.
const WIDEST_ANGLE: f64 = 2.9;

/// The weight of ln y, y, and y^β, four at a time.
type Rule = Vec<[Lanes; 3]>;

#[derive(Clone, Debug)]
pub(in crate::transform) struct Noise {
    /// ln c; −∞ with no noise.
    log_power: f64,
    beta: f64,
    /// By level; empty until needed.
    rules: Vec<Rule>,
}

impl Noise {
    pub fn new(power: f64, delta: f64) -> Self {
        Self { log_power: libm::log(power), beta: 1.0 / delta, rules: Vec::new() }
    }

    /// ln ζ
    pub fn log_argument(&self, log_t: Complex64, log_psi: Complex64) -> Complex64 {
        log_t + self.log_power - log_psi * self.beta
    }

    /// L and 1 − L, where Ψ is 1 + `excess`. Into `derivatives` go ∫ vᵏ/k!·exp(−v·Ψ − t·c·v^β) dv for k from 1 up.
    ///
    /// # Errors
    ///
    /// `NotConverged` if t may lie beyond a pole of L.
    pub fn transform(
        &mut self,
        log_t: Complex64,
        excess: Complex64,
        derivatives: &mut [Complex64],
        work: &mut Work,
    ) -> Result<Pair> {
        work.spend(12)?;
        let log_psi = (excess + 1.0).ln();
        if log_psi.im.abs() > WIDEST_ANGLE {
            return Err(pole_in_the_way());
        }
        derivatives.fill(1.0.into());
        let mut q = Pair::new(1.0.into(), 0.0.into());
        if self.log_power > f64::NEG_INFINITY {
            q = self.integrals(self.log_argument(log_t, log_psi), derivatives, work)?;
        }
        let over_psi = (-log_psi).exp();
        let mut power = over_psi;
        for derivative in derivatives {
            power *= over_psi;
            *derivative *= power;
        }
        Ok(Pair::new(q.value() * over_psi, (excess + q.complement()) * over_psi))
    }

    /// Q and 1 − Q, which by parts is ∫ β·ζ·y^(β − 1)·exp(−y − ζ·y^β) dy; and the `moments` of yᵏ/k!.
    fn integrals(
        &mut self,
        log_zeta: Complex64,
        moments: &mut [Complex64],
        work: &mut Work,
    ) -> Result<Pair> {
        let (angle, beta) = (log_zeta.im.abs(), self.beta);
        // y is turned so that both terms of the exponent are as far as can be from oscillating.
        let turn = (angle / beta).min((angle + (beta - 1.0) * FRAC_PI_2) / (2.0 * beta));
        let strip = (FRAC_PI_2 - turn).min((FRAC_PI_2 - angle) / beta + turn);
        let log_unit = Complex64::new(-(log_zeta.re / beta).max(0.0), -turn.copysign(log_zeta.im));
        let (unit, noise) = (log_unit.exp(), (log_zeta + log_unit * beta).exp());
        let (mut sums, mut higher) =
            ([ComplexLanes::ZERO; 2], vec![ComplexLanes::ZERO; moments.len()]);
        let rule = self.rule(strip, work)?;
        work.spend((rule.len() * (6 + moments.len()) / 2) as u64)?;
        for &[weight, y, power] in rule {
            let turned = ComplexLanes::splat(unit) * y;
            let (term, modulus) = (ComplexLanes::splat(-noise) * power - turned).exp();
            let mut moment = term * (weight * y);
            sums = [sums[0] + moment, sums[1] + term * (weight * power)];
            for (k, sum) in (1..).zip(&mut higher) {
                moment = moment * turned * (1.0 / f64::from(k));
                *sum = *sum + moment;
            }
            if (modulus * power).to_array()[0] < 1e-20 && y.to_array()[0] > 1.0 {
                break;
            }
        }
        moments.iter_mut().zip(higher).for_each(|(moment, sum)| *moment = unit * sum.sum());
        Ok(Pair::new(unit * sums[0].sum(), noise * beta * sums[1].sum()))
    }

    /// The trapezoid rule in s, for y = exp(s − e^(−s − 2)), which makes the integrand die doubly fast at both
    /// ends. It is exact to rounding for one that stays bounded while the angle of y changes by `strip`.
    fn rule(&mut self, strip: f64, work: &mut Work) -> Result<&Rule> {
        if strip.is_nan() || strip < 1e-5 {
            return Err(pole_in_the_way());
        }
        let level = libm::ceil(2.0 * libm::log2(WIDEST_STRIP / strip)) as usize;
        self.rules.resize(self.rules.len().max(level + 1), Rule::new());
        if self.rules[level].is_empty() {
            let strip = WIDEST_STRIP * libm::exp2(level as f64 / -2.0);
            let step = TAU * strip / 42.0;
            let fours = ((5.6 + libm::log(150.0 / strip)) / step / 4.0) as u32;
            work.spend(3 * u64::from(fours))?;
            let nodes = |four: u32| {
                let s = (Lanes::from([0.0, 1.0, 2.0, 3.0]) + f64::from(4 * four)) * step - 5.6;
                let bend = kernels::exp(-s - 2.0);
                [(bend + 1.0) * step, kernels::exp(s - bend), kernels::exp((s - bend) * self.beta)]
            };
            self.rules[level] = (0..=fours).map(nodes).collect();
        }
        Ok(&self.rules[level])
    }
}

fn pole_in_the_way() -> Error {
    let reason = "the interference of these cells could not be tabulated; raise the exponent or the activity";
    Error::new(ErrorCode::NotConverged, reason).within("randomCells")
}
