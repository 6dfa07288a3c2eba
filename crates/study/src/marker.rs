//! The one link that every number on the page is for: the one at the marker.

use crate::curves::{Curve, current_curves, curves_with};
use crate::document::{Across, CalculatorState, Cells, Family, Signal};
use crate::names::curve_names;
use nakagami_outage::metric::{Measure, Sweep};
use nakagami_outage::{Error, Result};
use std::rc::Rc;

/// The outage of each current curve against the SIR, for the link at the calculator's `marker`. With
/// none, for the scenario's own.
pub fn marked_curves(state: &CalculatorState, marker: Option<f64>) -> Result<Vec<Curve>> {
    let Some(x) = marker else { return current_curves(state) };
    let across = state.across();
    let plotted = curves_with(state, state.axes.vertical(None).measure, across, &[])?;
    let mut curves: Vec<Curve> =
        plotted.iter().map(|curve| curve.at(across, x)).collect::<Result<_>>()?;
    let signals = Vec::from_iter(
        curves
            .iter()
            .map(|curve| Signal { fading: curve.desired, diversity: curve.diversity.clone() }),
    );
    let names = curve_names(&Vec::from_iter(&signals), Across::Sir, state.units.rice);
    for (curve, name) in curves.iter_mut().zip(names) {
        (curve.name, curve.measure) = (name, Measure::Outage);
    }
    Ok(curves)
}

impl Curve {
    /// The link that `x` on the axis stands for. Its SIR keeps its reference.
    pub fn at(&self, across: Across, x: f64) -> Result<Self> {
        let outside = || Error::invalid("marker", "is where the link has no signal power");
        let swept = self.swept_value(across, x).ok_or_else(outside)?;
        if across.sweep() == Sweep::Sir {
            let budget = self.budget.map(|budget| match across {
                Across::Distance => budget.with_transmitter(budget.transmit_dbm(), x),
                _ => budget.with_transmitter(budget.transmit_dbm_for(swept), budget.distance()),
            });
            return Ok(Self { sir_db: swept, budget: budget.and_then(Result::ok), ..self.clone() });
        }
        let own = self.scenario();
        let (point, level_db) = across.sweep().point(&own, self.sir_db, swept)?;
        let power = point.reference_power();
        let scenario = point.with_reference(own.reference());
        let sir_db = level_db + 10.0 * (power / scenario.reference_power()).log10();
        // With another number of interferers the link is no place in the layout.
        let is_in_layout = scenario.transmitters() == own.transmitters();
        let cells = self.family.cells.as_ref().filter(|_| is_in_layout).map(|cells| Cells {
            interfering: scenario
                .interferers()
                .first()
                .map_or(cells.interfering, |row| row.fading()),
            ..cells.clone()
        });
        let (desired, diversity) = (scenario.desired(), scenario.diversity().cloned());
        let family = Family {
            scenario: scenario.with_diversity(None),
            desired: vec![Signal { fading: desired, diversity: diversity.clone() }],
            sir_db,
            cells,
            budget: self.family.budget,
            motion: self.family.motion,
        };
        Ok(Self { desired, diversity, sir_db, family: Rc::new(family), ..self.clone() })
    }
}
