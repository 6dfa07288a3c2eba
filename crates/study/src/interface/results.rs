//! What a link budget and a saved document come to.

use crate::curves::{Curve, curves_with};
use crate::document::{Across, CalculatorState};
use nakagami_outage::Result;
use nakagami_outage::link_budget::Extrapolation;
use nakagami_outage::metric::Measure;
use nakagami_outage::spec::{FullScenarioSpec, LinkBudgetSpec, LinkSpec};
use serde::Serialize;

/// What a budget comes to. It fills a scenario whose reference is "unit".
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Reception {
    /// The signal, which is that scenario's `sirDb`.
    received_dbm: f64,
    path_loss_db: f64,
    /// In mW, if the budget has a bandwidth.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    #[serde(skip_serializing_if = "Option::is_none")]
    noise: Option<f64>,
    /// With their powers in mW.
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    interferers: Vec<LinkSpec>,
    /// The inputs that lie outside the range of a `hata` law, if any do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    extrapolations: Vec<Extrapolation>,
}

impl Reception {
    pub fn of(spec: &LinkBudgetSpec) -> Result<Self> {
        let link = spec.build()?;
        Ok(Self {
            received_dbm: link.signal.received_dbm(),
            path_loss_db: link.signal.path().reference_loss_db() + link.signal.distance_loss_db(),
            noise: link.noise,
            interferers: link.interferers.iter().map(LinkSpec::from).collect(),
            extrapolations: spec.extrapolations()?,
        })
    }
}

/// One curve of a document, with any cell layout, network or link budget turned into powers.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SavedCurve {
    name: String,
    scenario: FullScenarioSpec,
    sir_db: f64,
}

/// The current curves, and then the pinned ones.
pub fn saved_curves(state: &CalculatorState) -> Result<Vec<SavedCurve>> {
    state.check()?;
    let saved = |curve: Curve| SavedCurve {
        scenario: (&curve.scenario()).into(),
        name: curve.name,
        sir_db: curve.sir_db,
    };
    Ok(curves_with(state, Measure::Outage, Across::Sir, &state.pins)?
        .into_iter()
        .map(saved)
        .collect())
}
