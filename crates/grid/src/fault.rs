//! Why a file gives no grid.

use crate::MOST_RECORDS;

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

/// `text` in quotation marks, on one line, and cut short if need be.
pub fn quote(text: &str) -> String {
    let mut chars = text.trim_ascii().chars().map(|c| if c < ' ' { ' ' } else { c });
    let start: String = chars.by_ref().take(LONGEST_QUOTE).collect();
    format!("\"{start}{}\"", if chars.next().is_some() { "…" } else { "" })
}

pub fn invalid(reason: impl Into<String>) -> Fault {
    Fault { reason: reason.into(), is_limit: false }
}

/// A fault in a whole row; `fault` continues the sentence.
pub fn bad_row(line: usize, text: &str, fault: &str) -> Fault {
    invalid(format!("row {line} ({}) {fault}", quote(text)))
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
