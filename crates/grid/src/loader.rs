//! Makes a grid a few rows at a time, and makes it again without cutting the file again.

use crate::fault::{Fault, Result};
use crate::sniff::{Header, sheet_header, sniff};
use crate::split::{Dialect, Source, Splitter};
use crate::{MOST_RECORDS, arrange::arrange, code, decode::decode, grid::Grid, lexicon::Lexicon};
use crate::{row::Row, sheet::Sheet};

/// Leaves room for titles and for a comment on every record.
const MOST_ROWS: usize = 2 * MOST_RECORDS + 1000;
/// A spreadsheet may save all of its 1,048,576 lines.
const MOST_LINES: usize = 1_100_000;

/// A file that is being cut into cells. From one `begin` to the next, each call must get the same lexicon.
#[derive(Default)]
pub struct Loader {
    /// Absent for a sheet.
    text: Option<String>,
    notes: Vec<&'static str>,
    empty_lines: Vec<bool>,
    /// Indexed by line.
    left_out: Vec<bool>,
    /// Those cut so far.
    rows: Vec<Row>,
    /// Absent for a sheet, and for code, which is read at once.
    splitter: Option<Splitter>,
    header: Option<Header>,
}

impl Loader {
    /// Decodes the bytes of a text file.
    pub fn of_text(bytes: &[u8]) -> Result<Self> {
        let mut notes = Vec::new();
        let text = decode(bytes, &mut notes)?;
        let is_empty = |line: &str| line.bytes().all(|byte| b" \t,;".contains(&byte));
        let empty_lines: Vec<bool> = text.lines().map(is_empty).collect();
        if empty_lines.len() > MOST_LINES {
            return Err(Fault::too_many_rows());
        }
        Ok(Self { text: Some(text), notes, empty_lines, ..Self::default() })
    }

    /// Takes the cells of a sheet as they are.
    pub fn of_sheet(sheet: Sheet, lexicon: &dyn Lexicon) -> Result<Self> {
        let (rows, empty_lines) = sheet.into_rows(lexicon)?;
        Ok(Self { rows, empty_lines, ..Self::default() })
    }

    /// Finds the form of the table from its first rows. `left_out` are lines, from 1.
    pub fn begin(&mut self, lexicon: &dyn Lexicon, left_out: &[usize]) -> Result<()> {
        self.left_out = vec![false; self.empty_lines.len() + 1];
        for &line in left_out {
            self.left_out.get_mut(line).into_iter().for_each(|flag| *flag = true);
        }
        self.rows.iter_mut().for_each(|row| row.is_left_out = self.left_out[row.number]);
        let Some(text) = &self.text else {
            self.header = sheet_header(&self.rows, lexicon);
            return Ok(());
        };
        let source = Source { text, lexicon, left_out: &self.left_out };
        let form = sniff(source);
        // A title may look like an assignment, but code has no header of several columns.
        let is_table = matches!(&form, Ok((dialect, header))
            if *dialect == Dialect::LATEX || header.as_ref().is_some_and(|header| header.has_data && header.known > 1));
        if !is_table && code::is_code(source) {
            (self.splitter, self.rows) = (None, Vec::new());
            return Ok(());
        }
        let (dialect, header) = form?;
        self.header = header;
        if !self.splitter.as_ref().is_some_and(|splitter| splitter.would_cut_alike(dialect)) {
            (self.splitter, self.rows) = (Some(Splitter::new(dialect)), Vec::new());
        }
        Ok(())
    }

    /// Cuts up to `rows` more, and returns the fraction done, which is exactly 1 at the end.
    pub fn step(&mut self, rows: usize, lexicon: &dyn Lexicon) -> Result<f64> {
        // A splitter that failed has passed over its row, so the next `begin` must not keep it.
        self.cut(rows, lexicon).inspect_err(|_| self.splitter = None)
    }

    fn cut(&mut self, rows: usize, lexicon: &dyn Lexicon) -> Result<f64> {
        let mut fraction = 1.0;
        if let (Some(text), Some(splitter)) = (&self.text, &mut self.splitter) {
            let source = Source { text, lexicon, left_out: &self.left_out };
            for _ in 0..rows.min(MOST_ROWS + 1 - self.rows.len()) {
                let Some(row) = splitter.next_row(source)? else { break };
                self.rows.push(row);
            }
            fraction = splitter.offset as f64 / text.len() as f64;
        }
        if self.rows.len() > MOST_ROWS { Err(Fault::too_many_rows()) } else { Ok(fraction) }
    }

    /// Cuts whatever is left, and makes the grid.
    pub fn finish(&mut self, lexicon: &dyn Lexicon) -> Result<Grid> {
        self.step(usize::MAX, lexicon)?;
        let mut grid = Grid::new(Dialect::Cells, self.empty_lines.clone());
        grid.notes.clone_from(&self.notes);
        if let Some(splitter) = &self.splitter {
            (grid.dialect, grid.remarks) = (splitter.dialect, splitter.remarks.clone());
        } else if let Some(text) = &self.text {
            grid.dialect = Dialect::COMMA;
            code::read(Source { text, lexicon, left_out: &self.left_out }, &mut grid)?;
            return Ok(grid);
        }
        grid.rows = self.rows.clone();
        arrange(&mut grid, self.header.clone(), lexicon)?;
        Ok(grid)
    }
}
