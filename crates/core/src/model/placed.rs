//! Transmitters at random places round the receiver. Any one unit of length will do.

use crate::error::{Error, Result};
use crate::model::Fading;
use crate::model::limits::{
    ACTIVITY, COUNT, DENSITY, PATH_EXPONENT, POWER, RADIUS, Range, readable,
};
use crate::numeric::{Extended, NEPERS_PER_DB, Real, integral_of_exp};
use alloc::format;
use core::f64::consts::PI;

/// What a field, or the noise in random cells, may typically come to. Beyond it a table would overflow.
const TYPICAL_POWER: Range = Range::new(1e-90, 1e90);

/// What each of many transmitters at random places is like. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placed {
    fading: Fading,
    power: f64,
    exponent: f64,
    activity: f64,
}

/// How many transmitters a [`Field`] has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Population {
    /// A Poisson number, with this mean for each unit of area.
    Density(f64),
    /// Exactly so many.
    Count(u32),
}

/// Interferers placed uniformly between two distances from the receiver. Always valid.
///
/// ```
/// use nakagami_outage::{Fading, Field, Placed, Population, Scenario, outage};
///
/// // One to every 1000 m², and none nearer than 20 m.
/// let each = Placed::new(Fading::RAYLEIGH, 1.0, 4.0)?;
/// let field = Field::new(each, Population::Density(1e-3), 20.0, f64::INFINITY)?;
/// let scenario = Scenario::among_fields(Fading::RAYLEIGH, vec![field], 10.0)?;
/// // The signal has come 10 m, so it arrives at −40 dB.
/// assert!((outage(&scenario, -40.0, 1e-10)?.probability - 0.485_514_683_9).abs() < 1e-10);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    each: Placed,
    population: Population,
    inner: f64,
    outer: f64,
}

/// A Poisson field of stations on the whole plane. The one with the strongest local mean serves, and the
/// others interfere while they are on. Their shadowing applies to the serving one too. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RandomCells {
    each: Placed,
    density: f64,
}

impl Placed {
    /// Always on. The linear `power` arrives from a distance of 1, and falls as distance^−`exponent`.
    pub fn new(fading: Fading, power: f64, exponent: f64) -> Result<Self> {
        let power = POWER.check("power", power)?;
        Ok(Self {
            fading,
            power,
            exponent: PATH_EXPONENT.check("exponent", exponent)?,
            activity: 1.0,
        })
    }

    /// The same, each on independently with the probability `activity`.
    pub fn with_activity(self, activity: f64) -> Result<Self> {
        Ok(Self { activity: ACTIVITY.check("activity", activity)?, ..self })
    }

    /// The same, each shadowed independently by `sigma` dB.
    pub fn with_shadowing_db(self, sigma: f64) -> Result<Self> {
        Ok(Self { fading: self.fading.with_shadowing_db(sigma)?, ..self })
    }

    /// The fading and shadowing of each.
    pub fn fading(&self) -> Fading {
        self.fading
    }

    /// The linear mean power from a distance of 1: a median, if it is shadowed.
    pub fn power(&self) -> f64 {
        self.power
    }

    /// The path-loss exponent α.
    pub fn exponent(&self) -> f64 {
        self.exponent
    }

    /// The probability that one is on.
    pub fn activity(&self) -> f64 {
        self.activity
    }

    /// δ = 2/α: the number of transmitters that are stronger than x falls as x^−δ.
    pub(crate) fn delta(&self) -> f64 {
        2.0 / self.exponent
    }

    /// The σ of the shadowing, in nepers.
    pub(crate) fn sigma(&self) -> f64 {
        self.fading.shadowing_db() * NEPERS_PER_DB
    }

    /// ln of the median power from where the squared distance is `square`.
    pub(crate) fn log_power_at(&self, square: f64) -> f64 {
        libm::log(self.power) - self.exponent / 2.0 * libm::log(square)
    }

    /// ln of the power from the squared distance `near`, over that from `near` + `span`.
    pub(crate) fn nepers_across(&self, near: f64, span: f64) -> f64 {
        libm::log1p(span / near) / self.delta()
    }

    /// The summed median power of one transmitter for each unit of squared distance, between two of those.
    pub(crate) fn power_between(&self, near: f64, far: f64) -> f64 {
        let nepers = libm::log1p((far - near) / near);
        let share = integral_of_exp(1.0 - self.exponent / 2.0, 0.0, nepers);
        libm::exp(self.log_power_at(near) + libm::log(near)) * share
    }

    /// Refuses an exponent at which transmitters without end add up to infinite interference.
    fn check_endless(&self, remedy: &str) -> Result<()> {
        if self.exponent > 2.0 {
            return Ok(());
        }
        let reason = format!(
            "must be above 2, not {}, or transmitters without end add up to infinite interference; {remedy}",
            self.exponent
        );
        Err(Error::invalid("exponent", reason))
    }
}

impl Field {
    /// From `inner`, which may be 0, to `outer`. An infinite `outer` needs a density and an exponent above 2.
    pub fn new(each: Placed, population: Population, inner: f64, outer: f64) -> Result<Self> {
        RADIUS.check_or_zero("inner", inner)?;
        match population {
            Population::Density(density) => DENSITY.check("density", density).map(drop)?,
            Population::Count(count) => COUNT.check_whole("count", count.into()).map(drop)?,
        }
        if outer != f64::INFINITY {
            if RADIUS.check("outer", outer)? <= inner {
                let (inner, outer) = (readable(inner), readable(outer));
                let reason = format!("must be beyond the inner radius, {inner}, not {outer}");
                return Err(Error::invalid("outer", reason));
            }
        } else if matches!(population, Population::Count(_)) {
            let reason = "is missing; a fixed count needs an outer radius to be placed within";
            return Err(Error::invalid("outer", reason));
        } else {
            each.check_endless("raise it, or give an outer radius")?;
        }
        let field = Self { each, population, inner, outer };
        check_typical("power", field.typical_power()).map(|()| field)
    }

    /// The same places for other transmitters.
    pub fn with_each(self, each: Placed) -> Result<Self> {
        Self::new(each, self.population, self.inner, self.outer)
    }

    /// The same ring with another number of transmitters.
    pub fn with_population(self, population: Population) -> Result<Self> {
        Self::new(self.each, population, self.inner, self.outer)
    }

    /// The same density or count outside another guard radius.
    pub fn with_inner(self, inner: f64) -> Result<Self> {
        Self::new(self.each, self.population, inner, self.outer)
    }

    /// What each transmitter is like.
    pub fn each(&self) -> Placed {
        self.each
    }

    /// How many there are.
    pub fn population(&self) -> Population {
        self.population
    }

    /// The guard radius: none is nearer.
    pub fn inner(&self) -> f64 {
        self.inner
    }

    /// None is farther. It may be infinite.
    pub fn outer(&self) -> f64 {
        self.outer
    }

    /// The mean number of transmitters, on or off. It may be infinite.
    pub fn mean_count(&self) -> f64 {
        match self.population {
            Population::Density(density) => PI * density * self.span(),
            Population::Count(count) => count.into(),
        }
    }

    /// Whether it has neither a guard zone nor an outer edge.
    pub fn fills_the_plane(&self) -> bool {
        self.inner == 0.0 && self.outer == f64::INFINITY
    }

    /// outer² − inner², of the decimals that they print as, so that a thin ring keeps its digits.
    pub(crate) fn span(&self) -> f64 {
        if self.outer == f64::INFINITY {
            return self.outer;
        }
        let width = Extended::from_decimal(self.outer) - Extended::from_decimal(self.inner);
        width.rounded() * (self.outer + self.inner)
    }

    /// The mean number of transmitters, on or off, for each unit of squared distance.
    pub(crate) fn rate(&self) -> f64 {
        match self.population {
            Population::Density(density) => PI * density,
            Population::Count(count) => f64::from(count) / self.span(),
        }
    }

    /// ln of the chance that no transmitter is there and on.
    pub(crate) fn log_chance_of_silence(&self) -> f64 {
        match self.population {
            _ if self.each.activity == 0.0 => 0.0,
            Population::Density(_) => -self.each.activity * self.mean_count(),
            Population::Count(count) => f64::from(count) * libm::log1p(-self.each.activity),
        }
    }

    /// The size of the interference with all on: one transmitter where the nearest is to be expected, and
    /// the mean of those beyond it. The mean of all may be infinite.
    pub(crate) fn typical_power(&self) -> f64 {
        let far = self.outer * self.outer;
        let nearest = (self.inner * self.inner + 1.0 / self.rate()).min(far);
        libm::exp(self.each.log_power_at(nearest))
            + self.rate() * self.each.power_between(nearest, far)
    }
}

impl RandomCells {
    /// With `density` stations for each unit of area. The exponent must be above 2.
    pub fn new(each: Placed, density: f64) -> Result<Self> {
        each.check_endless("raise it")?;
        Ok(Self { each, density: DENSITY.check("density", density)? })
    }

    /// What each station is like. Its activity is the load.
    pub fn each(&self) -> Placed {
        self.each
    }

    /// The mean number of stations for each unit of area.
    pub fn density(&self) -> f64 {
        self.density
    }

    /// `noise` over the serving station's path gain, where v = 1.
    ///
    /// Shadowing S only multiplies the density by E[S^δ]. So v, the mean number of stations that would be
    /// stronger than the serving one, is exponential with the mean 1, and the path gain goes as v^(−α/2).
    pub(crate) fn noise_over_gain(&self, noise: f64) -> f64 {
        let spread = self.each.delta() * self.each.sigma();
        let log_rate = libm::log(PI * self.density) + spread * spread / 2.0;
        noise * libm::exp(-log_rate / self.each.delta())
    }

    /// The size of the interference and `noise` over the serving station's path gain.
    pub(crate) fn typical_power(&self, noise: f64) -> f64 {
        self.each.power_between(1.0, f64::INFINITY) + self.noise_over_gain(noise)
    }

    pub(crate) fn check_with(&self, noise: f64) -> Result<()> {
        if noise == 0.0 { Ok(()) } else { check_typical("density", self.noise_over_gain(noise)) }
    }
}

fn check_typical(field: &str, power: f64) -> Result<()> {
    TYPICAL_POWER.check(field, power).map(drop).map_err(|_| {
        let reason =
            "puts the powers that arrive beyond 1e±90; check the units of length and of power";
        Error::invalid(field, reason)
    })
}
