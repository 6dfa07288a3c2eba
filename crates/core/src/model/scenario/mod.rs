mod derived;
mod disturbances;

pub use disturbances::Disturbances;

use crate::error::{Error, Result};
use crate::model::limits::{DECIBELS, MAX_FIELDS, MAX_ROWS, POWER, check_length};
use crate::model::{Diversity, Fading, Field, Interferer, RandomCells};
use alloc::vec::Vec;

/// The power R that the SIR is measured against: the desired mean power is R·10^(SIR/10).
///
/// Activity does not enter R. With no interferers, `Total` and `Mean` are the noise, or failing that
/// the minimum power. Shadowed powers enter as their medians. With fields or random cells it is always
/// `Unit`, since their mean power may be infinite.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Reference {
    /// The sum of the interferers' mean powers, as in textbooks.
    #[default]
    Total,
    /// Their average, as in Tellambura's paper.
    Mean,
    /// One unit of power, so that the "SIR" is the desired power in dB.
    Unit,
}

/// Everything about a link except its desired power. Always valid.
///
/// Derive one scenario from another with the `with_…` methods, which keep every other field. Taking
/// it apart and calling [`Scenario::new`] drops whatever that has no argument for.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Reference, Scenario};
///
/// let tier = Interferer::new(Fading::nakagami(1.5)?, 2.0)?.with_count(6)?;
/// let scenario = Scenario::new(Fading::rice(4.0)?, vec![tier], 0.01, 9.0)?;
/// assert_eq!(scenario.reference_power(), 12.0);
/// assert_eq!(scenario.with_reference(Reference::Mean).reference_power(), 2.0);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    desired: Fading,
    diversity: Option<Diversity>,
    interferers: Vec<Interferer>,
    fields: Vec<Field>,
    random_cells: Option<RandomCells>,
    noise: f64,
    minimum_power: f64,
    protection_db: f64,
    reference: Reference,
}

impl Scenario {
    /// A link that is in outage when its power falls below `protection_db` above the interference
    /// plus `noise`. The noise is 0 or a linear power in the interferers' unit.
    pub fn new(
        desired: Fading,
        interferers: Vec<Interferer>,
        noise: f64,
        protection_db: f64,
    ) -> Result<Self> {
        Self::with_receiver(desired, interferers, noise, protection_db, 0.0)
    }

    /// As [`Scenario::new`], for a receiver that also needs `minimum_power`. With that above 0, there
    /// need be neither interferers nor noise.
    ///
    /// ```
    /// use nakagami_outage::{Fading, Scenario, outage};
    ///
    /// // One σ above the receiver's sensitivity.
    /// let shadowed = Fading::NONE.with_shadowing_db(6.0)?;
    /// let scenario = Scenario::with_receiver(shadowed, vec![], 0.0, 0.0, 1e-9)?;
    /// assert!((outage(&scenario, 6.0, 1e-10)?.probability - 0.158_655_253_9).abs() < 1e-10);
    /// # Ok::<(), nakagami_outage::Error>(())
    /// ```
    pub fn with_receiver(
        desired: Fading,
        interferers: Vec<Interferer>,
        noise: f64,
        protection_db: f64,
        minimum_power: f64,
    ) -> Result<Self> {
        let disturbances = (interferers, Vec::new(), None, noise);
        Self::of_parts(desired, disturbances, protection_db, minimum_power)
    }

    /// A link among `fields` of interferers, with no noise. Its "SIR" is the signal's power in dB.
    pub fn among_fields(desired: Fading, fields: Vec<Field>, protection_db: f64) -> Result<Self> {
        Self::of_parts(desired, (Vec::new(), fields, None, 0.0), protection_db, 0.0)
    }

    /// A link in random `cells`, with no noise. Its "SIR" is the serving station's power at a distance of 1,
    /// in dB. The cells' shadowing is the signal's too, so `desired` may have none of its own.
    pub fn in_random_cells(
        desired: Fading,
        cells: RandomCells,
        protection_db: f64,
    ) -> Result<Self> {
        Self::of_parts(desired, (Vec::new(), Vec::new(), Some(cells), 0.0), protection_db, 0.0)
    }

    /// With every kind of [`Disturbances`] at once, in their order.
    #[doc(hidden)]
    pub fn of_parts(
        desired: Fading,
        (interferers, fields, random_cells, noise): (
            Vec<Interferer>,
            Vec<Field>,
            Option<RandomCells>,
            f64,
        ),
        protection_db: f64,
        minimum_power: f64,
    ) -> Result<Self> {
        Self {
            desired,
            diversity: None,
            interferers,
            fields,
            random_cells,
            noise,
            minimum_power,
            protection_db,
            reference: Reference::Total,
        }
        .checked()
    }

    fn checked(self) -> Result<Self> {
        check_length("interferers", self.interferers.len(), MAX_ROWS)?;
        check_length("fields", self.fields.len(), MAX_FIELDS)?;
        DECIBELS.check("protectionDb", self.protection_db)?;
        POWER.check_or_zero("minimumPower", self.minimum_power)?;
        if self.noise != 0.0 {
            POWER.check("noise", self.noise)?;
        } else if !self.disturbances().has_interferers() && self.minimum_power == 0.0 {
            return Err(Error::invalid("interferers", "add an interferer, or set the noise"));
        }
        self.check_random_cells()?;
        let reference = self.reference;
        Ok(self.with_reference(reference))
    }

    /// Refuses what does not go with random cells. [`Scenario::with_desired`] cannot, so solvers ask again.
    pub(crate) fn check_random_cells(&self) -> Result<()> {
        let Disturbances { rows, fields, random_cells, noise } = self.disturbances();
        let Some(cells) = random_cells else { return Ok(()) };
        let others = [
            ("interferers", !rows.is_empty()),
            ("fields", !fields.is_empty()),
            ("minimumPower", self.minimum_power > 0.0),
        ];
        if let Some((field, _)) = others.into_iter().find(|&(_, is_there)| is_there) {
            return Err(Error::invalid(
                field,
                "cannot go with random cells, which take only noise",
            ));
        }
        if self.desired.is_shadowed() {
            let reason = "cannot go with random cells, whose own shadowing applies to the serving station too";
            return Err(Error::invalid("desired.shadowingDb", reason));
        }
        cells.check_with(noise).map_err(|error| error.within("randomCells"))
    }

    /// The same link against other `interferers`.
    pub fn with_interferers(self, interferers: Vec<Interferer>) -> Result<Self> {
        Self { interferers, ..self }.checked()
    }

    /// As [`Scenario::with_interferers`] on a clone, without copying the present ones.
    pub(crate) fn against(&self, interferers: Vec<Interferer>) -> Result<Self> {
        Self {
            interferers,
            fields: self.fields.clone(),
            diversity: self.diversity.clone(),
            ..*self
        }
        .checked()
    }

    /// The same link against `rows` in place of all its interferers, of whatever kind.
    pub fn with_only_rows(&self, rows: Vec<Interferer>) -> Result<Self> {
        let diversity = self.diversity.clone();
        Self { interferers: rows, fields: Vec::new(), random_cells: None, diversity, ..*self }
            .checked()
    }

    /// The same link among other `fields`. With any, the reference becomes [`Reference::Unit`].
    pub fn with_fields(self, fields: Vec<Field>) -> Result<Self> {
        Self { fields, ..self }.checked()
    }

    /// The same link in other random cells, or in none. With any, the reference becomes [`Reference::Unit`].
    pub fn with_random_cells(self, random_cells: Option<RandomCells>) -> Result<Self> {
        Self { random_cells, ..self }.checked()
    }

    /// The same link with another `noise` power.
    pub fn with_noise(self, noise: f64) -> Result<Self> {
        Self { noise, ..self }.checked()
    }

    /// The same link with a receiver that is also in outage below `minimum_power`: 0, or a linear
    /// power in the interferers' unit.
    pub fn with_minimum_power(self, minimum_power: f64) -> Result<Self> {
        Self { minimum_power, ..self }.checked()
    }

    /// The same link with another protection ratio.
    pub fn with_protection_db(self, protection_db: f64) -> Result<Self> {
        Self { protection_db, ..self }.checked()
    }

    /// The same link with its SIR measured against `reference`, unless it has fields or random cells.
    #[must_use]
    pub fn with_reference(self, reference: Reference) -> Self {
        let is_placed = self.disturbances().has_random_places();
        Self { reference: if is_placed { Reference::Unit } else { reference }, ..self }
    }

    /// The same interference against another desired link.
    #[must_use]
    pub fn with_desired(self, desired: Fading) -> Self {
        Self { desired, ..self }
    }

    /// The same link with these antennas, or with one.
    #[must_use]
    pub fn with_diversity(self, diversity: Option<Diversity>) -> Self {
        Self { diversity, ..self }
    }

    /// The receiver's antennas, if they were given.
    pub fn diversity(&self) -> Option<&Diversity> {
        self.diversity.as_ref()
    }

    /// The fading of the desired link.
    pub fn desired(&self) -> Fading {
        self.desired
    }

    /// All that disturbs the link.
    pub fn disturbances(&self) -> Disturbances<'_> {
        Disturbances {
            rows: &self.interferers,
            fields: &self.fields,
            random_cells: self.random_cells.as_ref(),
            noise: self.noise,
        }
    }

    /// The interferer rows alone. [`Scenario::disturbances`] has every kind.
    pub fn interferers(&self) -> &[Interferer] {
        &self.interferers
    }

    /// The linear noise power.
    pub fn noise(&self) -> f64 {
        self.noise
    }

    /// The receiver's sensitivity, as a linear power; 0 if it has none.
    pub fn minimum_power(&self) -> f64 {
        self.minimum_power
    }

    /// The protection ratio q in dB.
    pub fn protection_db(&self) -> f64 {
        self.protection_db
    }

    /// What the SIR is measured against.
    pub fn reference(&self) -> Reference {
        self.reference
    }
}

#[cfg(test)]
impl Scenario {
    /// No field has its default, but for the transmitters at random places, which rule out other values. This
    /// is a literal so that a new field has to be added here.
    pub(crate) fn with_every_field_set() -> Self {
        let shadowed = |m| Fading::nakagami(m).and_then(|fading| fading.with_shadowing_db(4.0));
        let row = Interferer::new(shadowed(1.0).unwrap(), 2.0).and_then(|row| row.with_count(3));
        Self {
            desired: shadowed(2.5).unwrap(),
            interferers: alloc::vec![row.and_then(|row| row.with_activity(0.5)).unwrap()],
            diversity: Diversity::with_gains(super::Combining::EqualGain, &[0.0, -3.0]).ok(),
            fields: Vec::new(),
            random_cells: None,
            noise: 0.25,
            minimum_power: 3.0,
            protection_db: 7.0,
            reference: Reference::Mean,
        }
    }
}
