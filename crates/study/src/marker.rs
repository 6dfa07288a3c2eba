//! The one link that every number on the page is for: the one at the marker.

use crate::curves::{Curve, current_curves, curves_with};
use crate::document::{Across, CalculatorState, Cells, Family, Places, Signal};
use crate::names::curve_names;
use nakagami_outage::metric::Measure;
use nakagami_outage::{Error, Network, Result};
use std::rc::Rc;

/// In each field of a drawn network. Those beyond count by their mean.
const DRAWN_TRANSMITTERS: u32 = 300;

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
        let Some(sweep) = across.sweep() else { return self.in_network_at(across, x) };
        if across.sets_level() {
            let budget = self.budget.map(|budget| match across {
                Across::Distance => budget.with_transmitter(budget.transmit_dbm(), x),
                _ => budget.with_transmitter(budget.transmit_dbm_for(swept), budget.distance()),
            });
            return Ok(Self { sir_db: swept, budget: budget.and_then(Result::ok), ..self.clone() });
        }
        let own = self.scenario();
        let (point, level_db) = sweep.point(&own, self.sir_db, swept)?;
        let power = point.reference_power();
        let scenario = point.with_reference(own.reference());
        let sir_db = level_db + 10.0 * (power / scenario.reference_power()).log10();
        // With another number of interferers the link is no place in the layout.
        let is_in_layout = scenario.transmitters() == own.transmitters();
        let cells = self.family.cells.as_ref().filter(|_| is_in_layout).map(|cells| Cells {
            interfering: scenario
                .disturbances()
                .links()
                .next()
                .map_or(cells.interfering, |link| link.0),
            ..cells.clone()
        });
        let (desired, diversity) = (scenario.desired(), scenario.diversity().cloned());
        let family = Family {
            scenario: scenario.with_diversity(None),
            desired: vec![Signal { fading: desired, diversity: diversity.clone() }],
            sir_db,
            cells,
            ..*self.family
        };
        Ok(Self { desired, diversity, sir_db, family: Rc::new(family), ..self.clone() })
    }

    /// A pin that has no network stays as it is.
    fn in_network_at(&self, across: Across, x: f64) -> Result<Self> {
        let Some(network) = self.family.network else { return Ok(self.clone()) };
        let network = network.at(across, x)?;
        let scenario = match network.places {
            Places::Cells(cells) => self.family.scenario.clone().with_random_cells(Some(cells)),
            Places::Transmitters(field) => self.family.scenario.clone().with_fields(vec![field]),
        }?;
        let (sir_db, budget) = (network.sir_db(), self.family.budget.and(Some(network.signal)));
        let family =
            Family { scenario, sir_db, budget, network: Some(network), ..(*self.family).clone() };
        Ok(Self { sir_db, budget: Some(network.signal), family: Rc::new(family), ..self.clone() })
    }

    /// One of the networks that it is the mean over, and the link in that one.
    pub fn drawn(&self, seed: f64) -> Result<(Network, Self)> {
        let network = Network::draw(&self.scenario(), DRAWN_TRANSMITTERS, seed as u64)?;
        let (scenario, sir_db) =
            (network.link.clone().with_diversity(None), network.sir_db(self.sir_db));
        let family = Family { scenario, sir_db, network: None, ..(*self.family).clone() };
        Ok((network, Self { sir_db, family: Rc::new(family), ..self.clone() }))
    }
}
