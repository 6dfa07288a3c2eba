use super::{Factor, LogValue, Moments};
use crate::model::Interferer;
use crate::numeric::kernels::{exp, ln};
use crate::numeric::{ComplexLanes, Lanes, Real};
use core::f64::consts::TAU;

/// Interferers that are on only part of the time: (off + on·M(s))^count.
#[derive(Clone, Debug)]
pub(crate) struct Intermittent<T> {
    factors: [Option<Factor<T>>; 2],
    /// Both chances are kept, as logarithms, because tilting can drive either below 1e-308.
    log_on: T,
    log_off: T,
    /// What `log_on` lost when it was rounded to a double. A rare row's mean needs those digits.
    log_on_rest: f64,
    count: f64,
}

impl<T: Real> Intermittent<T> {
    pub fn new(row: &Interferer) -> Self {
        let mut factors = Factor::of(row.fading(), T::from_decimal(row.power()), 1.0);
        Self {
            factors: [factors.next(), factors.next()],
            log_on: T::from_decimal(row.activity()).logarithm(),
            log_off: T::from_decimal(-row.activity()).log_1p(),
            log_on_rest: 0.0,
            count: row.count().into(),
        }
    }

    pub fn factors(&self) -> impl Iterator<Item = &Factor<T>> {
        self.factors.iter().flatten()
    }

    /// ln M(c), and the row tilted by c, whose odds of being on are one transmitter's M(c) times
    /// greater. Each factor has its own c.
    pub fn tilted(&self, c: impl Fn(&Factor<T>) -> T) -> (T, Self) {
        let log_mgf =
            self.factors().fold(T::default(), |sum, factor| sum + factor.log_at(c(factor)));
        let log_odds = self.log_on + log_mgf - self.log_off;
        let (log_on, log_off) = if log_odds.rounded() > 0.0 {
            let log_on = -(-log_odds).exponential().log_1p();
            (log_on, log_on - log_odds)
        } else {
            let log_off = -log_odds.exponential().log_1p();
            (log_off + log_odds, log_off)
        };
        // Of the two equal expressions, the one made of the smaller terms.
        let log_one = if log_odds.rounded() > 0.0 {
            self.log_on - log_on + log_mgf
        } else {
            self.log_off - log_off
        };
        let factors = self.factors.map(|factor| factor.map(|factor| factor.tilted(c(&factor))));
        (log_one * self.count.into(), Self { factors, log_on, log_off, ..*self })
    }

    fn mean_while_on(&self) -> T {
        self.factors().fold(T::default(), |sum, factor| sum + factor.mean())
    }

    pub fn mean(&self) -> T {
        self.mean_while_on() * self.log_on.exponential() * self.count.into()
    }

    pub fn rounded(&self) -> Intermittent<f64> {
        Intermittent {
            factors: self.factors.map(|factor| factor.map(|factor| factor.rounded())),
            log_on: self.log_on.rounded(),
            log_off: self.log_off.rounded(),
            log_on_rest: (self.log_on - self.log_on.rounded().into()).rounded(),
            count: self.count,
        }
    }
}

impl Intermittent<f64> {
    fn on(&self) -> f64 {
        libm::exp(self.log_on) * (1.0 + self.log_on_rest)
    }

    pub fn moments(&self) -> Moments {
        let (on, off) = (libm::exp(self.log_on), libm::exp(self.log_off));
        let one = self.factors().fold(Moments::default(), |sum, factor| sum + factor.moments());
        let mean = one.mean();
        let variance = on * (one.variance() + off * mean * mean);
        Moments::new(self.count * on * mean, self.count * variance)
    }

    pub fn tail_scale(&self) -> f64 {
        self.factors().map(Factor::tail_scale).fold(0.0, f64::max)
    }

    /// The size of the terms that [`Intermittent::tilted`] rounded on its way to `tilted`.
    pub fn tilt_size(&self, tilted: &Self) -> f64 {
        let on = libm::exp(tilted.log_on);
        let of_off = (1.0 - on) * (self.log_off.abs() + tilted.log_off.abs());
        self.count * (on * (2.0 * self.log_on.abs() + tilted.log_on.abs()) + of_off)
    }

    /// count·on·M(z)/(off + on·M(z)): for real z, how many are on in the distribution tilted by it.
    pub fn number_on_along(&self, z: ComplexLanes) -> ComplexLanes {
        let add = |sum: ComplexLanes, factor: &Factor<f64>| sum + factor.log_along(z, false).log;
        let log_on = self.factors().fold(ComplexLanes::ZERO, add).plus(self.log_on);
        let top = log_on.re.max(Lanes::splat(self.log_off));
        let (on, _) = ComplexLanes { re: log_on.re - top, ..log_on }.exp();
        on.over(ComplexLanes { re: on.re + exp(self.log_off - top), ..on }) * self.count
    }

    /// As [`Factor::log_along`].
    #[inline(never)]
    pub fn log_along(&self, z: ComplexLanes, centred: bool) -> LogValue {
        let while_on = |centred| {
            self.factors()
                .fold(LogValue::default(), |sum, factor| sum + factor.log_along(z, centred))
        };
        let one = while_on(false);
        let log_on = one.log.re + self.log_on;
        let top = log_on.max(Lanes::splat(self.log_off));
        let (on_part, on_modulus) = ComplexLanes { re: log_on - top, im: one.log.im }.exp();
        let off_part = exp(self.log_off - top);
        // Where being off is much the larger part, that part is 1, and ln(1 + on_part) keeps a relative
        // error. An absolute one would be multiplied by `count`, however few of them are on.
        let sum = ComplexLanes { re: on_part.re + off_part, im: on_part.im };
        let mostly_off = on_modulus.simd_lt(Lanes::splat(0.5));
        let mut log = sum.ln_given(mostly_off.select(on_part.growth(), sum.norm_sqr() - 1.0));
        log.re += top;
        // Of the equivalent phases, the one that follows the larger part, so that it shows how fast
        // the integrand turns.
        let turns = ((one.log.im - log.im) / TAU).round_ties_even();
        log.im += on_modulus.simd_gt(off_part).select(turns * TAU, Lanes::ZERO);
        let of_logarithm = (on_modulus * 3.0 + self.log_off.abs()).min(Lanes::ONE);
        let mut size = log.size() + (one.size + self.log_on.abs()) * on_modulus + of_logarithm;

        let most = off_part + exp(log_on - top + one.headroom);
        let headroom = (top + ln(most, most - 1.0) - log.re).max(Lanes::ZERO);
        if centred {
            let linear = z * (self.mean_while_on() * self.on());
            (log, size) = (log - linear, size + linear.size());
        }

        // Near z = 0 the two parts of that logarithm cancel, and `count` or many rows would multiply what
        // is lost. Within 1/4, thirteen terms of exp's series reach a rounding.
        let near = one.log.size().simd_lt(Lanes::splat(0.25));
        if near.any() {
            let on = self.on();
            let series = |sum: ComplexLanes, n: u8| sum.plus(1.0) * one.log * (1.0 / f64::from(n));
            let beyond_linear = (2..=13).rev().fold(ComplexLanes::ZERO, series) * one.log;
            let growth = (one.log + beyond_linear) * on;
            let (near_log, near_size) = if centred {
                let spread = (beyond_linear + while_on(true).log) * on;
                (growth.ln_1p_minus_self() + spread, spread.size() + growth.norm_sqr())
            } else {
                let log = growth.ln_1p();
                (log, log.size())
            };
            (log, size) = (near_log.where_else(near, log), near.select(near_size, size));
        }
        LogValue { log: log * self.count, headroom: headroom * self.count, size: size * self.count }
    }
}
