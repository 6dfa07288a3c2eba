//! What the caller says about a table.

use crate::{heading, role::Role, unit::Unit};
use nakagami_outage_grid::{Grid, KEY, Lexicon};

const _: () = assert!(Role::Power as usize == KEY);

/// With the default, the reader proposes everything, and asks where the evidence is not plain.
#[derive(Clone, Default)]
pub struct Options {
    /// What the columns hold. With this, no other column is read.
    pub columns: Option<Vec<(Role, Choice)>>,
    /// The unit of the powers, in place of the one that their heading gives.
    pub unit: Option<Unit>,
    /// Lines of the file to leave out, from 1.
    pub skip_lines: Vec<usize>,
    /// Lines to read as interferers, whatever they look like.
    pub keep_lines: Vec<usize>,
    /// As `skip_lines`, where interferers are not lines: their columns, or their places in vectors.
    pub skip_entries: Vec<usize>,
    /// As `keep_lines`, likewise.
    pub keep_entries: Vec<usize>,
    /// A person is there to answer, so a documented reading that looks like a slip is a question.
    pub is_attended: bool,
}

/// One column.
#[derive(Clone)]
pub enum Choice {
    /// The one with this heading. Letter case and punctuation count only between two that match.
    Heading(String),
    /// From 0.
    Position(usize),
}

impl Options {
    /// The numbers of the rows of `grid` to skip, and to keep.
    pub(crate) fn rows(&self, grid: &Grid) -> [&[usize]; 2] {
        match grid.series() {
            [] => [&self.skip_lines, &self.keep_lines],
            _ => [&self.skip_entries, &self.keep_entries],
        }
    }
}

pub fn is_alike(heading: &str, name: &str) -> bool {
    let name = heading::squash(&nakagami_outage_grid::folded(name));
    !name.is_empty() && heading::squash(heading) == name
}

impl Lexicon for Options {
    fn is_unit(&self, word: &str) -> bool {
        Unit::named(word).is_some()
    }

    fn heads_numbers(&self, cell: &str) -> bool {
        heading::read(cell)
            .is_some_and(|found| !found.loose && !matches!(found.role, Role::Fading | Role::Unit))
    }

    fn meaning(&self, cell: &str) -> Option<usize> {
        let mut is_power_named = false;
        for (role, choice) in self.columns.iter().flatten() {
            let Choice::Heading(name) = choice else { continue };
            if cell == name || is_alike(cell, name) {
                return Some(*role as usize);
            }
            is_power_named |= *role == Role::Power;
        }
        heading::read(cell).filter(|_| !is_power_named).map(|found| found.role as usize)
    }
}
