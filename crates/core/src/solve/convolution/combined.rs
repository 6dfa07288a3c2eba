//! The tail of the desired power after combining, which is Σ pᵢ, max pᵢ or (Σ √pᵢ)²/N, and then
//! shadowing, which all branches share.

use super::link::CombinedLink;
use super::tables::{MgfSolver, Tables};
use crate::error::Result;
use crate::model::{Combining, Diversity, Fading, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::solve::Aspect;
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
    let tail = Tables { cache, work, mgf_solver }.signal(&signal, Role::Signal, accuracy)?;
    Ok((tail, signal.error(accuracy)))
}

impl Tables<'_> {
    /// A tail of the power X, where a branch of gain 0 dB has unit power.
    pub fn signal(
        &mut self,
        signal: &CombinedLink,
        role: Role,
        accuracy: Accuracy,
    ) -> Result<Tail> {
        let CombinedLink { fading, diversity: Some(diversity) } = signal else {
            return self.link(signal.fading, role, accuracy);
        };
        let key = (*fading, diversity.clone(), role);
        if let Some(tail) = self.cache.signals.find(&key, accuracy) {
            return Ok(tail);
        }
        let reachable = Accuracy { error: accuracy.error.max(signal.least_error()), ..accuracy };
        let tail = if fading.is_shadowed() {
            let fast = CombinedLink { fading: fading.without_shadowing(), ..signal.clone() };
            let fast = self.signal(&fast, role, accuracy.earlier(1))?;
            self.shadowed(&fast, *fading, reachable)?
        } else {
            self.combined(*fading, diversity, role, reachable)?
        };
        self.cache.signals.keep(key, accuracy, &tail, KEPT_SIGNALS);
        Ok(tail)
    }

    fn combined(
        &mut self,
        fading: Fading,
        diversity: &Diversity,
        role: Role,
        accuracy: Accuracy,
    ) -> Result<Tail> {
        let gains_db = diversity.sorted_gains_db();
        let logs = |exponent: f64| -> Vec<f64> {
            gains_db.iter().map(|gain_db| exponent * gain_db * NEPERS_PER_DB).collect()
        };
        let count = gains_db.len() as u32;
        let for_one = Accuracy { error: accuracy.error / f64::from(count), ..accuracy };
        let for_amplitude = for_one.earlier(TabulatedPower::stages_to_sum(count));
        match (diversity.combining(), role) {
            (Combining::MaximalRatio, _) => {
                let in_noise = Scenario::new(fading, vec![], 1.0, 0.0)?;
                let aspect = if role == Role::Signal { Aspect::Outage } else { Aspect::Success };
                self.by_mgf(in_noise.with_diversity(Some(diversity.clone())), aspect, accuracy)
            }
            (Combining::Selection, Role::Signal) => {
                let one = self.link(fading, role, for_one.earlier(1))?;
                one.of_strongest(&logs(1.0), accuracy, self.work)
            }
            (Combining::Selection, Role::Interferer) => {
                let one = self.link(fading, role, for_one.earlier(1))?;
                one.upper_of_strongest(&logs(1.0), accuracy, self.work)
            }
            (Combining::EqualGain, Role::Signal) => {
                let amplitude = self.link(fading, role, for_amplitude)?.moved(0.5, 0.0);
                let sum = amplitude.of_summed(&logs(0.5), accuracy, self.work)?;
                Ok(sum.moved(2.0, libm::log(count.into())))
            }
            (Combining::EqualGain, Role::Interferer) => {
                let amplitude = self.link(fading, role, for_amplitude)?.moved(0.5, 0.0);
                let sum = upper_of_summed(&amplitude, &logs(0.5), accuracy, self.work)?;
                Ok(sum.tail.moved(2.0, libm::log(sum.scale * sum.scale / f64::from(count))))
            }
        }
    }
}

/// Σ gᵢ·Xᵢ over independent copies, by halves, from the tail of ln X and the `log_gains` ln gᵢ.
fn upper_of_summed(
    one: &Tail,
    log_gains: &[f64],
    accuracy: Accuracy,
    work: &mut Work,
) -> Result<TabulatedPower> {
    if let [log_gain] = log_gains {
        return Ok(TabulatedPower::new(1.0, libm::exp(*log_gain), (one.clone(), Role::Interferer)));
    }
    let (weak, strong) = log_gains.split_at(log_gains.len() / 2);
    let first = upper_of_summed(one, weak, accuracy.earlier(1), work)?;
    if weak == strong {
        return first.plus(&first, accuracy, work);
    }
    first.plus(&upper_of_summed(one, strong, accuracy.earlier(1), work)?, accuracy, work)
}
