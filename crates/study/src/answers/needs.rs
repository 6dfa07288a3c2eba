//! What a target asks of each curve.

use super::shapes::Table;
use crate::curves::Curve;
use crate::document::Across;
use crate::labels::Quantity;
use crate::numerals::{NO_NUMBER, fixed, number, rounded};
use crate::pace::Pace;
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
    /// With a link budget, the power to send over its distance.
    pub transmit_dbm: Option<f64>,
    /// With a link budget, how far its power reaches, unless that is inside the reference distance.
    pub range: Option<f64>,
}

/// What `curve` needs, or a sentence on why that is not known.
pub(super) fn needed(
    curve: &Curve,
    target: f64,
    is_for_export: bool,
    pace: &Pace,
) -> Result<Needed, String> {
    let find = || {
        let sir_db = curve.required_sir(target, is_for_export, pace)?;
        // One antenna may not reach the target at all.
        let with_one = curve.diversity.as_ref().and_then(|_| {
            Curve { diversity: None, ..curve.clone() }
                .required_sir(target, is_for_export, pace)
                .ok()
        });
        let unfaded_db = curve.measure.unfaded_sir_db(&curve.scenario(), target)?;
        let margin_db = unfaded_db.map_or(0.0, |unfaded_db| sir_db - unfaded_db);
        Ok(Needed {
            sir_db,
            margin_db,
            gain_db: with_one.map(|with_one| with_one - sir_db),
            transmit_dbm: curve.place_of(Across::TransmitPower, sir_db),
            range: curve.place_of(Across::Distance, sir_db),
        })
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

impl Needed {
    /// In the terms of the axis, such as `12.3 dB` or `231.4 m`.
    pub(super) fn text(&self, across: Across, level: &Quantity, decimals: usize) -> String {
        match (across, self.range, self.transmit_dbm) {
            (Across::Distance, Some(range), _) => number(rounded(range, 4)) + " m",
            (Across::Distance | Across::TransmitPower, _, Some(dbm)) => {
                fixed(dbm, decimals) + " dBm sent"
            }
            _ => format!("{} {}", fixed(self.sir_db, decimals), level.unit),
        }
    }

    fn cells(self) -> [Option<f64>; 5] {
        [Some(self.sir_db), Some(self.margin_db), self.gain_db, self.transmit_dbm, self.range]
    }
}

/// Past the fade margin, it has only the columns that some curve fills.
pub(super) fn needs_table(curves: &[Curve], needs: &[Option<Needed>], level: &Quantity) -> Table {
    let mut table = Table::new("What the target needs", &["Curve"]);
    curves.iter().for_each(|curve| table.add_row(&[&curve.name]));
    let headings = [
        &level.heading(),
        "Fade margin (dB)",
        "Gain over one antenna (dB)",
        "Power sent (dBm)",
        "Range (m)",
    ];
    for (column, heading) in headings.into_iter().enumerate() {
        let values = needs.iter().map(|need| need.and_then(|need| need.cells()[column]));
        if column < 2 || values.clone().any(|value| value.is_some()) {
            table.headings.push(heading.into());
            for (row, value) in table.rows.iter_mut().zip(values) {
                row.push(value.map_or(NO_NUMBER.into(), |value| fixed(value, 3)));
            }
        }
    }
    table
}
