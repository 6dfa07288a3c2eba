//! One link's power over time, from the physics of its model.

use super::envelope::Envelope;
use super::gaussian::{Gaussian, Seed};
use crate::model::{Fading, Model};
use crate::numeric::NEPERS_PER_DB;
use alloc::vec::Vec;
use core::f64::consts::{FRAC_1_SQRT_2, PI};

/// Shadowing, switching and dominant waves change at least this many times more slowly than echoes do.
pub(super) const SLOWNESS: f64 = 40.0;
/// Up to this many Gaussian components are drawn one by one.
const MOST_COMPONENTS: f64 = 8.0;

/// The summed power of μ clusters of echoes, each of unit power, and dominant waves of power λ. A cluster has
/// two Gaussian components. The processes outlast a change of μ and λ.
#[derive(Clone)]
struct Clusters {
    seed: Seed,
    components: Vec<Gaussian>,
    /// For what is no whole number of components.
    envelope: Option<Envelope>,
}

impl Clusters {
    fn new(seed: Seed) -> Self {
        Self { seed, components: Vec::new(), envelope: None }
    }

    fn advance(&mut self, cycles: f64, mu: f64, lambda: f64) -> f64 {
        let is_whole = (2.0 * mu) % 1.0 == 0.0 && 2.0 * mu <= MOST_COMPONENTS;
        // The dominant waves lie along the first component, if more than another is left for the envelope.
        let count =
            if is_whole { (2.0 * mu) as usize } else { usize::from(lambda > 0.0 && mu > 1.0) };
        while self.components.len() < count {
            self.components.push(Gaussian::new(self.seed.branch(self.components.len() + 1)));
        }
        let (mut power, mut wave) = (0.0, libm::sqrt(lambda));
        for component in &mut self.components[..count] {
            let amplitude =
                core::mem::take(&mut wave) + FRAC_1_SQRT_2 * component.advance(cycles)[0];
            power += amplitude * amplitude;
        }
        if is_whole {
            return power;
        }
        let envelope = self.envelope.get_or_insert_with(|| Envelope::new(self.seed.branch(0)));
        let r = envelope.advance(cycles, mu - count as f64 / 2.0, wave * wave);
        power + r * r
    }
}

/// What a link is. Its `copies` are independent, and their powers add up.
#[derive(Clone, Copy)]
pub(super) struct Source {
    pub fading: Fading,
    pub power: f64,
    pub copies: f64,
    pub activity: f64,
    /// That of its echoes, or of the drift that stands in for them if the link stands still.
    pub doppler_hz: f64,
    /// That of what is slow.
    pub drift_hz: f64,
}

impl Source {
    /// With the drift that goes with `pace_hz`, the Doppler shift of the fastest link.
    pub fn new(fading: Fading, power: f64, copies: f64, doppler_hz: f64, pace_hz: f64) -> Self {
        let is_moving = doppler_hz > 0.0 && fading.model() != Model::None;
        let doppler_hz = if is_moving { doppler_hz } else { pace_hz / SLOWNESS };
        let mut source =
            Self { fading, power, copies, activity: 1.0, doppler_hz, drift_hz: doppler_hz };
        if is_moving {
            // Slower still where the echoes are faint, so that the drift adds under 0.2 % to the crossings.
            let spread = fading.shadowing_db() * NEPERS_PER_DB;
            let slow_variance = spread * spread + source.dominant_shape().map_or(0.0, f64::recip);
            let mean_over_scale = copies * power / source.scale();
            source.drift_hz /= SLOWNESS.max(12.0 * libm::sqrt(slow_variance * mean_over_scale));
        }
        source
    }

    /// The power of its strongest cluster of echoes.
    fn scale(&self) -> f64 {
        self.power
            * match self.fading.model() {
                Model::None => 0.0,
                Model::Nakagami { m } => 1.0 / m,
                Model::Rice { k } => 1.0 / (1.0 + k),
                Model::Hoyt { ratio } => 2.0 / (1.0 + ratio * ratio),
                Model::KappaMuShadowed { kappa, mu, .. } => 1.0 / (mu * (1.0 + kappa)),
            }
    }

    /// The Nakagami shape of its dominant waves, if they vary.
    fn dominant_shape(&self) -> Option<f64> {
        match self.fading.model() {
            Model::KappaMuShadowed { kappa, m, .. } => {
                (kappa > 0.0 && m.is_finite()).then_some(self.copies * m)
            }
            Model::None | Model::Nakagami { .. } | Model::Rice { .. } | Model::Hoyt { .. } => None,
        }
    }

    /// The frequency of the slowest thing in it that changes, if anything does.
    pub fn slowest_hz(&self) -> Option<f64> {
        if self.fading.is_shadowed() || self.activity < 1.0 || self.dominant_shape().is_some() {
            return Some(self.drift_hz);
        }
        (self.fading.model() != Model::None).then_some(self.doppler_hz)
    }
}

/// A link at one instant.
#[derive(Clone, Copy)]
pub(super) struct Reception {
    /// Whether it is on or not.
    pub power: f64,
    pub is_on: bool,
    /// The most that the standard deviation of the slope of √power is, per second.
    pub speed: f64,
}

#[derive(Clone)]
pub(super) struct Link {
    pub source: Source,
    /// The second is for Hoyt's weaker component, or for dominant waves that vary.
    clusters: [Clusters; 2],
    shadowing: Gaussian,
    switch: Gaussian,
}

impl Link {
    pub fn new(source: Source, seed: &Seed) -> Self {
        let [shadowing, switch] = [2, 3].map(|index| Gaussian::new(seed.branch(index)));
        Self {
            source,
            clusters: [0, 1].map(|index| Clusters::new(seed.branch(index))),
            shadowing,
            switch,
        }
    }

    pub fn advance(&mut self, seconds: f64) -> Reception {
        let Source { fading, power, copies, activity, doppler_hz, drift_hz } = self.source;
        let (cycles, drift, [first, second]) =
            (seconds * doppler_hz, seconds * drift_hz, &mut self.clusters);
        let scale = self.source.scale();
        let faded = match fading.model() {
            Model::None => copies * power,
            Model::Nakagami { m } => scale * first.advance(cycles, copies * m, 0.0),
            Model::Rice { k } => scale * first.advance(cycles, copies, copies * k),
            Model::Hoyt { ratio } => {
                let [strong, weak] =
                    [first, second].map(|part| part.advance(cycles, copies / 2.0, 0.0));
                scale * (strong + ratio * ratio * weak)
            }
            Model::KappaMuShadowed { kappa, mu, .. } => {
                let shape = self.source.dominant_shape();
                let strength = shape.map_or(1.0, |shape| second.advance(drift, shape, 0.0) / shape);
                scale * first.advance(cycles, copies * mu, copies * mu * kappa * strength)
            }
        };
        let shadow = match fading.is_shadowed() {
            true => {
                libm::exp(NEPERS_PER_DB * fading.shadowing_db() * self.shadowing.advance(drift)[0])
            }
            false => 1.0,
        };
        let is_on = activity == 1.0
            || libm::erfc(FRAC_1_SQRT_2 * self.switch.advance(drift)[0]) / 2.0 < activity;
        Reception {
            power: shadow * faded,
            is_on,
            speed: PI * doppler_hz * libm::sqrt(shadow * scale),
        }
    }
}
