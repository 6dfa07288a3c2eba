//! Monte Carlo simulation, drawn from the physical models. It shares nothing with the solvers.

mod interval;
mod link;
mod network;
mod scatter;
mod trial;

pub use network::{Network, Station};

use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::{DECIBELS, Range};
use crate::model::{Disturbances, Interferer, Scenario};
use alloc::format;
use trial::Trial;

const TRIALS: Range = Range::new(1.0, 1e9);
/// Trials times links: some ten seconds.
const MAX_DRAWS: u64 = 400_000_000;
const DRAWS_FOR_A_DROP: u64 = 2;
const PILOT_TRIALS: usize = 16;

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
    /// A field without end cannot be drawn whole. This bounds the share of the trials whose outcome the
    /// transmitters that were left out would have changed. The interval has been widened by it.
    #[cfg_attr(
        feature = "serde",
        serde(rename = "leftOut", skip_serializing_if = "Option::is_none")
    )]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub left_out: Option<f64>,
}

impl Simulation {
    /// How many powers one trial of `scenario` draws, on average. Each shadowed transmitter counts,
    /// each other row, each antenna, and each transmitter that is dropped at a random place.
    pub fn draws_in_a_trial(scenario: &Scenario) -> u64 {
        let draws = |row: &Interferer| match row.fading().is_shadowed() {
            true => 1 + (f64::from(row.count()) * row.activity()) as u64,
            false => 1,
        };
        let antennas = scenario.diversity().map_or(1, |diversity| diversity.gains_db().len());
        let all @ Disturbances { rows, fields: _, random_cells: _, noise: _ } =
            scenario.disturbances();
        let of_rows = antennas as u64 + rows.iter().map(draws).sum::<u64>();
        if !all.has_random_places() || of_rows > MAX_DRAWS / 1000 {
            return of_rows;
        }
        // A few trials show how many are dropped for an outcome that is as close as most.
        let pilot =
            trial::trials(scenario, 1.0, 0, |trial| trial.disturbance / 4.0).take(PILOT_TRIALS);
        of_rows
            + DRAWS_FOR_A_DROP * pilot.map(|trial| u64::from(trial.drops)).sum::<u64>()
                / PILOT_TRIALS as u64
    }

    /// Without end, the linear SINR of one trial after another, for averages of your own. Far transmitters at
    /// random places count by their mean, once they vary by under 1/400 of the interference.
    pub fn sinrs(scenario: &Scenario, sir_db: f64, seed: u64) -> Result<impl Iterator<Item = f64>> {
        let power =
            scenario.reference_power() * libm::pow(10.0, DECIBELS.check("sirDb", sir_db)? / 10.0);
        Ok(trial::trials(scenario, power, seed, |trial| trial.disturbance / 4.0)
            .map(|trial| trial.desired / trial.disturbance))
    }

    /// As [`simulate`], drawing one unit of `budget` for each power that a trial draws.
    pub fn run(
        scenario: &Scenario,
        sir_db: f64,
        trials: u32,
        seed: u64,
        budget: &mut Budget,
    ) -> Result<Self> {
        DECIBELS.check("sirDb", sir_db)?;
        TRIALS.check_whole("trials", trials.into())?;
        let draws = Self::checked_draws(scenario, "trials")?;
        let most = MAX_DRAWS / draws;
        if u64::from(trials) > most {
            let reason = format!("would take too long; use at most {most} with these interferers");
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within("trials"));
        }
        let least = scenario.minimum_power() / libm::pow(10.0, scenario.protection_db() / 10.0);
        // Constant powers that are equal but for rounding are a tie, which is no outage.
        let in_outage = |&Trial { desired, disturbance, .. }: &Trial| {
            least.max(disturbance) > desired * (1.0 + 4.0 * f64::EPSILON)
        };
        let threshold = scenario.reference_power() * scenario.threshold_ratio::<f64>(sir_db);
        let (mut outages, mut doubts) = (0, 0.0);
        for trial in
            trial::trials(scenario, threshold, seed, |trial| trial.desired - trial.disturbance)
                .take(trials as usize)
        {
            budget.spend(draws)?;
            outages += u32::from(in_outage(&trial));
            doubts += trial.doubt;
        }
        Ok(Self::from_counts(outages, trials)?.widened_by(doubts / f64::from(trials)))
    }

    /// [`draws_in_a_trial`](Self::draws_in_a_trial), unless the scenario cannot be simulated. `field` takes the
    /// blame if a single trial would take too long.
    pub(crate) fn checked_draws(scenario: &Scenario, field: &str) -> Result<u64> {
        scenario.check_random_cells()?;
        let reason = "even one would take too long, since each shadowed transmitter is drawn alone";
        Some(Self::draws_in_a_trial(scenario))
            .filter(|&draws| draws <= MAX_DRAWS)
            .ok_or_else(|| Error::new(ErrorCode::LimitExceeded, reason).within(field))
    }

    /// The result of seeing `outages` in `trials`, as when several runs are pooled.
    pub fn from_counts(outages: u32, trials: u32) -> Result<Self> {
        TRIALS.check_whole("trials", trials.into())?;
        Range::new(0.0, trials.into()).check("outages", outages.into())?;
        let (low, high) = interval::clopper_pearson(outages, trials);
        Ok(Self {
            probability: f64::from(outages) / f64::from(trials),
            low,
            high,
            trials,
            left_out: None,
        })
    }

    /// The same, where up to the share `left_out` of the trials may have been misjudged.
    #[must_use]
    pub fn widened_by(self, left_out: f64) -> Self {
        let (low, high) = ((self.low - left_out).max(0.0), (self.high + left_out).min(1.0));
        Self { low, high, left_out: (left_out > 0.0).then_some(left_out), ..self }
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
    Simulation::run(scenario, sir_db, trials, seed, &mut Budget::new(MAX_DRAWS))
}
