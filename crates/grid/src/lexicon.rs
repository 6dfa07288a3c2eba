//! The words that the caller knows.

use crate::number;

/// The meaning of the heading that every table has.
pub const KEY: usize = 0;

/// Tells a header from a title, and `3 kg` from two cells.
pub trait Lexicon {
    /// Whether `word` is a unit, with or without brackets.
    fn is_unit(&self, word: &str) -> bool;

    /// A number below 32 for each thing that a heading can name.
    fn meaning(&self, heading: &str) -> Option<usize>;

    /// Whether a column with this heading is sure to hold numbers.
    fn heads_numbers(&self, heading: &str) -> bool;

    /// Whether `cell` is a number, with or without a unit.
    fn is_number(&self, cell: &str) -> bool {
        number::read(cell).is_some_and(|found| found.unit.is_empty() || self.is_unit(found.unit))
    }
}
