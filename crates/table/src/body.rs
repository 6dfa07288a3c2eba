//! Tells the data below a header from comments, totals and footers.

use crate::columns::{Columns, Orientation};
use crate::heading::{self, listed};
use crate::message::{bad_row, quote};
use crate::row_kind::{has_values, is_total_label, refuse_partial_printout};
use crate::sniff::{commented_header, known_columns};
use crate::{layout::Layout, notes::Notes, number, row::Row, split::Dialect};
use nakagami_outage::{Interferer, Result};

/// What the rows so far say about the next.
#[derive(Default)]
pub struct Body {
    /// The width of the first row of data.
    width: Option<usize>,
    /// Text that is harmless only if no data follows it.
    footer: Option<Row>,
    comments: usize,
}

impl Body {
    /// Whether `row` is an interferer. A row that is not gets a note.
    pub fn admits(&mut self, row: &Row, layout: &Layout, notes: &mut Notes) -> Result<bool> {
        let Layout { columns, pattern, dialect, .. } = layout;
        if row.comment.is_some() && !is_numbered_label(row, layout) {
            self.comments += 1;
            // Trying every dialect on a comment is slow, so only the first hundred are examined.
            if self.width.is_some()
                && self.comments <= 100
                && let Some(header) = commented_header(row, pattern.used_width())
                && known_columns(&header) > Some(1)
            {
                refuse_other_header(&header, pattern)?;
            }
            notes.remark(row.line, &row.words());
            return Ok(false);
        }
        let upright = matches!(columns.orientation, Orientation::Upright);
        if upright {
            refuse_partial_printout(row, *dialect)?;
        }
        if row.filled().take(2).any(is_total_label) || (!upright && row.cells().any(is_total_label))
        {
            let at = row.cells().position(is_total_label).unwrap_or(0);
            let label = quote(row.cell(at));
            notes.once("total", || {
                format!(
                    "Ignored totals and averages, such as {label} in {}.",
                    columns.place(row, at)
                )
            });
            return Ok(false);
        }
        if upright && !has_values(row, columns) && self.sets_aside(row, layout)? {
            notes.remark(row.line, &row.words());
            return Ok(false);
        }
        if let Some(text) = &self.footer {
            let fault = "interrupts the table; remove it, or put # in front of it";
            return Err(bad_row(text.line, &text.words(), fault));
        }
        let usual_width = *self.width.get_or_insert(row.width());
        if upright {
            check_width(row, layout, usual_width)?;
        }
        note_oddities(row, columns, notes);
        Ok(true)
    }

    /// Whether a row without values is mere text, rather than data gone wrong.
    fn sets_aside(&mut self, row: &Row, layout: &Layout) -> Result<bool> {
        let Layout { pattern, dialect, .. } = layout;
        if row.cells().eq(pattern.cells()) {
            return Ok(true);
        }
        let is_text = row.after_gap
            || self.footer.is_some()
            || (row.filled().count() == 1
                && (pattern.used_width() > 1 || row.cell(0).contains(' ')))
            || (dialect.is_spaced() && row.width() != pattern.width());
        let is_mistyped = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit() || c == '-');
        // A name of several words pushes the values out of their columns.
        let is_shifted = row.numbers() >= layout.columns.iter().count().min(2)
            && row.filled().last().is_some_and(number::is_number);
        if row.filled().next().is_some_and(is_mistyped) || (is_shifted && self.footer.is_none()) {
            return Ok(false);
        }
        if is_text && self.width.is_some() {
            self.footer.get_or_insert_with(|| row.clone());
        } else if !is_text && known_columns(row).is_some() {
            refuse_other_header(row, pattern)?;
            return Ok(true);
        }
        Ok(is_text)
    }
}

fn refuse_other_header(row: &Row, pattern: &Row) -> Result<()> {
    let meaning = |cell| heading::read(cell).map(|found| (found.role, found.unit));
    if row.cells().map(meaning).eq(pattern.cells().map(meaning)) {
        return Ok(());
    }
    Err(bad_row(row.line, &row.words(), "starts a second table; import one table at a time"))
}

/// "#1" in a column of names is a name.
fn is_numbered_label(row: &Row, layout: &Layout) -> bool {
    let label = row.cell(0).strip_prefix('#').unwrap_or_default();
    label.parse::<u32>().is_ok() && !layout.columns.reads(0) && has_values(row, &layout.columns)
}

/// A total without a label cannot be told from an interferer, so it is kept, with a note.
pub fn note_unlabelled_total(interferers: &[Interferer], notes: &mut Notes) {
    let Some((last, others @ [first, _, _, ..])) = interferers.split_last() else { return };
    let sum: f64 = others.iter().map(Interferer::power).sum();
    if (sum / last.power() - 1.0).abs() < 1e-9
        && others.iter().any(|row| row.power() != first.power())
    {
        notes.add("The last power is the sum of the others; remove its row if it is a total.");
    }
}

/// A cell too many or too few moves values into the wrong columns.
fn check_width(row: &Row, layout: &Layout, usual_width: usize) -> Result<()> {
    let (found, expected) = (row.width(), layout.pattern.width());
    // An empty cell too many still betrays a split number, unless every row has it.
    let is_split = layout.dialect == Dialect::COMMA && found > expected.max(usual_width);
    let mend = if layout.dialect.is_spaced() && found != expected {
        "fill every cell, or separate the cells with commas or tabs"
    } else if row.used_width() > expected || is_split {
        "give every column a heading, and put quotation marks round a value that holds the separator"
    } else {
        return Ok(());
    };
    let (cells, line) = (if found == 1 { "cell" } else { "cells" }, layout.pattern.line);
    let fault = format!("has {found} {cells} where row {line} has {expected}; {mend}");
    Err(bad_row(row.line, &row.words(), &fault))
}

fn note_oddities(row: &Row, columns: &Columns, notes: &mut Notes) {
    if let Some(aside) = &row.aside {
        notes.remark(row.line, aside);
    }
    for (index, cell) in row.cells().enumerate().filter(|&(index, _)| !columns.reads(index)) {
        let place = || columns.place(row, index);
        notes.watch_for_decibels(row.line, cell);
        if cell.contains('\n') {
            notes.once("multi-line", || {
                format!("The quoted text in {} spans lines, which were read as one cell.", place())
            });
        } else if listed("desired wanted serving signal noise", cell) {
            notes.once("not an interferer", || {
                format!("The entry {} in {} was read as an interferer too.", quote(cell), place())
            });
        }
    }
}
