//! The rows of an array, written in brackets or printed by MATLAB or R.

use crate::fault::{Fault, Result, bad_row, invalid, truncated};
use crate::split::{Dialect, split_line};
use crate::{MOST_RECORDS, grid::Grid, lexicon::Lexicon, row::Row};
use std::mem::take;

pub const DOUBTFUL_COMMA: &str =
    "has a comma that could be decimal; write decimal points, and a space after each comma";

/// Reads the array that opens `text`, and returns what follows it.
/// `may_continue` says that `...` at the end of a line is MATLAB's continuation.
pub fn bracketed<'a>(
    text: &'a str,
    first_line: usize,
    may_continue: bool,
    lexicon: &dyn Lexicon,
) -> Result<(Vec<Row>, &'a str)> {
    let (mut rows, mut row) = (Vec::new(), Row::default());
    let (mut line, mut depth, mut start) = (first_line, 0usize, 0);
    let (mut continued, mut has_explicit_rows) = (false, false);
    // In float('inf') and np.float64(2.5), the brackets are part of one value.
    let mut in_call = false;
    let (mut has_tight_comma, mut has_bare_space) = (false, false);
    for (at, sign) in text.match_indices(['[', ']', '(', ')', '{', ';', ',', ' ', '\t', '\n']) {
        let word = &text[start..at];
        start = at + 1;
        match (word, sign) {
            (_, "{") => {
                let reason = "this is a list of JSON objects, not a table; save it as CSV";
                return Err(invalid(reason));
            }
            ("float" | "np.float64" | "np.float32" | "np.int64", "(") => in_call = true,
            ("...", "\n") if may_continue && depth == 1 && row.width() > 0 => continued = true,
            ("..." | "…", _) => return Err(truncated(line)),
            ("", _) => {}
            (_, "(" | "[") => {
                return Err(bad_row(
                    line,
                    word,
                    "is not a number; run the code and paste its result",
                ));
            }
            _ => {
                if row.width() == 0 {
                    row.number = line;
                }
                row.push(word, lexicon);
                continued = false;
            }
        }
        if !word.is_empty() && text[start..].starts_with(|c: char| c.is_ascii_digit()) {
            has_tight_comma |= sign == ",";
            has_bare_space |= sign == " ";
            if has_tight_comma && has_bare_space {
                return Err(bad_row(line, text, DOUBTFUL_COMMA));
            }
        }
        let mut ends_row = false;
        match sign {
            "(" if in_call => {}
            ")" if in_call => in_call = false,
            "[" | "(" => depth += 1,
            "]" | ")" | ";" => {
                depth = depth.saturating_sub(usize::from(sign != ";"));
                has_explicit_rows |= depth > 0;
                ends_row = true;
            }
            "," => continued = true,
            "\n" => {
                line += 1;
                ends_row = depth == 1 && !continued;
            }
            _ => {}
        }
        if ends_row && row.width() > 0 {
            rows.push(take(&mut row));
        }
        if rows.len() > MOST_RECORDS {
            return Err(Fault::too_many_rows());
        }
        if depth == 0 {
            return Ok((
                if has_explicit_rows { rows } else { unwrapped(rows, lexicon) },
                &text[start..],
            ));
        }
    }
    Err(bad_row(first_line, text, "opens a bracket that never closes; paste all of it"))
}

/// NumPy wraps a long vector into lines of one length and a shorter last one.
fn unwrapped(mut rows: Vec<Row>, lexicon: &dyn Lexicon) -> Vec<Row> {
    if let [first, full @ .., last] = &mut rows[..]
        && first.width() > last.width().max(3)
        && full.iter().all(|row| row.width() == first.width())
    {
        full.iter().chain([&*last]).flat_map(Row::cells).for_each(|cell| first.push(cell, lexicon));
        rows.truncate(1);
    }
    rows
}

/// Values without brackets, as in `p = 1, 2, 3`.
pub fn loose(text: &str, line: usize, lexicon: &dyn Lexicon) -> Result<Row> {
    let text = text.trim_end_matches([',', ' ']);
    // In "1,5 2,5" the commas are decimal.
    let is_list = text.contains(", ") || !text.contains(' ');
    let mut row =
        split_line(text, if is_list { Dialect::COMMA } else { Dialect::Spaces }, lexicon)?
            .unwrap_or_default();
    row.number = line;
    Ok(row)
}

/// The `e-03` of MATLAB's common factor `1.0e-03 *`.
pub fn scale_exponent(line: &str) -> Option<&str> {
    let factor = line.strip_suffix('*')?.trim_ascii().strip_prefix('1')?;
    Some(factor.trim_start_matches(['.', '0'])).filter(|exponent| exponent.starts_with('e'))
}

/// MATLAB's `Columns 1 through 7` above each part of a wide array.
pub fn is_column_range(line: &str) -> bool {
    let range = line.strip_prefix("Columns ").or_else(|| line.strip_prefix("Column "));
    range.is_some_and(|range| {
        let is_part = |word: &str| matches!(word, "through" | "and") || word.parse::<u32>().is_ok();
        range.trim_end_matches(':').split(' ').all(is_part)
    })
}

pub fn starts_output(line: &str) -> bool {
    is_column_range(line) || line.starts_with(|c| matches!(c, '0'..='9' | '-' | '.'))
}

/// What follows the `[1] ` that R prints before each line of a vector.
pub fn after_position(line: &str) -> Option<&str> {
    let rest = line.strip_prefix('[')?.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.strip_prefix("] ").filter(|values| starts_output(values.trim_ascii_start()))
}

/// Reads a console's display of an array, up to the next statement.
pub fn printed<'a>(
    mut text: &'a str,
    mut line: usize,
    grid: &mut Grid,
    lexicon: &dyn Lexicon,
) -> Result<(Vec<Row>, &'a str)> {
    let (mut rows, mut next_row, mut exponent) = (Vec::<Row>::new(), 0, "");
    while let Some((source, rest)) = text.split_once('\n') {
        let values = after_position(source);
        next_row = if values.is_some() { 0 } else { next_row };
        let source = values.unwrap_or(source).trim_ascii_start();
        let first_word = source.split_ascii_whitespace().next().unwrap_or_default();
        if let Some(scale) =
            scale_exponent(source).filter(|scale| rows.is_empty() && scale.len() < 6)
        {
            exponent = scale;
        } else if is_column_range(source) {
            next_row = 0;
        } else if starts_output(source) || lexicon.is_number(first_word) || first_word == "NaN" {
            if next_row == rows.len() {
                rows.push(Row::at(line));
            }
            for word in source.split_ascii_whitespace() {
                let scale =
                    if word.ends_with(|c: char| c.is_ascii_digit()) { exponent } else { "" };
                rows[next_row].push(&format!("{word}{scale}"), lexicon);
            }
            next_row += 1;
        } else if !source.is_empty() {
            break;
        }
        if rows.len() > MOST_RECORDS {
            return Err(Fault::too_many_rows());
        }
        (text, line) = (rest, line + 1);
    }
    grid.note_printout();
    Ok((rows, text))
}
