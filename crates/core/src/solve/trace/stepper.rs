//! The signal against all that disturbs it, in steps that grow short wherever the two could cross.

use super::crowd::{condensed, links_in};
use super::gaussian::{Gaussian, Seed};
use super::link::{Link, SLOWNESS, Source};
use crate::error::Result;
use crate::model::limits::DECIBELS;
use crate::model::{Combining, Diversity, Interferer, Model, Motion, Scenario};
use crate::numeric::NEPERS_PER_DB;
use alloc::vec::Vec;

/// In cycles of the fastest link.
const LONGEST_STEP: f64 = 1.0 / 24.0;
/// The signal and its need close in on each other no faster than this many standard deviations of their slope.
const FASTEST: f64 = 4.0;

/// The powers at one instant.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Moment {
    /// After combining.
    pub signal: f64,
    /// Interference plus noise.
    pub disturbance: f64,
    /// The least signal that would do: q times that, or the minimum power.
    pub needed: f64,
}

impl Moment {
    /// In amplitude, which changes nearly linearly through a fade. Equal constant powers are no outage.
    fn margin(self) -> f64 {
        libm::sqrt(self.signal) * (1.0 + 4.0 * f64::EPSILON) - libm::sqrt(self.needed)
    }
}

/// What happened from one [`Moment`] to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// How long it took.
    pub seconds: f64,
    /// How much of that was outage.
    pub seconds_out: f64,
    /// Whether fading began an outage. An interferer that switches on does not count.
    pub begins_outage: bool,
}

/// A seeded course of a link's powers over time, with the distribution and the crossing rate of its models.
///
/// Echoes have Clarke's spectrum. Shadowing, activity and the strength of dominant waves drift at least 40 times
/// more slowly, and so does a link that stands still, so that a long trace averages over them.
///
/// ```
/// use nakagami_outage::trace::{Tally, Trace};
/// use nakagami_outage::{Fading, Motion, Scenario};
///
/// let faded = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// let mut trace = Trace::new(&faded, 0.0, Motion::new(100.0)?, 1)?;
/// let mut tally = Tally::new(&trace);
/// while tally.seconds() < 50.0 {
///     tally.add(trace.step());
/// }
/// assert!((tally.rate().value - 92.2).abs() < 2.0 * tally.rate().error);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone)]
pub struct Trace {
    seed: Seed,
    antennas: Vec<Link>,
    /// All antennas share it.
    shadowing: Gaussian,
    interferers: Vec<Link>,
    setting: Setting,
    now: Now,
}

/// What is kept of a scenario beside its links.
#[derive(Clone, Copy, Default)]
struct Setting {
    combining: Option<Combining>,
    shadowing_db: f64,
    drift_hz: f64,
    noise: f64,
    protection: f64,
    minimum_power: f64,
    fastest_hz: f64,
    slowest_hz: f64,
}

#[derive(Clone, Default)]
struct Now {
    moment: Moment,
    antennas: Vec<f64>,
    are_on: Vec<bool>,
    /// The most that the standard deviation of the slope of the margin is.
    speed: f64,
}

impl Trace {
    /// The same `seed` gives the same trace. A crowd is drawn as [`Trace::drawn`] says.
    pub fn new(scenario: &Scenario, sir_db: f64, motion: Motion, seed: u64) -> Result<Self> {
        let seed = Seed::new(seed);
        let mut trace = Self {
            shadowing: Gaussian::new(seed.branch(0)),
            seed,
            antennas: Vec::new(),
            interferers: Vec::new(),
            setting: Setting::default(),
            now: Now::default(),
        };
        trace.change(scenario, sir_db, motion)?;
        Ok(trace)
    }

    /// The interferers as a trace draws them, and how many transmitters the last of those stands in for. Past 48
    /// links the weakest are summed up as one with their mean and variance, which is only an approximation.
    pub fn drawn(interferers: &[Interferer]) -> Result<(Vec<Interferer>, u64)> {
        condensed(interferers)
    }

    /// Goes on as another link, from the same random processes. So a small change of a number makes a small
    /// change in the trace.
    pub fn change(&mut self, scenario: &Scenario, sir_db: f64, motion: Motion) -> Result<()> {
        let linear = |db: f64| libm::exp(NEPERS_PER_DB * db);
        let power = scenario.reference_power() * linear(DECIBELS.check("sirDb", sir_db)?);
        let (rows, _) = scenario.disturbances().rows_and_noise("a trace")?;
        let (rows, desired) = (condensed(rows)?.0, scenario.desired());
        let (own_hz, their_hz) = (motion.doppler_hz(), motion.interferer_doppler_hz());
        let fading = rows.iter().map(|row| (row.fading(), their_hz)).chain([(desired, own_hz)]);
        let moving_hz =
            fading.filter(|(fading, _)| fading.model() != Model::None).map(|(_, hz)| hz);
        let moving_hz = moving_hz.filter(|&hz| hz > 0.0).reduce(f64::max);
        let pace_hz = moving_hz.unwrap_or(if own_hz > 0.0 { own_hz } else { 1.0 });

        let senders = f64::from(scenario.diversity().map_or(1, Diversity::transmit_antennas));
        let gains_db = scenario.diversity().map_or(&[0.0][..], Diversity::gains_db);
        let whole =
            Source::new(desired, power / senders, senders * gains_db.len() as f64, own_hz, pace_hz);
        let antennas = gains_db.iter().map(|&gain_db| Source {
            fading: desired.without_shadowing(),
            power: whole.power * linear(gain_db),
            copies: senders,
            ..whole
        });
        let interferers = rows.iter().flat_map(|row| {
            let copies = f64::from(row.count() / links_in(row));
            let source = Source::new(row.fading(), row.power(), copies, their_hz, pace_hz);
            (0..links_in(row)).map(move |_| Source { activity: row.activity(), ..source })
        });
        recast(&mut self.antennas, antennas, &self.seed.branch(1));
        recast(&mut self.interferers, interferers, &self.seed.branch(2));

        let fastest_hz = moving_hz.unwrap_or(pace_hz / SLOWNESS);
        let sources = self.interferers.iter().map(|link| &link.source).chain([&whole]);
        self.setting = Setting {
            combining: scenario.diversity().map(Diversity::combining),
            shadowing_db: desired.shadowing_db(),
            drift_hz: whole.drift_hz,
            noise: scenario.noise(),
            protection: linear(scenario.protection_db()),
            minimum_power: scenario.minimum_power(),
            fastest_hz,
            slowest_hz: sources.filter_map(Source::slowest_hz).fold(fastest_hz, f64::min),
        };
        self.now.are_on.resize(self.interferers.len(), true);
        self.advance(0.0);
        Ok(())
    }

    /// The powers now.
    pub fn moment(&self) -> Moment {
        self.now.moment
    }

    /// The power at each antenna now.
    pub fn antennas(&self) -> &[f64] {
        &self.now.antennas
    }

    /// About how many times a second the fastest and the slowest things in it change.
    pub fn frequencies(&self) -> [f64; 2] {
        [self.setting.fastest_hz, self.setting.slowest_hz]
    }

    /// How many links a step draws, which its cost follows.
    pub fn links(&self) -> usize {
        self.antennas.len() + self.interferers.len()
    }

    /// Moves on to the next moment. Fewer than 1 outage in 300 fits between two, however deep the fades are.
    pub fn step(&mut self) -> Step {
        let (Now { moment, speed, antennas, .. }, longest) =
            (&self.now, LONGEST_STEP / self.setting.fastest_hz);
        let (before, time_for) = (moment.margin(), |amplitude: f64| amplitude / (FASTEST * speed));
        // The best of several antennas has corners, where an outage can be as short as one likes.
        let shortest = (time_for(libm::sqrt(moment.needed)) / 8.0).min(longest / 32.0);
        let to_cross = if moment.needed > 0.0 { time_for(before.abs()) } else { longest };
        // The bottom of a fade is drawn in detail too, wherever the need is.
        let weakest = antennas.iter().copied().fold(f64::INFINITY, f64::min);
        let to_vanish = time_for(libm::sqrt(weakest)).max(longest / 4.0);
        let seconds = to_cross.max(shortest).max(1e-9 * longest).min(to_vanish).min(longest);
        let after = self.advance(seconds).margin();
        let share_out = match (before < 0.0, after < 0.0) {
            (true, true) => 1.0,
            (false, false) => 0.0,
            _ => -before.min(after) / (before - after).abs(),
        };
        Step {
            seconds,
            seconds_out: share_out * seconds,
            begins_outage: before >= 0.0 && after < 0.0,
        }
    }

    /// Returns the powers as they would be if no interferer had switched meanwhile.
    fn advance(&mut self, seconds: f64) -> Moment {
        let Setting { combining, shadowing_db, drift_hz, noise, protection, minimum_power, .. } =
            self.setting;
        let shadow =
            libm::exp(NEPERS_PER_DB * shadowing_db * self.shadowing.advance(seconds * drift_hz)[0]);
        let (now, mut own_speed, mut their_speed) = (&mut self.now, 0.0_f64, 0.0_f64);
        now.antennas.clear();
        for antenna in &mut self.antennas {
            let reception = antenna.advance(seconds);
            now.antennas.push(shadow * reception.power);
            own_speed = own_speed.max(reception.speed);
        }
        let powers = now.antennas.iter().copied();
        let signal = match combining {
            Some(Combining::Selection) => powers.fold(0.0, f64::max),
            Some(Combining::MaximalRatio) | None => powers.sum(),
            Some(Combining::EqualGain) => {
                let sum: f64 = powers.map(libm::sqrt).sum();
                sum * sum / now.antennas.len() as f64
            }
        };
        let (mut unswitched, mut disturbance) = (noise, noise);
        for (link, is_on) in self.interferers.iter_mut().zip(&mut now.are_on) {
            let reception = link.advance(seconds);
            if core::mem::replace(is_on, reception.is_on) {
                unswitched += reception.power;
            }
            if *is_on {
                disturbance += reception.power;
                their_speed = their_speed.max(reception.speed);
            }
        }
        now.speed =
            libm::sqrt(shadow * own_speed * own_speed + protection * their_speed * their_speed);
        let against = |disturbance: f64| Moment {
            signal,
            disturbance,
            needed: minimum_power.max(protection * disturbance),
        };
        now.moment = against(disturbance);
        against(unswitched)
    }
}

/// Gives `links` these `sources`, and keeps the processes of those that were there.
fn recast(links: &mut Vec<Link>, sources: impl Iterator<Item = Source>, seed: &Seed) {
    let mut count = 0;
    for source in sources {
        match links.get_mut(count) {
            Some(link) => link.source = source,
            None => links.push(Link::new(source, &seed.branch(count))),
        }
        count += 1;
    }
    links.truncate(count);
}
