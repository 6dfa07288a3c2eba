use crate::error::{Error, Result};
use crate::model::limits::{DOMINANCE, SHADOWING_DB, SHAPE, readable};
use crate::numeric::NEPERS_PER_DB;
use alloc::format;

/// How the power of one link varies: fast fading about a local mean, and any lognormal shadowing of
/// that mean. Always valid.
///
/// ```
/// use nakagami_outage::Fading;
///
/// assert_eq!(Fading::nakagami(1.0)?, Fading::RAYLEIGH);
/// assert_eq!(Fading::nakagami(f64::INFINITY)?, Fading::NONE);
/// assert!(Fading::rice(-1.0).is_err());
///
/// let suzuki = Fading::RAYLEIGH.with_shadowing_db(8.0)?;
/// assert!((suzuki.mean_over_median_db() - 7.37).abs() < 0.005);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fading {
    model: Model,
    shadowing_db: f64,
}

/// The fast fading of a [`Fading`], for reading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
#[allow(missing_docs, reason = "the constructors of `Fading` describe each parameter")]
pub enum Model {
    None,
    Nakagami { m: f64 },
    Rice { k: f64 },
    Hoyt { ratio: f64 },
    KappaMuShadowed { kappa: f64, mu: f64, m: f64 },
}

impl Fading {
    /// Constant power.
    pub const NONE: Self = Self::unshadowed(Model::None);
    /// Nakagami fading with m = 1.
    pub const RAYLEIGH: Self = Self::unshadowed(Model::Nakagami { m: 1.0 });

    /// Gamma-distributed power of shape `m`, from 0.5 to 1e6. Infinity gives [`Fading::NONE`].
    pub fn nakagami(m: f64) -> Result<Self> {
        if m == f64::INFINITY {
            return Ok(Self::NONE);
        }
        Ok(Self::unshadowed(Model::Nakagami { m: SHAPE.check("m", m)? }))
    }

    /// A line of sight with `k` times the scattered power (linear, 0 to 1e6).
    pub fn rice(k: f64) -> Result<Self> {
        Ok(Self::unshadowed(Model::Rice { k: DOMINANCE.check("k", k)? }))
    }

    /// Two Gaussian components whose standard deviations are in `ratio`, above 0 and at most 1.
    pub fn hoyt(ratio: f64) -> Result<Self> {
        if ratio > 0.0 && ratio <= 1.0 {
            return Ok(Self::unshadowed(Model::Hoyt { ratio }));
        }
        let reason = format!("must be above 0 and at most 1, not {}", readable(ratio));
        Err(Error::invalid("ratio", reason))
    }

    /// `mu` clusters whose dominant waves carry `kappa` times the scattered power and together
    /// fade with Nakagami shape `m`. With an infinite `m` they are steady, which is plain κ-μ fading.
    pub fn kappa_mu_shadowed(kappa: f64, mu: f64, m: f64) -> Result<Self> {
        Ok(Self::unshadowed(Model::KappaMuShadowed {
            kappa: DOMINANCE.check("kappa", kappa)?,
            mu: SHAPE.check("mu", mu)?,
            m: if m == f64::INFINITY { m } else { SHAPE.check("m", m)? },
        }))
    }

    /// The same fast fading, times 10^(σZ/10) with Z standard normal. σ is 0, or 0.1 to 20 dB. The
    /// power that is stated for the link is then the median of its local mean.
    pub fn with_shadowing_db(self, sigma: f64) -> Result<Self> {
        Ok(Self { shadowing_db: SHADOWING_DB.check_or_zero("shadowingDb", sigma)?, ..self })
    }

    /// The same shadowing over Nakagami fading of shape `m`.
    pub fn with_nakagami(self, m: f64) -> Result<Self> {
        Ok(Self { model: Self::nakagami(m)?.model, ..self })
    }

    /// The fast fading alone.
    #[must_use]
    pub const fn without_shadowing(self) -> Self {
        Self::unshadowed(self.model)
    }

    /// The model of the fast fading, and its parameters.
    pub fn model(self) -> Model {
        self.model
    }

    /// The σ of the shadowing in dB; 0 if there is none.
    pub fn shadowing_db(self) -> f64 {
        self.shadowing_db
    }

    /// Whether σ is above 0.
    pub fn is_shadowed(self) -> bool {
        self.shadowing_db > 0.0
    }

    /// How far shadowing lifts the mean power above the stated one, in dB.
    pub fn mean_over_median_db(self) -> f64 {
        self.shadowing_db * self.shadowing_db * NEPERS_PER_DB / 2.0
    }

    /// Shadowing alone, with a σ that was derived and need not be in the range that users give.
    pub(crate) const fn lognormal(shadowing_db: f64) -> Self {
        Self { model: Model::None, shadowing_db }
    }

    const fn unshadowed(model: Model) -> Self {
        Self { model, shadowing_db: 0.0 }
    }
}
