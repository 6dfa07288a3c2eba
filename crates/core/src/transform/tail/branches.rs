//! The greatest of several variables, and their sum. Unless it says otherwise, each `Tail` here is that of
//! −ln X, so at z it is the distribution function F(x) = Pr(X < x) at x = e^−z.

use super::{Accuracy, Argument, Tail};
use crate::error::Result;
use crate::work::Work;
use core::f64::consts::LN_2;

impl Tail {
    /// For max gᵢ·Xᵢ over independent copies, which is Π F(x/gᵢ). The `log_gains` ln gᵢ ascend.
    pub fn of_strongest(
        &self,
        log_gains: &[f64],
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        let (onset, width) = self.onset();
        let guess = (onset - log_gains[log_gains.len() - 1], width);
        Self::fit(accuracy, guess, self.cut_off, work, &mut |z, work| {
            work.spend(2 * log_gains.len() as u64)?;
            let equals = log_gains.chunk_by(|a, b| a == b);
            Ok(equals.map(|equal| equal.len() as f64 * self.log_at(z + equal[0])).sum())
        })
    }

    /// The same from the tail of ln X to that of ln max gᵢ·Xᵢ, which is 1 − Π (1 − Pr(X > x/gᵢ)).
    pub fn upper_of_strongest(
        &self,
        log_gains: &[f64],
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        let (onset, width) = self.onset();
        let guess = (onset + log_gains[log_gains.len() - 1], width);
        Self::fit(accuracy, guess, self.cut_off * log_gains.len() as f64, work, &mut |z, work| {
            work.spend(4 * log_gains.len() as u64)?;
            let log_under =
                |equal: &[f64]| equal.len() as f64 * libm::log1p(-self.at(z - equal[0]).min(1.0));
            Ok(libm::log(-libm::expm1(log_gains.chunk_by(|a, b| a == b).map(log_under).sum())))
        })
    }

    /// For Σ gᵢ·Xᵢ over independent copies, by halves. The `log_gains` ln gᵢ ascend. The relative
    /// errors of the halves add up, so each half gets its share of the error.
    pub fn of_summed(
        &self,
        log_gains: &[f64],
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        if let [log_gain] = log_gains {
            return Ok(self.moved(1.0, -log_gain));
        }
        let (weak, strong) = log_gains.split_at(log_gains.len() / 2);
        let mut half = |part: &[f64]| {
            let error = accuracy.error * part.len() as f64 / log_gains.len() as f64;
            self.of_summed(part, Accuracy { error, ..accuracy }.earlier(1), work)
        };
        let first = half(weak)?;
        let second = if weak == strong { None } else { Some(half(strong)?) };
        first.of_sum_with(second.as_ref(), accuracy, work)
    }

    /// With no `other`, B is an independent copy of A.
    fn of_sum_with(
        &self,
        other: Option<&Self>,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        let second = other.unwrap_or(self);
        let (onset, width) = second.onset();
        let cut_off = self.cut_off + second.cut_off;
        Self::fit(accuracy, (onset - LN_2 / 2.0, width), cut_off, work, &mut |z, work| {
            Ok(libm::log(self.of_sum_at(other, z, accuracy, work)?))
        })
    }

    /// Pr(A + B < x) = E[Pr(A < x − B); B < x/2] + E[Pr(B < x − A); A < x/2] − Pr(A < x/2)·Pr(B < x/2).
    pub(super) fn of_sum_at(
        &self,
        other: Option<&Self>,
        z: f64,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<f64> {
        let second = other.unwrap_or(self);
        let (argument, half) = (Argument::Shortfall { z }, z + LN_2);
        let both = self.at(half) * second.at(half);
        let mut with_small = |large: &Self, small: &Self| {
            let span = (small, [half, f64::INFINITY]);
            Ok(large.expectation(argument, span, both, accuracy.for_a_panel(), work)?.value)
        };
        let one_way = with_small(second, self)?;
        let other_way = other.map_or(Ok(one_way), |other| with_small(self, other))?;
        Ok((one_way + other_way - both).max(0.0))
    }
}
