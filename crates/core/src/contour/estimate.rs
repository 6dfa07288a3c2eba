use crate::numeric::ROUNDING;
use crate::{Error, ErrorCode, Result};

/// Probabilities under this may come back as 0.
const UNDERFLOW: f64 = 1e-300;

/// Which tail an integral along Re s = c yields: P for c > 0, 1 − P for c < 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Right = 0,
    Left = 1,
}

impl Side {
    /// The side whose tail is likely the smaller goes first.
    pub fn in_order(mean_of_gamma: f64) -> [Self; 2] {
        if mean_of_gamma <= 0.0 { [Self::Right, Self::Left] } else { [Self::Left, Self::Right] }
    }

    pub fn of(c: f64) -> Self {
        if c > 0.0 { Self::Right } else { Self::Left }
    }
}

/// An outage probability with an absolute error.
#[derive(Clone, Copy, Debug)]
pub(super) struct Estimate {
    pub probability: f64,
    pub error: f64,
}

impl Estimate {
    pub const fn exact(probability: f64) -> Self {
        Self { probability, error: 0.0 }
    }

    /// From Im ∫ φ(s)/(φ(c)·s) ds over the upper half of a contour through c.
    pub fn from_integral(c: f64, mgf_at_c: f64, integral: f64, error: f64) -> Self {
        let scale = mgf_at_c / core::f64::consts::PI;
        let probability = scale * integral + if c > 0.0 { 0.0 } else { 1.0 };
        let error = scale * error + 4.0 * ROUNDING * probability.abs();
        Self { probability: probability.clamp(0.0, 1.0), error }
    }

    /// The answer, where Chernoff's bound φ(c) on the tail leaves nothing to integrate.
    pub fn from_bound(c: f64, log_mgf_at_c: f64) -> Option<Self> {
        match Side::of(c) {
            // Far enough under UNDERFLOW that a sum of such cases keeps its digits above it.
            Side::Right if log_mgf_at_c < -725.0 => Some(Self { probability: 0.0, error: 2e-315 }),
            Side::Left if log_mgf_at_c < -38.0 => Some(Self { probability: 1.0, error: ROUNDING }),
            _ => None,
        }
    }

    /// False for NaN.
    pub fn meets(&self, tolerance: f64) -> bool {
        self.error <= tolerance * self.probability || self.probability + self.error <= UNDERFLOW
    }
}

/// Counts evaluations, and stops a call that would run for more than a few seconds.
pub(super) struct Work {
    pub evaluations: u64,
    left: u64,
}

impl Work {
    /// One unit is one gamma factor at one point, about 10 ns.
    const LIMIT: u64 = 250_000_000;

    pub fn new() -> Self {
        Self { evaluations: 0, left: Self::LIMIT }
    }

    /// Records `points` evaluations of an MGF.
    pub fn evaluate(&mut self, points: usize, cost: u64) -> Result<()> {
        self.evaluations += points as u64;
        self.spend(points as u64 * cost)
    }

    pub fn spend(&mut self, units: u64) -> Result<()> {
        self.left = self.left.checked_sub(units).ok_or_else(Self::exhausted)?;
        Ok(())
    }

    #[cold]
    pub fn exhausted() -> Error {
        Error::new(
            ErrorCode::LimitExceeded,
            "this would take too long; use fewer points or fewer intermittent interferers, \
             or let the desired link fade",
        )
    }
}
