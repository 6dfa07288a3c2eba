//! The counted values beside the computed ones.

use crate::answers::Expected;
use crate::numerals::{NO_NUMBER, digits, fixed, number, rounded, seconds, time_unit};
use nakagami_outage::trace::{Counted, Tally};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Counts {
    /// The share of the time in outage, the outages a second, and how long each lasts.
    pub rows: Vec<CountRow>,
    /// How much has been counted, and how far that can be trusted.
    pub remark: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CountRow {
    pub name: &'static str,
    /// Such as `6.3 ± 0.8 %`.
    pub counted: String,
    pub computed: String,
}

/// `unit` is its name, and its size.
fn row(
    name: &'static str,
    Counted { value, error, .. }: Counted,
    computed: f64,
    (unit, size): (&str, f64),
) -> CountRow {
    let (value, error, computed) = (value / size, error / size, computed / size);
    let decimals = (1.0 - error.log10().floor()).max(0.0) as usize;
    let counted = if value == 0.0 {
        "0".into()
    } else if !error.is_finite() || error == 0.0 {
        format!("about {}", number(rounded(value, 2)))
    } else if decimals > 7 || value > 1e7 {
        format!("{} ± {}", digits(value, 3), digits(error, 2))
    } else {
        format!("{} ± {}", fixed(value, decimals), fixed(error, decimals))
    };
    let with_unit = |value: f64, text: String| match value.is_nan() {
        true => NO_NUMBER.into(),
        false => format!("{text} {unit}").trim_end().to_string(),
    };
    CountRow {
        name,
        counted: with_unit(value, counted),
        computed: with_unit(computed, digits(computed, 4)),
    }
}

/// Such as `12.3 s` or `2.1 hours`.
fn how_long(time: f64) -> String {
    let units = [("years", 31_557_600.0), ("days", 86_400.0), ("hours", 3600.0), ("minutes", 60.0)];
    match units.into_iter().find(|(_, size)| time >= 2.0 * size) {
        Some((unit, size)) => format!("{} {unit}", number(rounded(time / size, 2))),
        None => seconds(time, 3),
    }
}

impl Counts {
    pub(super) fn of(tally: &Tally, expected: Option<&Expected>, is_edited: bool) -> Self {
        let [outage, rate, duration] =
            expected.map_or([f64::NAN; 3], |known| [known.outage, known.rate, known.duration]);
        let unit = time_unit(if duration.is_nan() { tally.duration().value } else { duration });
        let rows = vec![
            row("Time in outage", tally.share(), outage, ("%", 0.01)),
            row("Outages a second", tally.rate(), rate, ("", 1.0)),
            row("Each lasts", tally.duration(), duration, unit),
        ];
        let count = tally.outages();
        let time = how_long(tally.seconds()) + if is_edited { " since the edit" } else { "" };
        let remark = if count == 0 && rate > 0.0 && rate * tally.seconds() < 3.0 {
            format!(
                "No outage has begun in {time}. One is due about every {}.",
                how_long(1.0 / rate)
            )
        } else {
            let trust = match tally.share().error.is_finite() {
                true => "In the long run the counts reach the computed values; ± is a 95 % margin.",
                false => "That is too little to judge by, so fast-forward.",
            };
            format!("{count} {} in {time}. {trust}", if count == 1 { "outage" } else { "outages" })
        };
        Self { rows, remark }
    }

    /// For a caption.
    pub(super) fn in_words(&self) -> String {
        let sentence = |CountRow { name, counted, computed }: &CountRow| {
            // A count goes only with its sampling error.
            let counted = counted.contains('±').then(|| format!("{counted} counted"));
            let computed = (computed != NO_NUMBER).then(|| format!("{computed} computed"));
            let values = Vec::from_iter(counted.into_iter().chain(computed));
            (!values.is_empty()).then(|| format!("{name}: {}.", values.join(", ")))
        };
        Vec::from_iter(self.rows.iter().filter_map(sentence)).join(" ")
    }
}
