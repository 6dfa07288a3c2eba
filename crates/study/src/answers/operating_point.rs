//! What stands under the plot: the link at the marker, and each curve's value for it.

use super::best_protection::{BestProtection, best_protection};
use super::framing::is_point_in_view;
use super::plotted::{Overlay, Plotted};
use super::shapes::refusal;
use crate::curves::{Curve, Origin, drawing_tolerance};
use crate::document::{Across, CalculatorState, Vertical};
use crate::labels::Level;
use crate::measures::motion_of;
use crate::names::stated;
use crate::numerals::{brief, digits, fixed, listed, number, odds, seconds};
use crate::pace::Pace;
use nakagami_outage::metric::Measure;
use nakagami_outage::{Fading, Reference, Result, Scenario};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OperatingPoint {
    /// Where the marker is on the axis.
    pub x: f64,
    /// Whether that is not the scenario's own value.
    pub is_off_scenario: bool,
    /// The SIR there, or the signal's power.
    pub sir_db: f64,
    /// The same measured another way, such as `= 27.2 dB over the total`.
    pub other_reference: Option<String>,
    /// Where that says how deep a fade is an outage: the SIR at which the link would just do without fading.
    pub unfaded_db: Option<f64>,
    /// The powers, in dB, that the controls' SIR over the total and over the mean are measured against.
    pub reference_dbs: [f64; 2],
    /// What is on the axis, unless that is the signal's level: such as `11 interferers in place of 6`.
    pub swept: Option<String>,
    /// One for each trace.
    pub readings: Vec<Reading>,
    /// Whether the window holds the marker and its points, as far as a few decades can.
    pub is_in_view: bool,
    /// One sentence, for a screen reader.
    pub summary: String,
    /// A sentence on each value that is missing.
    pub refusals: Vec<String>,
    /// And one on each best q that is.
    pub remarks: Vec<String>,
}

/// What one curve says of the link at the marker.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    /// As plotted. NaN if it was refused.
    pub value: f64,
    pub text: String,
    /// Its unit, or the same as people say it.
    pub gloss: String,
    /// The model's everyday name, or what sets the curve apart from pinned ones.
    pub nickname: Option<String>,
    /// What this curve's link has of its own: a pin's mobile, or the levels at unequal antennas.
    pub own_inputs: Option<String>,
    /// For a cell, whichever of the outage at its edge and that over it is not plotted.
    pub beside: Option<String>,
    pub best: Option<BestProtection>,
}

/// The answer for a `marker` that has moved since the curves were computed.
pub async fn operating_point(
    state: &CalculatorState,
    overlay: Overlay,
    marker: Option<f64>,
    pace: &Pace,
) -> Result<OperatingPoint> {
    let plotted = Plotted::of(state, overlay)?;
    let values = plotted.values_at(marker, pace).await?;
    point_of(&plotted, marker, &values, pace)
}

/// `values` are the curves' own, each at its [`Plotted::place_of`].
pub(super) fn point_of(
    plotted: &Plotted,
    marker: Option<f64>,
    values: &[Result<f64>],
    pace: &Pace,
) -> Result<OperatingPoint> {
    let Plotted { across, vertical, ref curves, .. } = *plotted;
    let x = marker.unwrap_or_else(|| plotted.home());
    let has_pins = curves.iter().any(|curve| curve.origin == Origin::Pinned);
    let (mut readings, mut refusals, mut remarks) = (Vec::new(), Vec::new(), Vec::new());
    for (curve, value) in curves.iter().zip(values) {
        refusals.extend(value.as_ref().err().map(|error| refusal(&curve.name, error)));
        let (value, place) =
            (*value.as_ref().unwrap_or(&f64::NAN), plotted.place_of(curve, marker));
        let link = curve.at(across, place).ok().filter(|_| !value.is_nan());
        let best = link.as_ref().map_or(Ok(None), |link| best_protection(link, pace));
        remarks.extend(best.as_ref().err().map(|error| refusal(&curve.name, error)));
        readings.push(Reading {
            best: best.ok().flatten(),
            value: vertical.height_of(value),
            text: vertical.text(value, 4),
            gloss: gloss(vertical, value),
            nickname: nickname(curve, across, has_pins),
            own_inputs: link.as_ref().and_then(|link| own_inputs(plotted, link, place != x)),
            beside: link.and_then(|link| beside(plotted, &link, pace)),
        });
    }
    let link = curves[0].at(across, x).ok();
    Ok(OperatingPoint {
        x,
        is_off_scenario: curves[0].own_value(across) != Some(x),
        sir_db: link.as_ref().map_or(f64::NAN, |link| link.sir_db),
        unfaded_db: link.as_ref().and_then(unfaded_db_of_fades),
        other_reference: link.and_then(|link| other_level(plotted, &link)),
        reference_dbs: [Reference::Total, Reference::Mean].map(|reference| {
            10.0 * curves[0]
                .family
                .scenario
                .clone()
                .with_reference(reference)
                .reference_power()
                .log10()
        }),
        swept: swept(plotted, x),
        is_in_view: is_point_in_view(plotted, marker, values),
        summary: summary(plotted, marker, values, x),
        readings,
        refusals,
        remarks,
    })
}

fn gloss(vertical: Vertical, value: f64) -> String {
    match vertical.measure.description().unit {
        _ if value.is_nan() => String::new(),
        _ if vertical.is_complement => format!("an outage of {}", digits(value, 4)),
        "" => odds(value),
        "s" if (1e-9..1.0).contains(&value) => format!("s, or {}", seconds(value, 4)),
        unit => unit.into(),
    }
}

fn swept(plotted: &Plotted, x: f64) -> Option<String> {
    let (across, first) = (plotted.across, &plotted.curves[0]);
    let words = Some(stated(across, x)).filter(|_| !across.sets_level())?;
    let has_antennas = plotted.state.setup.desired.iter().any(|link| link.diversity.is_some());
    Some(match first.own_value(across) {
        _ if across == Across::Antennas && !has_antennas => words + " by maximal-ratio combining",
        Some(own) if own != x && across.is_whole() => {
            format!("{words} in place of {}", number(own))
        }
        Some(own) if own != x => format!("{words} in place of {}", brief(own)),
        None if across == Across::M => format!("Nakagami fading with {words}"),
        _ => words,
    })
}

fn other_level(plotted: &Plotted, link: &Curve) -> Option<String> {
    let has_budget = link.family.budget.is_some();
    if let Some(unfaded_db) = unfaded_db_of_fades(link) {
        return Some(depth_of_fades(link, link.sir_db - unfaded_db));
    }
    if plotted.across == Across::EbN0 && !has_budget {
        let level = Level::of(&plotted.state.setup, plotted.state.units.power);
        return Some(format!(
            "= {} of {} {}",
            level.noun(),
            fixed(link.sir_db, 2),
            level.quantity.unit
        ));
    }
    let is_solved_for_level = plotted.vertical.target.is_some()
        && plotted.across == Across::Sir
        && plotted.curves.len() == 1;
    match plotted.eb_n0_of(link, link.sir_db) {
        // The target's line has the Eb/N₀ that is wanted, and the marker's could pass for it.
        Some(_) if is_solved_for_level => None,
        Some(per_bit) => Some(format!("= Eb/N₀ of {} dB", fixed(per_bit, 2))),
        None => other_reference(&link.family.scenario, link.sir_db).filter(|_| !has_budget),
    }
}

/// Only with no interferers do the signal's fades cross a fixed level.
fn unfaded_db_of_fades(link: &Curve) -> Option<f64> {
    let scenario = &link.family.scenario;
    (motion_of(link.measure).is_some() && !scenario.disturbances().has_interferers())
        .then(|| scenario.unfaded_sir_db())
}

/// The level that is crossed, as problems on fades state it.
fn depth_of_fades(link: &Curve, depth_db: f64) -> String {
    let (side, average) = (
        if depth_db < 0.0 { "over" } else { "under" },
        if link.desired.is_shadowed() { "median" } else { "mean" },
    );
    let (depth, rho) = (fixed(depth_db.abs(), 1), digits(10_f64.powf(-depth_db / 20.0), 3));
    format!("so outage begins {depth} dB {side} the {average} (ρ = {rho})")
}

pub(super) fn other_reference(scenario: &Scenario, sir_db: f64) -> Option<String> {
    // Transmitters at random places may have no mean power to measure it against.
    let (rows, noise) = scenario.disturbances().rows_and_noise("").ok()?;
    let total = scenario.clone().with_reference(Reference::Total).reference_power();
    if scenario.reference() == Reference::Unit && !rows.is_empty() && noise > 0.0 {
        let sinr_db = sir_db - 10.0 * (total + noise).log10();
        return Some(format!("= {} dB over interference and noise", fixed(sinr_db, 1)));
    }
    let (reference, over) = match (scenario.reference(), rows.is_empty()) {
        (Reference::Unit, true) if noise == 0.0 => (Reference::Total, "the minimum power"),
        (Reference::Unit, true) => (Reference::Total, "the noise"),
        (Reference::Unit, false) => (Reference::Total, "the total interference"),
        (Reference::Total, _) => (Reference::Mean, "the average"),
        (Reference::Mean, _) => (Reference::Total, "the total"),
    };
    let ratio =
        scenario.reference_power() / scenario.clone().with_reference(reference).reference_power();
    (ratio != 1.0).then(|| format!("= {} dB over {over}", fixed(sir_db + 10.0 * ratio.log10(), 1)))
}

fn nickname(curve: &Curve, across: Across, has_pins: bool) -> Option<String> {
    let is_rayleigh = curve.desired.without_shadowing() == Fading::RAYLEIGH
        && curve.name.starts_with("m₀")
        && curve.diversity.is_none()
        && across != Across::M;
    let name = if has_pins { Some("now") } else { is_rayleigh.then_some("Rayleigh") };
    name.filter(|_| curve.origin == Origin::Current).map(Into::into)
}

fn own_inputs(plotted: &Plotted, link: &Curve, is_elsewhere: bool) -> Option<String> {
    let unit = Level::of(&plotted.state.setup, plotted.state.units.power).quantity.unit;
    let place = if link.family.cells.is_some() { "mobile" } else { "distance" };
    let elsewhere = (is_elsewhere && link.family.network.is_none())
        .then(|| format!("at its {place}, {} {unit}", fixed(link.sir_db, 1)));
    let gains = link.diversity.as_ref().map_or(&[][..], |diversity| diversity.gains_db());
    let branches = gains.iter().any(|&gain| gain != 0.0).then(|| {
        let level = |gain: &f64| brief((100.0 * (link.sir_db + gain)).round() / 100.0);
        format!("antennas at {} {unit}", listed(&Vec::from_iter(gains.iter().map(level))))
    });
    Some(Vec::from_iter([elsewhere, branches].into_iter().flatten()).join("; "))
        .filter(|words| !words.is_empty())
}

fn beside(plotted: &Plotted, link: &Curve, pace: &Pace) -> Option<String> {
    let (other, words) = if link.measure == Measure::Outage {
        let budget = link
            .budget
            .filter(|_| link.family.budget.is_some() && link.family.network.is_none())?;
        let words = format!("over a cell of radius {} m", number(budget.distance()));
        (Measure::AreaOutage(budget.path().exponent()), words)
    } else if matches!(link.measure, Measure::AreaOutage(_)) {
        (Measure::Outage, "at its edge".into())
    } else {
        return None;
    };
    let value = pace
        .compute(|budget| other.at(&link.scenario(), link.sir_db, drawing_tolerance()?, budget));
    Some(format!("{} {words}", plotted.vertical.text(value.ok()?, 4)))
}

fn summary(plotted: &Plotted, marker: Option<f64>, values: &[Result<f64>], x: f64) -> String {
    let Plotted { vertical, ref curves, .. } = *plotted;
    let here = (curves.iter().zip(values))
        .filter(|(curve, _)| plotted.place_of(curve, marker) == x)
        .filter_map(|(curve, value)| Some((*value.as_ref().ok()?, &curve.name)))
        .filter(|(value, _)| !value.is_nan());
    let (place, noun) = (plotted.quantity.equal_to(x), vertical.noun());
    let by_value = |a: &(f64, &String), b: &(f64, &String)| a.0.total_cmp(&b.0);
    let words = |(value, name): (f64, &String)| format!("{} for {name}", vertical.text(value, 3));
    match (here.clone().max_by(by_value), here.min_by(by_value)) {
        (Some(highest), Some(lowest)) if highest != lowest => {
            format!("At {place} the {noun} ranges from {} to {}.", words(highest), words(lowest))
        }
        (Some(only), _) => format!("At {place} the {noun} is {}.", words(only)),
        _ => "No curve could be computed.".into(),
    }
}
