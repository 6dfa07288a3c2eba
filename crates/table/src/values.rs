//! What the first numbers of a column look like.

use crate::unit::Unit;
use nakagami_outage_grid::Grid;

const MOST_ROWS: usize = 200;

pub struct Values {
    pub count: usize,
    /// Whether a cell is an error, or a formula with no value.
    has_unknowns: bool,
    pub least: f64,
    pub most: f64,
    pub are_whole: bool,
    /// From 2 up, as numbers of antennas and sizes of constellations are.
    pub are_powers_of_two: bool,
    /// Two or more that go up by one, from 0 or 1 if there are only two.
    pub number_the_rows: bool,
    pub rise: bool,
    /// The last unit that stands in a cell.
    pub unit: Option<Unit>,
}

impl Values {
    pub fn of(grid: &Grid, column: usize) -> Self {
        let (least, most) = (f64::INFINITY, f64::NEG_INFINITY);
        let mut values = Self {
            count: 0,
            has_unknowns: false,
            least,
            most,
            are_whole: true,
            are_powers_of_two: true,
            number_the_rows: true,
            rise: true,
            unit: None,
        };
        for row in grid.data().take(MOST_ROWS) {
            values.has_unknowns |= row.content(column).is_unknown();
            let Some(number) = row.value(column) else { continue };
            let (value, unit) = (number.value, Unit::named(number.unit));
            if value.is_infinite() || (unit.is_none() && !number.unit.is_empty()) {
                continue;
            }
            // The first three decide, since a row may have been deleted further down.
            values.number_the_rows &= !(1..3).contains(&values.count) || value == values.most + 1.0;
            values.are_powers_of_two &= value > 1.0 && (value as u32).count_ones() == 1;
            values.rise &= value > values.most;
            values.are_whole &= value.fract() == 0.0;
            (values.least, values.most) = (values.least.min(value), values.most.max(value));
            values.unit = unit.or(values.unit);
            values.count += 1;
        }
        values.rise &= values.count > 1;
        values.number_the_rows &=
            values.are_whole && (values.count > 2 || (values.count == 2 && values.least <= 1.0));
        values
    }

    /// Whether the column has no numbers, nor anything that stands for one.
    pub fn are_absent(&self) -> bool {
        self.count == 0 && !self.has_unknowns
    }

    /// Whether they number the rows too plainly to be values of m, which may well be 1, 2 or 2, 3, 4.
    pub fn are_an_index(&self) -> bool {
        self.number_the_rows && self.count > 2 && self.least <= 1.0
    }

    /// Whether they look more like channels, distances or identifiers than like an m or a K.
    pub fn are_large(&self) -> bool {
        self.most > if self.are_whole { 10.0 } else { 100.0 }
    }
}
