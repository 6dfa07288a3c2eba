//! Runs the stages of an import, a few rows at a time.

use crate::body::{Body, note_unlabelled_total};
use crate::layout::{self, Layout};
use crate::message::{no_data, too_many_rows};
use crate::record::{Conventions, Record};
use crate::sniff::{Header, sniff};
use crate::table::Table;
use crate::{code, decode::decode, interferer, notes::Notes, row::Row, split::Splitter};
use nakagami_outage::{Error, Interferer, Result, limits::MAX_ROWS};
use std::mem::take;

/// Leaves room for titles and for a comment on every interferer.
const MOST_LINES: usize = 2 * MAX_ROWS + 1000;

/// An import that can be run in slices, so that a page stays responsive.
///
/// ```
/// let mut reader = nakagami_outage_table::Reader::new(b"m,power\n2,0.5\n")?;
/// while reader.step(1000)? < 1.0 {}
/// assert_eq!(reader.finish()?.interferers.len(), 1);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub struct Reader {
    stage: Stage,
    notes: Notes,
}

enum Stage {
    Splitting(Box<Splitting>),
    Reading(Box<Reading>),
    Failed(Error),
}

impl Reader {
    /// Decodes the bytes and finds the form of the table. Pasted vectors are also split here.
    pub fn new(bytes: &[u8]) -> Result<Self> {
        let mut notes = Notes::default();
        let text = decode(bytes, &mut notes)?;
        let form = sniff(&text);
        // A title may look like an assignment, but code has no header of several columns.
        let is_table =
            matches!(&form, Ok((_, Some(header))) if header.has_data && header.known > 1);
        let stage = if !is_table && code::is_code(&text) {
            Stage::Reading(Reading::new(code::read(&text, &mut notes)?))
        } else {
            let (dialect, header) = form?;
            let splitter = Splitter::new(dialect);
            Stage::Splitting(Box::new(Splitting { text, splitter, header, rows: Vec::new() }))
        };
        Ok(Self { stage, notes })
    }

    /// Handles up to `rows` rows (at least one) and returns the fraction done, which is exactly 1
    /// once all is read. Each row is handled three times. After an error, every call repeats it.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        for _ in 0..rows.max(1) {
            let outcome = match &mut self.stage {
                Stage::Splitting(stage) => stage
                    .advance(&mut self.notes)
                    .map(|layout| layout.map(|layout| Stage::Reading(Reading::new(layout)))),
                Stage::Reading(stage) if stage.is_done() => break,
                Stage::Reading(stage) => stage.advance(&mut self.notes).map(|()| None),
                Stage::Failed(_) => break,
            };
            if let Some(next) = outcome.unwrap_or_else(|error| Some(Stage::Failed(error))) {
                self.stage = next;
            }
        }
        match &self.stage {
            Stage::Splitting(stage) => Ok(stage.fraction() / 3.0),
            Stage::Reading(stage) => Ok((1.0 + 2.0 * stage.fraction()) / 3.0),
            Stage::Failed(error) => Err(error.clone()),
        }
    }

    /// Reads whatever is left and returns the table.
    pub fn finish(mut self) -> Result<Table> {
        self.step(usize::MAX)?;
        match self.stage {
            Stage::Reading(stage) if !stage.interferers.is_empty() => {
                note_unlabelled_total(&stage.interferers, &mut self.notes);
                Ok(Table { interferers: stage.interferers, notes: self.notes.into_sentences() })
            }
            _ => Err(no_data()),
        }
    }
}

struct Splitting {
    text: String,
    splitter: Splitter,
    header: Option<Header>,
    rows: Vec<Row>,
}

impl Splitting {
    /// Splits one row, or returns the layout once there are no more.
    fn advance(&mut self, notes: &mut Notes) -> Result<Option<Layout>> {
        if let Some(row) = self.splitter.next_row(&self.text)? {
            self.rows.push(row);
            return if self.rows.len() > MOST_LINES { Err(too_many_rows()) } else { Ok(None) };
        }
        let (rows, dialect) = (take(&mut self.rows), self.splitter.dialect);
        match self.header.take() {
            Some(header) => layout::with_header(rows, header, dialect, notes).map(Some),
            None => layout::without_header(rows, dialect, notes).map(Some),
        }
    }

    fn fraction(&self) -> f64 {
        self.splitter.offset as f64 / self.text.len() as f64
    }
}

/// Two passes over the rows: one finds the data and its conventions, the next reads it.
struct Reading {
    layout: Layout,
    body: Body,
    conventions: Conventions,
    /// Whether each row surveyed so far is an interferer.
    is_data: Vec<bool>,
    rows_read: usize,
    interferers: Vec<Interferer>,
}

impl Reading {
    fn new(layout: Layout) -> Box<Self> {
        let (body, conventions, is_data, interferers) = Default::default();
        Box::new(Self { layout, body, conventions, is_data, rows_read: 0, interferers })
    }

    fn advance(&mut self, notes: &mut Notes) -> Result<()> {
        let Layout { rows, columns, dialect, .. } = &self.layout;
        let conventions = &mut self.conventions;
        if let Some(row) = rows.get(self.is_data.len()) {
            let is_data = self.body.admits(row, &self.layout, notes)?;
            if is_data {
                conventions.survey(row, columns);
            }
            self.is_data.push(is_data);
            return Ok(());
        }
        if self.is_data[self.rows_read] {
            let index = self.interferers.len();
            if index == MAX_ROWS {
                return Err(too_many_rows());
            }
            let row = &rows[self.rows_read];
            let made = interferer::read(&mut Record {
                row,
                columns,
                dialect: *dialect,
                conventions,
                notes,
            });
            self.interferers.push(made.map_err(|error| error.within_item("interferers", index))?);
        }
        self.rows_read += 1;
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.rows_read == self.layout.rows.len()
    }

    fn fraction(&self) -> f64 {
        let (done, total) = (self.is_data.len() + self.rows_read, 2 * self.layout.rows.len());
        if self.is_done() { 1.0 } else { done as f64 / total as f64 }
    }
}
