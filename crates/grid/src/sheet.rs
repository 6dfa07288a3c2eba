//! A sheet of a workbook. Its cells are given, so no rule for delimiters or comments applies.

use crate::fault::{Fault, Result, invalid, too_large};
use crate::{
    MOST_BYTES, cell::Content, decode::folded, lexicon::Lexicon, row::Row, split::is_rule,
};
use std::ops::RangeInclusive;

/// As in Excel.
const LAST_LINE: usize = 1 << 20;

/// The cells of a sheet that are not empty. Lines and columns count from 1.
#[derive(Default)]
pub struct Sheet {
    /// By line, and then by column.
    cells: Vec<Cell>,
    merges: Vec<Merge>,
    bytes: usize,
}

struct Cell {
    line: usize,
    column: usize,
    content: Content,
    text: String,
}

struct Merge {
    lines: RangeInclusive<usize>,
    columns: RangeInclusive<usize>,
}

impl Sheet {
    /// Adds the next cell, in reading order.
    pub fn push(&mut self, line: usize, column: usize, content: Content, text: &str) -> Result<()> {
        let last = self.cells.last().map_or((1, 0), |last| (last.line, last.column));
        if (line, column) <= last || column == 0 {
            return Err(invalid("the cells of this damaged workbook are out of order"));
        }
        self.count(text)?;
        let text = folded(&text.replace(char::is_control, " "));
        if !text.is_empty() {
            self.cells.push(Cell { line, column, content, text });
        }
        Ok(())
    }

    /// Shows the first cell of a range in all of it.
    pub fn merge(&mut self, lines: RangeInclusive<usize>, columns: RangeInclusive<usize>) {
        self.merges.push(Merge { lines, columns });
    }

    /// Holds a sheet to the limit of a text file.
    fn count(&mut self, text: &str) -> Result<()> {
        self.bytes += text.len() + 1;
        if self.bytes > MOST_BYTES { Err(too_large("the sheet, as text,")) } else { Ok(()) }
    }

    /// The rows that have cells, all of one width, and for each line whether it is empty.
    pub(crate) fn into_rows(mut self, lexicon: &dyn Lexicon) -> Result<(Vec<Row>, Vec<bool>)> {
        let cells = std::mem::take(&mut self.cells);
        let lines: Vec<&[Cell]> = cells.chunk_by(|a, b| a.line == b.line).collect();
        let width = cells.iter().map(|cell| cell.column).max().unwrap_or(0);
        let last_line = cells.last().map_or(0, |last| last.line);
        if last_line > LAST_LINE {
            return Err(Fault::too_many_rows());
        }
        if lines.len().saturating_mul(width) > MOST_BYTES {
            return Err(too_large("the sheet, as text,"));
        }
        let merged = self.merged(&lines, width, lexicon)?;
        let (mut rows, mut empty_lines) = (Vec::<Row>::new(), vec![true; last_line]);
        let mut shown = vec![None; width];
        for (own, merged) in lines.iter().zip(merged) {
            own.iter().for_each(|cell| shown[cell.column - 1] = Some((cell, false)));
            merged.into_iter().for_each(|(column, cell)| shown[column - 1] = Some((cell, true)));
            let mut row = Row::at(own[0].line);
            for slot in &mut shown {
                match slot.take() {
                    Some((cell, is_merged)) => {
                        row.push_typed(&cell.text, cell.content, is_merged, lexicon);
                    }
                    None => row.push("", lexicon),
                }
            }
            row.after_gap = row.number > rows.last().map_or(0, |above| above.number) + 1;
            empty_lines[row.number - 1] = false;
            if row.numbers > 0 || !is_rule(&row.words()) {
                rows.push(row);
            }
        }
        Ok((rows, empty_lines))
    }

    /// For each of `lines`, the columns that show another cell. A line or a column with nothing of
    /// its own only makes its neighbour larger, so it gets nothing.
    fn merged<'a>(
        &mut self,
        lines: &[&'a [Cell]],
        width: usize,
        lexicon: &dyn Lexicon,
    ) -> Result<Vec<Vec<(usize, &'a Cell)>>> {
        let mut is_used = vec![false; width + 1];
        lines.iter().copied().flatten().for_each(|cell| is_used[cell.column] = true);
        let mut merged = vec![Vec::new(); lines.len()];
        for Merge { lines: range, columns } in std::mem::take(&mut self.merges) {
            let (top, left) = (*range.start(), *columns.start());
            let Ok(start) = lines.binary_search_by_key(&top, |own| own[0].line) else { continue };
            let Ok(at) = lines[start].binary_search_by_key(&left, |cell| cell.column) else {
                continue;
            };
            let first = &lines[start][at];
            // Repeated, it would pass for a row of headings.
            let is_title = lines[start].len() == 1
                && top == *range.end()
                && lexicon.meaning(&first.text).is_none();
            let covered = (start..lines.len()).take_while(|&at| range.contains(&lines[at][0].line));
            for at in covered.filter(|_| !is_title) {
                let right = width.min(*columns.end()).max(left);
                for (&is_used, column) in is_used[left..=right].iter().zip(left..) {
                    let is_shown = is_used && (at, column) != (start, left);
                    self.count(if is_shown { &first.text } else { "" })?;
                    merged[at].extend(is_shown.then_some((column, first)));
                }
            }
        }
        Ok(merged)
    }
}
