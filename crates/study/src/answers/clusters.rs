use super::shapes::{Table, refusal};
use crate::curves::current_curves;
use crate::document::{CalculatorState, Cells};
use crate::numerals::{NO_NUMBER, number};
use crate::pace::{Pace, Stretch};
use nakagami_outage::{Result, metric};

/// The smallest cluster that meets the target, for each curve. Empty with no layout or no target.
pub async fn clusters(state: &CalculatorState, pace: &Pace) -> Result<Table> {
    let mut table = Table::new("To meet the target at the mobile", &["Curve", "Smallest cluster"]);
    let curves = current_curves(state)?;
    for (i, curve) in curves.iter().enumerate() {
        let (Some(cells), Some(target)) = (&curve.family.cells, state.target) else { break };
        pace.reached(Stretch::WHOLE.part(i, curves.len())).await;
        let (Cells { layout, survey, interfering }, link) = (cells, curve.scenario());
        let smallest = pace.compute(|budget| {
            metric::smallest_cluster(layout, survey.mobile, *interfering, &link, target, budget)
        });
        let cell = match &smallest {
            Ok(Some(size)) => number((*size).into()),
            Ok(None) => "over 49".into(),
            Err(_) => NO_NUMBER.into(),
        };
        table.add_row(&[&curve.name, &cell]);
        table.refusals.extend(smallest.err().map(|error| refusal(&curve.name, &error)));
    }
    Ok(table)
}
