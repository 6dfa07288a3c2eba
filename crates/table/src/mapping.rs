//! Which column holds what.

use crate::options::{Choice, is_alike};
use crate::question::{Question, Remedy, Result};
use crate::{heading, notes::Notes, role::Role, unit::Unit, values::Values};
use nakagami_outage::Error;
use nakagami_outage_grid::{Grid, Row, quote};

/// Further columns can be read by position, but are not looked at otherwise.
const MOST_COLUMNS: usize = 1000;

#[derive(Clone, Copy)]
pub struct Column {
    pub index: usize,
    pub unit: Option<Unit>,
}

/// The column of each role.
#[derive(Default)]
pub struct Mapping {
    columns: [Option<Column>; Role::ALL.len()],
    /// The caller chose them.
    pub(crate) is_chosen: bool,
    /// They follow from their order, for want of a header.
    pub(crate) is_by_order: bool,
    /// The powers are levels whose dBm goes without saying.
    pub(crate) assumes_dbm: bool,
}

impl Mapping {
    pub(crate) fn choose(
        &mut self,
        grid: &Grid,
        choices: &[(Role, Choice)],
    ) -> nakagami_outage::Result<()> {
        self.is_chosen = true;
        for (role, choice) in choices {
            let refuse =
                |reason: String| Err(Error::invalid(role.name(), reason).within("columns"));
            let index = match choice {
                Choice::Position(index) if grid.rows.iter().any(|row| row.width() > *index) => {
                    *index
                }
                Choice::Position(index) => {
                    return refuse(format!(
                        "no row has a cell at position {index}; the first is 0"
                    ));
                }
                Choice::Heading(name) => match headed(grid, name)[..] {
                    [index] => index,
                    _ => {
                        let mut reason = format!(
                            "{} must head exactly one column; give a position, or one of:",
                            quote(name)
                        );
                        for column in 0..width(grid).min(40) {
                            reason += &format!(" {}", quote(grid.heading(column)));
                        }
                        return refuse(reason);
                    }
                },
            };
            if let Some(other) = self.role_of(index) {
                return refuse(format!("is the column of {} too", other.name()));
            }
            self.set(*role, index, stated_unit(grid, index).filter(|&unit| role.takes(unit)));
        }
        Ok(())
    }

    /// The role of the column at `index`, if it is read.
    pub fn role_of(&self, index: usize) -> Option<Role> {
        Role::ALL
            .into_iter()
            .find(|&role| self.get(role).is_some_and(|column| column.index == index))
    }

    pub(crate) fn get(&self, role: Role) -> Option<Column> {
        self.columns[role as usize]
    }

    pub(crate) fn set(&mut self, role: Role, index: usize, unit: Option<Unit>) {
        self.columns[role as usize] = Some(Column { index, unit });
    }

    pub(crate) fn indices(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().flatten().map(|column| column.index)
    }

    /// Empty if no column has the role.
    pub(crate) fn cell<'a>(&self, row: &'a Row, role: Role) -> &'a str {
        self.get(role).map_or("", |column| row.cell(column.index))
    }

    pub(crate) fn require_power(&self, grid: &Grid) -> Result<Column> {
        self.get(Role::Power).ok_or_else(|| {
            let numeric = |&column: &usize| !Values::of(grid, column).are_absent();
            let columns: Vec<usize> = (0..width(grid))
                .filter(numeric)
                .filter(|&column| !self.is_chosen && self.role_of(column).is_none())
                .collect();
            Question::new(Remedy::Columns, "no column is named as the power".into(), &columns)
        })
    }

    pub(crate) fn note_the_rest(&self, grid: &Grid, notes: &mut Notes) {
        let mut ignored = String::new();
        for column in 0..width(grid) {
            let is_used = || grid.data().any(|row| !row.cell(column).is_empty());
            if self.role_of(column).is_none() && (!grid.heading(column).is_empty() || is_used()) {
                ignored += if ignored.is_empty() { "Ignored " } else { ", " };
                ignored += &grid.name(column);
            } else if grid.series().get(column).is_some_and(|series| series.is_single) {
                notes.add(format!(
                    "The single value of {} was used for every interferer.",
                    quote(grid.heading(column))
                ));
            }
        }
        if !ignored.is_empty() {
            notes.add(ignored + ".");
        }
    }
}

/// The row that sets the shape of the data where no header does. Text with a number in it is a title.
pub fn first_data(grid: &Grid) -> Option<&Row> {
    let is_mostly_numbers =
        |row: &&Row| grid.header.is_some() || 3 * row.numbers >= row.filled().count();
    grid.data().find(is_mostly_numbers).or(grid.data().next())
}

pub fn width(grid: &Grid) -> usize {
    let named = grid.header.as_ref().map_or(0, Row::width);
    named.max(first_data(grid).map_or(0, Row::width)).min(MOST_COLUMNS)
}

/// The unit in a column's heading, or else under it.
pub fn stated_unit(grid: &Grid, column: usize) -> Option<Unit> {
    heading::unit_in(grid.heading(column))
        .or(Unit::named(grid.unit(column)))
        .filter(|_| grid.is_aligned)
}

fn headed(grid: &Grid, name: &str) -> Vec<usize> {
    let with = |matches: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..width(grid))
            .filter(|&column| grid.is_aligned && matches(grid.heading(column)))
            .collect()
    };
    let exact = with(&|heading| heading == name);
    if exact.is_empty() { with(&|heading| is_alike(heading, name)) } else { exact }
}
