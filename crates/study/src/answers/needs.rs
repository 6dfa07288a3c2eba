//! What a target asks of each curve.

use super::shapes::Table;
use crate::curves::Curve;
use crate::document::Need;
use crate::labels::Quantity;
use crate::numerals::{NO_NUMBER, fixed};
use crate::pace::Pace;
use nakagami_outage::Result;
use nakagami_outage::metric::Measure;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Needed {
    pub sir_db: f64,
    /// How much of that is beyond what would do if nothing faded.
    pub margin_db: f64,
    /// How much more one antenna would need, for a curve that has several.
    pub gain_db: Option<f64>,
}

/// What `curve` needs, or a sentence on why that is not known.
pub(super) fn needed(
    curve: &Curve,
    target: f64,
    is_for_export: bool,
    pace: &Pace,
) -> std::result::Result<Needed, String> {
    let find = || {
        let sir_db = curve.required_sir(target, is_for_export, pace)?;
        // One antenna may not reach the target at all.
        let with_one = curve.diversity.as_ref().and_then(|_| {
            Curve { diversity: None, ..curve.clone() }
                .required_sir(target, is_for_export, pace)
                .ok()
        });
        let margin_db = sir_db - unfaded_sir_db(curve, target)?;
        Ok(Needed { sir_db, margin_db, gain_db: with_one.map(|with_one| with_one - sir_db) })
    };
    find().map_err(|error: nakagami_outage::Error| {
        let subject = if error.field().is_some_and(|field| field.starts_with("target")) {
            "the target "
        } else {
            ""
        };
        format!("{}: {subject}{}.", curve.name, error.reason())
    })
}

fn unfaded_sir_db(curve: &Curve, target: f64) -> Result<f64> {
    let modulation = match curve.measure {
        Measure::Capacity => None,
        Measure::ErrorRate(modulation) => Some(modulation),
        _ => return Ok(curve.scenario().unfaded_sir_db()),
    };
    let protection_db = Need { value: target, modulation }.protection_db()?;
    Ok(curve
        .scenario()
        .with_protection_db(protection_db)?
        .with_minimum_power(0.0)?
        .unfaded_sir_db())
}

pub(super) fn needs_table(curves: &[Curve], needs: &[Option<Needed>], level: &Quantity) -> Table {
    let columns = if curves.iter().any(|curve| curve.diversity.is_some()) { 4 } else { 3 };
    let headings = ["Curve", &level.heading(), "Fade margin (dB)", "Gain over one antenna (dB)"];
    let mut table = Table::new("What the target needs", &headings[..columns]);
    for (curve, need) in curves.iter().zip(needs) {
        let values =
            need.map_or([None; 3], |need| [Some(need.sir_db), Some(need.margin_db), need.gain_db]);
        let [sir, margin, gain] =
            values.map(|value| value.map_or(NO_NUMBER.into(), |db| fixed(db, 3)));
        table.add_row(&[curve.name.as_str(), &sir, &margin, &gain][..columns]);
    }
    table
}
