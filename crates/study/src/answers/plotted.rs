//! Which curves the main plot has, and its caption.

use crate::caption::{Caption, link_name};
use crate::curves::{Curve, Kind, current_curves, curves_with};
use crate::document::CalculatorState;
use nakagami_outage::Result;
use nakagami_outage::metric::Sweep;
use serde::Deserialize;
use std::rc::Rc;

/// What the teaching views lay over the curves. They always plot against the SIR.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Overlay {
    #[default]
    None,
    Interpolation,
    Simulation,
}

pub(super) fn plotted_curves(
    state: &CalculatorState,
    overlay: Overlay,
) -> Result<(Sweep, Vec<Curve>)> {
    if overlay == Overlay::None {
        return Ok((state.axes.sweep, curves_with(state, state.axes.sweep, &state.pins)?));
    }
    let (curves, mut pairs) = (current_curves(state)?, Vec::new());
    for curve in curves.iter().filter(|_| overlay == Overlay::Interpolation) {
        if let Some(interpolated) = curve.interpolated() {
            pairs.extend([curve.clone(), interpolated]);
        }
    }
    Ok((Sweep::Sir, if pairs.is_empty() { curves } else { pairs }))
}

/// Describes the setup that `curves` begin with, and each pin among them.
pub(super) fn caption_of(state: &CalculatorState, sweep: Sweep, curves: &[Curve]) -> Caption {
    let mut caption = Caption::default();
    let mut pins = state.pins.iter();
    for group in curves.chunk_by(|a, b| Rc::ptr_eq(&a.family, &b.family)) {
        let pin = if group[0].kind == Kind::Pinned { pins.next() } else { None };
        if let Some(pin) = pin {
            caption.begin(&format!("“{}”:", pin.name));
        }
        let name = |curve: &Curve| match sweep {
            Sweep::M => "Nakagami".into(),
            _ => link_name(curve.desired, "m₀", &state.units),
        };
        let links =
            Vec::from_iter(group.iter().filter(|curve| curve.kind != Kind::Interpolated).map(name));
        caption.describe(
            state,
            pin.map_or(&state.setup, |pin| &pin.setup),
            &group[0].family,
            &links,
        );
    }
    match sweep {
        Sweep::Protection => caption.begin("The axis gives q in place of the value above."),
        Sweep::Count => caption
            .begin("The axis takes interferers from that list in order, starting over at its end."),
        _ => {}
    }
    caption
}
