//! The outage, from the tables of a [`Convolution`].

use super::solver::{Convolution, Reading};
use crate::error::Result;
use crate::solve::TIE;
use crate::transform::{Argument, Expectation, TabulatedPower, Tail};
use crate::work::Work;

impl Convolution {
    /// With the steepest slope in any case of who is on.
    pub(super) fn outage(&self, threshold: f64, work: &mut Work) -> Result<Reading> {
        let constant = self.constant + self.interference.shift;
        let mut steepest = 0.0_f64;
        let given = &mut |more: f64, work: &mut Work| {
            let Expectation { value, slope } = match &self.signal {
                Some(signal) => self.of_random(signal, threshold, constant + more, work)?,
                None => self.of_constant(threshold, constant + more),
            };
            steepest = steepest.max(slope / value);
            Ok(value)
        };
        let errors = (self.accuracy, self.cut_off());
        let probability = self.on_off.average(given, self.signal.is_some(), errors, work)?;
        let value = probability.clamp(0.0, 1.0);
        Ok(Reading {
            value,
            sensitivity: value,
            slope: steepest,
            cut_offs: 1.0,
            is_wrong_tail: false,
        })
    }

    /// E[F(max(I + `constant`, minimum power/q))], where F is the distribution function of the signal
    /// over q, whose median is `threshold`. Where I is 0 or too weak to count, F is read at that
    /// floor.
    fn of_random(
        &self,
        signal: &Tail,
        threshold: f64,
        constant: f64,
        work: &mut Work,
    ) -> Result<Expectation> {
        let margin = libm::log(threshold / constant.max(self.least_disturbance));
        let (by_floor, steepness) = (signal.at(margin), signal.steepness(margin));
        let Some(TabulatedPower { on, scale, tail, .. }) = &self.interference.varying else {
            return Ok(Expectation { value: by_floor, slope: by_floor * steepness });
        };
        // Interference counts from where it takes the disturbance past the receiver's own need.
        let kink = libm::log((self.least_disturbance - constant).max(0.0) / scale);
        let argument =
            Argument::Reciprocal { constant: constant / threshold, scale: scale / threshold };
        let (least, tolerance) = ((by_floor / on).min(1e300), self.accuracy.for_a_panel() / 16.0);
        let by_interference =
            signal.expectation(argument, (tail, [kink, f64::INFINITY]), least, tolerance, work)?;
        let by_floor = by_floor * (1.0 - on * tail.at(kink));
        Ok(Expectation {
            value: by_floor + on * by_interference.value,
            slope: by_floor * steepness + on * by_interference.slope,
        })
    }

    /// Pr(I > `threshold` − `constant`), for a signal that is constant.
    fn of_constant(&self, threshold: f64, constant: f64) -> Expectation {
        let margin = threshold - constant;
        match &self.interference.varying {
            _ if margin < -TIE * threshold => Expectation { value: 1.0, slope: 0.0 },
            Some(power) if margin <= TIE * threshold => Expectation { value: power.on, slope: 0.0 },
            Some(TabulatedPower { on, scale, tail, .. }) => {
                let z = libm::log(margin / scale);
                let value = on * tail.at(z);
                // The subtraction magnifies only a few roundings, not those of every table.
                let magnified = (threshold / margin / 4.0).max(1.0);
                Expectation { value, slope: value * tail.steepness(z) * magnified }
            }
            None => Expectation::default(),
        }
    }
}
