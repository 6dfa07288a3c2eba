//! The building blocks of every MGF, and the one place that maps fading models to them.
//!
//! The MGFs are those in Simon and Alouini, "Digital Communication over Fading Channels", and for κ-μ
//! shadowed fading in J. F. Paris, IEEE Trans. Veh. Technol., 2014.

use super::{LogValue, Moments};
use crate::model::{Fading, Model};
use crate::numeric::{ComplexLanes, Kernel, Lanes, Real, Vector};

/// One independent part of a power. A negative `scale` or shift subtracts that power.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Factor<T> {
    /// exp(s·shift)
    Shift(T),
    /// (1 − scale·s)^(−shape)
    Gamma { scale: T, shape: T },
    /// With t = scale·s/(1 − scale·s), it is (1 − strength·t/m)^(−m) for dominant waves that fade with
    /// the shape m, and exp(strength·t) for constant ones. Unlike a quotient of two gamma factors, it
    /// does not cancel at large m.
    Dominant { scale: T, strength: T, m: Option<T> },
}

impl<T: Real> Factor<T> {
    /// The factors of the summed power of `copies` independent links, each of mean `power`.
    pub fn of(fading: Fading, power: T, copies: f64) -> impl Iterator<Item = Self> {
        let (one, copies) = (T::from(1.0), T::from(copies));
        let gamma = |scale: T, shape: f64| Self::Gamma { scale, shape: copies * shape.into() };
        let clusters = |kappa: f64, mu: f64, m: Option<f64>| {
            let scale = power / ((one + kappa.into()) * mu.into());
            let strength = copies * mu.into() * kappa.into();
            let m = m.map(|m| copies * m.into());
            (gamma(scale, mu), Some(Self::Dominant { scale, strength, m }))
        };
        let (first, second) = match fading.model() {
            Model::None => (Self::Shift(copies * power), None),
            Model::Nakagami { m } => (gamma(power / m.into(), m), None),
            Model::Rice { k } => clusters(k, 1.0, None),
            Model::KappaMuShadowed { kappa, mu, m } => {
                clusters(kappa, mu, m.is_finite().then_some(m))
            }
            Model::Hoyt { ratio } => {
                let square = T::from(ratio) * ratio.into();
                let scale = (power + power) / (one + square);
                (gamma(scale, 0.5), Some(gamma(scale * square, 0.5)))
            }
        };
        core::iter::once(first).chain(second)
    }

    /// ln M(c), for real `c` inside the strip.
    pub fn log_at(&self, c: T) -> T {
        match *self {
            Self::Shift(shift) => c * shift,
            Self::Gamma { scale, shape } => -shape * (-c * scale).log_1p(),
            Self::Dominant { scale, strength, m } => {
                let exponent = strength * (c * scale / (T::from(1.0) - c * scale));
                m.map_or(exponent, |m| -m * (-exponent / m).log_1p())
            }
        }
    }

    /// The exponential tilt z ↦ M(c + z)/M(c), which is a factor of the same kind.
    #[inline]
    pub fn tilted(&self, c: T) -> Self {
        let one = T::from(1.0);
        match *self {
            Self::Shift(_) => *self,
            Self::Gamma { scale, shape } => Self::Gamma { scale: scale / (one - c * scale), shape },
            Self::Dominant { scale, strength, m } => {
                let denominator = one - c * scale;
                let base = m.map_or(one, |m| one - strength * (c * scale / denominator) / m);
                let strength = strength / (denominator * base);
                Self::Dominant { scale: scale / denominator, strength, m }
            }
        }
    }

    #[inline]
    pub fn mean(&self) -> T {
        match *self {
            Self::Shift(shift) => shift,
            Self::Gamma { scale, shape } => scale * shape,
            Self::Dominant { scale, strength, .. } => scale * strength,
        }
    }

    pub fn rounded(&self) -> Factor<f64> {
        match *self {
            Self::Shift(shift) => Factor::Shift(shift.rounded()),
            Self::Gamma { scale, shape } => {
                Factor::Gamma { scale: scale.rounded(), shape: shape.rounded() }
            }
            Self::Dominant { scale, strength, m } => Factor::Dominant {
                scale: scale.rounded(),
                strength: strength.rounded(),
                m: m.map(Real::rounded),
            },
        }
    }
}

impl Factor<f64> {
    #[inline]
    pub fn moments(&self) -> Moments {
        let mean = self.mean();
        let variance = match *self {
            Self::Shift(_) => 0.0,
            Self::Gamma { scale, .. } => mean * scale,
            Self::Dominant { scale, m, .. } => mean * (2.0 * scale + m.map_or(0.0, |m| mean / m)),
        };
        Moments::new(mean, variance)
    }

    /// The scale of the power's exponential tail: the reciprocal of the singularity nearest to zero,
    /// or 0 if there is none.
    pub fn tail_scale(&self) -> f64 {
        match *self {
            Self::Shift(_) => 0.0,
            Self::Gamma { scale, .. } => scale,
            Self::Dominant { scale, strength, m } => {
                scale * (1.0 + m.map_or(0.0, |m| strength / m))
            }
        }
    }

    /// The shape of a gamma factor that grows as fast as this does beside the imaginary axis.
    pub fn steadiness(&self) -> f64 {
        match *self {
            Self::Shift(_) => f64::INFINITY,
            Self::Gamma { shape, .. } => shape,
            Self::Dominant { strength, m, .. } => m.map_or(strength, |m| strength.min(m)),
        }
    }

    /// d ln M/dz
    pub fn slope_along(&self, z: ComplexLanes) -> ComplexLanes {
        let real = |value: f64| ComplexLanes::ZERO.plus(value);
        match *self {
            Self::Shift(shift) => real(shift),
            Self::Gamma { scale, shape } => real(scale * shape).over((z * -scale).plus(1.0)),
            Self::Dominant { scale, strength, .. } => {
                let near = real(scale * strength).over((z * -scale).plus(1.0));
                near.over((z * -self.tail_scale()).plus(1.0))
            }
        }
    }

    /// ln M(z); less z·mean if `centred`, which keeps the digits that a large mean would cancel.
    #[inline(always)]
    pub fn log_along(&self, z: ComplexLanes, centred: bool) -> LogValue {
        match *self {
            Self::Gamma { scale, shape } => LogValue::new(log_1p(z * -scale, centred) * -shape),
            Self::Shift(_) if centred => LogValue::default(),
            Self::Shift(shift) => LogValue::new(z * shift),
            Self::Dominant { scale, strength, m } => {
                dominant_along(z * scale, strength, m, centred)
            }
        }
    }
}

/// ln M(z) of a constant power and gamma `factors`, and the summed sizes of its terms.
pub(super) struct Gammas<'a> {
    pub factors: &'a [Factor<f64>],
    pub shift: f64,
}

impl Kernel<2, 3> for Gammas<'_> {
    #[inline(always)]
    fn at<V: Vector>(&self, [re, im]: [V; 2]) -> [V; 3] {
        let (z, zero) = (ComplexLanes { re, im }, re.constant(0.0));
        let (mut log, mut size) = (ComplexLanes { re: zero, im: zero }, zero);
        for factor in self.factors {
            if let Factor::Gamma { scale, shape } = *factor {
                let term = (z * -scale).ln_1p() * -shape;
                (log, size) = (log + term, size + term.size());
            }
        }
        let constant = z * self.shift;
        [constant.re + log.re, constant.im + log.im, constant.size() + size]
    }
}

#[inline(always)]
fn log_1p(w: ComplexLanes, centred: bool) -> ComplexLanes {
    if centred { w.ln_1p_minus_self() } else { w.ln_1p() }
}

#[inline(never)]
fn dominant_along(w: ComplexLanes, strength: f64, m: Option<f64>, centred: bool) -> LogValue {
    let t = w.over((w * -1.0).plus(1.0));
    let mut log = if centred { w * t * strength } else { ComplexLanes::ZERO };
    let far_limit = match m {
        Some(m) => {
            log = log + log_1p(t * (-strength / m), centred) * -m;
            -m * libm::log1p(strength / m)
        }
        None => {
            log = if centred { log } else { t * strength };
            -strength
        }
    };
    // Up a vertical line the modulus moves steadily toward its far limit, from either side.
    let log_modulus = if centred { log.re + w.re * strength } else { log.re };
    LogValue { headroom: (far_limit - log_modulus).max(Lanes::ZERO), ..LogValue::new(log) }
}
