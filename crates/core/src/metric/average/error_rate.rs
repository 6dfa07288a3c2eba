use super::sinr::Tabulated;
use crate::error::Result;
use crate::numeric::ROUNDING;
use crate::solve::Estimate;
use crate::transform::{Accuracy, Argument, Tail};
use crate::work::Work;

/// The mean error rate E[Pₑ(SINR)] = ∫ −Pₑ′(γ)·F(γ) dγ, where Pₑ is the rate in Gaussian noise and F
/// the distribution function of the SINR.
///
/// Pₑ/Pₑ(0) falls from 1 to 0, so it is the tail of some variable Γ, and the integral is
/// Pₑ(0)·Pr(SINR < Γ): the expectation of one tail over another. It keeps the relative error of F.
pub(super) struct ErrorRate {
    sinr: Tabulated,
    /// Of ln Γ.
    threshold: Tail,
    accuracy: Accuracy,
    /// The rate at the lowest SIR.
    highest: f64,
}

impl ErrorRate {
    pub fn new(
        (sinr, disturbed): (Tabulated, f64),
        in_noise: &dyn Fn(f64) -> f64,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Self> {
        let guessing = in_noise(0.0);
        let threshold = Tail::fit(accuracy, (-30.0, 8.0), 0.0, work, &mut |u, work| {
            work.spend(15)?;
            Ok(libm::log(in_noise(libm::exp(u)) / guessing))
        })?;
        Ok(Self { sinr, threshold, accuracy, highest: disturbed * guessing })
    }

    /// What the ends of the tables leave out.
    pub fn cut_off(&self) -> f64 {
        self.highest * (self.sinr.tail.cut_off + self.threshold.cut_off)
    }

    /// At an SIR of eᶻ.
    pub fn at(&self, z: f64, work: &mut Work) -> Result<Estimate> {
        let (argument, tolerance) =
            (Argument::Difference { whole: z }, self.accuracy.for_a_panel());
        let weight = (&self.threshold, [f64::NEG_INFINITY, f64::INFINITY]);
        let chance = self.sinr.tail.expectation(argument, weight, 0.0, tolerance, work)?.value;
        // No error rate falls faster than e^−γ, whose slope against ln γ is its own depth.
        let slope = 2.0 - libm::log(chance.max(1e-300));
        let relative = self.sinr.relative
            + 2.0 * self.accuracy.error
            + 16.0 * ROUNDING * (1.0 + z.abs()) * slope;
        let probability = self.highest * chance.min(1.0);
        Ok(Estimate { value: probability, error: relative * probability + self.cut_off() })
    }
}
