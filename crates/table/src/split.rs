//! Cuts text into rows of cells.

use crate::{
    message::{bad_row, too_many_rows},
    row::Row,
    unit::Unit,
};
use csv_core::{ReadFieldResult, ReaderBuilder};
use nakagami_outage::{Result, limits::MAX_ROWS};

/// A table that runs in rows has a cell for each interferer.
const WIDEST_ROW: usize = MAX_ROWS + 1000;

/// What separates cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Delimiter(u8),
    /// Two or more spaces, so that a cell may hold several words.
    Gaps,
    Spaces,
}

impl Dialect {
    pub const TAB: Self = Self::Delimiter(b'\t');
    pub const SEMICOLON: Self = Self::Delimiter(b';');
    pub const PIPE: Self = Self::Delimiter(b'|');
    pub const COMMA: Self = Self::Delimiter(b',');
    /// In order of preference.
    pub const ALL: [Self; 6] =
        [Self::TAB, Self::SEMICOLON, Self::PIPE, Self::COMMA, Self::Spaces, Self::Gaps];

    /// Such a dialect cannot show an empty cell, so a short row shifts its neighbours.
    pub fn is_spaced(self) -> bool {
        !matches!(self, Self::Delimiter(_))
    }
}

/// A position in a text. The text is passed to each call, so that one value can own both.
pub struct Splitter {
    pub dialect: Dialect,
    pub offset: usize,
    line: usize,
    csv: csv_core::Reader,
}

impl Splitter {
    pub fn new(dialect: Dialect) -> Self {
        let delimiter = if let Dialect::Delimiter(byte) = dialect { byte } else { b',' };
        Self { dialect, offset: 0, line: 0, csv: ReaderBuilder::new().delimiter(delimiter).build() }
    }

    /// The next row that is neither empty nor a ruled line. `text` must end with a line break.
    pub fn next_row(&mut self, text: &str) -> Result<Option<Row>> {
        let mut after_gap = false;
        while let Some(line) = self.next_line(text) {
            let content = line.trim_ascii_start();
            if content.is_empty() || is_rule(content) || declared_dialect(content).is_some() {
                after_gap = true;
                continue;
            }
            let mut row = Row::at(self.line);
            row.after_gap = after_gap;
            row.indent = line.len() - content.len();
            let mut cells = line;
            if comment_text(content).is_some() {
                row.comment = Some(content.trim_ascii_end().into());
            } else if let Some(at) = aside_start(line) {
                cells = &line[..at];
                row.aside = Some(line[at..].into());
            }
            if self.dialect.is_spaced() {
                split_at_spaces(cells, self.dialect, &mut row)?;
            } else {
                self.split_delimited(cells, text, &mut row)?;
            }
            if row.filled().next().is_some() {
                return Ok(Some(row));
            }
            after_gap = true;
        }
        Ok(None)
    }

    fn next_line<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let (line, _) = text[self.offset..].split_once('\n')?;
        self.offset += line.len() + 1;
        self.line += 1;
        Some(line)
    }

    /// Takes further lines from `text` while a quotation is open.
    fn split_delimited(&mut self, first: &str, text: &str, row: &mut Row) -> Result<()> {
        let (mut cell, mut buffer) = (Vec::new(), [0; 128]);
        let mut line = first;
        loop {
            for mut input in [line.as_bytes(), b"\n"] {
                while !input.is_empty() {
                    let (outcome, read, written) = self.csv.read_field(input, &mut buffer);
                    input = &input[read..];
                    cell.extend_from_slice(&buffer[..written]);
                    if let ReadFieldResult::Field { record_end } = outcome {
                        add_cell(row, str::from_utf8(&cell).unwrap_or_default())?;
                        cell.clear();
                        if record_end {
                            return Ok(());
                        }
                    }
                }
            }
            if row.comment.is_some() {
                self.csv.reset();
                row.push(first);
                return Ok(());
            }
            line = self.next_line(text).ok_or_else(|| {
                bad_row(row.line, first, "opens a quotation that never ends; close or remove it")
            })?;
        }
    }
}

/// The row of a text that has only one.
pub fn split_line(line: &str, dialect: Dialect) -> Result<Option<Row>> {
    Splitter::new(dialect).next_row(&format!("{line}\n"))
}

/// Excel's `sep=;` line.
pub fn declared_dialect(line: &str) -> Option<Dialect> {
    match line.trim_matches(['"', ' ']).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', byte, padding @ ..]
            if (byte.is_ascii_punctuation() || *byte == b'\t')
                && padding.iter().all(|other| other == byte) =>
        {
            Some(Dialect::Delimiter(*byte))
        }
        _ => None,
    }
}

/// What follows the comment sign that starts `line`.
pub fn comment_text(line: &str) -> Option<&str> {
    // A spreadsheet's error value is a faulty cell, and must not hide its row.
    const ERROR_VALUES: [&str; 7] =
        ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"];
    let is_comment = (line.starts_with(['#', '%']) || line.starts_with("//"))
        && !ERROR_VALUES.iter().any(|value| line.starts_with(value));
    is_comment.then(|| line.trim_start_matches(['#', '%', '/']))
}

/// Only after a digit and outside quotations, since a name may hold the sign too.
fn aside_start(line: &str) -> Option<usize> {
    let at = line.find('#')?;
    let before = line[..at].strip_suffix(' ')?.trim_ascii_end();
    let follows_number = before.ends_with(|c: char| c.is_ascii_digit());
    (follows_number && line[at..].starts_with("# ") && !before.contains('"')).then_some(at)
}

/// Markdown's and MATLAB's lines under a header, and code fences.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: &char| matches!(c, '-' | '=' | '_' | '`' | '─');
    line.chars().all(|c| is_stroke(&c) || matches!(c, '|' | '+' | ':' | ' ' | '\t'))
        && line.chars().filter(is_stroke).count() >= 2
}

fn split_at_spaces(line: &str, dialect: Dialect, row: &mut Row) -> Result<()> {
    let (mut start, mut end) = (0, 0);
    let (mut previous, mut quoted) = ("", false);
    for word in line.split_ascii_whitespace() {
        let gap = line[end..].len() - line[end..].trim_ascii_start().len();
        // A unit belongs to the number or heading before it.
        let continues = dialect == Dialect::Gaps
            || word.starts_with(['(', '['])
            || word == "in"
            || previous == "in"
            || Unit::named(word).is_some();
        if end > 0 && !quoted && !(continues && &line[end..end + gap] == " ") {
            add_cell(row, &line[start..end])?;
            start = end;
        }
        quoted ^= word.bytes().filter(|&byte| byte == b'"').count() % 2 == 1;
        end += gap + word.len();
        previous = word;
    }
    add_cell(row, &line[start..end])
}

fn add_cell(row: &mut Row, cell: &str) -> Result<()> {
    row.push(cell);
    if row.width() > WIDEST_ROW { Err(too_many_rows()) } else { Ok(()) }
}
