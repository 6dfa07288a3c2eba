//! One row of cells.

use crate::number;

/// The cells share one string, so a row costs two allocations however wide it is.
#[derive(Clone, Default)]
pub struct Row {
    /// Where the row starts in the file, from 1.
    pub line: usize,
    /// The spaces in front of the first cell.
    pub indent: usize,
    /// Whether an empty line comes just before.
    pub after_gap: bool,
    /// The whole line, if it starts with a comment sign.
    pub comment: Option<String>,
    /// A comment that follows the last cell.
    pub aside: Option<String>,
    text: String,
    ends: Vec<usize>,
}

impl Row {
    pub fn at(line: usize) -> Self {
        Self { line, ..Self::default() }
    }

    pub fn push(&mut self, cell: &str) {
        // Excel guards text with `="…"` or a leading apostrophe.
        let cell = cell.trim_ascii();
        let cell = cell.strip_prefix("=\"").unwrap_or(cell);
        self.text.push_str(cell.trim_matches(['"', '\'', ' ']));
        self.ends.push(self.text.len());
    }

    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Empty beyond the row's end.
    pub fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The width without empty cells at the end.
    pub fn used_width(&self) -> usize {
        (0..self.width()).rfind(|&index| !self.cell(index).is_empty()).map_or(0, |last| last + 1)
    }

    pub fn numbers(&self) -> usize {
        self.cells().filter(|cell| number::is_number(cell)).count()
    }

    /// Whether the row is neither a comment nor mere text.
    pub fn has_data(&self) -> bool {
        self.comment.is_none() && self.cells().any(number::is_number)
    }

    pub fn is_all_numbers(&self) -> bool {
        self.comment.is_none() && self.filled().all(number::is_number)
    }

    /// Whether this header leaves a blank above the first cell of `data`, as pandas does above its index.
    pub fn starts_right_of(&self, data: &Row) -> bool {
        self.indent >= data.indent + data.cell(0).len() + 2
    }

    /// The row as a message shows it.
    pub fn words(&self) -> String {
        self.comment.clone().unwrap_or_else(|| self.filled().collect::<Vec<_>>().join(" "))
    }
}
