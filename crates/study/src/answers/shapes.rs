//! The forms that answers take.

use crate::labels::Quantity;
use nakagami_outage::Error;
use nakagami_outage_figure::{Axis, AxisName, Figure, Rule, Trace};
use serde::Serialize;

/// A table of text whose first column names the rows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Table {
    pub caption: String,
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// A sentence on each number that is missing.
    pub refusals: Vec<String>,
}

impl Table {
    pub(crate) fn new(caption: &str, headings: &[&str]) -> Self {
        let headings = headings.iter().map(|&heading| heading.into()).collect();
        Self { caption: caption.into(), headings, rows: Vec::new(), refusals: Vec::new() }
    }

    pub(crate) fn add_row(&mut self, cells: &[&str]) {
        self.rows.push(cells.iter().map(|&cell| cell.into()).collect());
    }
}

/// A figure that can be read with a crosshair.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Chart {
    pub title: String,
    pub figure: Figure,
    /// What is on the x axis.
    pub quantity: Quantity,
    /// Where the crosshair rests.
    pub home: f64,
}

/// A part of a sentence, round a number that was computed.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Phrase {
    pub before: String,
    /// Empty in an aside, which is in small print.
    pub result: String,
    pub after: String,
    /// Whether it is the need itself in other terms, which may be those that the reader wants.
    pub restates: bool,
}

impl Phrase {
    pub(super) fn result(before: &str, result: &str, after: &str) -> Self {
        Self { before: before.into(), result: result.into(), after: after.into(), restates: false }
    }

    pub(super) fn restated(before: &str, result: &str) -> Self {
        Self { restates: true, ..Self::result(before, result, "") }
    }

    pub(super) fn aside(words: &str) -> Self {
        Self::result(words, "", "")
    }
}

pub(super) fn refusal(curve: &str, error: &Error) -> String {
    format!("{curve}: {}.", error.reason())
}

pub(crate) fn linear_axis(label: &str, min: f64, max: f64) -> Axis {
    Axis { label: label.into(), min, max, ..Axis::default() }
}

pub(super) fn log_axis(label: &str, min: f64, max: f64) -> Axis {
    Axis { log: true, ..linear_axis(label, min, max) }
}

pub(crate) fn line(name: &str, style: usize, xs: &[f64], ys: Vec<f64>) -> Trace {
    Trace { name: name.into(), style, xs: xs.to_vec(), ys, ..Trace::default() }
}

pub(crate) fn rule(axis: AxisName, at: f64, label: &str) -> Rule {
    Rule { axis, at, label: label.into() }
}
