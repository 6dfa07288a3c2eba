use crate::error::Result;
use crate::model::limits::TOLERANCE;

/// The relative tolerance that is aimed at when none is given.
pub const DEFAULT_TOLERANCE: f64 = 1e-12;

/// The relative error that a solver aims at, and the most that it may return without refusing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    pub(crate) aim: f64,
    pub(crate) most: f64,
    /// An absolute error that will do however small the answer.
    pub(crate) negligible: f64,
}

impl Tolerance {
    /// For a caller who names none: 1e-12 wherever that is within easy reach, and always 1e-10.
    /// Where no MGF serves, 1e-10. A capacity or an error rate aims at 1e-10, and is good to 1e-9.
    /// It answers every call that a tolerance of 1e-10 answers.
    pub const DEFAULT: Self = Self::between(DEFAULT_TOLERANCE, 1e-10);

    /// What [`Tolerance::DEFAULT`] means for a capacity, an error rate or the outage over an area.
    const OF_AVERAGES: Self = Self::between(1e-10, 1e-9);

    /// Exactly this, from 1e-14 to 0.5.
    pub fn new(relative: f64) -> Result<Self> {
        Ok(Self::exactly(TOLERANCE.check("tolerance", relative)?))
    }

    pub(crate) const fn exactly(relative: f64) -> Self {
        Self::between(relative, relative)
    }

    pub(crate) const fn between(aim: f64, most: f64) -> Self {
        Self { aim, most, negligible: 0.0 }
    }

    /// The error for an average to aim at.
    pub(crate) fn aim_of_average(self) -> f64 {
        self.aim.max(self.most.min(Self::OF_AVERAGES.aim))
    }

    /// The most error that an average may have.
    pub(crate) fn most_of_average(self) -> f64 {
        if self == Self::DEFAULT { Self::OF_AVERAGES.most } else { self.most }
    }

    /// How many nepers down a solver should be ready to go, with some to spare; 0 if that is not known.
    pub(crate) fn depth(self) -> f64 {
        if self.negligible > 0.0 { 8.0 - libm::log(self.negligible) } else { 0.0 }
    }
}
