//! Which curves the main plot has, and the words under and over it.

use crate::caption::{Caption, OfMobile, Subject};
use crate::conditions::conditions;
use crate::curves::{Approximation, Curve, Origin, current_curves, curves_with, drawing_tolerance};
use crate::document::{Across, CalculatorState, Span, Vertical};
use crate::labels::{Quantity, swept_quantity};
use crate::measures::takes_interference_as_noise;
use crate::pace::{Pace, Stretch};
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

/// What is on the main plot's axes, and its curves.
pub(super) struct Plotted<'a> {
    pub state: &'a CalculatorState,
    pub across: Across,
    /// The words for `across`.
    pub quantity: Quantity,
    pub vertical: Vertical,
    /// At least one.
    pub curves: Vec<Curve>,
}

impl<'a> Plotted<'a> {
    pub fn of(state: &'a CalculatorState, overlay: Overlay) -> Result<Self> {
        let (across, vertical, curves) = if overlay == Overlay::None {
            let (across, vertical) = (state.across(), state.axes.vertical(state.target));
            (across, vertical, curves_with(state, vertical.measure, across, &state.pins)?)
        } else {
            // The teaching views always plot the outage, and have no target.
            (
                Across::Sir,
                state.axes.of_outage(None),
                with_stand_ins(current_curves(state)?, overlay),
            )
        };
        Ok(Self { state, across, quantity: swept_quantity(state, across), vertical, curves })
    }

    pub fn span(&self) -> Span {
        self.state.axes.span(self.across)
    }

    /// Where the marker rests until the reader moves it off the scenario's own values.
    pub fn home(&self) -> f64 {
        // A link that has no m₀ rests at Rayleigh's, and interferers with no common σ at 1 dB.
        let (own, span) = (self.curves[0].own_value(self.across).unwrap_or(1.0), self.span());
        if self.across.is_whole() { own.clamp(span.from, span.to) } else { own }
    }

    /// Where `curve` is read. Until the marker is moved, a pin that sets its own SIR is read there.
    pub fn place_of(&self, curve: &Curve, marker: Option<f64>) -> f64 {
        marker
            .unwrap_or_else(|| if self.across == Across::Sir { curve.sir_db } else { self.home() })
    }

    pub async fn values_at(&self, marker: Option<f64>, pace: &Pace) -> Result<Vec<Result<f64>>> {
        let (mut values, tolerance) = (Vec::new(), drawing_tolerance()?);
        for (i, curve) in self.curves.iter().enumerate() {
            let (x, stretch) =
                (self.place_of(curve, marker), Stretch::WHOLE.part(i, self.curves.len()));
            values.push(curve.value(self.across, x, tolerance, pace, stretch).await);
        }
        Ok(values)
    }

    /// Where the marker would be, if the axis reached that far.
    pub fn wanted_place(&self, marker: Option<f64>) -> f64 {
        let limits = self.across.limits();
        let place =
            marker.or_else(|| self.curves[0].own_value(self.across)).unwrap_or_else(|| self.home());
        place.clamp(limits.min(), limits.max())
    }

    /// The Eb/N₀ of `curve` at `sir_db`, if it has one that is not just that number.
    pub fn eb_n0_of(&self, curve: &Curve, sir_db: f64) -> Option<f64> {
        let per_bit = curve.place_of(Across::EbN0, sir_db);
        per_bit.filter(|&db| db != sir_db && self.state.gives_meaning_to(Across::EbN0))
    }

    /// Such as `an SIR of`. A power or a count needs no such words.
    pub fn level_lead(&self) -> String {
        match &*self.quantity.name {
            "Margin" => "a margin of".into(),
            "Power advantage" => "a power advantage of".into(),
            "Serving power" => String::new(),
            name if self.quantity.unit == "dB" && name != "Signal power" => format!("an {name} of"),
            _ => String::new(),
        }
    }
}

/// Each curve that an older practice applies to, and what that makes of it. Failing any, all of them.
fn with_stand_ins(curves: Vec<Curve>, overlay: Overlay) -> Vec<Curve> {
    let practice = match overlay {
        Overlay::Interpolation => Some(Approximation::Interpolation),
        Overlay::FentonWilkinson => Some(Approximation::FentonWilkinson),
        Overlay::None | Overlay::Simulation => None,
    };
    let mut pairs = Vec::new();
    for curve in &curves {
        if let Some(stand_in) = practice.and_then(|practice| curve.stand_in(practice)) {
            pairs.extend([curve.clone(), stand_in]);
        }
    }
    if pairs.is_empty() { curves } else { pairs }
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
            sweep == Across::Count && curves[0].family.network.is_none(),
            "Interferers are added in turn, starting over after the last, while the signal keeps its power.",
        ),
        (
            takes_interference_as_noise(curves[0].measure),
            "Interference counts as Gaussian noise, and the SINR is that of a symbol.",
        ),
        (
            curves.iter().any(|curve| curve.diversity.is_some()),
            "Antennas fade independently; the signal’s level is that at one of them, and interference is as after combining.",
        ),
        (
            curves.iter().flat_map(|curve| &curve.diversity).any(|own| own.transmit_antennas() > 1),
            "Transmit antennas share the power through an orthogonal space-time code, whose rate is not counted.",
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
