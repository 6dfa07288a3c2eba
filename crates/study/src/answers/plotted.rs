//! Which curves the main plot has, and the words under and over it.

use crate::caption::{Caption, OfMobile, Subject};
use crate::conditions::conditions;
use crate::curves::{Approximation, Curve, Origin, current_curves, curves_with};
use crate::document::{Across, CalculatorState, Vertical};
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

/// The setup that `curves` begin with, and each pin among them.
fn subjects<'a>(
    state: &'a CalculatorState,
    sweep: Across,
    curves: &'a [Curve],
) -> Vec<Subject<'a>> {
    let mut pins = state.pins.iter();
    let subject = |curves: &'a [Curve]| {
        let pin = if curves[0].origin == Origin::Pinned { pins.next() } else { None };
        let setup = pin.map_or(&state.setup, |pin| &pin.setup);
        Subject { name: pin.map(|pin| &*pin.name), setup, curves, sweep }
    };
    curves.chunk_by(|a, b| Rc::ptr_eq(&a.family, &b.family)).map(subject).collect()
}

pub(super) fn conditions_of(state: &CalculatorState, sweep: Across, curves: &[Curve]) -> Caption {
    conditions(&subjects(state, sweep, curves), &state.units)
}

pub(super) fn caption_of(
    state: &CalculatorState,
    sweep: Across,
    curves: &[Curve],
    of_mobile: OfMobile,
) -> Caption {
    let subjects = subjects(state, sweep, curves);
    let mut caption = Caption::of(&subjects, &state.units, of_mobile);
    let has = |practice| curves.iter().any(|curve| curve.origin == Origin::StandIn(practice));
    let remarks = [
        (
            sweep == Across::Count,
            "Interferers are added in turn, starting over after the last, while the signal keeps its power.",
        ),
        (
            !curves[0].measure.is_outage(),
            "Interference counts as Gaussian noise, and the SINR is that of a symbol.",
        ),
        (
            curves.iter().any(|curve| curve.diversity.is_some()),
            "Antennas fade independently; the signal’s level is that at one of them, and interference is as after combining.",
        ),
        (
            subjects.iter().any(Subject::is_shadowed),
            "σ is that of independent lognormal shadowing; powers, and the ratios between them, are medians over it.",
        ),
        (
            has(Approximation::Interpolation),
            "An interpolated curve comes from those for the whole m₀ on either side.",
        ),
        (
            has(Approximation::FentonWilkinson),
            "Fenton–Wilkinson takes the sum of the interferers for one lognormal.",
        ),
    ];
    // What follows holds for all, so it must not run on from the last pin.
    let mut general = Caption::default();
    let rest = if subjects.len() > 1 { &mut general } else { &mut caption };
    remarks.iter().filter(|(applies, _)| *applies).for_each(|(_, remark)| rest.add(remark));
    caption.0.append(&mut general.0);
    caption
}
