//! Faults that no single cell shows.

use crate::mapping::{Mapping, first_data};
use crate::options::{Choice, Options};
use crate::question::{Question, Remedy, Result};
use crate::sorter::{Sorter, Verdict};
use crate::{label, notes::Notes, power_unit::MOST_RECEIVED_DBM, role::Role, unit::Unit};
use nakagami_outage::Interferer;
use nakagami_outage_grid::{Dialect, Grid, Row, number, quote};

/// In dBm. Among levels that average less, a milliwatt is no reading.
const WEAK_LEVEL: f64 = -40.0;

/// A cell too many or too few moves values into the wrong columns.
pub struct Widths {
    expected: usize,
    /// That of the first row of data.
    usual: usize,
}

impl Widths {
    pub fn of(grid: &Grid, options: &Options) -> Self {
        let usual = first_data(grid).or(grid.header.as_ref()).map_or(0, Row::width);
        let named = grid.header.as_ref().map_or(usual, Row::width);
        let is_position = |(_, choice): &(Role, Choice)| matches!(choice, Choice::Position(_));
        // Who counts the columns does not need the header to fit.
        let is_counted =
            options.columns.as_ref().is_some_and(|columns| columns.iter().all(is_position));
        let is_short = !grid.dialect.is_spaced() && grid.data().all(|row| row.used_width() > named);
        Self {
            expected: if is_counted && (!grid.is_aligned || is_short) { usual } else { named },
            usual,
        }
    }

    pub fn check(&self, row: &Row, grid: &Grid) -> Result<()> {
        let (found, expected) = (row.width(), self.expected);
        // An empty cell too many still betrays a split number, unless every row has it.
        let is_split = grid.dialect == Dialect::COMMA && found > expected.max(self.usual);
        if !is_split
            && row.used_width() <= expected
            && (found == expected || !grid.dialect.is_spaced())
        {
            return Ok(());
        }
        let cause = format!(
            "row {} ({}) has {found} cells, not {expected}",
            row.number,
            quote(&row.words())
        );
        Err(Question::new(Remedy::Skip, cause, &[]))
    }
}

pub fn check_whole(
    grid: &Grid,
    mapping: &Mapping,
    sorter: &Sorter,
    interferers: &[Interferer],
    unit: Option<Unit>,
    notes: &mut Notes,
) -> Result<()> {
    let read: Vec<&Row> = grid
        .rows
        .iter()
        .zip(&sorter.verdicts)
        .filter(|(_, verdict)| **verdict == Verdict::Read)
        .map(|(row, _)| row)
        .collect();
    let (Some(first), Some(last)) = (read.first(), read.last()) else {
        let cause = "no rows of numbers were found; write a header such as m,power and a row for each interferer";
        return Err(Question::new(Remedy::File, cause.into(), &[]));
    };
    let is_one_number =
        |row: &Row| number::read(&format!("{},{}", row.cell(0), row.cell(1))).is_some();
    if mapping.is_by_order
        && grid.dialect == Dialect::COMMA
        && first.width() == 2
        && grid.data().take(20).all(is_one_number)
    {
        notes.add(
            "Commas were read as separators, not as decimal commas; a header settles it.".into(),
        );
    }
    let power = mapping.require_power(grid)?.index;
    let ask = |cause: String, rows: &[&Row]| {
        let mut question = Question::new(Remedy::SkipOrKeep, cause, &[]);
        question.rows.extend(rows.iter().map(|row| row.number));
        Err(question)
    };
    if matches!(unit, Some(Unit::Dbm | Unit::NegatedDbm)) {
        let mut rows = without_reading(interferers, &read, mapping);
        rows.retain(|row| !sorter.is_kept(row));
        if let Some(row) = rows.first() {
            let (place, level) = (grid.place(row, power), quote(row.cell(power)));
            let fault = "is no likely received level, and may stand for no reading";
            return ask(format!("{place}: {level} {fault}"), &rows);
        }
    }
    if !sorter.is_kept(last) && ends_with_a_sum(interferers, &read, mapping) {
        let place = grid.place(last, power);
        return ask(format!("the last power, in {place}, is the sum of the others"), &[last]);
    }
    Ok(())
}

/// Scanners write −1, 0, 1 or a number such as 99 or 127 where they have no level.
fn without_reading<'a>(
    interferers: &[Interferer],
    rows: &[&'a Row],
    mapping: &Mapping,
) -> Vec<&'a Row> {
    let levels = || interferers.iter().map(|interferer| 10.0 * interferer.power().log10());
    let is_stand_in = |dbm: f64| dbm.abs() < 1.0 + 1e-9 || dbm > MOST_RECEIVED_DBM;
    let excess: f64 = levels().filter(|&dbm| !is_stand_in(dbm)).map(|dbm| dbm - WEAK_LEVEL).sum();
    let is_missing =
        |dbm| (is_stand_in(dbm) && excess < 0.0) || (mapping.assumes_dbm && dbm >= 0.0);
    levels().zip(rows).filter(|&(dbm, _)| is_missing(dbm)).map(|(_, &row)| row).collect()
}

/// Whether the last interferer is a total with no label, or with one that is not known.
fn ends_with_a_sum(interferers: &[Interferer], rows: &[&Row], mapping: &Mapping) -> bool {
    let ([others @ .., last], [above @ .., row]) = (interferers, rows) else { return false };
    let [a, b, ..] = others else { return false };
    let sum: f64 = others.iter().map(Interferer::power).sum();
    let is_near = |x: f64, y: f64, tolerance: f64| (x / y - 1.0).abs() < tolerance;
    let is_set_off = row.filled().count() < above[0].filled().count()
        || row.cells().any(|cell| label::read(cell).is_some());
    // 1, 1, 2 and 1, 2, 3 are what people make up.
    let is_made_up = others.iter().all(|other| other.power() == a.power())
        || (others.len() == 2 && is_near(2.0 * a.power(), b.power(), 1e-9));
    // A row with an m of its own is an interferer, unless that is a sum too.
    let m = |row: &&Row| Some(row.value(mapping.get(Role::M)?.index)?.value);
    let is_bare = || above.iter().map(m).sum::<Option<f64>>() == m(row);
    // A rounded total in dB is within a tenth of one.
    if is_set_off {
        is_near(sum, last.power(), 0.024)
    } else {
        is_near(sum, last.power(), 1e-3)
            && !is_made_up
            && others.iter().all(|other| other.power() != last.power())
            && is_bare()
    }
}
