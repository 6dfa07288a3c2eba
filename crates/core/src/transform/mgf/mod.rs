//! The moment-generating function of γ = interference + noise − desired power/q, or of a part of it.
//!
//! It is a product with a factor for each link, kept as a sum of logarithms. It exists in the strip of s
//! between the nearest singularities on either side of 0. Shadowing is left out.

mod branches;
mod condensed;
mod factor;
mod intermittent;
mod slope_variance;
mod values;

pub(crate) use branches::SummedBranches;
pub(crate) use condensed::Condensed;
pub(crate) use factor::Factor;
pub(crate) use values::{LogValue, Moments};

use crate::model::Interferer;
use crate::numeric::{ComplexLanes, LONGEST_PLAIN_SUM, Lanes, Real, pass, sum_pairwise};
use alloc::vec::Vec;
use factor::Gammas;
use intermittent::Intermittent;

/// E[exp(s·X)] for a sum X of independent powers.
#[derive(Clone, Debug)]
pub(crate) struct Mgf<T = f64> {
    /// All constant powers, netted.
    shift: T,
    /// The fading links that are always on.
    factors: Vec<Factor<T>>,
    intermittent: Vec<Intermittent<T>>,
}

/// An MGF split at a real point c: M(c + z) = exp(`log`)·`rest`(z).
pub(crate) struct Tilt<T = f64> {
    pub log: T,
    /// The summed sizes of the terms of `log`.
    pub size: f64,
    pub rest: Mgf<T>,
}

impl<T: Real> Mgf<T> {
    /// The MGF of interference plus noise.
    pub fn interference(rows: &[Interferer], noise: f64) -> Self {
        let (mut factors, mut intermittent) = (Vec::with_capacity(rows.len() + 2), Vec::new());
        let mut shifts = Vec::new();
        for row in rows {
            if row.is_intermittent() {
                intermittent.push(Intermittent::new(row));
            } else if row.activity() > 0.0 {
                for factor in
                    Factor::of(row.fading(), T::from_decimal(row.power()), row.count().into())
                {
                    match factor {
                        Factor::Shift(shift) => shifts.push(shift),
                        Factor::Gamma { .. } | Factor::Dominant { .. } => factors.push(factor),
                    }
                }
            }
        }
        Self {
            shift: sum_pairwise(&shifts, &mut |&shift| shift) + T::from_decimal(noise),
            factors,
            intermittent,
        }
    }

    /// Needs `c` inside the strip.
    pub fn tilt(&self, c: T) -> Tilt<T> {
        self.tilt_each(c, |_| c)
    }

    /// The constant powers by `c`, and each other factor by its own amount.
    fn tilt_each(&self, c: T, by: impl Fn(&Factor<T>) -> T + Copy) -> Tilt<T> {
        let mut log = c * self.shift;
        let mut size = log.rounded().abs();
        log = log
            + sum_pairwise(&self.factors, &mut |factor| {
                let term = factor.log_at(by(factor));
                size += term.rounded().abs();
                term
            });
        let mut intermittent = Vec::with_capacity(self.intermittent.len());
        log = log
            + sum_pairwise(&self.intermittent, &mut |row| {
                let (term, tilted) = row.tilted(by);
                size += term.rounded().abs() + row.rounded().tilt_size(&tilted.rounded());
                intermittent.push(tilted);
                term
            });
        let factors = self.factors.iter().map(|factor| factor.tilted(by(factor))).collect();
        Tilt { log, size, rest: Self { shift: self.shift, factors, intermittent } }
    }

    pub fn mean(&self) -> T {
        self.shift
            + sum_pairwise(&self.factors, &mut Factor::mean)
            + sum_pairwise(&self.intermittent, &mut Intermittent::mean)
    }

    pub fn rounded(&self) -> Mgf {
        Mgf {
            shift: self.shift.rounded(),
            factors: self.factors.iter().map(Factor::rounded).collect(),
            intermittent: self.intermittent.iter().map(Intermittent::rounded).collect(),
        }
    }
}

impl Mgf {
    /// The net constant power.
    pub fn shift(&self) -> f64 {
        self.shift
    }

    /// The factors of the fading links that are always on.
    pub fn factors(&self) -> &[Factor<f64>] {
        &self.factors
    }

    pub fn is_intermittent(&self) -> bool {
        !self.intermittent.is_empty()
    }

    /// The work of one evaluation, in gamma factors.
    pub fn cost(&self) -> u64 {
        (2 + self.factors.len() + 6 * self.intermittent.len()) as u64
    }

    /// The angle past the imaginary axis within which it stays small. For the gamma shape m it grows as
    /// exp(m·angle²/2). Needs links that are always on.
    pub fn tame_angle(&self) -> f64 {
        if self.shift != 0.0 {
            return 0.0;
        }
        2.4 / libm::sqrt(self.factors.iter().map(Factor::steadiness).sum())
    }

    /// The largest tail scale to the right and to the left: the reciprocal distances from zero to
    /// the edges of the strip.
    pub fn tail_scales(&self) -> [f64; 2] {
        let scales = self.factors.iter().map(Factor::tail_scale);
        let larger = |a: f64, b: f64| if a > b { a } else { b };
        (scales.chain(self.intermittent.iter().map(Intermittent::tail_scale)))
            .fold([0.0, 0.0], |[right, left], scale| [larger(scale, right), larger(-scale, left)])
    }

    /// The moments of the distribution tilted by `c`: the first two derivatives of ln M there.
    pub fn moments_at(&self, c: f64) -> Moments {
        let always_on = self.factors.iter().map(|factor| factor.tilted(c).moments());
        always_on
            .chain(self.intermittent.iter().map(|row| row.tilted(|_| c).1.moments()))
            .fold(Moments::new(self.shift, 0.0), |sum, moments| sum + moments)
    }

    /// ln M(z).
    pub fn log_along(&self, z: ComplexLanes) -> LogValue {
        self.sum_along(z, self.shift, false)
    }

    /// Whether it is a few gamma factors, for which [`Mgf::log_along_each`] is quicker than a loop.
    pub fn is_few_gammas(&self) -> bool {
        self.intermittent.is_empty()
            && self.factors.len() <= LONGEST_PLAIN_SUM
            && self.factors.iter().all(|factor| matches!(factor, Factor::Gamma { .. }))
    }

    /// Hands `write` ln M at the `z` of each of `items`.
    #[inline]
    pub fn log_along_each<T>(
        &self,
        items: &mut [T],
        z: impl Fn(&T) -> ComplexLanes,
        write: impl Fn(&mut T, LogValue),
    ) {
        if !self.is_few_gammas() {
            return items.iter_mut().for_each(|item| write(item, self.log_along(z(item))));
        }
        pass(
            &Gammas { factors: &self.factors, shift: self.shift },
            items,
            |item| [z(item).re, z(item).im],
            |item, [re, im, size]| {
                write(item, LogValue { log: ComplexLanes { re, im }, size, headroom: Lanes::ZERO });
            },
        );
    }

    /// d ln M/dz, for links that are always on.
    pub fn slope_along(&self, z: ComplexLanes) -> ComplexLanes {
        let shift = ComplexLanes::ZERO.plus(self.shift);
        self.factors.iter().fold(shift, |sum, factor| sum + factor.slope_along(z))
    }

    /// ln M(z), with the linear terms of all links replaced by z·`mean`, which the caller has
    /// netted in higher precision.
    pub fn centred_log_along(&self, z: ComplexLanes, mean: f64) -> LogValue {
        self.sum_along(z, mean, true)
    }

    #[inline(never)]
    fn sum_along(&self, z: ComplexLanes, slope: f64, centred: bool) -> LogValue {
        let always_on = LogValue::new(z * slope)
            + sum_pairwise(&self.factors, &mut |factor| factor.log_along(z, centred));
        if self.intermittent.is_empty() {
            return always_on;
        }
        always_on + sum_pairwise(&self.intermittent, &mut |row| row.log_along(z, centred))
    }
}
