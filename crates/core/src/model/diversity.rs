use crate::error::{Error, Result};
use crate::model::limits::{ANTENNAS, GAIN_DB, TRANSMIT_ANTENNAS};
use crate::numeric::{Real, ascending_order};
use alloc::{format, vec, vec::Vec};

/// How a receiver joins the powers pᵢ of its N branches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Combining {
    /// max pᵢ
    Selection,
    /// Σ pᵢ
    MaximalRatio,
    /// (Σ √pᵢ)²/N
    EqualGain,
}

/// A receiver's antennas. Each branch fades independently, and all are shadowed alike. The SIR is that
/// of one branch of gain 0 dB, and the interferers' powers are those after combining. Always valid.
///
/// ```
/// use nakagami_outage::{Combining, Diversity, Fading, Scenario, outage};
///
/// let best_of_four = Diversity::new(Combining::Selection, 4)?;
/// let one = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 10.0)?;
/// let four = one.clone().with_diversity(Some(best_of_four));
/// let [one, four] = [outage(&one, 20.0, 1e-10)?, outage(&four, 20.0, 1e-10)?];
/// assert!((four.probability / one.probability.powi(4) - 1.0).abs() < 1e-9);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Diversity {
    combining: Combining,
    gains_db: Vec<f64>,
    transmit_antennas: u32,
}

impl Diversity {
    /// 1 to 64 equal branches.
    pub fn new(combining: Combining, antennas: u32) -> Result<Self> {
        ANTENNAS.check_whole("antennas", antennas.into())?;
        Ok(Self { combining, gains_db: vec![0.0; antennas as usize], transmit_antennas: 1 })
    }

    /// 1 to 64 branches, each with its own mean gain within ±60 dB.
    pub fn with_gains(combining: Combining, gains_db: &[f64]) -> Result<Self> {
        if ANTENNAS.check("", gains_db.len() as f64).is_err() {
            let reason = format!("must have 1 to 64 entries, not {}", gains_db.len());
            return Err(Error::invalid("gainsDb", reason));
        }
        for (i, &gain) in gains_db.iter().enumerate() {
            GAIN_DB.check("", gain).map_err(|error| error.within_item("gainsDb", i))?;
        }
        Ok(Self { combining, gains_db: gains_db.to_vec(), transmit_antennas: 1 })
    }

    /// So many branches, with these gains in order, starting over at their end.
    pub fn with_antennas(&self, antennas: u32) -> Result<Self> {
        let mut changed = Self::new(self.combining, antennas)?;
        changed
            .gains_db
            .iter_mut()
            .zip(self.gains_db.iter().cycle())
            .for_each(|(new, old)| *new = *old);
        changed.with_transmit_antennas(self.transmit_antennas)
    }

    /// The same branches, reached from 1 to 8 antennas that share the power equally through an orthogonal
    /// space-time code, as Alamouti's. Every path fades independently, and the code's rate is not counted.
    /// More than one needs maximal-ratio combining.
    pub fn with_transmit_antennas(self, transmit_antennas: u32) -> Result<Self> {
        TRANSMIT_ANTENNAS.check_whole("transmitAntennas", transmit_antennas.into())?;
        if transmit_antennas > 1 && self.combining != Combining::MaximalRatio {
            let reason = "needs maximal-ratio combining; choose that, or one transmit antenna";
            return Err(Error::invalid("transmitAntennas", reason));
        }
        Ok(Self { transmit_antennas, ..self })
    }

    /// How many antennas share the power sent.
    pub fn transmit_antennas(&self) -> u32 {
        self.transmit_antennas
    }

    /// How many paths fade independently: one from each transmit antenna to each branch.
    pub(crate) fn paths(&self) -> usize {
        self.gains_db.len() * self.transmit_antennas as usize
    }

    /// How the branches are joined.
    pub fn combining(&self) -> Combining {
        self.combining
    }

    /// The gain of each branch in dB.
    pub fn gains_db(&self) -> &[f64] {
        &self.gains_db
    }

    /// The same from the weakest up, so that equal ones adjoin.
    pub(crate) fn sorted_gains_db(&self) -> Vec<f64> {
        ascending_order(&self.gains_db).into_iter().map(|i| self.gains_db[i]).collect()
    }

    /// The combined power over that of a branch of 0 dB, if none faded.
    pub(crate) fn unfaded_gain<T: Real>(&self) -> T {
        let sum = |exponent: f64| {
            let gain = |&db: &f64| (T::from_decimal(db) * exponent.into()).db_to_linear();
            self.gains_db.iter().map(gain).fold(T::default(), |sum, gain| sum + gain)
        };
        match self.combining {
            Combining::Selection => {
                T::from_decimal(self.gains_db.iter().copied().fold(f64::MIN, f64::max))
                    .db_to_linear()
            }
            Combining::MaximalRatio => sum(1.0),
            Combining::EqualGain => sum(0.5) * sum(0.5) / (self.gains_db.len() as f64).into(),
        }
    }
}
