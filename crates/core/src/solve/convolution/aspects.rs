//! The chance of no outage and the density, from the tables of a [`Convolution`].
//!
//! 1 − P = E[S(max(q·(I + n), minimum power))], where S is the upper tail of the desired power, over the
//! lower tail of I. The density is that expectation, or the outage's, with the signal's density in place of
//! its tail.

use super::solver::{Convolution, Reading};
use crate::error::Result;
use crate::numeric::NEPERS_PER_DB;
use crate::solve::TIE;
use crate::transform::{Argument, Density, Expectation, Role, TabulatedPower, Tail};
use crate::work::Work;

/// Past the end of a table, a density is less than this many times the tail.
const STEEPEST: f64 = 1e6;
/// Where its own tail is more than this share of the whole, a density is better taken from the other.
const LARGEST_SHARE: f64 = 0.9;

impl Convolution {
    pub(super) fn success(&self, threshold: f64, work: &mut Work) -> Result<Reading> {
        let mut reading = Reading::default();
        if self.signal.is_none() && self.least_disturbance > threshold * (1.0 + TIE) {
            return Ok(reading);
        }
        self.on_off.for_each_case(work, &mut |chance, more, work| {
            let constant = self.constant + self.interference.shift + more;
            let Expectation { value, slope } = match &self.signal {
                Some(signal) => self.success_of_random(signal, threshold, constant, work)?,
                None if threshold - constant < -TIE * threshold => return Ok(()),
                None => self.success_of_constant(threshold, threshold - constant),
            };
            reading.value += chance * value;
            reading.slope = reading.slope.max(slope / value);
            reading.cut_offs += chance;
            Ok(())
        })?;
        Ok(Reading { value: reading.value.clamp(0.0, 1.0), sensitivity: reading.value, ..reading })
    }

    fn success_of_random(
        &self,
        signal: &Tail,
        threshold: f64,
        constant: f64,
        work: &mut Work,
    ) -> Result<Expectation> {
        let need = libm::log(constant.max(self.least_disturbance) / threshold);
        let (at_floor, steepness) = (signal.at(need), signal.steepness(need));
        let Some(power @ TabulatedPower { on, scale, tail, .. }) = &self.interference.varying
        else {
            return Ok(Expectation { value: at_floor, slope: at_floor * steepness });
        };
        // Interference counts from where it takes the disturbance past the receiver's own need.
        let kink = -libm::log((self.least_disturbance - constant).max(0.0) / scale);
        let by_floor = at_floor * (power.off() + on * tail.at(kink));
        let argument = Argument::Sum { constant: constant / threshold, scale: scale / threshold };
        let (least, tolerance) = ((by_floor / on).min(1e300), self.accuracy.for_a_panel() / 16.0);
        let by_interference = signal.expectation(
            argument,
            (tail, [f64::NEG_INFINITY, kink]),
            least,
            tolerance,
            work,
        )?;
        Ok(Expectation {
            value: by_floor + on * by_interference.value,
            slope: by_floor * steepness + on * by_interference.slope,
        })
    }

    /// Pr(I ≤ `margin`).
    fn success_of_constant(&self, threshold: f64, margin: f64) -> Expectation {
        match &self.interference.varying {
            Some(power) if margin <= TIE * threshold => {
                Expectation { value: power.off(), slope: 0.0 }
            }
            Some(power @ TabulatedPower { on, scale, tail, .. }) => {
                let z = libm::log(scale / margin);
                let under = on * tail.at(z);
                let magnified = (threshold / margin / 4.0).max(1.0);
                Expectation {
                    value: power.off() + under,
                    slope: under * tail.steepness(z) * magnified,
                }
            }
            None => Expectation { value: 1.0, slope: 0.0 },
        }
    }

    /// Of the continuous part of the SINR's distribution, per dB. It takes no minimum power.
    pub(super) fn density(&self, threshold: f64, work: &mut Work) -> Result<Reading> {
        let sign = if self.signal_role == Role::Signal { 1.0 } else { -1.0 };
        let (mut sum, mut whole, mut cut_offs) = (Density::default(), 0.0, 0.0);
        let mut add = |chance: f64, stretch: f64, Density { value, tail, sensitivity }| {
            sum.add(
                chance,
                Density { value: stretch * value, tail, sensitivity: stretch * sensitivity },
            );
            (whole, cut_offs) = (whole + chance, f64::max(cut_offs, stretch));
        };
        self.on_off.for_each_case(work, &mut |chance, more, work| {
            let constant = self.constant + self.interference.shift + more;
            if let Some(signal) = self.signal.as_ref().filter(|_| constant > 0.0) {
                let off = self.interference.varying.as_ref().map_or(1.0, TabulatedPower::off);
                add(chance * off, 1.0, signal.density_at(sign * libm::log(threshold / constant)));
            }
            let Some(TabulatedPower { on, scale, tail, .. }) = &self.interference.varying else {
                return Ok(());
            };
            let margin = threshold - constant;
            if let Some(signal) = &self.signal {
                let (constant, scale) = (constant / threshold, scale / threshold);
                let argument = match self.signal_role {
                    Role::Signal => Argument::Reciprocal { constant, scale },
                    Role::Interferer => Argument::Sum { constant, scale },
                };
                let tolerance = self.accuracy.for_a_panel() / 16.0;
                add(chance * on, 1.0, signal.expected_density(argument, tail, tolerance, work)?);
            } else if margin > TIE * threshold {
                add(
                    chance * on,
                    threshold / margin,
                    tail.density_at(sign * libm::log(margin / scale)),
                );
            }
            Ok(())
        })?;
        Ok(Reading {
            value: NEPERS_PER_DB * sum.value.max(0.0),
            sensitivity: NEPERS_PER_DB * sum.sensitivity,
            slope: (sum.value / sum.tail).max(0.0),
            cut_offs: STEEPEST * cut_offs,
            is_wrong_tail: sum.tail > LARGEST_SHARE * whole,
        })
    }
}
