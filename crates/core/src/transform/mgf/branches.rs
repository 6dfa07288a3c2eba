use super::{Factor, Mgf};
use crate::model::{Diversity, Fading, Scenario};
use crate::numeric::{Extended, Real};
use alloc::vec::Vec;

/// The desired power, as the sum of its branches' powers. Any shadowing is left out.
pub(crate) struct SummedBranches {
    pub fading: Fading,
    /// Each gain, and how many paths have it. Empty for a single path.
    branches: Vec<(Extended, f64)>,
}

impl SummedBranches {
    /// Needs maximal-ratio combining, if there are several branches.
    pub fn of(scenario: &Scenario) -> Self {
        let gains_db =
            scenario.branches().map(|branches| branches.sorted_gains_db()).unwrap_or_default();
        let senders = f64::from(scenario.diversity().map_or(1, Diversity::transmit_antennas));
        let group = |equal: &[f64]| {
            let gain = Extended::from_decimal(equal[0]).db_to_linear();
            (gain / senders.into(), equal.len() as f64 * senders)
        };
        let branches = gains_db.chunk_by(|a, b| a == b).map(group).collect();
        Self { fading: scenario.desired(), branches }
    }
}

impl<T: Real> Mgf<T> {
    /// The MGF of minus `signal`.
    pub fn desired(signal: &SummedBranches, power: T) -> Self {
        Self::interference(&[], 0.0).minus(signal, power)
    }

    /// Subtracts `signal`, of which a branch of gain 1 has the mean `power`.
    pub fn minus(mut self, signal: &SummedBranches, power: T) -> Self {
        let lone = signal.branches.is_empty().then_some((power, 1.0));
        let branches =
            signal.branches.iter().map(|&(gain, copies)| (power * T::from_extended(gain), copies));
        for (power, copies) in branches.chain(lone) {
            for factor in Factor::of(signal.fading, -power, copies) {
                match factor {
                    Factor::Shift(shift) => self.shift = self.shift + shift,
                    Factor::Gamma { .. } | Factor::Dominant { .. } => self.factors.push(factor),
                }
            }
        }
        self
    }
}
