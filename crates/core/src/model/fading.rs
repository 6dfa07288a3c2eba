use crate::error::{Error, Result};
use crate::model::limits::{DOMINANCE, SHAPE, readable};
use alloc::format;

/// How the power of one link varies about its mean. Always valid.
///
/// ```
/// use nakagami_outage::Fading;
///
/// assert_eq!(Fading::nakagami(1.0)?, Fading::RAYLEIGH);
/// assert_eq!(Fading::nakagami(f64::INFINITY)?, Fading::NONE);
/// assert!(Fading::rice(-1.0).is_err());
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fading(Model);

/// The parameters of a [`Fading`], for reading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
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
    pub const NONE: Self = Self(Model::None);
    /// Nakagami fading with m = 1.
    pub const RAYLEIGH: Self = Self(Model::Nakagami { m: 1.0 });

    /// Gamma-distributed power of shape `m`, from 0.5 to 1e6. Infinity gives [`Fading::NONE`].
    pub fn nakagami(m: f64) -> Result<Self> {
        if m == f64::INFINITY {
            return Ok(Self::NONE);
        }
        Ok(Self(Model::Nakagami { m: SHAPE.check("m", m)? }))
    }

    /// A line of sight with `k` times the scattered power (linear, 0 to 1e6).
    pub fn rice(k: f64) -> Result<Self> {
        Ok(Self(Model::Rice { k: DOMINANCE.check("k", k)? }))
    }

    /// Two Gaussian components whose standard deviations are in `ratio`, above 0 and at most 1.
    pub fn hoyt(ratio: f64) -> Result<Self> {
        if ratio > 0.0 && ratio <= 1.0 {
            return Ok(Self(Model::Hoyt { ratio }));
        }
        let reason = format!("must be above 0 and at most 1, not {}", readable(ratio));
        Err(Error::invalid("ratio", reason))
    }

    /// `mu` clusters whose dominant waves carry `kappa` times the scattered power and together
    /// fade with Nakagami shape `m`.
    pub fn kappa_mu_shadowed(kappa: f64, mu: f64, m: f64) -> Result<Self> {
        Ok(Self(Model::KappaMuShadowed {
            kappa: DOMINANCE.check("kappa", kappa)?,
            mu: SHAPE.check("mu", mu)?,
            m: SHAPE.check("m", m)?,
        }))
    }

    /// The model and its parameters.
    pub fn model(self) -> Model {
        self.0
    }
}
