//! Finds the dialect and the header from the first rows.

use crate::lexicon::{KEY, Lexicon};
use crate::split::{Dialect, Source, Splitter, comment_text, declared_dialect, split_line};
use crate::word_list::listed;
use crate::{fault::Result, latex, row::Row};

const SAMPLE_ROWS: usize = 200;
/// Bounds the work on a file whose first rows are huge.
const SAMPLE_BYTES: usize = 1 << 18;
const WIDEST_HEADER: usize = 1000;

#[derive(Clone)]
pub struct Header {
    pub row: Row,
    /// How many of its headings the lexicon knows.
    pub known: usize,
    /// Whether numbers follow.
    pub has_data: bool,
    fit: Fit,
}

/// How a header's cells match those of its data.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Fit {
    No,
    ButForAnIndex,
    Exactly,
}

impl Header {
    /// Of two readings that fit, the better splits at delimiters but keeps two words together.
    fn merit(&self, dialect: Dialect) -> ([bool; 2], usize, Fit, isize) {
        let width = self.row.used_width() as isize;
        let width = if dialect.is_spaced() { -width } else { width };
        ([self.has_data, self.fit != Fit::No && width > 1], self.known, self.fit, width)
    }
}

type Sample = (Dialect, Vec<Row>);

pub fn sniff(source: Source) -> Result<(Dialect, Option<Header>)> {
    let lines = || source.text.trim_ascii_start().lines().take(SAMPLE_ROWS);
    let declared = lines().next().and_then(declared_dialect);
    let declared = declared.or(lines().any(latex::ends_a_row).then_some(Dialect::LATEX));
    let mut samples = Vec::new();
    for &dialect in if declared.is_some() { declared.as_slice() } else { &Dialect::ALL } {
        samples.push((dialect, sample(source, dialect)?));
    }
    // Where a delimiter fits headings to their values, other signs are inside the cells, as in "RSSI A".
    if let Some(at) = samples.iter().position(|sample| is_plainly_delimited(sample, source.lexicon))
    {
        samples = vec![samples.swap_remove(at)];
    }
    Ok(best_form(&samples, source.lexicon))
}

fn is_plainly_delimited((dialect, rows): &Sample, lexicon: &dyn Lexicon) -> bool {
    let header = fitting_header(rows, *dialect, lexicon).filter(|_| !dialect.is_spaced());
    let Some(Header { row: header, fit, .. }) = header else { return false };
    // A comma may also be in a title or in a number.
    let starts_with_digit = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit());
    if *dialect == Dialect::COMMA && (fit != Fit::Exactly || header.cells().any(starts_with_digit))
    {
        return false;
    }
    // Tabs may only indent, and a few lines of settings may stand above a table in another dialect.
    let below = || rows.iter().filter(|row| row.is_live() && row.number > header.number);
    let data = || below().filter(|row| row.has_data());
    data().chain([&header]).any(|row| row.filled().count() > 1)
        && data().all(|row| (2..=header.width()).contains(&row.width()))
        && 2 * data().count() >= below().count()
}

pub fn sheet_header(rows: &[Row], lexicon: &dyn Lexicon) -> Option<Header> {
    let sample = rows.iter().filter(|row| !row.is_left_out).take(SAMPLE_ROWS).cloned().collect();
    best_form(&[(Dialect::Cells, sample)], lexicon).1
}

fn best_form(samples: &[Sample], lexicon: &dyn Lexicon) -> (Dialect, Option<Header>) {
    let mut best: Option<(Dialect, Header)> = None;
    for (dialect, rows) in samples {
        if let Some(header) = known_header(rows, *dialect, lexicon)
            && best.as_ref().is_none_or(|(other, best)| header.merit(*dialect) > best.merit(*other))
        {
            best = Some((*dialect, header));
        }
    }
    let has_numbers = samples.iter().any(|(_, rows)| rows.iter().any(Row::has_data));
    match best {
        Some((dialect, header)) if header.has_data || header.known > 1 || !has_numbers => {
            (dialect, Some(header))
        }
        _ => by_shape(samples, lexicon),
    }
}

/// The first rows, but for those left out.
fn sample(source: Source, dialect: Dialect) -> Result<Vec<Row>> {
    let mut splitter = Splitter::new(dialect);
    let mut rows = Vec::new();
    while rows.len() < SAMPLE_ROWS && splitter.offset < SAMPLE_BYTES {
        match splitter.next_row(source) {
            Ok(Some(row)) if row.is_left_out => {}
            Ok(Some(row)) => rows.push(row),
            Err(fault) if fault.is_limit => return Err(fault),
            // Any other fault may be this dialect's, not the file's.
            _ => break,
        }
    }
    Ok(rows)
}

/// For headings that the lexicon does not know, or none.
fn by_shape(samples: &[Sample], lexicon: &dyn Lexicon) -> (Dialect, Option<Header>) {
    let likeliest = dialect_of_numbers(samples);
    let rows =
        samples.iter().filter(|(dialect, _)| *dialect == likeliest).flat_map(|(_, rows)| rows);
    let first_data = rows.filter(|row| row.has_data()).map(|row| row.number).next();
    let is_rival = |dialect: Dialect, Header { row, fit, .. }: &Header| {
        let is_plain = *fit == Fit::Exactly && first_data.is_none_or(|line| row.number < line);
        match dialect {
            Dialect::COMMA => likeliest.is_spaced() && is_plain && row.width() > 1,
            Dialect::Gaps if likeliest.is_spaced() => row.width() > 1,
            // Under one heading, a comma is decimal.
            Dialect::Gaps => likeliest == Dialect::COMMA && is_plain,
            _ => false,
        }
    };
    for (dialect, rows) in samples {
        let header = fitting_header(rows, *dialect, lexicon);
        if header.as_ref().is_some_and(|header| *dialect == likeliest || is_rival(*dialect, header))
        {
            return (*dialect, header);
        }
    }
    (likeliest, None)
}

/// Commas and spaces also occur inside numbers, so they separate cells only if nothing else does.
fn dialect_of_numbers(samples: &[Sample]) -> Dialect {
    let (mut best, mut best_score) = (samples[0].0, isize::MIN);
    for (dialect, rows) in samples {
        let data = || rows.iter().filter(|row| row.has_data());
        if *dialect == Dialect::COMMA || dialect.is_spaced() {
            let surplus = |row: &Row| 3 * row.numbers as isize - row.filled().count() as isize;
            let score = data().map(surplus).reduce(|sum, more| sum + more).unwrap_or(isize::MIN);
            if score > best_score || (score == best_score && *dialect == Dialect::Spaces) {
                (best, best_score) = (*dialect, score);
            }
        } else if 2 * data().filter(|row| row.filled().count() > 1).count() > data().count() {
            return *dialect;
        }
    }
    best
}

/// The first row of text with the shape of the data below it.
fn fitting_header(rows: &[Row], dialect: Dialect, lexicon: &dyn Lexicon) -> Option<Header> {
    let live: Vec<&Row> = rows.iter().filter(|row| row.is_live()).collect();
    for (index, &row) in live.iter().enumerate() {
        // pandas numbers the columns that have no name.
        let is_numbering = index == 0
            && row.width() > 1
            && row.filled().zip(0..).all(|(cell, position)| cell.parse() == Ok(position));
        let mut below = live[index + 1..].iter().skip_while(|next| is_units(next, row, lexicon));
        let data = below.next().filter(|data| data.has_data());
        let is_header =
            |data: &&&Row| !row.has_data() || (is_numbering && data.filled().count() > 1);
        let Some(data) = data.filter(is_header) else { continue };
        let width = row.filled().count();
        let is_lone_one =
            data.cell(0) == "1" && below.next().is_none_or(|next| next.cell(0) != "2");
        let fit = Some(fit(row, data, dialect))
            .filter(|&fit| fit == Fit::Exactly || !is_lone_one)
            .unwrap_or(Fit::No);
        if fit != Fit::No || width == data.filled().count() || width == data.numbers {
            // Only a header that stands right on its data speaks for a dialect.
            let fit = if data.after_gap { Fit::No } else { fit };
            return Some(Header { row: row.clone(), known: 0, has_data: true, fit });
        }
    }
    None
}

fn fit(header: &Row, data: &Row, dialect: Dialect) -> Fit {
    let has_empty_cells = data.width() == header.width() && header.filled().count() > 1;
    if data.used_width() == header.used_width() || has_empty_cells {
        Fit::Exactly
    } else if is_over_an_index(header, data, dialect) {
        Fit::ButForAnIndex
    } else {
        Fit::No
    }
}

/// Whether `header` has no cell for the first of `data`, as where pandas and R print row names.
pub fn is_over_an_index(header: &Row, data: &Row, dialect: Dialect) -> bool {
    let first = data.cell(0);
    let is_indented = dialect.is_spaced() && header.indent > data.indent + first.len();
    let is_row_name = (header.starts_quoted && data.starts_quoted)
        || (dialect != Dialect::COMMA
            && first == "1"
            && header.width() > 1
            && data.is_all_numbers());
    data.width() == header.width() + 1 && (is_indented || is_row_name)
}

/// Whether `row` gives the units or the types of the columns that `header` names.
pub fn is_units(row: &Row, header: &Row, lexicon: &dyn Lexicon) -> bool {
    let is_bracketed = |cell: &str| cell.starts_with(['(', '[', '<']) || cell == "-";
    let has_dashes = matches!(row.cell(0), "" | "-") && row.cells().any(|cell| cell == "-");
    row.is_live()
        && !row.has_data()
        && row.width() == header.width()
        && (row.cells().any(|cell| lexicon.is_unit(cell))
            || row.own().all(is_bracketed)
            || has_dashes)
}

/// How many columns `row` names, if it has no numbers and one of its own is the key.
fn known_columns(row: &Row, lexicon: &dyn Lexicon) -> Option<usize> {
    let is_sentence = || row.cells().any(|cell| listed("and of for the from with are is", cell));
    if row.used_width() > WIDEST_HEADER || row.numbers > 0 || is_sentence() {
        return None;
    }
    let meanings = row.cells().filter_map(|cell| lexicon.meaning(cell));
    let named = meanings.fold(0u32, |named, meaning| named | 1 << meaning);
    let has_key = named != 0 && row.own().any(|cell| lexicon.meaning(cell) == Some(KEY));
    has_key.then(|| named.count_ones() as usize)
}

fn known_header(rows: &[Row], dialect: Dialect, lexicon: &dyn Lexicon) -> Option<Header> {
    let mut best: Option<Header> = None;
    for (index, row) in rows.iter().enumerate() {
        let is_under_names = rows[..index].last().is_some_and(|above| {
            above.is_live()
                && above.numbers == 0
                && above.filled().count() > 1
                && is_units(row, above, lexicon)
        });
        let below = rows[index + 1..].iter().filter(|row| row.is_live());
        let candidate = match (&row.comment, below.clone().next()) {
            (None, _) if !is_under_names => Some(row.clone()),
            (Some(_), Some(next)) if next.has_data() => {
                commented_header(row, next.used_width(), lexicon)
            }
            _ => None,
        };
        let Some(row) = candidate else { continue };
        let Some(known) = known_columns(&row, lexicon) else { continue };
        // Two rows of text may come between, unless one is itself the header.
        let is_between = |next: &&Row| {
            next.has_data()
                || known_columns(next, lexicon).is_none()
                || is_units(next, &row, lexicon)
        };
        let data = below.take(3).take_while(is_between).find(|row| row.has_data());
        // Two words that are one heading, with a gap and then nothing but numbers, are a title.
        let is_title = |data: &Row| {
            data.after_gap && data.is_all_numbers() && lexicon.meaning(&row.words()).is_some()
        };
        if dialect == Dialect::Spaces && row.width() > 1 && known == 1 && data.is_some_and(is_title)
        {
            continue;
        }
        let fit = data.map_or(Fit::No, |data| fit(&row, data, dialect));
        let header = Header { row, known, has_data: data.is_some(), fit };
        if best.as_ref().is_none_or(|best| header.merit(dialect) > best.merit(dialect)) {
            best = Some(header);
        }
        if data.is_some() && rows.get(index + 1).is_some_and(Row::has_data) {
            break;
        }
    }
    best
}

/// NumPy writes its header behind `#`, and with whatever separator the author typed.
pub fn commented_header(comment: &Row, width: usize, lexicon: &dyn Lexicon) -> Option<Row> {
    let text =
        comment_text(comment.comment.as_ref()?).filter(|text| text.len() < 40 * WIDEST_HEADER)?;
    let after_label = text.split_once(':').map(|(_, names)| names);
    let mut best = None;
    for text in after_label.into_iter().chain([text]) {
        for dialect in Dialect::ALL {
            let Ok(Some(mut row)) = split_line(text, dialect, lexicon) else { continue };
            let Some(known) = known_columns(&row, lexicon) else { continue };
            let merit = (row.used_width() == width, known);
            // A list of column names is a header even if it is too short, which is then reported.
            let is_header = merit.0 || (known > 1 && known == row.used_width());
            if is_header && best.as_ref().is_none_or(|(best, _)| merit > *best) {
                row.number = comment.number;
                best = Some((merit, row));
            }
        }
    }
    best.map(|(_, row)| row)
}
