//! A checked scene, and the axes that suit it. Axes stay while they will do, so that a change of the link shows
//! as a change of the trace.

use crate::answers::{Scene, sigma_of_sinr};
use crate::document::Span;
use crate::grid::round_above;
use nakagami_outage::{Motion, Result, Scenario};

/// In cycles of the fastest link: what a new window holds at least, and what an old one may.
const USUAL_CYCLES: f64 = 7.0;
const CYCLES: Span = Span { from: 2.0, to: 60.0 };
/// How far a new axis goes under the signal's unfaded level, and over it.
const FADES_DB: f64 = 28.0;
const PEAKS_DB: f64 = 9.0;
/// An axis that is this much longer than a new one is not kept.
const MOST_SLACK_DB: f64 = 25.0;

/// All that a trace and its counts depend on.
#[derive(Clone, PartialEq)]
pub(super) struct Stage {
    pub link: Scenario,
    pub sir_db: f64,
    pub motion: Motion,
}

pub(super) fn decibels(power: f64) -> f64 {
    10.0 * power.log10()
}

/// The seconds that are on show, for a link that changes `hertz` times a second. A `present` window changes
/// as little as it can, so that a faster link still looks faster.
pub(super) fn window_for(hertz: f64, present: Option<f64>) -> f64 {
    match present {
        None => round_above(USUAL_CYCLES / hertz),
        Some(window) if window * hertz < CYCLES.from => round_above(CYCLES.from / hertz),
        // Round numbers are at most 2.5 times apart.
        Some(window) if window * hertz > CYCLES.to => round_above(CYCLES.to / 2.5 / hertz),
        Some(window) => window,
    }
}

impl Stage {
    pub fn of(scene: &Scene) -> Result<Self> {
        Ok(Self { link: scene.link.build()?, sir_db: scene.sir_db, motion: scene.motion.build()? })
    }

    /// Whether the powers are the same, whatever the receiver needs of them.
    pub fn has_powers_of(&self, other: &Self) -> bool {
        let link = self.link.clone().with_protection_db(other.link.protection_db());
        link.is_ok_and(|link| Self { link, ..self.clone() } == *other)
    }

    /// The interference plus noise, if nothing faded and all were on.
    fn disturbance(&self) -> f64 {
        let rows = self.link.disturbances().rows.iter().filter(|row| row.activity() > 0.0);
        rows.fold(self.link.noise(), |sum, row| sum + row.power() * f64::from(row.count()))
    }

    /// Whether there is an SINR.
    pub fn is_disturbed(&self) -> bool {
        self.disturbance() > 0.0
    }

    /// The least signal that will do against `disturbance_db`.
    pub fn needed_db(&self, disturbance_db: f64) -> f64 {
        (disturbance_db + self.link.protection_db()).max(decibels(self.link.minimum_power()))
    }

    /// The vertical axes for the SINR and for the powers.
    pub fn levels(&self, present: [Span; 2]) -> [Span; 2] {
        let one_antenna = self.sir_db + decibels(self.link.reference_power());
        let gain_db =
            self.link.clone().with_diversity(None).unfaded_sir_db() - self.link.unfaded_sir_db();
        let (signal, disturbance) = (one_antenna + gain_db, decibels(self.disturbance()));
        let (needed, sigma) = (self.needed_db(disturbance), sigma_of_sinr(&self.link));
        [
            axis(
                signal - disturbance,
                &[needed - disturbance, self.link.protection_db()],
                sigma,
                present[0],
            ),
            axis(signal, &[needed, disturbance], sigma, present[1]),
        ]
    }
}

/// One that holds the `others`, and the fades of a `signal` under shadowing of `sigma`.
fn axis(signal: f64, others: &[f64], sigma: f64, present: Span) -> Span {
    if !signal.is_finite() {
        return present;
    }
    let others = others.iter().copied().filter(|level| level.is_finite());
    let lowest =
        others.clone().fold(signal - FADES_DB - sigma, |lowest, level| lowest.min(level - 10.0));
    let highest = others
        .clone()
        .fold(signal + PEAKS_DB + 1.5 * sigma, |highest, level| highest.max(level + 5.0));
    let fitted = Span { from: 5.0 * (lowest / 5.0).floor(), to: 5.0 * (highest / 5.0).ceil() };
    let near_signal = [signal - FADES_DB / 2.0 - sigma, signal + PEAKS_DB / 3.0 + sigma];
    let will_do = others.chain(near_signal).all(|level| present.holds(level))
        && present.to - present.from <= fitted.to - fitted.from + MOST_SLACK_DB;
    if will_do { present } else { fitted }
}
