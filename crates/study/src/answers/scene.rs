//! What the Watch view is told: the link to draw, and what its counts should come to.

use super::operating_point::other_reference;
use super::plotted::{caption_of, conditions_of};
use crate::caption::OfMobile;
use crate::curves::{Curve, current_curves, drawing_tolerance};
use crate::document::{Across, CalculatorState};
use crate::labels::{Labels, Level};
use crate::numerals::{brief, decibels};
use crate::pace::{Pace, Stretch};
use nakagami_outage::limits::DECIBELS;
use nakagami_outage::metric::Measure;
use nakagami_outage::spec::{FullScenarioSpec, MotionSpec};
use nakagami_outage::trace::Trace;
use nakagami_outage::{Error, Fading, Model, Reference, Result, Scenario};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How far from its unfaded value the SINR's distribution is computed, beyond what shadowing adds.
const UNDER_DB: f64 = 60.0;
const OVER_DB: f64 = 35.0;

/// The link that is watched. However long its table is, this is short.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Scene {
    /// With the interferers as a trace draws them.
    pub link: FullScenarioSpec,
    pub sir_db: f64,
    pub motion: MotionSpec,
    pub seed: f64,
    /// What q is a limit on: SIR, SNR or SINR.
    pub ratio: String,
    /// That of its powers: dB or dBm.
    pub unit: String,
    /// The signal's level in words, for where no field holds it.
    pub level: String,
    /// The same over the total interference, which is where the trace runs, if `level` is not that.
    pub other_level: Option<String>,
    /// Whether any of its links fades.
    pub fades: bool,
    /// What a reader must know of how it is drawn.
    pub remarks: Vec<String>,
    pub caption: Vec<String>,
    pub conditions: Vec<String>,
}

/// What the solvers say of that link. A value that they do not give is NaN.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Expected {
    pub outage: f64,
    pub rate: f64,
    pub duration: f64,
    /// The chance that the SINR lies within each whole dB, from `lowest_db` up.
    pub shares: Vec<f64>,
    pub lowest_db: f64,
    /// Why values are missing.
    pub remarks: Vec<String>,
}

/// The curve that is chosen, and its link as it is watched: where places are random, in the drawn network.
fn watched(state: &CalculatorState) -> Result<[Curve; 2]> {
    let mut curves = current_curves(state)?;
    let chosen = curves.swap_remove((state.lesson.curve as usize).min(curves.len() - 1));
    let link = if state.setup.has_random_places() {
        chosen.drawn(state.lesson.seed)?.1
    } else {
        chosen.clone()
    };
    Ok([chosen, link])
}

pub fn scene(state: &CalculatorState) -> Result<Scene> {
    let [mut curve, link] = watched(state)?;
    let (scenario, motion) = (link.scenario(), curve.family.motion.shifts);
    let (all, _) = scenario.disturbances().rows_and_noise("a trace")?;
    let (mut rows, summed) = Trace::drawn(all)?;
    // A link needs something to be measured against, even if that is never on.
    rows.extend(all.first().filter(|_| rows.is_empty()));
    let drawn = scenario.clone().with_interferers(rows)?;
    let shift_db = 10.0 * (scenario.reference_power() / drawn.reference_power()).log10();

    let links = || all.iter().map(|row| row.fading()).chain([curve.desired]);
    let has_waves_that_vary =
        |link: Fading| matches!(link.model(), Model::KappaMuShadowed { m, .. } if m.is_finite());
    let fades = scenario.fades_with(motion);
    let crowd = format!(
        "The {} weakest interferers are summed up as one with their mean and variance, so the counts may be a little off.",
        brief(summed as f64)
    );
    let remarks = [
        (
            state.setup.has_random_places(),
            "This is one drawn network, with its places, its shadowing and who is on held still. The calculator’s curve is the mean over all networks.",
        ),
        (
            scenario.is_shadowed() && fades,
            "Shadowing drifts slowly, so the counts take longer to settle.",
        ),
        (
            scenario.is_shadowed() && !fades,
            "Shadowing drifts slowly, at a pace that is made up, so only the time in outage means anything.",
        ),
        (links().any(has_waves_that_vary), "The dominant waves drift slowly."),
        (
            drawn.disturbances().links().any(|(_, activity)| activity < 1.0),
            "Interferers switch on and off slowly. A switch is not counted as a new outage.",
        ),
        (
            motion.interferer_doppler_hz() == 0.0 && !all.is_empty(),
            "Interferers that stand still drift slowly, so that the counts take in all their levels.",
        ),
        (summed > 0, &crowd),
    ];
    let remarks = Vec::from_iter(
        remarks.iter().filter(|(applies, _)| *applies).map(|(_, words)| words.to_string()),
    );

    // The caption of a rate tells the motion too.
    curve.measure = Measure::FadeRate(motion);
    let (level, curves) =
        (Level::of(&state.setup, state.units.power), std::slice::from_ref(&curve));
    let [mut caption, mut conditions] = [
        caption_of(state, Across::Sir, curves, OfMobile::Place),
        conditions_of(state, Across::Sir, curves),
    ];
    [&mut caption, &mut conditions]
        .into_iter()
        .filter(|_| state.setup.network.is_none())
        .for_each(|text| text.list("", &[level.at(curve.sir_db)]));
    remarks.iter().for_each(|remark| caption.add(remark));
    Ok(Scene {
        link: (&drawn).into(),
        sir_db: (link.sir_db + shift_db).clamp(DECIBELS.min(), DECIBELS.max()),
        motion: motion.into(),
        seed: state.lesson.seed,
        ratio: Labels::of(state)?.protected_ratio,
        unit: Level::unit_of_powers(&state.setup, state.units.power).into(),
        level: format!("{} of {} {}", level.noun(), decibels(curve.sir_db), level.quantity.unit),
        other_level: other_reference(&scenario, link.sir_db)
            .filter(|_| scenario.reference() != Reference::Total && !all.is_empty()),
        fades,
        remarks,
        caption: caption.0,
        conditions: conditions.0,
    })
}

pub async fn expected(state: &CalculatorState, pace: &Pace) -> Result<Expected> {
    let ([_, curve], tolerance) = (watched(state)?, drawing_tolerance()?);
    let (scenario, motion) = (curve.scenario(), curve.family.motion.shifts);
    let only_drifts = scenario.is_shadowed() && !scenario.fades_with(motion);
    let mut remarks = Vec::new();
    let mut value = |measure: Measure| {
        let found = pace.compute(|budget| measure.at(&scenario, curve.sir_db, tolerance, budget));
        // The scene has said why a link that only drifts has no rate.
        let is_explained = measure != Measure::Outage && only_drifts;
        let remark = found.as_ref().err().filter(|_| !is_explained).map(not_computed);
        remarks.extend(remark.filter(|remark| !remarks.contains(remark)));
        found.unwrap_or(f64::NAN)
    };
    let [outage, rate, duration] =
        [Measure::Outage, Measure::FadeRate(motion), Measure::FadeDuration(motion)].map(&mut value);
    let (lowest_db, shares) = distribution(&curve, pace).await.unwrap_or_default();
    Ok(Expected { outage, rate, duration, shares, lowest_db, remarks })
}

/// The cause, without the advice after it: the link can be watched as it is.
fn not_computed(error: &Error) -> String {
    let reason = error.reason();
    format!("Not computed: {}.", reason.split_once(';').map_or(reason, |(cause, _)| cause))
}

/// From the outage against q, which is there even where the SINR has no density.
async fn distribution(curve: &Curve, pace: &Pace) -> Result<(f64, Vec<f64>)> {
    let mut family = (*curve.family).clone();
    family.scenario = family.scenario.with_minimum_power(0.0)?;
    let spread_db = 3.0 * sigma_of_sinr(&curve.scenario());
    let unfaded_db = family.scenario.protection_db() + curve.sir_db - curve.knee_db();
    let [from, to] = [unfaded_db - UNDER_DB - spread_db, unfaded_db + OVER_DB + spread_db]
        .map(|end| end.round().clamp(DECIBELS.min(), DECIBELS.max()) as i32);
    let (edges, curve) = (
        Vec::from_iter((from..=to).map(f64::from)),
        Curve { family: Rc::new(family), ..curve.clone() },
    );
    let under = curve
        .values(Across::Protection, &edges, drawing_tolerance()?, pace, Stretch::WHOLE)
        .await?;
    Ok((from.into(), under.windows(2).map(|pair| (pair[1] - pair[0]).max(0.0)).collect()))
}

/// About how far shadowing spreads the SINR, in dB.
pub(crate) fn sigma_of_sinr(scenario: &Scenario) -> f64 {
    let theirs = scenario.disturbances().links().map(|(fading, _)| fading.shadowing_db());
    scenario.desired().shadowing_db().hypot(theirs.fold(0.0, f64::max))
}
