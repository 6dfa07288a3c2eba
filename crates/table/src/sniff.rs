//! Finds the dialect and the header from the first rows.

use crate::heading::{self, ROLES, Role, listed};
use crate::row::Row;
use crate::split::{Dialect, Splitter, comment_text, declared_dialect, split_line};
use nakagami_outage::{ErrorCode, Result};

const SAMPLE_ROWS: usize = 200;
/// Bounds the work on a file whose first rows are huge.
const SAMPLE_BYTES: usize = 1 << 18;
const WIDEST_HEADER: usize = 1000;

pub struct Header {
    /// Its position among the rows, comments included.
    pub index: usize,
    pub row: Row,
    /// How many columns it names.
    pub known: usize,
    /// Whether numbers follow.
    pub has_data: bool,
    /// Whether they fill as many cells.
    fits: bool,
}

impl Header {
    /// Of two readings that fit, the better splits at delimiters but keeps "rx power" together.
    fn merit(&self, dialect: Dialect) -> (bool, usize, bool, isize) {
        let width = self.row.used_width() as isize;
        (self.has_data, self.known, self.fits, if dialect.is_spaced() { -width } else { width })
    }
}

pub fn sniff(text: &str) -> Result<(Dialect, Option<Header>)> {
    let declared = text.trim_ascii_start().lines().next().and_then(declared_dialect);
    let candidates = if declared.is_some() { declared.as_slice() } else { &Dialect::ALL };
    let mut samples = Vec::new();
    for &dialect in candidates {
        samples.push((dialect, sample(text, dialect)?));
    }
    let mut best: Option<(Dialect, Header)> = None;
    for (dialect, rows) in &samples {
        if let Some(header) = find_header(rows, *dialect)
            && best.as_ref().is_none_or(|(other, best)| header.merit(*dialect) > best.merit(*other))
        {
            best = Some((*dialect, header));
        }
    }
    let has_numbers = samples.iter().any(|(_, rows)| rows.iter().any(Row::has_data));
    Ok(match best {
        Some((dialect, header)) if header.has_data || header.known > 1 || !has_numbers => {
            (dialect, Some(header))
        }
        _ => (declared.unwrap_or_else(|| dialect_of_numbers(&samples)), None),
    })
}

fn sample(text: &str, dialect: Dialect) -> Result<Vec<Row>> {
    let mut splitter = Splitter::new(dialect);
    let mut rows = Vec::new();
    while rows.len() < SAMPLE_ROWS && splitter.offset < SAMPLE_BYTES {
        match splitter.next_row(text) {
            Ok(Some(row)) => rows.push(row),
            Err(error) if error.code() == ErrorCode::LimitExceeded => return Err(error),
            // Any other fault may be this dialect's, not the file's.
            _ => break,
        }
    }
    Ok(rows)
}

/// Commas and spaces also occur inside numbers, so they separate cells only if nothing else does.
fn dialect_of_numbers(samples: &[(Dialect, Vec<Row>)]) -> Dialect {
    let (mut best, mut best_score) = (Dialect::Spaces, isize::MIN);
    for (dialect, rows) in samples {
        let data = || rows.iter().filter(|row| row.has_data());
        if *dialect == Dialect::COMMA || dialect.is_spaced() {
            let surplus = |row: &Row| 3 * row.numbers() as isize - row.filled().count() as isize;
            let score = data().map(surplus).sum();
            if score > best_score || (score == best_score && *dialect == Dialect::Spaces) {
                (best, best_score) = (*dialect, score);
            }
        } else if 2 * data().filter(|row| row.filled().count() > 1).count() > data().count() {
            return *dialect;
        }
    }
    best
}

/// How many columns `row` names, if it has no numbers and one of them is the power.
pub fn known_columns(row: &Row) -> Option<usize> {
    let is_sentence = || row.cells().any(|cell| listed("and of for the from with are is", cell));
    if row.width() > WIDEST_HEADER || row.has_data() || is_sentence() {
        return None;
    }
    let mut named = [false; ROLES];
    row.cells().filter_map(heading::read).for_each(|found| named[found.role as usize] = true);
    named[Role::Power as usize].then(|| named.iter().filter(|&&is_named| is_named).count())
}

fn find_header(rows: &[Row], dialect: Dialect) -> Option<Header> {
    let mut best: Option<Header> = None;
    for (index, row) in rows.iter().enumerate() {
        let mut below = rows[index + 1..].iter().filter(|row| row.comment.is_none()).peekable();
        // Two rows of text may come between, such as units, unless one is itself the header.
        let data =
            below.clone().take(3).take_while(|row| !names_power(row)).find(|row| row.has_data());
        let candidate = match (&row.comment, below.peek()) {
            (None, _) => Some(row.clone()),
            (Some(_), Some(next)) if next.has_data() => commented_header(row, next.used_width()),
            _ => None,
        };
        let Some(row) = candidate else { continue };
        let Some(known) = known_columns(&row) else { continue };
        let index_width = |data| usize::from(dialect.is_spaced() && row.starts_right_of(data));
        let fits =
            data.is_some_and(|data| data.used_width() == row.used_width() + index_width(data));
        let header = Header { index, row, known, has_data: data.is_some(), fits };
        if best.as_ref().is_none_or(|best| header.merit(dialect) > best.merit(dialect)) {
            best = Some(header);
        }
        if data.is_some() && rows.get(index + 1).is_some_and(Row::has_data) {
            break;
        }
    }
    best
}

fn names_power(row: &Row) -> bool {
    let mut headings = row.cells().filter_map(heading::read);
    known_columns(row).is_some() && headings.any(|found| found.role == Role::Power && !found.loose)
}

/// NumPy writes its header behind `#`, and with whatever separator the author typed.
pub fn commented_header(comment: &Row, width: usize) -> Option<Row> {
    let text = comment_text(comment.comment.as_ref()?)?;
    let mut names =
        text.split(|c: char| !c.is_ascii_alphabetic() && c.is_ascii()).take(WIDEST_HEADER);
    if !names.any(|name| heading::read(name).is_some_and(|found| found.role == Role::Power)) {
        return None;
    }
    let after_label = text.split_once(':').map(|(_, names)| names);
    let mut best = None;
    for text in after_label.into_iter().chain([text]) {
        for mut row in Dialect::ALL.iter().filter_map(|&dialect| split_line(text, dialect).ok()?) {
            let Some(known) = known_columns(&row) else { continue };
            let merit = (row.used_width() == width, known);
            // A list of column names is a header even if it is too short, which is then reported.
            let is_header = merit.0 || (known > 1 && known == row.used_width());
            if is_header && best.as_ref().is_none_or(|(best, _)| merit > *best) {
                row.line = comment.line;
                best = Some((merit, row));
            }
        }
    }
    best.map(|(_, row)| row)
}
