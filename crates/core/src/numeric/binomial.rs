use super::{Extended, Real};
use alloc::vec::Vec;

/// The binomial probabilities that are large enough to be doubles.
pub(crate) struct Binomial {
    /// The number of successes that `weights[0]` belongs to.
    pub first: u32,
    pub weights: Vec<f64>,
}

impl Binomial {
    /// At least as many weights as [`Binomial::new`] keeps. A Gaussian falls to 1e-318 in 38.3
    /// standard deviations, and a Poisson tail of small mean within a few hundred terms more.
    pub fn most_weights(trials: u32, chance: f64) -> u64 {
        let deviation = libm::sqrt(f64::from(trials) * chance * (1.0 - chance));
        (u64::from(trials) + 1).min((77.0 * deviation) as u64 + 400)
    }

    /// Needs 0 < `chance` < 1. Ratios are multiplied outward from the mode and then normalised,
    /// which keeps full relative accuracy where factorials in logarithms would not.
    pub fn new(trials: u32, chance: f64) -> Self {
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
        Self { first, weights: weights.iter().map(|weight| weight.rounded() / total).collect() }
    }

    /// Each number of successes with its probability, fewest first.
    pub fn outcomes(&self) -> impl DoubleEndedIterator<Item = (u32, f64)> {
        self.weights.iter().enumerate().map(|(i, &weight)| (self.first + i as u32, weight))
    }
}
