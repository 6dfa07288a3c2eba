use crate::error::Result;
use crate::model::limits::TOLERANCE;

/// The relative tolerance that is aimed at when none is given.
pub const DEFAULT_TOLERANCE: f64 = 1e-12;

/// The relative error that a solver aims at, and the most that it may return without refusing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    pub(crate) aim: f64,
    pub(crate) most: f64,
}

impl Tolerance {
    /// For a caller who names none: 1e-12 wherever that is within easy reach, and always 1e-10.
    /// With shadowing or a minimum power, 1e-10.
    pub const DEFAULT: Self = Self { aim: DEFAULT_TOLERANCE, most: 1e-10 };

    /// Exactly this, from 1e-14 to 0.5.
    pub fn new(relative: f64) -> Result<Self> {
        Ok(Self::exactly(TOLERANCE.check("tolerance", relative)?))
    }

    pub(crate) const fn exactly(relative: f64) -> Self {
        Self { aim: relative, most: relative }
    }
}
