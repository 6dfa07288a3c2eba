//! One row of cells.

use crate::cell::{Content, is_error_value};
use crate::lexicon::Lexicon;
use crate::number::{self, Mark, Number};

/// A comment, or other text beside the table.
#[derive(Clone)]
pub struct Remark {
    /// Its line in the file.
    pub line: usize,
    /// What it says.
    pub text: String,
}

/// The cells share one string, so a row costs few allocations however wide it is.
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
    /// How many stand for a number that is not known: errors, unsaved formulas and those in strange units.
    unknowns: usize,
    /// The spaces in front of the first cell.
    pub(crate) indent: usize,
    pub(crate) starts_quoted: bool,
    text: String,
    ends: Vec<usize>,
    /// The cells that are more than their text, in order.
    typed: Vec<Typed>,
}

#[derive(Clone, Copy)]
struct Typed {
    index: usize,
    content: Content,
    is_merged: bool,
}

impl Row {
    pub(crate) fn at(number: usize) -> Self {
        Self { number, ..Self::default() }
    }

    pub(crate) fn push(&mut self, cell: &str, lexicon: &dyn Lexicon) {
        self.push_typed(cell, Content::Text, false, lexicon);
    }

    pub(crate) fn push_from(&mut self, other: &Self, index: usize, lexicon: &dyn Lexicon) {
        self.push_typed(other.cell(index), other.content(index), other.is_merged(index), lexicon);
    }

    pub(crate) fn push_typed(
        &mut self,
        cell: &str,
        content: Content,
        is_merged: bool,
        lexicon: &dyn Lexicon,
    ) {
        if content != Content::Text || is_merged {
            self.typed.push(Typed { index: self.width(), content, is_merged });
        }
        // Excel guards text with `="…"` or a leading apostrophe, and Markdown has `$…$`.
        let cell = cell.trim_ascii();
        let cell = cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(['"', '\'', ' ']);
        let cell = cell.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(cell);
        let is_number = lexicon.is_number(cell);
        let is_value = !matches!(content, Content::Text | Content::Date) || is_error_value(cell);
        self.numbers += usize::from(is_number);
        self.unknowns += usize::from(is_value && !is_number);
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    /// Makes one cell of `count`, from `first` on. Only for text, as is `shift`.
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

    fn typed(&self, index: usize) -> Option<Typed> {
        self.typed.binary_search_by_key(&index, |typed| typed.index).ok().map(|at| self.typed[at])
    }

    /// What a cell holds.
    pub fn content(&self, index: usize) -> Content {
        match self.typed(index).map_or(Content::Text, |typed| typed.content) {
            Content::Text if self.unknowns > 0 && is_error_value(self.cell(index)) => {
                Content::Error
            }
            content => content,
        }
    }

    /// Whether a cell shows another, which is merged with it.
    pub fn is_merged(&self, index: usize) -> bool {
        self.typed(index).is_some_and(|typed| typed.is_merged)
    }

    /// The number that a cell holds, or that its text starts with.
    pub fn value(&self, index: usize) -> Option<Number<'_>> {
        let cell = self.cell(index);
        match self.content(index) {
            Content::Text => number::read(cell),
            Content::Number(value) => {
                let unit = cell.split_once(' ').map_or("", |(_, unit)| unit);
                Some(Number { value, mark: Mark::Unseen, unit })
            }
            Content::Date | Content::Error | Content::Unsaved => None,
        }
    }

    /// Every cell.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The cells that are not empty, nor show another.
    pub(crate) fn own(&self) -> impl Iterator<Item = &str> {
        let own = (0..self.width()).filter(|&index| !self.is_merged(index));
        own.map(|index| self.cell(index)).filter(|cell| !cell.is_empty())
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
        self.is_live() && self.numbers + self.unknowns > 0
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
