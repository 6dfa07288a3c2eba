use super::shapes::Table;
use crate::curves::{Approximation, current_curves, drawing_tolerance};
use crate::document::{Across, CalculatorState};
use crate::numerals::{NO_NUMBER, digits};
use crate::pace::{Pace, Stretch};
use nakagami_outage::Result;

/// The exact outage at the marker beside what `practice` makes of it, for each curve that has one.
pub async fn approximation(
    state: &CalculatorState,
    practice: Approximation,
    marker: Option<f64>,
    pace: &Pace,
) -> Result<Table> {
    let heading = match practice {
        Approximation::Interpolation => "Interpolated",
        Approximation::FentonWilkinson => "F–W",
    };
    let mut table = Table::new("How far off it is", &["Curve", "Exact", heading, "Off by"]);
    let (curves, tolerance) = (current_curves(state)?, drawing_tolerance()?);
    for (i, curve) in curves.iter().enumerate() {
        let Some(stand_in) = curve.stand_in(practice) else { continue };
        let (at, stretch, mut values) =
            ([marker.unwrap_or(curve.sir_db)], Stretch::WHOLE.part(i, curves.len()), Vec::new());
        for one in [curve, &stand_in] {
            values.extend(one.values(Across::Sir, &at, tolerance, pace, stretch).await?);
        }
        let ratio = values[1] / values[0];
        let off_by =
            if ratio.is_finite() { format!("× {}", digits(ratio, 4)) } else { NO_NUMBER.into() };
        table.add_row(&[&curve.name, &digits(values[0], 4), &digits(values[1], 4), &off_by]);
    }
    Ok(table)
}
