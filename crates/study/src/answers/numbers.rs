use super::plotted::{Overlay, plotted_curves};
use super::shapes::{Table, refusal};
use crate::document::CalculatorState;
use crate::grid::sweep_values;
use crate::labels::swept_quantity;
use crate::names::measure_title;
use crate::numerals::{digits, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Result, Tolerance};

/// The main plot's curves at about ten round values, to ten digits, or nine for an average.
pub async fn numbers(state: &CalculatorState, overlay: Overlay, pace: &Pace) -> Result<Table> {
    let (sweep, curves) = plotted_curves(state, overlay)?;
    let (xs, measure) = (sweep_values(sweep, state.axes.span(sweep), 10), curves[0].measure);
    let (tolerance, shown) = if measure == Measure::Outage {
        (Tolerance::new(1e-11)?, 10)
    } else {
        (Tolerance::DEFAULT, 9)
    };
    let mut table = Table::new(&measure_title(measure), &[&swept_quantity(state, sweep).heading()]);
    xs.iter().for_each(|&x| table.add_row(&[&number(x)]));
    for (i, curve) in curves.iter().enumerate() {
        let stretch = Stretch::WHOLE.part(i, curves.len());
        let values = curve.values(sweep, &xs, tolerance, pace, stretch).await;
        table.headings.push(curve.name.clone());
        for (j, row) in table.rows.iter_mut().enumerate() {
            row.push(digits(values.as_ref().map_or(f64::NAN, |values| values[j]), shown));
        }
        table.refusals.extend(values.err().map(|error| refusal(&curve.name, &error)));
    }
    Ok(table)
}
