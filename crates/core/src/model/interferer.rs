use crate::error::Result;
use crate::model::Fading;
use crate::model::limits::{ACTIVITY, COUNT, POWER};
use crate::numeric::ascending_order;
use alloc::vec::Vec;

/// One row of interference: `count` independent, like transmitters. Always valid.
///
/// ```
/// use nakagami_outage::{Fading, Interferer};
///
/// let tier = Interferer::new(Fading::RAYLEIGH, 0.01)?.with_count(6)?.with_activity(0.4)?;
/// assert_eq!(tier.count(), 6);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interferer {
    fading: Fading,
    power: f64,
    count: u32,
    activity: f64,
}

impl Interferer {
    /// One transmitter, always on, received with linear mean `power` (1e-30 to 1e30).
    pub fn new(fading: Fading, power: f64) -> Result<Self> {
        Ok(Self { fading, power: POWER.check("power", power)?, count: 1, activity: 1.0 })
    }

    /// The same row standing for `count` transmitters (1 to 1e9).
    pub fn with_count(self, count: u32) -> Result<Self> {
        COUNT.check_whole("count", count.into())?;
        Ok(Self { count, ..self })
    }

    /// The same row with each transmitter on, independently, with probability `activity`.
    pub fn with_activity(self, activity: f64) -> Result<Self> {
        Ok(Self { activity: ACTIVITY.check("activity", activity)?, ..self })
    }

    /// The same row with each transmitter shadowed, independently, by `sigma` dB.
    pub fn with_shadowing_db(self, sigma: f64) -> Result<Self> {
        Ok(Self { fading: self.fading.with_shadowing_db(sigma)?, ..self })
    }

    /// The fading and shadowing of each transmitter.
    pub fn fading(&self) -> Fading {
        self.fading
    }

    /// The linear mean power of each transmitter while it is on: a median, if it is shadowed.
    pub fn power(&self) -> f64 {
        self.power
    }

    /// The number of transmitters.
    pub fn count(&self) -> u32 {
        self.count
    }

    /// The probability that a transmitter is on.
    pub fn activity(&self) -> f64 {
        self.activity
    }

    pub(crate) const fn of_unit_power(fading: Fading) -> Self {
        Self { fading, power: 1.0, count: 1, activity: 1.0 }
    }

    /// One transmitter with [`Fading::lognormal`], whose `median` was derived likewise.
    pub(crate) const fn lognormal(median: f64, sigma_db: f64) -> Self {
        Self { fading: Fading::lognormal(sigma_db), power: median, count: 1, activity: 1.0 }
    }

    pub(crate) fn is_intermittent(&self) -> bool {
        self.activity > 0.0 && self.activity < 1.0
    }

    pub(crate) fn fades(&self) -> bool {
        self.activity > 0.0 && self.fading != Fading::NONE
    }

    /// The intermittent rows, strongest first, with like neighbours joined into one.
    pub(crate) fn merged(rows: &[Self]) -> Vec<Self> {
        let weakness: Vec<f64> = rows.iter().map(|row| -row.power()).collect();
        let sorted = ascending_order(&weakness).into_iter().map(|i| rows[i]);
        let mut rows: Vec<_> = sorted.filter(Self::is_intermittent).collect();
        rows.dedup_by(|next, kept| {
            let joined = kept.with_count(kept.count() + next.count());
            match joined {
                Ok(joined) if next.with_count(joined.count()) == Ok(joined) => *kept = joined,
                _ => return false,
            }
            true
        });
        rows
    }

    /// The row with exactly `count` of its transmitters on; silent if that is none.
    pub(crate) fn with_fixed_on(self, count: u32) -> Self {
        Self { count: count.max(1), activity: if count > 0 { 1.0 } else { 0.0 }, ..self }
    }
}
