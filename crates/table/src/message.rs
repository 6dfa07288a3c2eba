//! The pieces that errors and notes share.

use nakagami_outage::{Error, ErrorCode, limits::MAX_ROWS};

const LONGEST_QUOTE: usize = 40;

/// `text` in quotation marks, on one line, and cut short if need be.
pub fn quote(text: &str) -> String {
    let mut chars = text.trim_ascii().chars().map(|c| if c < ' ' { ' ' } else { c });
    let start: String = chars.by_ref().take(LONGEST_QUOTE).collect();
    format!("\"{start}{}\"", if chars.next().is_some() { "…" } else { "" })
}

pub fn invalid(reason: impl Into<String>) -> Error {
    Error::new(ErrorCode::InvalidInput, reason)
}

/// A fault in a whole row; `fault` continues the sentence.
pub fn bad_row(line: usize, text: &str, fault: &str) -> Error {
    invalid(format!("row {line} ({}) {fault}", quote(text)))
}

pub fn truncated(line: usize) -> Error {
    invalid(format!(
        "row {line} has \"...\" where a printout left values out; save the whole table as CSV"
    ))
}

pub fn too_many_rows() -> Error {
    let reason = format!(
        "the table has over {MAX_ROWS} entries; merge like interferers with a count column"
    );
    Error::new(ErrorCode::LimitExceeded, reason)
}

pub fn no_data() -> Error {
    invalid(
        "no rows of numbers were found; write a header such as m,power and a row for each interferer",
    )
}
