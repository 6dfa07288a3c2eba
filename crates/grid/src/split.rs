//! Cuts text into rows of cells.

use crate::fault::{Fault, Result, bad_row};
use crate::{
    MOST_RECORDS,
    cell::is_error_value,
    latex,
    lexicon::Lexicon,
    row::{Remark, Row},
};
use csv_core::{ReadFieldResult, ReaderBuilder};

/// A table that runs in rows has a cell for each record.
const WIDEST_ROW: usize = MOST_RECORDS + 1000;

/// What separates cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    /// One sign, as in CSV.
    Delimiter(u8),
    /// Two or more spaces, so that a cell may hold several words.
    Gaps,
    /// Any number of spaces.
    Spaces,
    /// Nothing: they are those of a sheet.
    Cells,
}

impl Dialect {
    /// The one delimiter that is a decimal mark too.
    pub const COMMA: Self = Self::Delimiter(b',');
    const TAB: Self = Self::Delimiter(b'\t');
    pub(crate) const LATEX: Self = Self::Delimiter(b'&');
    /// In order of preference.
    pub(crate) const ALL: [Self; 6] = [
        Self::TAB,
        Self::Delimiter(b';'),
        Self::Delimiter(b'|'),
        Self::COMMA,
        Self::Spaces,
        Self::Gaps,
    ];

    /// Such a dialect cannot show an empty cell, so a short row shifts its neighbours.
    pub fn is_spaced(self) -> bool {
        matches!(self, Self::Gaps | Self::Spaces)
    }
}

/// A text that ends with a line break, and what the caller says about it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    pub lexicon: &'a dyn Lexicon,
    /// Indexed by line.
    pub left_out: &'a [bool],
}

impl Source<'_> {
    pub fn leaves_out(&self, line: usize) -> bool {
        self.left_out.get(line) == Some(&true)
    }
}

/// A position in a text. The text is passed to each call, so that one value can own both.
pub struct Splitter {
    pub dialect: Dialect,
    pub offset: usize,
    /// The comments that followed rows.
    pub remarks: Vec<Remark>,
    line: usize,
    csv: csv_core::Reader,
    /// Such a line takes in the next, unless it is left out.
    has_seen_open_quote: bool,
}

impl Splitter {
    pub fn new(dialect: Dialect) -> Self {
        let delimiter = if let Dialect::Delimiter(byte) = dialect { byte } else { b',' };
        let csv = ReaderBuilder::new().delimiter(delimiter).build();
        Self { dialect, offset: 0, remarks: Vec::new(), line: 0, csv, has_seen_open_quote: false }
    }

    /// Whether the rows so far hold for `dialect`, whichever lines are left out.
    pub fn would_cut_alike(&self, dialect: Dialect) -> bool {
        self.dialect == dialect && !self.has_seen_open_quote
    }

    /// The next row that is neither empty nor markup.
    pub fn next_row(&mut self, source: Source) -> Result<Option<Row>> {
        let mut after_gap = false;
        while let Some(line) = self.next_line(source.text) {
            let from_latex =
                (self.dialect == Dialect::LATEX).then(|| latex::plain(line.trim_ascii()));
            let line = from_latex.as_deref().unwrap_or(line);
            let content = line.trim_ascii();
            if content.is_empty() || is_markup(content) {
                after_gap = true;
                continue;
            }
            let mut row = Row::at(self.line);
            row.after_gap = after_gap;
            row.is_left_out = source.leaves_out(self.line);
            row.indent = line.len() - line.trim_ascii_start().len();
            row.starts_quoted = content.starts_with('"');
            let mut cells = line;
            // Behind a tab, the sign starts a later cell.
            let is_later_cell =
                self.dialect == Dialect::TAB && line.starts_with('\t') && content.contains('\t');
            if comment_text(content).is_some() && !is_later_cell {
                row.comment = Some(content.into());
            } else if let Some(at) = aside_start(line, self.dialect, source.lexicon) {
                cells = &line[..at];
                self.remarks.push(Remark { line: self.line, text: line[at..].into() });
            }
            if self.dialect.is_spaced() {
                split_at_spaces(cells, self.dialect, &mut row, source.lexicon)?;
            } else {
                self.split_delimited(cells, source, &mut row)?;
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

    /// Takes further lines from the text while a quotation is open.
    fn split_delimited(&mut self, first: &str, source: Source, row: &mut Row) -> Result<()> {
        let (mut cell, mut buffer) = (Vec::new(), [0; 128]);
        let mut line = first.trim_start_matches(' ');
        loop {
            for mut input in [line.as_bytes(), b"\n"] {
                while !input.is_empty() {
                    let (outcome, read, written) = self.csv.read_field(input, &mut buffer);
                    input = &input[read..];
                    cell.extend_from_slice(&buffer[..written]);
                    if let ReadFieldResult::Field { record_end } = outcome {
                        add_cell(row, str::from_utf8(&cell).unwrap_or_default(), source.lexicon)?;
                        cell.clear();
                        if record_end {
                            return Ok(());
                        }
                        // A quotation counts only at the very start of a cell.
                        input = &input[input.iter().take_while(|&&byte| byte == b' ').count()..];
                    }
                }
            }
            self.has_seen_open_quote = true;
            if !row.is_live() {
                self.csv.reset();
                row.push(first, source.lexicon);
                return Ok(());
            }
            row.extra_lines += 1;
            line = self.next_line(source.text).ok_or_else(|| {
                bad_row(row.number, first, "opens a quotation that never ends; close or remove it")
            })?;
        }
    }
}

/// The row of a text that has only one.
pub fn split_line(line: &str, dialect: Dialect, lexicon: &dyn Lexicon) -> Result<Option<Row>> {
    Splitter::new(dialect).next_row(Source { text: &format!("{line}\n"), lexicon, left_out: &[] })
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
    // An error value is a faulty cell, and must not hide its row. `#NV` could also start a comment.
    let is_sure = |first: &str| is_error_value(first) && first.contains(['!', '?', '/']);
    let is_comment = (line.starts_with(['#', '%']) || line.starts_with("//"))
        && !line.split([',', ';', '\t', '|', ' ']).next().is_some_and(is_sure);
    is_comment.then(|| line.trim_start_matches(['#', '%', '/']))
}

/// Only after a number, outside quotations and with no value behind it, since a name may hold the sign too.
fn aside_start(line: &str, dialect: Dialect, lexicon: &dyn Lexicon) -> Option<usize> {
    let at = line.find('#').filter(|&at| line[at..].starts_with("# "))?;
    let before = line[..at].strip_suffix(' ').filter(|before| !before.contains('"'))?;
    let (separator, gap) = match &dialect {
        Dialect::Delimiter(byte) => (*byte, str::from_utf8(std::slice::from_ref(byte)).ok()?),
        _ => (b' ', "  "),
    };
    let is_value = |cell: &str| lexicon.is_number(cell) || is_error_value(cell);
    let last = before.trim_ascii_end().rsplit([char::from(separator), '\t']).next()?.trim_ascii();
    let mut behind = line[at..].split(gap).skip(1).map(|cell| cell.trim_matches([' ', '"']));
    // Spaces may split a number, as in 2 × 10-3.
    let follows_number = lexicon.is_number(last)
        || (dialect.is_spaced() && last.ends_with(|c: char| c.is_ascii_digit()));
    (follows_number && !behind.any(is_value)).then_some(at)
}

/// A rule under a header, a code fence, Excel's `sep=;`, or the size under a pandas printout.
fn is_markup(line: &str) -> bool {
    is_rule(line) || declared_dialect(line).is_some() || line.ends_with(" columns]")
}

pub fn is_rule(line: &str) -> bool {
    let is_stroke = |c: &char| matches!(c, '-' | '=' | '_' | '`');
    line.chars().all(|c| is_stroke(&c) || matches!(c, '|' | '+' | ':' | ' ' | '\t'))
        && line.chars().filter(is_stroke).count() >= 2
}

fn split_at_spaces(
    line: &str,
    dialect: Dialect,
    row: &mut Row,
    lexicon: &dyn Lexicon,
) -> Result<()> {
    let (mut start, mut end) = (0, 0);
    let (mut previous, mut quoted) = ("", false);
    for word in line.split_ascii_whitespace() {
        let gap = line[end..].len() - line[end..].trim_ascii_start().len();
        // A unit belongs to the number or heading before it, and so does a power of ten.
        let continues = dialect == Dialect::Gaps
            || (word.starts_with(['(', '[']) && !previous.starts_with(['(', '[']))
            || [word, previous].iter().any(|link| matches!(*link, "in" | "×" | "·"))
            || (lexicon.is_unit(word) && !previous.starts_with(['(', '[']));
        if end > 0 && !quoted && !(continues && &line[end..end + gap] == " ") {
            add_cell(row, &line[start..end], lexicon)?;
            start = end;
        }
        quoted ^= word.bytes().filter(|&byte| byte == b'"').count() % 2 == 1;
        end += gap + word.len();
        previous = word;
    }
    add_cell(row, &line[start..end], lexicon)
}

fn add_cell(row: &mut Row, cell: &str, lexicon: &dyn Lexicon) -> Result<()> {
    row.push(cell, lexicon);
    if row.width() > WIDEST_ROW { Err(Fault::too_many_rows()) } else { Ok(()) }
}
