//! A table as cells.

use crate::{
    fault::quote,
    row::{Remark, Row},
    split::Dialect,
};
use std::ops::RangeInclusive;

/// A file's cells, with a record in each row and a quantity in each column.
pub struct Grid {
    /// The names of the columns, if anything names them.
    pub header: Option<Row>,
    /// A row of units or types under the header.
    pub units: Option<Row>,
    /// False where spaces leave it unclear which heading is above which column.
    pub is_aligned: bool,
    /// Every other row that has text, in the file's order: titles and comments too.
    pub rows: Vec<Row>,
    /// How these rows and columns lie in the file.
    pub layout: Layout,
    /// What separated the cells.
    pub dialect: Dialect,
    /// Text that is in no row.
    pub remarks: Vec<Remark>,
    /// What was assumed.
    pub notes: Vec<&'static str>,
    /// For each line of the file, whether it has nothing but spaces and separators.
    pub empty_lines: Vec<bool>,
}

/// How a grid lies in its file.
pub enum Layout {
    /// As it is. A row's number is its line.
    Upright,
    /// Each column was a row. A row's number is the column that it came from.
    Sideways(Vec<Series>),
    /// Each column was a variable. A row's number is its position in them.
    Vectors(Vec<Series>),
}

/// Where a column came from, if not from a column.
pub struct Series {
    /// Its lines in the file.
    pub lines: RangeInclusive<usize>,
    /// Whether it was one value, which each row repeats.
    pub is_single: bool,
}

impl Grid {
    pub(crate) fn new(dialect: Dialect, empty_lines: Vec<bool>) -> Self {
        let (header, units, rows, remarks, notes) = Default::default();
        Self {
            header,
            units,
            is_aligned: true,
            rows,
            layout: Layout::Upright,
            dialect,
            remarks,
            notes,
            empty_lines,
        }
    }

    pub(crate) fn remark(&mut self, line: usize, text: &str) {
        self.remarks.push(Remark { line, text: text.into() });
    }

    pub(crate) fn note_printout(&mut self) {
        let note = "This is a printout, whose values may be rounded; a CSV file keeps every digit.";
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Where each column came from; empty if the grid is upright.
    pub fn series(&self) -> &[Series] {
        match &self.layout {
            Layout::Upright => &[],
            Layout::Sideways(series) | Layout::Vectors(series) => series,
        }
    }

    /// The heading of a column; empty if it has none.
    pub fn heading(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.cell(column))
    }

    /// What stands under a column's heading as its unit.
    pub fn unit(&self, column: usize) -> &str {
        let is_heading =
            |units: &Row| units.cell(column) == self.heading(column) && units.is_merged(column);
        let units = self.units.as_ref().filter(|units| !is_heading(units));
        units.map_or("", |units| units.cell(column))
    }

    /// Whether `row` stands above the header.
    pub fn is_title(&self, row: &Row) -> bool {
        self.series().is_empty() && self.header.as_ref().is_some_and(|top| row.number < top.number)
    }

    /// The rows with values in them, apart from titles, comments and those left out.
    pub fn data(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.has_data() && !self.is_title(row))
    }

    /// Where a cell is in the file.
    pub fn place(&self, row: &Row, column: usize) -> String {
        let word = if matches!(self.layout, Layout::Vectors(_)) { "value" } else { "column" };
        let (line, along) = match self.series().get(column) {
            Some(series) => (*series.lines.start(), row.number),
            None => (row.number, column + 1),
        };
        format!("row {line}, {word} {along}")
    }

    /// A column's place in the file, with its heading.
    pub fn name(&self, column: usize) -> String {
        let (word, number) = match self.series().get(column) {
            Some(series) => ("row", *series.lines.start()),
            None => ("column", column + 1),
        };
        match self.heading(column) {
            "" => format!("{word} {number}"),
            heading => format!("{word} {number} ({})", quote(heading)),
        }
    }
}
