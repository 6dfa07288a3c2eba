//! The main plot as calls of the library, from which the page writes a program in any language.

use super::outage_plot::outage_plot;
use super::plotted::{Overlay, Plotted};
use crate::curves::{Curve, DRAWING_TOLERANCE, Origin, drawing_tolerance};
use crate::document::{Across, CalculatorState};
use crate::interface::NamedQuantity;
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::Sweep;
use nakagami_outage::spec::FullScenarioSpec;
use nakagami_outage::{Error, ErrorCode, Result, Tolerance};
use nakagami_outage_figure::Axis;
use serde::Serialize;

/// Past this, a program is too long to read or to paste.
const MOST_ROWS: usize = 1000;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Program {
    pub across: Across,
    /// What the library sweeps for it. Absent where each point is another random network.
    pub sweep: Option<Sweep>,
    pub x: Axis,
    pub y: Axis,
    /// Whether 1 − the quantity is plotted.
    pub is_complement: bool,
    pub curves: Vec<ProgramCurve>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ProgramCurve {
    pub name: String,
    #[cfg_attr(feature = "typescript", tsify(type = "Scenario"))]
    pub scenario: FullScenarioSpec,
    #[cfg_attr(feature = "typescript", tsify(type = "NamedQuantity"))]
    pub quantity: NamedQuantity,
    /// Only where the default tolerance is refused.
    pub tolerance: Option<f64>,
    /// The SIR where it is fixed. Where the axis sets it, the SIR at x = 0, or at a distance of 1.
    pub sir_db: f64,
    /// What the SIR gains for each unit of x, or for each decade of distance.
    pub slope: f64,
    /// Whether an axis that changes a random network applies to it. A pin may have none.
    pub has_network: bool,
    /// Where the common power sets it, a random transmitter's power in dB at x = 0.
    pub power_db: Option<f64>,
    /// The first and the last x of the longest stretch on which the curve has no gap.
    pub span: [f64; 2],
}

pub async fn program(state: &CalculatorState, overlay: Overlay, pace: &Pace) -> Result<Program> {
    let Plotted { across, vertical, curves, .. } = Plotted::of(state, overlay)?;
    if curves.iter().any(|curve| curve.family.scenario.disturbances().rows.len() > MOST_ROWS) {
        let reason = "there are too many interferers for a short program; save a file, which Python can load";
        return Err(Error::new(ErrorCode::LimitExceeded, reason));
    }
    // Only the plot itself knows its gaps and its ceiling.
    let plot = outage_plot(state, overlay, drawing_tolerance()?, pace).await?;
    let mut written = Vec::new();
    for (i, (curve, trace)) in curves.iter().zip(&plot.chart.figure.traces).enumerate() {
        if matches!(curve.origin, Origin::StandIn(_)) {
            continue;
        }
        let Some(span) = longest_stretch(&trace.xs, &trace.ys) else {
            let reason = plot
                .refusals
                .first()
                .map_or("a curve has no points here", |all| all.trim_end_matches('.'));
            return Err(Error::new(ErrorCode::Unsupported, reason));
        };
        let stretch = Stretch::WHOLE.part(i, curves.len());
        let exact = curve.values(across, &trace.xs, Tolerance::DEFAULT, pace, stretch).await;
        let tolerance = exact.is_err().then_some(DRAWING_TOLERANCE);
        written.push(ProgramCurve { tolerance, ..ProgramCurve::of(curve, across, span)? });
    }
    let figure = plot.chart.figure;
    let (sweep, is_complement) = (across.sweep(), vertical.is_complement);
    Ok(Program { across, sweep, x: figure.x, y: figure.y, is_complement, curves: written })
}

impl ProgramCurve {
    fn of(curve: &Curve, across: Across, span: [f64; 2]) -> Result<Self> {
        let network = curve.family.network.filter(|_| across == Across::CommonPower);
        let (sir_db, slope) = match (across, curve.budget, network) {
            (Across::Distance, Some(budget), _) => {
                let slope = -10.0 * budget.path().exponent();
                (budget.received_dbm() - slope * budget.distance().log10(), slope)
            }
            (_, _, Some(network)) => (curve.sir_db - network.signal.transmit_dbm(), 1.0),
            _ if across.sets_level() => {
                (curve.swept_value(across, span[0]).map_or(0.0, |db| db - span[0]), 1.0)
            }
            _ => (curve.sir_db, 0.0),
        };
        let power_db = network.map(|network| {
            10.0 * network.places.each().power().log10() - network.signal.transmit_dbm()
        });
        // Against m₀ the signal is Nakagami, whatever it is elsewhere.
        let desired =
            if across == Across::M { curve.desired.with_nakagami(1.0)? } else { curve.desired };
        let scenario = curve.scenario().with_desired(desired);
        Ok(Self {
            name: curve.name.clone(),
            scenario: (&scenario).into(),
            quantity: curve.measure.into(),
            tolerance: None,
            sir_db,
            slope,
            has_network: curve.family.network.is_some(),
            power_db,
            span,
        })
    }
}

fn longest_stretch(xs: &[f64], ys: &[f64]) -> Option<[f64; 2]> {
    let (mut longest, mut first) = (0..0, 0);
    for (i, y) in ys.iter().enumerate() {
        if y.is_nan() {
            first = i + 1;
        } else if i + 1 - first > longest.len() {
            longest = first..i + 1;
        }
    }
    Some([*xs[longest.clone()].first()?, *xs[longest].last()?])
}
