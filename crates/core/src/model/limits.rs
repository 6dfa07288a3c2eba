//! The ranges of a scenario's numbers, and of the arguments that several functions share.

use crate::error::{Error, ErrorCode, Result};
use alloc::{format, string::String};

/// A closed interval of accepted values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    min: f64,
    max: f64,
}

/// Nakagami `m`, and `mu` and `m` of κ-μ shadowed fading.
pub const SHAPE: Range = Range::new(0.5, 1e6);
/// Rice `k` and `kappa`.
pub const DOMINANCE: Range = Range::new(0.0, 1e6);
/// The σ of shadowing in dB, unless it is 0.
pub const SHADOWING_DB: Range = Range::new(0.1, 20.0);
/// A linear mean power.
pub const POWER: Range = Range::new(1e-30, 1e30);
/// Any value in decibels.
pub const DECIBELS: Range = Range::new(-300.0, 300.0);
/// The copies that one interferer row stands for.
pub const COUNT: Range = Range::new(1.0, 1e9);
/// The probability that an interferer is on.
pub const ACTIVITY: Range = Range::new(0.0, 1.0);
/// The branches of a diversity receiver.
pub const ANTENNAS: Range = Range::new(1.0, 64.0);
/// The antennas that share the power sent.
pub const TRANSMIT_ANTENNAS: Range = Range::new(1.0, 8.0);
/// The gain of one branch in dB.
pub const GAIN_DB: Range = Range::new(-60.0, 60.0);
/// A rate or a capacity in bit/s/Hz.
pub const RATE: Range = Range::new(1e-9, 99.0);
/// A bit error rate to be met.
pub const ERROR_RATE: Range = Range::new(1e-150, 0.499);
/// The exponent n of a path loss that grows as distanceⁿ.
pub const PATH_EXPONENT: Range = Range::new(1.0, 10.0);
/// A distance in metres.
pub const DISTANCE: Range = Range::new(1e-3, 1e12);
/// Transmitters for each unit of area.
pub const DENSITY: Range = Range::new(1e-30, 1e30);
/// The radius of a field, in any unit of length.
pub const RADIUS: Range = Range::new(1e-15, 1e15);
/// A frequency or a bandwidth in Hz.
pub const HERTZ: Range = Range::new(1.0, 1e15);
/// A Doppler shift in Hz, unless it is 0.
pub const DOPPLER_HZ: Range = Range::new(1e-12, 1e12);
/// A speed in km/h.
pub const SPEED_KMH: Range = Range::new(0.01, 1e6);
/// A relative tolerance.
pub const TOLERANCE: Range = Range::new(1e-14, 0.5);
/// The absolute error asked of the series.
pub const EPSILON: Range = Range::new(1e-14, 0.5);
/// A target outage probability.
pub const TARGET: Range = Range::new(1e-290, 0.999_999);
/// Interferer rows in a scenario.
pub const MAX_ROWS: usize = 100_000;
/// Fields in a scenario.
pub const MAX_FIELDS: usize = 8;
/// Points on a curve.
pub const MAX_POINTS: usize = 100_000;

impl Range {
    /// The values from `min` to `max`, both included.
    pub const fn new(min: f64, max: f64) -> Self {
        Self { min, max }
    }

    /// The smallest accepted value.
    pub const fn min(self) -> f64 {
        self.min
    }

    /// The largest accepted value.
    pub const fn max(self) -> f64 {
        self.max
    }

    /// Returns `value` if it lies in the range, else an error that names `field`.
    #[inline]
    pub fn check(self, field: &str, value: f64) -> Result<f64> {
        if self.min <= value && value <= self.max {
            Ok(value)
        } else {
            Err(self.refusal(field, "", value))
        }
    }

    /// As [`Range::check`], for a value that may also be 0.
    pub fn check_or_zero(self, field: &str, value: f64) -> Result<f64> {
        if value == 0.0 {
            return Ok(0.0);
        }
        self.check(field, value).map_err(|_| self.refusal(field, "0, or ", value))
    }

    /// As [`Range::check`], for a value that must also be whole.
    pub fn check_whole(self, field: &str, value: f64) -> Result<u64> {
        if self.min <= value && value <= self.max && libm::trunc(value) == value {
            Ok(value as u64)
        } else {
            Err(self.refusal(field, "a whole number ", value))
        }
    }

    #[cold]
    fn refusal(self, field: &str, kind: &str, value: f64) -> Error {
        let (min, max, value) = (readable(self.min), readable(self.max), readable(value));
        Error::invalid(field, format!("must be {kind}from {min} to {max}, not {value}"))
    }
}

pub(crate) fn check_length(field: &str, length: usize, most: usize) -> Result<()> {
    if length <= most {
        return Ok(());
    }
    let reason = format!("has {length} entries; use at most {most}");
    Err(Error::new(ErrorCode::LimitExceeded, reason).within(field))
}

/// A number as a person would write it in a message.
pub(crate) fn readable(value: f64) -> String {
    if value == 0.0 || (1e-4..1e6).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}
