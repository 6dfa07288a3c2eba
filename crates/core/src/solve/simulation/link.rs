use crate::model::{Combining, Diversity, Fading, Model};
use crate::numeric::NEPERS_PER_DB;
use rand_distr::{Binomial, Distribution, Gamma, StandardNormal};
use rand_pcg::Pcg32;

/// A group of like transmitters whose summed power can be drawn.
pub(super) struct Sampler {
    model: Model,
    power: f64,
    count: f64,
    shadowing_db: f64,
    /// `None` when all are always on.
    on: Option<Binomial>,
}

impl Sampler {
    pub fn new(fading: Fading, power: f64, count: u32, activity: f64) -> Self {
        let on = Binomial::new(count.into(), activity).ok().filter(|_| activity < 1.0);
        Self {
            model: fading.model(),
            power,
            count: count.into(),
            shadowing_db: fading.shadowing_db(),
            on,
        }
    }

    pub fn draw(&self, rng: &mut Pcg32) -> f64 {
        let n = self.on.map_or(self.count, |on| on.sample(rng) as f64);
        if self.shadowing_db == 0.0 {
            return self.faded(n, rng);
        }
        (0..n as u32).map(|_| self.shadowing(rng) * self.faded(1.0, rng)).sum()
    }

    /// One transmitter's power after `diversity`, whose branches share one shadowing.
    pub fn draw_combined(&self, diversity: &Diversity, rng: &mut Pcg32) -> f64 {
        let shadowing = if self.shadowing_db == 0.0 { 1.0 } else { self.shadowing(rng) };
        let (mut strongest, mut sum, mut amplitudes) = (0.0_f64, 0.0, 0.0);
        let senders = f64::from(diversity.transmit_antennas());
        for gain_db in diversity.gains_db() {
            let power = libm::exp(NEPERS_PER_DB * gain_db) * self.faded(senders, rng) / senders;
            (strongest, sum) = (strongest.max(power), sum + power);
            amplitudes += libm::sqrt(power);
        }
        shadowing
            * match diversity.combining() {
                Combining::Selection => strongest,
                Combining::MaximalRatio => sum,
                Combining::EqualGain => amplitudes * amplitudes / diversity.gains_db().len() as f64,
            }
    }

    fn shadowing(&self, rng: &mut Pcg32) -> f64 {
        let z: f64 = StandardNormal.sample(rng);
        libm::exp(NEPERS_PER_DB * self.shadowing_db * z)
    }

    /// The powers of n transmitters add up to that of one with n times the Gaussian components, so
    /// a draw costs the same for any count.
    fn faded(&self, n: f64, rng: &mut Pcg32) -> f64 {
        if n == 0.0 {
            return 0.0;
        }
        let relative_power = match self.model {
            Model::None => n,
            Model::Nakagami { m } => squares(2.0 * m * n, rng) / (2.0 * m),
            Model::Hoyt { ratio } => {
                (squares(n, rng) + ratio * ratio * squares(n, rng)) / (1.0 + ratio * ratio)
            }
            Model::Rice { k } => with_dominant(2.0 * n, 2.0 * k * n, rng) / (2.0 * (1.0 + k)),
            Model::KappaMuShadowed { kappa, mu, m } => {
                let shadowing =
                    if m.is_finite() { squares(2.0 * m * n, rng) / (2.0 * m) } else { n };
                let dominant = 2.0 * mu * kappa * shadowing;
                with_dominant(2.0 * mu * n, dominant, rng) / (2.0 * mu * (1.0 + kappa))
            }
        };
        self.power * relative_power
    }
}

/// The summed squares of `components` standard Gaussians, for any real number of them.
#[inline(never)]
fn squares(components: f64, rng: &mut Pcg32) -> f64 {
    Gamma::new(components / 2.0, 2.0).map_or(0.0, |gamma| gamma.sample(rng))
}

/// The same with a constant wave of power `dominant` added, here along the first component.
fn with_dominant(components: f64, dominant: f64, rng: &mut Pcg32) -> f64 {
    let scattered: f64 = StandardNormal.sample(rng);
    let amplitude = libm::sqrt(dominant) + scattered;
    amplitude * amplitude + squares(components - 1.0, rng)
}
