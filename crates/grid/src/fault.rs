//! Why a file gives no grid.

use crate::{MOST_BYTES, MOST_RECORDS};

const LONGEST_QUOTE: usize = 40;

pub type Result<T> = std::result::Result<T, Fault>;

/// A file that cannot be cut into cells.
#[derive(Clone, Debug)]
pub struct Fault {
    /// What is wrong and how to mend it.
    pub reason: String,
    /// Whether the file is merely too large.
    pub is_limit: bool,
}

/// `text` on one line, and cut short if need be.
pub fn shortened(text: &str) -> String {
    let mut chars = text.trim_ascii().chars().map(|c| if c < ' ' { ' ' } else { c });
    let mut start: String = chars.by_ref().take(LONGEST_QUOTE).collect();
    start.extend(chars.next().map(|_| '…'));
    start
}

/// `text` [`shortened`], in quotation marks.
pub fn quote(text: &str) -> String {
    format!("\"{}\"", shortened(text))
}

pub fn invalid(reason: impl Into<String>) -> Fault {
    Fault { reason: reason.into(), is_limit: false }
}

/// A fault in a whole row; `fault` continues the sentence.
pub fn bad_row(line: usize, text: &str, fault: &str) -> Fault {
    invalid(format!("row {line} ({}) {fault}", quote(text)))
}

pub fn too_large(what: &str) -> Fault {
    let advice = "remove the columns and rows that are not needed";
    let reason = format!("{what} is larger than {} MB; {advice}", MOST_BYTES >> 20);
    Fault { reason, is_limit: true }
}

pub fn truncated(line: usize) -> Fault {
    invalid(format!(
        "row {line} shows that a printout left values out; save the whole table as CSV"
    ))
}

impl Fault {
    /// More records than [`MOST_RECORDS`].
    pub fn too_many_rows() -> Self {
        Self {
            reason: format!("the table has over {MOST_RECORDS} entries; split it"),
            is_limit: true,
        }
    }
}
