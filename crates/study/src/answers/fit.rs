use super::plotted::{Overlay, plotted_curves, vertical_of};
use crate::curves::drawing_tolerance;
use crate::document::{Across, CalculatorState, FLOOR, Span};
use crate::edits::PlotWindow;
use crate::numerals::rounded;
use crate::pace::{Pace, Stretch};
use nakagami_outage::Result;
use nakagami_outage::metric::{Measure, Sweep};

/// A curve that falls further than this leaves through the bottom, unless it is read out there.
const USUAL_FLOOR: f64 = 1e-8;

/// A fitted SIR axis shows every curve between these two values, and at the `target`.
fn shown(measure: Measure, target: Option<f64>) -> [f64; 2] {
    if measure.is_outage() {
        [0.9, target.unwrap_or(1.0).min(1e-3)]
    } else if measure.description().unit.is_empty() {
        [0.3, target.unwrap_or(1.0).min(1e-4)]
    } else {
        [0.2, target.unwrap_or(0.0).max(8.0)]
    }
}

/// A window that shows where the curves fall, the scenario's own point, and the target.
pub async fn fit(state: &CalculatorState, overlay: Overlay, pace: &Pace) -> Result<PlotWindow> {
    let (sweep, curves) = plotted_curves(state, overlay)?;
    let own = curves[0].own_value(sweep).unwrap_or(1.0);
    let vertical = vertical_of(state, overlay);
    let shown = shown(vertical.measure, vertical.target);
    let (mut from, mut to) = match sweep {
        Across::M => (0.5, (2.0 * own).max(20.0)),
        Across::Count => (1.0, (2.0 * own).max(24.0)),
        _ if sweep.is_sigma() => (0.0, (1.5 * own).ceil().max(12.0)),
        Across::Antennas => (1.0, (2.0 * own).max(8.0)),
        Across::Protection => (own - 15.0, own + 15.0),
        _ => (own, own),
    };
    for (i, curve) in curves.iter().enumerate().filter(|_| sweep.sweep() == Sweep::Sir) {
        pace.reached(Stretch::WHOLE.part(i, 2 * curves.len())).await;
        let found =
            shown.map(|value| curve.required_sir(value, false, pace).unwrap_or(curve.sir_db));
        for sir_db in [found[0], found[1], curve.sir_db] {
            for x in [-2.0, 2.0].into_iter().filter_map(|room| curve.place_of(sweep, sir_db + room))
            {
                (from, to) = (from.min(x), to.max(x));
            }
        }
    }
    if sweep == Across::Distance {
        let decade = |exponent: f64| rounded(10_f64.powi(exponent as i32), 1);
        (from, to) = (decade(from.log10().floor()), decade(to.log10().floor() + 1.0));
    } else if matches!(sweep, Across::Sir | Across::Protection | Across::TransmitPower) {
        (from, to) = (5.0 * (from / 5.0).floor(), 5.0 * (to / 5.0).ceil());
    }
    let limits = sweep.limits();
    let within = |value: f64| value.clamp(limits.min(), limits.max());
    let least = if sweep == Across::Distance { 0.009 } else { 5.0 };
    let span = Span {
        from: within(from.min(limits.max() - least)),
        to: within(to.max(limits.min() + least)),
    };

    if !vertical.is_log() {
        return Ok(PlotWindow { span, floor: 0.0, ceiling: None });
    }
    let mut floor = shown[1].min(vertical.target.unwrap_or(1.0) / 10.0);
    for (i, curve) in curves.iter().enumerate() {
        let (stretch, points) =
            (Stretch::WHOLE.part(1, 2).part(i, curves.len()), [span.from, span.to, within(own)]);
        if let Ok(outages) = curve.values(sweep, &points, drawing_tolerance()?, pace, stretch).await
        {
            let read_out = if outages[2] > 0.0 { outages[2] / 2.0 } else { 1.0 };
            floor = floor.min(outages[0].min(outages[1]).max(USUAL_FLOOR)).min(read_out);
        }
    }
    let floor = 1.0 / 10_f64.powi(-floor.max(FLOOR.min()).log10().floor() as i32);
    Ok(PlotWindow { span, floor: floor.max(FLOOR.min()), ceiling: None })
}
