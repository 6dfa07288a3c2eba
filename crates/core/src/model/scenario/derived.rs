//! What follows from a scenario's fields.

use super::{Disturbances, Reference, Scenario};
use crate::error::{Error, ErrorCode, Result};
use crate::model::{Combining, Diversity, Fading, Interferer, Model, Motion};
use crate::numeric::{Real, sum_pairwise};
use alloc::format;

impl Scenario {
    /// The linear power R; see [`Reference`].
    pub fn reference_power(&self) -> f64 {
        self.reference_power_as()
    }

    /// The SIR in dB that would just do if nothing faded or were shadowed, and every interferer were
    /// on. A required SIR less this is the fade margin. Transmitters at random places count at typical ones.
    pub fn unfaded_sir_db(&self) -> f64 {
        let by_minimum = self.unfaded_level_db(self.minimum_power);
        self.unfaded_sir_db_for_sinr(self.protection_db).map_or(by_minimum, |db| db.max(by_minimum))
    }

    /// The SIR that would give `sinr_db` on those terms; `None` with neither interferers nor noise.
    pub(crate) fn unfaded_sir_db_for_sinr(&self, sinr_db: f64) -> Option<f64> {
        let disturbance = self.typical_disturbance();
        (disturbance > 0.0).then(|| sinr_db + self.unfaded_level_db(disturbance))
    }

    /// The interference and noise if nothing faded or were shadowed, and every interferer were on.
    pub(crate) fn typical_disturbance(&self) -> f64 {
        self.total_power::<f64>() + self.disturbances().typical_power_beside_rows()
    }

    /// The SIR at which the combined signal would have `power`, if it did not fade.
    fn unfaded_level_db(&self, power: f64) -> f64 {
        let gain = self.diversity().map_or(1.0, Diversity::unfaded_gain);
        10.0 * libm::log10(power / (self.reference_power() * gain))
    }

    /// The chance that there is any interference or noise, so that the SINR is finite.
    pub(crate) fn chance_of_disturbance(&self) -> f64 {
        -libm::expm1(self.disturbances().log_chance_of_silence())
    }

    /// Refuses a link whose SINR is always infinite.
    pub(crate) fn check_disturbed(&self) -> Result<()> {
        if self.chance_of_disturbance() > 0.0 {
            return Ok(());
        }
        let reason =
            "the SINR is infinite, since nothing disturbs the signal; add noise or an interferer";
        Err(Error::new(ErrorCode::LimitExceeded, reason).within("noise"))
    }

    /// The link whose outage is Pr(SINR < `sinr_db`). It needs interferers or noise.
    pub(crate) fn for_sinr_under(&self, sinr_db: f64) -> Result<Self> {
        self.clone().with_protection_db(sinr_db)?.with_minimum_power(0.0)
    }

    /// Whether any link changes with `motion`. Shadowing and activity are too slow to count.
    pub fn fades_with(&self, motion: Motion) -> bool {
        (motion.doppler_hz() > 0.0 && self.desired.model() != Model::None)
            || (motion.interferer_doppler_hz() > 0.0 && self.disturbances().fades_fast())
    }

    /// For a link that no interferer disturbs: its fast fading alone, against a noise that asks as much as its
    /// own noise or minimum power. Also what to add to an SIR, since the reference power may differ.
    pub(crate) fn unshadowed_in_noise(&self) -> Result<(Self, f64)> {
        let mut link = self.clone().with_desired(self.desired.without_shadowing());
        if self.minimum_power > self.noise * self.protection_db.db_to_linear() {
            link = link.with_noise(self.minimum_power)?.with_protection_db(0.0)?;
        }
        let offset_db = 10.0 * libm::log10(self.reference_power() / link.reference_power());
        Ok((link.with_minimum_power(0.0)?, offset_db))
    }

    /// The number of interfering transmitters, over all rows.
    pub fn transmitters(&self) -> u64 {
        self.interferers.iter().map(|row| u64::from(row.count())).sum()
    }

    pub(crate) fn reference_power_as<T: Real>(&self) -> T {
        match self.reference {
            Reference::Unit => 1.0.into(),
            _ if self.interferers.is_empty() => {
                T::from_decimal(if self.noise > 0.0 { self.noise } else { self.minimum_power })
            }
            Reference::Total => self.total_power(),
            Reference::Mean => self.total_power::<T>() / (self.transmitters() as f64).into(),
        }
    }

    /// p̄₀/(q·R): the mean of what the interference must exceed, over the reference power.
    pub(crate) fn threshold_ratio<T: Real>(&self, sir_db: f64) -> T {
        (T::from_decimal(sir_db) - T::from_decimal(self.protection_db)).db_to_linear()
    }

    /// m₀, if the desired link's fast fading is Nakagami's.
    pub(crate) fn nakagami_m(&self) -> Option<f64> {
        match self.desired.model() {
            Model::Nakagami { m } => Some(m),
            Model::None
            | Model::Rice { .. }
            | Model::Hoyt { .. }
            | Model::KappaMuShadowed { .. } => None,
        }
    }

    /// The antennas, unless they come down to a [`Scenario::fixed_gain`].
    pub(crate) fn branches(&self) -> Option<&Diversity> {
        let fades = self.desired.model() != Model::None;
        self.diversity().filter(|diversity| fades && diversity.paths() > 1)
    }

    /// What a lone path, or any number that do not fade, multiply the signal by.
    pub(crate) fn fixed_gain<T: Real>(&self) -> T {
        let fixed = self.diversity().filter(|_| self.branches().is_none());
        fixed.map_or(1.0.into(), Diversity::unfaded_gain)
    }

    /// Whether the combined signal is anything but a sum of powers, and so has no MGF.
    pub(crate) fn combines_without_mgf(&self) -> bool {
        self.branches().is_some_and(|branches| branches.combining() != Combining::MaximalRatio)
    }

    /// Whether an MGF gives its outage, which is the quickest and the most precise way.
    pub fn has_mgf(&self) -> bool {
        let has_floor = self.minimum_power_matters() && self.desired != Fading::NONE;
        !(self.is_shadowed()
            || has_floor
            || self.combines_without_mgf()
            || self.disturbances().has_random_places())
    }

    /// The rows, for a solver that is only given what has an MGF, and so no other interferers.
    pub(crate) fn rows_with_mgf(&self) -> &[Interferer] {
        let Disturbances { rows, fields, random_cells, noise: _ } = self.disturbances();
        assert!(fields.is_empty() && random_cells.is_none(), "only rows and noise have an MGF");
        rows
    }

    /// p̄₀/q, with any fixed gain.
    pub(crate) fn threshold<T: Real>(&self, sir_db: f64) -> T {
        self.reference_power_as::<T>() * self.fixed_gain() * self.threshold_ratio(sir_db)
    }

    /// Whether any link that is ever on is shadowed.
    pub fn is_shadowed(&self) -> bool {
        let counts = |(fading, activity): (Fading, f64)| activity > 0.0 && fading.is_shadowed();
        self.desired.is_shadowed() || self.disturbances().links().any(counts)
    }

    /// Whether there is a minimum power, and q times the noise alone does not clearly ask for more.
    pub fn minimum_power_matters(&self) -> bool {
        self.minimum_power > 0.0
            && self.minimum_power > 0.999 * self.noise * self.protection_db.db_to_linear()
    }

    /// The minimum power over the desired power at 0 dB, with any fixed gain.
    pub(crate) fn minimum_ratio<T: Real>(&self) -> T {
        T::from_decimal(self.minimum_power) / (self.reference_power_as::<T>() * self.fixed_gain())
    }

    /// The rows and the noise. Refuses, in the name of `method`, whatever has no MGF.
    pub(crate) fn check_has_mgf(&self, method: &str) -> Result<(&[Interferer], f64)> {
        let (rows, noise) = self.disturbances().rows_and_noise(method)?;
        let refuse = |field: &str, what: &str| {
            let reason = format!("{method} cannot include {what}; remove that first");
            Err(Error::new(ErrorCode::Unsupported, reason).within(field))
        };
        if self.desired.is_shadowed() {
            return refuse("desired.shadowingDb", "shadowing");
        }
        if let Some(row) = rows.iter().position(|row| row.fading().is_shadowed()) {
            return refuse(&format!("interferers[{row}].shadowingDb"), "shadowing");
        }
        if self.combines_without_mgf() {
            return refuse("diversity", "selection or equal-gain combining");
        }
        if self.minimum_power > 0.0 {
            refuse("minimumPower", "a minimum power")
        } else {
            Ok((rows, noise))
        }
    }

    fn total_power<T: Real>(&self) -> T {
        let power = |row: &Interferer| T::from_decimal(row.power()) * f64::from(row.count()).into();
        sum_pairwise(&self.interferers, &mut { power })
    }
}
