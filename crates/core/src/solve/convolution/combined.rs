//! The tail of the desired power after combining, which is Σ pᵢ, max pᵢ or (Σ √pᵢ)²/N, and then
//! shadowing, which all branches share.

use super::link::CombinedLink;
use super::tables::{MgfSolver, Tables};
use crate::error::Result;
use crate::model::{Combining, Diversity, Fading, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::transform::{Accuracy, Role, TableCache, TabulatedPower, Tail};
use crate::work::Work;
use alloc::{vec, vec::Vec};

/// Those of a full plot.
const KEPT_SIGNALS: usize = 16;

/// The tail of −ln X for the power X of `fading` after `diversity`, and its relative error.
pub(in crate::solve) fn combined_signal(
    (fading, diversity): (Fading, &Diversity),
    accuracy: Accuracy,
    (cache, work): (&mut TableCache, &mut Work),
    mgf_solver: MgfSolver,
) -> Result<(Tail, f64)> {
    let signal = CombinedLink { fading, diversity: Some(diversity.clone()) };
    let tail = Tables { cache, work, mgf_solver }.signal(&signal, accuracy)?;
    Ok((tail, signal.error(accuracy)))
}

impl Tables<'_> {
    /// The tail of −ln X, where a branch of gain 0 dB has unit power.
    pub fn signal(&mut self, signal: &CombinedLink, accuracy: Accuracy) -> Result<Tail> {
        let CombinedLink { fading, diversity: Some(diversity) } = signal else {
            return self.link(signal.fading, Role::Signal, accuracy);
        };
        let key = (*fading, diversity.clone());
        if let Some(tail) = self.cache.signals.find(&key, accuracy) {
            return Ok(tail);
        }
        let reachable = Accuracy { error: accuracy.error.max(signal.least_error()), ..accuracy };
        let tail = if fading.is_shadowed() {
            let fast = CombinedLink { fading: fading.without_shadowing(), ..signal.clone() };
            let fast = self.signal(&fast, accuracy.earlier(1))?;
            self.shadowed(&fast, *fading, reachable)?
        } else {
            self.combined(*fading, diversity, reachable)?
        };
        self.cache.signals.keep(key, accuracy, &tail, KEPT_SIGNALS);
        Ok(tail)
    }

    fn combined(
        &mut self,
        fading: Fading,
        diversity: &Diversity,
        accuracy: Accuracy,
    ) -> Result<Tail> {
        let gains_db = diversity.sorted_gains_db();
        let logs = |exponent: f64| -> Vec<f64> {
            gains_db.iter().map(|gain_db| exponent * gain_db * NEPERS_PER_DB).collect()
        };
        let count = gains_db.len() as u32;
        let for_one = Accuracy { error: accuracy.error / f64::from(count), ..accuracy };
        match diversity.combining() {
            Combining::MaximalRatio => {
                let in_noise = Scenario::new(fading, vec![], 1.0, 0.0)?;
                self.by_mgf(in_noise.with_diversity(Some(diversity.clone())), accuracy)
            }
            Combining::Selection => {
                let one = self.link(fading, Role::Signal, for_one.earlier(1))?;
                one.of_strongest(&logs(1.0), accuracy, self.work)
            }
            Combining::EqualGain => {
                let for_one = for_one.earlier(TabulatedPower::stages_to_sum(count));
                let amplitude = self.link(fading, Role::Signal, for_one)?.moved(0.5, 0.0);
                let sum = amplitude.of_summed(&logs(0.5), accuracy, self.work)?;
                Ok(sum.moved(2.0, libm::log(count.into())))
            }
        }
    }
}
