//! Makes a grid a few rows at a time.

use crate::fault::{Fault, Result};
use crate::sniff::{Header, sniff};
use crate::split::{Dialect, Source, Splitter};
use crate::{MOST_RECORDS, arrange::arrange, code, decode::decode, grid::Grid, lexicon::Lexicon};

/// Leaves room for titles and for a comment on every record.
const MOST_ROWS: usize = 2 * MOST_RECORDS + 1000;
/// A spreadsheet may save all of its 1,048,576 lines.
const MOST_LINES: usize = 1_100_000;

/// A file that is being cut into cells. Each call must get the same lexicon.
pub struct Loader {
    text: String,
    /// Indexed by line.
    left_out: Vec<bool>,
    grid: Grid,
    /// Absent for code, which is read at once.
    table: Option<(Splitter, Option<Header>)>,
}

impl Loader {
    /// Decodes the bytes and finds the form of the table. `left_out` are lines, from 1.
    pub fn new(bytes: &[u8], lexicon: &dyn Lexicon, left_out: &[usize]) -> Result<Self> {
        let mut notes = Vec::new();
        let text = decode(bytes, &mut notes)?;
        let is_empty = |line: &str| line.bytes().all(|byte| b" \t,;".contains(&byte));
        let mut grid = Grid::new(Dialect::COMMA, text.lines().map(is_empty).collect());
        grid.notes = notes;
        if grid.empty_lines.len() > MOST_LINES {
            return Err(Fault::too_many_rows());
        }
        let mut is_left_out = vec![false; grid.empty_lines.len() + 1];
        for &line in left_out {
            is_left_out.get_mut(line).into_iter().for_each(|flag| *flag = true);
        }
        let source = Source { text: &text, lexicon, left_out: &is_left_out };
        let form = sniff(source);
        // A title may look like an assignment, but code has no header of several columns.
        let is_table = matches!(&form, Ok((dialect, header))
            if *dialect == Dialect::LATEX || header.as_ref().is_some_and(|header| header.has_data && header.known > 1));
        let table = if !is_table && code::is_code(source) {
            code::read(source, &mut grid)?;
            None
        } else {
            let (dialect, header) = form?;
            grid.dialect = dialect;
            Some((Splitter::new(dialect), header))
        };
        Ok(Self { text, left_out: is_left_out, grid, table })
    }

    /// Cuts up to `rows` more, and returns the fraction done, which is exactly 1 at the end.
    pub fn step(&mut self, rows: usize, lexicon: &dyn Lexicon) -> Result<f64> {
        let Some((splitter, _)) = &mut self.table else { return Ok(1.0) };
        let source = Source { text: &self.text, lexicon, left_out: &self.left_out };
        for _ in 0..rows {
            let Some(row) = splitter.next_row(source)? else { break };
            self.grid.rows.push(row);
            if self.grid.rows.len() > MOST_ROWS {
                return Err(Fault::too_many_rows());
            }
        }
        Ok(splitter.offset as f64 / self.text.len() as f64)
    }

    /// Cuts whatever is left, and hands over the grid.
    pub fn finish(&mut self, lexicon: &dyn Lexicon) -> Result<Grid> {
        self.step(usize::MAX, lexicon)?;
        if let Some((splitter, header)) = self.table.take() {
            self.grid.remarks = splitter.remarks;
            arrange(&mut self.grid, header, lexicon)?;
        }
        Ok(std::mem::replace(&mut self.grid, Grid::new(Dialect::COMMA, Vec::new())))
    }
}
