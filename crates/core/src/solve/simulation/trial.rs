//! One draw of every link.
//!
//! A field may have no end, so transmitters are dropped only until the rest can hardly change the outcome, and
//! the rest count by their mean. Chebyshev's inequality bounds the chance that they would have changed it.

use super::link::Sampler;
use super::scatter::{Dropped, Scatter};
use crate::model::{Disturbances, Interferer, Scenario};
use alloc::vec::Vec;
use rand::SeedableRng;
use rand_pcg::Pcg32;

/// Dropping stops once that chance is under this.
const LEAST_DOUBT: f64 = 1e-4;
/// Transmitters are dropped in rounds. Each has as many as all before it.
const FIRST_ROUND: u32 = 8;
const MOST_DROPS: u32 = 1 << 13;

pub(super) struct Trial {
    pub desired: f64,
    /// The interference and noise.
    pub disturbance: f64,
    /// A bound on the chance that the transmitters which were left out would have changed the outcome.
    pub doubt: f64,
    /// How many were dropped.
    pub drops: u32,
}

/// How much more or less disturbance would change the outcome of a trial.
pub(super) type Margin = fn(&Trial) -> f64;

/// Without end. One branch of the signal has the mean `power`; in random cells, from a distance of 1.
pub(super) fn trials(
    scenario: &Scenario,
    power: f64,
    seed: u64,
    margin: Margin,
) -> impl Iterator<Item = Trial> {
    let Disturbances { rows, fields, random_cells, noise } = scenario.disturbances();
    let desired = Sampler::new(scenario.desired(), power, 1, 1.0);
    let of_row =
        |row: &Interferer| Sampler::new(row.fading(), row.power(), row.count(), row.activity());
    let rows = Vec::from_iter(rows.iter().map(of_row));
    let scatters = Vec::from_iter(
        fields.iter().map(Scatter::of_field).chain(random_cells.map(Scatter::of_cells)),
    );
    let mut rng = Pcg32::seed_from_u64(seed);
    core::iter::repeat_with(move || {
        let interference: f64 = rows.iter().map(|link| link.draw(&mut rng)).sum();
        let desired = match scenario.diversity() {
            Some(diversity) => desired.draw_combined(diversity, &mut rng),
            None => desired.draw(&mut rng),
        };
        let trial = Trial { desired, disturbance: interference + noise, doubt: 0.0, drops: 0 };
        if scatters.is_empty() {
            return trial;
        }
        among(trial, scatters.clone(), random_cells.is_some(), margin, &mut rng)
    })
}

/// The trial `without` any transmitters at random places, once they are added. If one of them `serves`, that is
/// the one with the strongest local mean.
fn among(
    without: Trial,
    mut scatters: Vec<Scatter>,
    serves: bool,
    margin: Margin,
    rng: &mut Pcg32,
) -> Trial {
    let (mut sum, mut serving, mut drops) = (without.disturbance, None::<Dropped>, 0);
    let mut round = FIRST_ROUND;
    loop {
        for scatter in &mut scatters {
            let fading = Sampler::new(scatter.each.fading().without_shadowing(), 1.0, 1, 1.0);
            for _ in 0..round {
                let Some(dropped) = scatter.next(rng) else { break };
                let takes_over =
                    serves && serving.as_ref().is_none_or(|best| dropped.power > best.power);
                let other = if takes_over { serving.replace(dropped) } else { Some(dropped) };
                sum += other
                    .filter(|other| other.is_on)
                    .map_or(0.0, |other| other.power * fading.draw(rng));
                drops += 1;
            }
        }
        let rests = Vec::from_iter(scatters.iter().map(Scatter::rest));
        let gain = serving.as_ref().map_or(1.0, |best| best.power / scatters[0].each.power());
        let disturbance = sum + rests.iter().map(|rest| rest.mean).sum::<f64>();
        let mut trial = Trial { desired: without.desired * gain, disturbance, doubt: 0.0, drops };
        let variance: f64 = rests.iter().map(|rest| rest.variance).sum();
        let of_sum = if variance > 0.0 { variance / libm::pow(margin(&trial), 2.0) } else { 0.0 };
        let of_serving =
            serving.as_ref().map_or(0.0, |best| rests[0].squares / (best.power * best.power));
        trial.doubt = (of_sum + of_serving).min(1.0);
        if trial.doubt <= LEAST_DOUBT || drops >= MOST_DROPS {
            return trial;
        }
        round = drops.div_ceil(scatters.len() as u32);
    }
}
