//! Which curves the main plot has, and its caption.

use crate::caption::{Caption, Subject, diversity_name, link_name};
use crate::curves::{Approximation, Curve, Origin, current_curves, curves_with};
use crate::document::{Across, CalculatorState, Vertical};
use crate::names::shadowing_suffix;
use nakagami_outage::Result;
use serde::Deserialize;
use std::rc::Rc;

/// What the teaching views lay over the curves. They always plot against the SIR.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Overlay {
    #[default]
    None,
    Interpolation,
    FentonWilkinson,
    Simulation,
}

/// The teaching views always plot the outage, and have no target.
pub(super) fn vertical_of(state: &CalculatorState, overlay: Overlay) -> Vertical {
    if overlay == Overlay::None {
        state.axes.vertical(state.target)
    } else {
        state.axes.of_outage(None)
    }
}

pub(super) fn plotted_curves(
    state: &CalculatorState,
    overlay: Overlay,
) -> Result<(Across, Vec<Curve>)> {
    if overlay == Overlay::None {
        let (measure, sweep) = (vertical_of(state, overlay).measure, state.across());
        return Ok((sweep, curves_with(state, measure, sweep, &state.pins)?));
    }
    let (curves, mut pairs) = (current_curves(state)?, Vec::new());
    let practice = match overlay {
        Overlay::Interpolation => Some(Approximation::Interpolation),
        Overlay::FentonWilkinson => Some(Approximation::FentonWilkinson),
        _ => None,
    };
    for curve in &curves {
        if let Some(stand_in) = practice.and_then(|practice| curve.stand_in(practice)) {
            pairs.extend([curve.clone(), stand_in]);
        }
    }
    Ok((Across::Sir, if pairs.is_empty() { curves } else { pairs }))
}

/// Describes the setup that `curves` begin with, and each pin among them.
pub(super) fn caption_of(
    state: &CalculatorState,
    sweep: Across,
    curves: &[Curve],
    has_mobile: bool,
) -> Caption {
    let mut caption = Caption::default();
    let mut pins = state.pins.iter();
    for group in curves.chunk_by(|a, b| Rc::ptr_eq(&a.family, &b.family)) {
        let pin = if group[0].origin == Origin::Pinned { pins.next() } else { None };
        if let Some(pin) = pin {
            caption.begin(&format!("“{}”:", pin.name));
        }
        let fading = |curve: &Curve| match sweep {
            Across::M => format!("Nakagami{}", shadowing_suffix(curve.desired)),
            Across::Shadowing => link_name(curve.desired.without_shadowing(), "m₀", &state.units),
            _ => link_name(curve.desired, "m₀", &state.units),
        };
        let name = |curve: &Curve| match &curve.diversity {
            Some(diversity) => format!("{}, {}", fading(curve), diversity_name(diversity, sweep)),
            None => fading(curve),
        };
        let links = Vec::from_iter(
            group.iter().filter(|curve| !matches!(curve.origin, Origin::StandIn(_))).map(name),
        );
        caption.describe(
            state,
            pin.map_or(&state.setup, |pin| &pin.setup),
            &group[0].family,
            Subject { links: &links, measure: group[0].measure, has_mobile },
        );
    }
    match sweep {
        Across::Protection => caption.begin("The axis gives q in place of the value above."),
        _ if sweep.needs_budget() => {
            caption.begin("The axis gives its quantity in place of the value above.");
        }
        Across::Count => caption
            .begin("The axis takes interferers from that list in order, starting over at its end."),
        Across::InterfererShadowing => {
            caption.begin("The axis gives every interferer’s σ, in place of any above.");
        }
        _ => {}
    }
    if !curves[0].measure.is_outage() {
        caption.add("Interference counts as Gaussian noise, and the SINR is that of a symbol.");
    }
    if curves.iter().any(|curve| curve.diversity.is_some()) {
        caption.add("Antennas fade independently; the signal’s level is that at one of them, and interference is as after combining.");
    }
    let is_shadowed =
        |curve: &Curve| curve.desired.is_shadowed() || curve.family.scenario.is_shadowed();
    if sweep.is_sigma() || curves.iter().any(is_shadowed) {
        caption.add("σ is that of independent lognormal shadowing; powers, and the ratios between them, are medians over it.");
    }
    caption
}
