use super::plotted::{Overlay, Plotted};
use super::shapes::{Table, refusal};
use crate::document::CalculatorState;
use crate::grid::sweep_values;
use crate::numerals::number;
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Result, Tolerance};

/// The main plot's curves at about ten round values, to as many digits as hold.
pub async fn numbers(state: &CalculatorState, overlay: Overlay, pace: &Pace) -> Result<Table> {
    let plotted = Plotted::of(state, overlay)?;
    let Plotted { across: sweep, vertical, ref curves, .. } = plotted;
    let xs = sweep_values(sweep, plotted.span(), 10);
    let tolerance = if vertical.measure == Measure::Outage {
        Tolerance::new(1e-11)?
    } else {
        Tolerance::DEFAULT
    };
    let mut table = Table::new(&vertical.title(), &[&plotted.quantity.heading()]);
    xs.iter().for_each(|&x| table.add_row(&[&number(x)]));
    for (i, curve) in curves.iter().enumerate() {
        let stretch = Stretch::WHOLE.part(i, curves.len());
        let values = curve.values(sweep, &xs, tolerance, pace, stretch).await;
        table.headings.push(curve.name.clone());
        for (j, row) in table.rows.iter_mut().enumerate() {
            row.push(
                vertical.text(
                    values.as_ref().map_or(f64::NAN, |values| values[j]),
                    vertical.entry.digits,
                ),
            );
        }
        table.refusals.extend(values.err().map(|error| refusal(&curve.name, &error)));
    }
    Ok(table)
}
