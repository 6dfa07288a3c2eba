//! A Gaussian process with Clarke's spectrum: white noise through a filter. Unlike a sum of sinusoids, it is
//! exactly Gaussian and forgets its past, so a long stretch of it has the right statistics.
//!
//! Time is in cycles of the Doppler shift.

use alloc::rc::Rc;
use core::f64::consts::{FRAC_PI_2, PI, TAU};
use rand::SeedableRng;
use rand_distr::{Distribution, StandardNormal};
use rand_pcg::Pcg32;

/// The filter is 12 cycles long, so the spectrum is Clarke's blurred over a twelfth of its width.
const TAPS: usize = 96;
const KNOTS_A_CYCLE: f64 = 8.0;
const ANGLES: u32 = 64;

/// The filter's response and its slope, scaled so that the process has the variance 1.
struct Filter {
    taps: [[f64; 2]; TAPS],
    /// Set so that the slope has just the variance 2π² of Clarke's model.
    knots_a_cycle: f64,
}

impl Filter {
    /// The response whose spectrum is the root of Clarke's is ∫ √(cos θ)·cos(2π·t·sin θ) dθ. It is tapered by
    /// Hann's window.
    fn new() -> Self {
        let response = |knots: f64| {
            let term = |i: u32| {
                let (sin, cos) = libm::sincos(FRAC_PI_2 * (f64::from(i) + 0.5) / f64::from(ANGLES));
                libm::sqrt(cos) * libm::cos(TAU * sin * knots / KNOTS_A_CYCLE)
            };
            (1.0 + libm::cos(TAU * knots / TAPS as f64)) * (0..ANGLES).map(term).sum::<f64>()
        };
        let taps: [[f64; 2]; TAPS] = core::array::from_fn(|i| {
            let knots = (TAPS - 1) as f64 / 2.0 - i as f64;
            [response(knots), (response(knots + 1e-4) - response(knots - 1e-4)) / 2e-4]
        });
        let [value, slope] =
            [0, 1].map(|part| libm::sqrt(taps.iter().map(|tap| tap[part] * tap[part]).sum()));
        Self {
            taps: taps.map(|tap| tap.map(|part| part / value)),
            knots_a_cycle: libm::sqrt(2.0) * PI * value / slope,
        }
    }
}

/// Makes independent processes. Each is the same whenever it is made from the same seed by the same branches.
#[derive(Clone)]
pub(super) struct Seed {
    filter: Rc<Filter>,
    number: u64,
}

impl Seed {
    pub fn new(number: u64) -> Self {
        Self { filter: Rc::new(Filter::new()), number }
    }

    pub fn branch(&self, index: usize) -> Self {
        let number = Pcg32::seed_from_u64(self.number ^ ((index as u64) << 48));
        Self { filter: self.filter.clone(), number: rand::RngCore::next_u64(&mut { number }) }
    }
}

/// The value of a curve, and its slope.
pub(super) type Knot = [f64; 2];

/// Hermite's cubic from one knot to the next, which lie 1 apart.
pub(super) fn between([[from, leaving], [to, arriving]]: [Knot; 2], along: f64) -> Knot {
    let square = 3.0 * (to - from) - 2.0 * leaving - arriving;
    let cube = to - from - leaving - square;
    [
        from + along * (leaving + along * (square + along * cube)),
        leaving + along * (2.0 * square + 3.0 * along * cube),
    ]
}

#[derive(Clone)]
pub(super) struct Gaussian {
    filter: Rc<Filter>,
    rng: Pcg32,
    /// The oldest first.
    noise: [f64; TAPS],
    knots: [Knot; 2],
    along: f64,
}

impl Gaussian {
    pub fn new(seed: Seed) -> Self {
        let mut rng = Pcg32::seed_from_u64(seed.number);
        let noise = core::array::from_fn(|_| StandardNormal.sample(&mut rng));
        Self { filter: seed.filter, rng, noise, knots: [[0.0; 2]; 2], along: 2.0 }
    }

    /// Moves on by so many `cycles`. The slope is per cycle.
    pub fn advance(&mut self, cycles: f64) -> Knot {
        self.along += cycles * self.filter.knots_a_cycle;
        while self.along >= 1.0 {
            self.noise.copy_within(1.., 0);
            self.noise[TAPS - 1] = StandardNormal.sample(&mut self.rng);
            let add = |[value, slope]: Knot, (tap, noise): (&[f64; 2], &f64)| {
                [value + tap[0] * noise, slope + tap[1] * noise]
            };
            let next = self.filter.taps.iter().zip(&self.noise).fold([0.0; 2], add);
            (self.knots, self.along) = ([self.knots[1], next], self.along - 1.0);
        }
        let [value, slope] = between(self.knots, self.along);
        [value, slope * self.filter.knots_a_cycle]
    }
}
