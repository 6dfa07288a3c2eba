use super::setup::MAX_CURVES;
use nakagami_outage::limits::{DECIBELS, EPSILON, Range};
use nakagami_outage::{Result, Series};
use serde::Deserialize;

/// The settings of the teaching views.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Lesson {
    pub epsilon: f64,
    /// q in the paper's tables.
    pub paper_protection_db: f64,
    /// The index of the curve whose series is shown; the last, if there are fewer.
    pub curve: f64,
    /// In place of the paper's rule.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub h: Option<f64>,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub n: Option<f64>,
    pub trials: f64,
    pub seed: f64,
}

impl Lesson {
    /// The longest series that is plotted.
    pub const MAX_LAST_INDEX: f64 = 1e5;

    pub(super) fn check(&self) -> Result<()> {
        EPSILON.check("epsilon", self.epsilon)?;
        DECIBELS.check("paperProtectionDb", self.paper_protection_db)?;
        Range::new(0.0, (MAX_CURVES - 1) as f64).check_whole("curve", self.curve)?;
        self.h.map(|h| Series::STEP.check("h", h)).transpose()?;
        self.n.map(|n| Range::new(0.0, Self::MAX_LAST_INDEX).check_whole("n", n)).transpose()?;
        Range::new(10.0, 1e9).check_whole("trials", self.trials)?;
        Range::new(0.0, 1e6).check_whole("seed", self.seed).map(drop)
    }
}
