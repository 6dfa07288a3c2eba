use super::{Extended, Real};
use crate::error::Result;
use crate::work::Work;
use alloc::vec::Vec;

const UNITS_FOR_A_WEIGHT: u64 = 50;

/// The binomial probabilities wₖ = C(n, k)·pᵏ·(1 − p)ⁿ⁻ᵏ that are large enough to be doubles.
pub(crate) struct Binomial {
    /// The number of successes that `weights[0]` belongs to.
    pub first: u32,
    pub weights: Vec<f64>,
}

fn deviation(trials: u32, chance: f64) -> f64 {
    libm::sqrt(f64::from(trials) * chance * (1.0 - chance))
}

impl Binomial {
    /// About as many weights as [`Binomial::new`] keeps, or more. A Gaussian falls to 1e-318 in 38.3
    /// standard deviations, and a Poisson tail of small mean within a few hundred terms more.
    pub fn most_weights(trials: u32, chance: f64) -> u64 {
        (u64::from(trials) + 1).min((77.0 * deviation(trials, chance)) as u64 + 400)
    }

    /// Needs 0 < `chance` < 1. The ratios wₖ₊₁/wₖ = (n − k)·p/((k + 1)·(1 − p)) are multiplied outward
    /// from the mode and then normalised, which keeps full relative accuracy where factorials in
    /// logarithms would not.
    pub fn new(trials: u32, chance: f64, work: &mut Work) -> Result<Self> {
        // One side of the mode at least is this long.
        let fewest = u64::from(trials).min((38.0 * deviation(trials, chance)) as u64);
        work.check_left(UNITS_FOR_A_WEIGHT * fewest)?;
        let mode = ((f64::from(trials) + 1.0) * chance).min(trials.into()) as u32;
        let hit = Extended::from_decimal(chance);
        let miss = Extended::from(1.0) - hit;
        let whole = |n: u32| Extended::from(f64::from(n));
        // The start is large so that the smallest weights keep all their digits.
        let (start, negligible) = (Extended::from(1e100), 1e-218);

        let mut weights = Vec::new();
        let (mut weight, mut first) = (start, mode);
        while first > 0 && weight.rounded() > negligible {
            weight = weight * whole(first) * miss / (whole(trials - first + 1) * hit);
            weights.push(weight);
            first -= 1;
        }
        weights.reverse();
        weights.push(start);
        let (mut weight, mut last) = (start, mode);
        while last < trials && weight.rounded() > negligible {
            weight = weight * whole(trials - last) * hit / (whole(last + 1) * miss);
            weights.push(weight);
            last += 1;
        }
        let total = weights.iter().fold(Extended::default(), |sum, &weight| sum + weight).rounded();
        work.spend(UNITS_FOR_A_WEIGHT * weights.len() as u64)?;
        Ok(Self { first, weights: weights.iter().map(|weight| weight.rounded() / total).collect() })
    }

    /// Each number of successes with its probability, fewest first.
    pub fn outcomes(&self) -> impl DoubleEndedIterator<Item = (u32, f64)> {
        self.weights.iter().enumerate().map(|(i, &weight)| (self.first + i as u32, weight))
    }
}
