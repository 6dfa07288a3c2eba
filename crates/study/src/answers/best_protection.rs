//! The q that gives the most throughput.

use super::shapes::Phrase;
use crate::curves::Curve;
use crate::numerals::{digits, fixed};
use crate::pace::Pace;
use nakagami_outage::Result;
use nakagami_outage::metric::{self, BestThroughput, Measure};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct BestProtection {
    /// As rounded as the words have it.
    pub protection_db: f64,
    pub throughput: f64,
    pub phrases: Vec<Phrase>,
    /// The same in short, for one of several curves.
    pub remark: String,
}

/// For the link of `curve`, if that is a throughput.
pub(super) fn best_protection(curve: &Curve, pace: &Pace) -> Result<Option<BestProtection>> {
    if curve.measure != Measure::Throughput {
        return Ok(None);
    }
    let found =
        pace.compute(|budget| metric::best_throughput(&curve.scenario(), curve.sir_db, budget));
    let BestThroughput { protection_db, throughput, .. } = found?;
    let at = fixed(protection_db, 2) + " dB";
    let rate = (1.0 + 10_f64.powf(protection_db / 10.0)).log2();
    Ok(Some(BestProtection {
        protection_db: (100.0 * protection_db).round() / 100.0,
        throughput,
        phrases: vec![
            Phrase::result("At most", &(digits(throughput, 5) + " bit/s/Hz"), "gets through,"),
            Phrase::result("at q =", &at, ""),
            Phrase::result("and so a rate of", &(digits(rate, 3) + " bit/s/Hz"), ""),
        ],
        remark: format!("at best {}, at q = {at}", digits(throughput, 4)),
    }))
}
