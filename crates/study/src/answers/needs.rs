//! What a target asks of each curve, along the axis on show.

use super::plotted::Plotted;
use super::shapes::{Phrase, Table};
use crate::crossing::{Crossing, crossing, is_help};
use crate::curves::{Curve, drawing_tolerance};
use crate::document::{Across, Unit};
use crate::labels::Level;
use crate::names::stated;
use crate::numerals::{NO_NUMBER, covered, fixed, number, rounded};
use crate::pace::{Pace, Stretch};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Error, Reference, Result};
use serde::Serialize;

/// What the page says of one curve's need.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Needed {
    /// Where on the axis the target is met, as rounded as the words have it.
    pub at: Option<f64>,
    /// The end of the target's sentence.
    pub phrases: Vec<Phrase>,
    /// The same in short, for one of several curves.
    pub remark: String,
}

#[derive(Clone, Copy)]
pub(super) enum Need {
    /// Along an axis that sets the signal's power.
    Level(LevelNeed),
    Other(Crossing),
}

#[derive(Clone, Copy)]
pub(super) struct LevelNeed {
    sir_db: f64,
    /// How much of that is beyond what would do if nothing faded.
    margin_db: Option<f64>,
    /// How much more one antenna would need, for a curve that has several.
    gain_db: Option<f64>,
    /// The outage over a cell whose edge just meets the target.
    area_outage: Option<f64>,
}

/// What `curve` needs for the target, if there is one, or a sentence on why that is not known.
pub(super) async fn need_of(
    plotted: &Plotted<'_>,
    curve: &Curve,
    is_for_export: bool,
    pace: &Pace,
    stretch: Stretch,
) -> std::result::Result<Option<Need>, String> {
    let (across, Some(target)) = (plotted.across, plotted.vertical.target) else { return Ok(None) };
    let found = if across.sets_level() {
        level_need(curve, across, target, is_for_export, pace).map(Need::Level)
    } else {
        crossing(curve, across, plotted.vertical, pace, stretch).await.map(Need::Other)
    };
    found.map(Some).map_err(|error: Error| {
        let is_of_target = error.field().is_some_and(|field| field.starts_with("target"));
        let subject = if is_of_target { "the target " } else { "" };
        format!("{}: {subject}{}.", curve.name, error.reason())
    })
}

fn level_need(
    curve: &Curve,
    across: Across,
    target: f64,
    is_for_export: bool,
    pace: &Pace,
) -> Result<LevelNeed> {
    let sir_db = curve.required_sir(target, is_for_export, pace)?;
    // One antenna may not reach the target at all.
    let with_one = curve.diversity.as_ref().and_then(|_| {
        Curve { diversity: None, ..curve.clone() }.required_sir(target, is_for_export, pace).ok()
    });
    let is_range = across == Across::Distance
        && curve.measure == Measure::Outage
        && curve.family.network.is_none();
    let area_outage = curve.budget.filter(|_| is_range).and_then(|budget| {
        let over_cell = Measure::AreaOutage(budget.path().exponent());
        pace.compute(|work| over_cell.at(&curve.scenario(), sir_db, drawing_tolerance()?, work))
            .ok()
    });
    Ok(LevelNeed {
        sir_db,
        margin_db: curve.unfaded_sir_db(target)?.map(|unfaded_db| sir_db - unfaded_db),
        gain_db: with_one.map(|with_one| with_one - sir_db),
        area_outage,
    })
}

impl Need {
    /// Where it is on the axis, if anywhere.
    pub fn place(self, curve: &Curve, across: Across) -> Option<f64> {
        match self {
            Self::Level(need) => curve.place_of(across, need.sir_db),
            Self::Other(Crossing::At(x)) => Some(x),
            Self::Other(Crossing::Always(_) | Crossing::Never(_)) => None,
        }
    }

    /// In the terms of the axis, such as `12.3 dB`, `231.4 m` or `4 antennas`.
    pub fn text(self, plotted: &Plotted, curve: &Curve, decimals: usize) -> String {
        let (across, unit) = (plotted.across, &plotted.quantity.unit);
        match (self, self.place(curve, across)) {
            (Self::Other(Crossing::Always(x)), _) => format!("met even with {}", stated(across, x)),
            (Self::Other(Crossing::Never(x)), _) => {
                format!("missed even with {}", stated(across, x))
            }
            (_, None) if curve.family.budget.is_none() => "missed however short the link is".into(),
            (_, None) => "missed even at the reference distance".into(),
            (_, Some(x)) => match across {
                Across::Distance | Across::GuardRadius | Across::Density => {
                    format!("{} {unit}", number(rounded(x, 4)))
                }
                Across::TransmitPower | Across::CommonPower => fixed(x, decimals) + " dBm sent",
                Across::M => fixed(x, 2),
                _ if across.is_whole() => stated(across, x),
                _ => format!("{} {unit}", fixed(x, decimals)),
            },
        }
    }

    pub fn worded(self, plotted: &Plotted, curve: &Curve) -> Needed {
        let across = plotted.across;
        let place = self.place(curve, across);
        let at = place.map(|x| match across {
            Across::Distance | Across::GuardRadius | Across::Density => rounded(x, 4),
            _ => (100.0 * x).round() / 100.0,
        });
        let [full, short] = [2, 1].map(|decimals| self.text(plotted, curve, decimals));
        let (lead, verb) = match (self, across) {
            _ if place.is_none() => ("it is".into(), ""),
            (_, Across::Distance) if curve.measure == Measure::Outage => {
                ("the range is".into(), "reaches")
            }
            (_, Across::Distance) if curve.measure.is_outage() => {
                ("its radius can be".into(), "reaches")
            }
            (_, Across::Distance) => ("it reaches".into(), "reaches"),
            (_, Across::Count) => ("it can stand".into(), "stands"),
            (_, Across::M) => ("m₀ must be at least".into(), "needs m₀ ="),
            (_, Across::Density) if !is_help(curve, across) => {
                ("the density can be up to".into(), "up to")
            }
            (_, Across::Density) => ("it needs a density of".into(), "needs"),
            (_, Across::GuardRadius) => ("it needs a guard radius of".into(), "needs"),
            (Self::Other(_), _) if !is_help(curve, across) => {
                (format!("{} can be up to", plotted.quantity.name), "up to")
            }
            _ => (format!("it needs {}", plotted.level_lead()).trim_end().to_string(), "needs"),
        };
        let mut phrases = vec![Phrase::result(&lead, &full, "")];
        let mut remark = format!("{verb} {short}").trim_start().to_string();
        if let Self::Level(need) = self {
            need.add_phrases(plotted, curve, &mut phrases);
            remark.extend(need.gain_db.map(|gain_db| format!(", gains {} dB", fixed(gain_db, 1))));
        }
        Needed { at, phrases, remark }
    }
}

impl LevelNeed {
    /// What follows the need itself: the same in other terms, and what comes with it.
    fn add_phrases(self, plotted: &Plotted, curve: &Curve, phrases: &mut Vec<Phrase>) {
        let (state, across) = (plotted.state, plotted.across);
        let decibels = |value: f64, unit: &str| format!("{} {unit}", fixed(value, 2));
        let scenario = &curve.family.scenario;
        let has_dbm = state.units.power == Unit::Dbm && state.setup.layout.is_none();
        if across == Across::Sir && has_dbm && scenario.reference() != Reference::Unit {
            let power_dbm = self.sir_db + 10.0 * scenario.reference_power().log10();
            phrases.push(Phrase::restated("or", &decibels(power_dbm, "dBm")));
        }
        if let Some(per_bit) =
            plotted.eb_n0_of(curve, self.sir_db).filter(|_| across == Across::Sir)
        {
            phrases.push(Phrase::restated("or an Eb/N₀ of", &decibels(per_bit, "dB")));
        }
        if let Some(outage) =
            self.area_outage.filter(|_| curve.place_of(across, self.sir_db).is_some())
        {
            phrases.push(Phrase::result("and", &covered(outage), "of the area is covered"));
        }
        if let Some(gain_db) = self.gain_db {
            phrases.push(Phrase::result(
                "(a gain of",
                &decibels(gain_db, "dB"),
                "over one antenna)",
            ));
        }
        if let Some(margin_db) = self.margin_db {
            phrases.push(Phrase::aside(&format!(
                "with a fade margin of {}{}",
                decibels(margin_db, "dB"),
                if curve.diversity.is_some() { " over the same antennas unfaded" } else { "" }
            )));
        }
        let range = curve.place_of(across, self.sir_db).filter(|_| across == Across::Distance);
        if let Some((budget, range)) = curve.budget.zip(range) {
            let outside = budget.path().extrapolations(range);
            let too_far = outside.iter().filter(|input| input.field == "distance");
            phrases.extend(too_far.map(|input| Phrase::aside(&format!("({})", input.message))));
        }
    }
}

/// The needs to more digits, with only the columns that some curve fills.
pub(super) fn needs_table(plotted: &Plotted, needs: &[Option<Need>]) -> Table {
    let (state, across) = (plotted.state, plotted.across);
    let level = Level::of(&state.setup, state.units.power).quantity;
    let headings = [
        &plotted.quantity.heading(),
        &level.heading(),
        "Fade margin (dB)",
        "Gain over one antenna (dB)",
    ];
    let cells = |(need, curve): (&Option<Need>, &Curve)| {
        let place = need.and_then(|need| need.place(curve, across));
        match *need {
            Some(Need::Level(LevelNeed { sir_db, margin_db, gain_db, .. })) => {
                [place, Some(sir_db).filter(|_| across != Across::Sir), margin_db, gain_db]
            }
            Some(Need::Other(_)) | None => [place, None, None, None],
        }
    };
    let rows = Vec::from_iter(needs.iter().zip(&plotted.curves).map(cells));
    let mut table = Table::new("What the target needs", &["Curve"]);
    plotted.curves.iter().for_each(|curve| table.add_row(&[&curve.name]));
    let decimals = if across.is_whole() {
        0
    } else if across == Across::Density {
        6
    } else {
        3
    };
    for (column, heading) in headings.into_iter().enumerate() {
        if column == 0 || rows.iter().any(|row| row[column].is_some()) {
            table.headings.push(heading.into());
            for (row, values) in table.rows.iter_mut().zip(&rows) {
                row.push(values[column].map_or(NO_NUMBER.into(), |value| fixed(value, decimals)));
            }
        }
    }
    table
}
