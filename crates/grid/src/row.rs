//! One row of cells.

use crate::lexicon::Lexicon;

/// A comment, or other text beside the table.
pub struct Remark {
    /// Its line in the file.
    pub line: usize,
    /// What it says.
    pub text: String,
}

/// The cells share one string, so a row costs two allocations however wide it is.
#[derive(Clone, Default)]
pub struct Row {
    /// From 1. [`crate::Layout`] says what it counts.
    pub number: usize,
    /// How many further lines a quoted cell takes.
    pub extra_lines: usize,
    /// Whether an empty line or a rule comes just before.
    pub after_gap: bool,
    /// Whether the caller asked to leave its line out.
    pub is_left_out: bool,
    /// The whole line, if it starts with a comment sign.
    pub comment: Option<String>,
    /// How many cells are numbers.
    pub numbers: usize,
    /// The spaces in front of the first cell.
    pub(crate) indent: usize,
    pub(crate) starts_quoted: bool,
    text: String,
    ends: Vec<usize>,
}

impl Row {
    pub(crate) fn at(number: usize) -> Self {
        Self { number, ..Self::default() }
    }

    pub(crate) fn push(&mut self, cell: &str, lexicon: &dyn Lexicon) {
        // Excel guards text with `="…"` or a leading apostrophe, and Markdown has `$…$`.
        let cell = cell.trim_ascii();
        let cell = cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(['"', '\'', ' ']);
        let cell = cell.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(cell);
        self.numbers += usize::from(lexicon.is_number(cell));
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    /// Makes one cell of `count`, from `first` on.
    pub(crate) fn join(&mut self, first: usize, count: usize) {
        for index in (first..first + count - 1).rev() {
            let at = self.ends.remove(index);
            self.text.insert(at, ' ');
            self.ends[index..].iter_mut().for_each(|end| *end += 1);
        }
    }

    /// Puts an empty cell in front.
    pub(crate) fn shift(&mut self) {
        self.ends.insert(0, 0);
    }

    /// How many cells it has.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Empty beyond the row's end.
    pub fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }

    /// Every cell.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The width without empty cells at the end.
    pub fn used_width(&self) -> usize {
        (0..self.width()).rfind(|&index| !self.cell(index).is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether it is neither a comment nor left out.
    pub fn is_live(&self) -> bool {
        self.comment.is_none() && !self.is_left_out
    }

    /// Whether it is live, and more than text.
    pub fn has_data(&self) -> bool {
        self.is_live() && self.numbers > 0
    }

    /// Whether it is live, and has no text.
    pub fn is_all_numbers(&self) -> bool {
        self.is_live() && self.numbers == self.filled().count()
    }

    /// The row as a message shows it.
    pub fn words(&self) -> String {
        self.comment.clone().unwrap_or_else(|| self.filled().collect::<Vec<_>>().join(" "))
    }
}
