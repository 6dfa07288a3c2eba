//! What comes of reading a file.

use crate::sorter::{CHOSEN, TEXT, Verdict};
use crate::{mapping::Mapping, question::Question, unit::Unit};
use nakagami_outage::{Interferer, Result};
use nakagami_outage_grid::{Grid, Row};

/// What a file holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// One for each data row. Powers are linear, and in mW where the file gives an absolute unit.
    pub interferers: Vec<Interferer>,
    /// Sentences that say what was assumed or ignored.
    pub notes: Vec<String>,
    /// Every line that gave neither headings nor an interferer.
    pub skipped: Vec<Skipped>,
}

/// A line that was not read.
#[derive(Clone, Debug, PartialEq)]
pub struct Skipped {
    /// From 1.
    pub line: usize,
    /// Why not, in a few words.
    pub reason: &'static str,
}

/// A file as the reader sees it, for a person to check and correct.
pub struct Reading {
    /// Its cells.
    pub grid: Grid,
    /// As far as it is settled.
    pub mapping: Mapping,
    /// That of the first power, or else of its column.
    pub unit: Option<Unit>,
    /// What must be settled first. While there is one, there are no interferers.
    pub question: Option<Box<Question>>,
    /// As in [`Table`].
    pub interferers: Vec<Interferer>,
    /// As in [`Table`].
    pub notes: Vec<String>,
    pub(crate) verdicts: Vec<Verdict>,
    pub(crate) skip_lines: Vec<usize>,
}

impl Reading {
    /// Why the row at `index` of the grid is left out, if it is.
    pub fn reason(&self, index: usize) -> Option<&'static str> {
        match self.verdicts.get(index) {
            Some(Verdict::Skip(reason)) => Some(reason),
            _ => None,
        }
    }

    /// The table, or the question as an error that names the option which settles it.
    pub fn into_table(self) -> Result<Table> {
        match &self.question {
            Some(question) => Err(question.to_error(&self.grid)),
            None => Ok(Table {
                skipped: self.skipped(),
                interferers: self.interferers,
                notes: self.notes,
            }),
        }
    }

    fn skipped(&self) -> Vec<Skipped> {
        let grid = &self.grid;
        let unless_claimed =
            |&is_empty: &bool| Some(if is_empty { "empty" } else { "a rule or other markup" });
        let mut reasons: Vec<_> = grid.empty_lines.iter().map(unless_claimed).collect();
        let mut set = |first: usize, last: usize, reason| {
            let lines = reasons.get_mut(first.wrapping_sub(1)..last).unwrap_or_default();
            lines.fill(reason);
        };
        grid.remarks.iter().for_each(|remark| set(remark.line, remark.line, Some(TEXT)));
        if grid.series().is_empty() {
            let mut set_row =
                |row: &Row, reason| set(row.number, row.number + row.extra_lines, reason);
            grid.header.iter().chain(&grid.units).for_each(|row| set_row(row, None));
            grid.rows.iter().enumerate().for_each(|(index, row)| set_row(row, self.reason(index)));
        }
        // One line may hold two variables, so those that are read come last.
        for is_read in [false, true] {
            for (column, series) in grid.series().iter().enumerate() {
                if self.mapping.role_of(column).is_some() == is_read {
                    set(
                        *series.lines.start(),
                        *series.lines.end(),
                        (!is_read).then_some("ignored values"),
                    );
                }
            }
        }
        self.skip_lines.iter().for_each(|&line| set(line, line, Some(CHOSEN)));
        let listed = reasons.into_iter().zip(1..);
        listed.filter_map(|(reason, line)| Some(Skipped { line, reason: reason? })).collect()
    }
}
