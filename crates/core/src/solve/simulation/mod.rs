//! Monte Carlo simulation, drawn from the physical models. It shares nothing with the solvers.

mod interval;
mod link;

use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::{DECIBELS, Range};
use crate::model::{Interferer, Scenario};
use alloc::{format, vec::Vec};
use link::Sampler;
use rand::SeedableRng;

const TRIALS: Range = Range::new(1.0, 1e9);
/// Trials times links: some ten seconds.
const MAX_DRAWS: u64 = 400_000_000;

/// The result of [`simulate`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Simulation {
    /// The fraction of trials that were in outage.
    pub probability: f64,
    /// The lower end of the 95 % Clopper–Pearson interval.
    pub low: f64,
    /// The upper end, which is above 0 even where no outage was seen.
    pub high: f64,
    /// The number of trials.
    pub trials: u32,
}

impl Simulation {
    /// How many powers one trial of `scenario` draws, on average. Each shadowed transmitter counts,
    /// each other row, and each antenna.
    pub fn draws_in_a_trial(scenario: &Scenario) -> u64 {
        let draws = |row: &Interferer| match row.fading().is_shadowed() {
            true => 1 + (f64::from(row.count()) * row.activity()) as u64,
            false => 1,
        };
        let antennas = scenario.diversity().map_or(1, |diversity| diversity.gains_db().len());
        antennas as u64 + scenario.interferers().iter().map(draws).sum::<u64>()
    }

    /// Without end, the linear SINR of one trial after another, for averages of your own.
    pub fn sinrs(scenario: &Scenario, sir_db: f64, seed: u64) -> Result<impl Iterator<Item = f64>> {
        let power =
            scenario.reference_power() * libm::pow(10.0, DECIBELS.check("sirDb", sir_db)? / 10.0);
        Ok(draws(scenario, power, seed).map(|(desired, disturbance)| desired / disturbance))
    }

    /// The result of seeing `outages` in `trials`, as when several runs are pooled.
    pub fn from_counts(outages: u32, trials: u32) -> Result<Self> {
        TRIALS.check_whole("trials", trials.into())?;
        Range::new(0.0, trials.into()).check("outages", outages.into())?;
        let (low, high) = interval::clopper_pearson(outages, trials);
        Ok(Self { probability: f64::from(outages) / f64::from(trials), low, high, trials })
    }
}

/// Draws every link's power `trials` times and counts the outages. The same `seed` gives the same
/// result.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Scenario, simulate};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// let result = simulate(&scenario, 10.0, 100_000, 7)?;
/// assert!(result.low < 1.0 / 11.0 && 1.0 / 11.0 < result.high);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn simulate(scenario: &Scenario, sir_db: f64, trials: u32, seed: u64) -> Result<Simulation> {
    DECIBELS.check("sirDb", sir_db)?;
    let most = MAX_DRAWS / Simulation::draws_in_a_trial(scenario);
    if TRIALS.check_whole("trials", trials.into())? > most {
        let reason = if most > 0 {
            format!("would take too long; use at most {most} with these interferers")
        } else {
            "even one would take too long, since each shadowed transmitter is drawn alone".into()
        };
        return Err(Error::new(ErrorCode::LimitExceeded, reason).within("trials"));
    }
    let least = scenario.minimum_power() / libm::pow(10.0, scenario.protection_db() / 10.0);
    // Constant powers that are equal but for rounding are a tie, which is no outage.
    let in_outage = |&(desired, disturbance): &(f64, f64)| {
        least.max(disturbance) > desired * (1.0 + 4.0 * f64::EPSILON)
    };
    let threshold = scenario.reference_power() * scenario.threshold_ratio::<f64>(sir_db);
    let outages = draws(scenario, threshold, seed).take(trials as usize).filter(in_outage).count();
    Simulation::from_counts(outages as u32, trials)
}

/// Without end, the desired power and the interference plus noise. One branch has the mean `power`.
fn draws(scenario: &Scenario, power: f64, seed: u64) -> impl Iterator<Item = (f64, f64)> {
    let desired = Sampler::new(scenario.desired(), power, 1, 1.0);
    let interferers: Vec<Sampler> = (scenario.interferers().iter())
        .map(|row| Sampler::new(row.fading(), row.power(), row.count(), row.activity()))
        .collect();
    let mut rng = rand_pcg::Pcg32::seed_from_u64(seed);
    core::iter::repeat_with(move || {
        let interference: f64 = interferers.iter().map(|link| link.draw(&mut rng)).sum();
        let desired = match scenario.diversity() {
            Some(diversity) => desired.draw_combined(diversity, &mut rng),
            None => desired.draw(&mut rng),
        };
        (desired, interference + scenario.noise())
    })
}
