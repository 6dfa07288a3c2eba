//! The row of units that may follow a header.

use crate::columns::{Column, Columns};
use crate::message::{bad_row, invalid, quote};
use crate::{heading::Role, notes::Notes, number, row::Row, row_kind, split::Dialect, unit::Unit};
use nakagami_outage::Result;

/// If the first of `rows` holds units, moves them into `columns`.
pub fn absorb(
    rows: &mut Vec<Row>,
    header: &Row,
    columns: &mut Columns,
    dialect: Dialect,
    notes: &mut Notes,
) -> Result<()> {
    if let Some(row) = rows.first().filter(|row| is_units_row(row, columns)) {
        if dialect.is_spaced() && row.width() != header.width() {
            let fault =
                "has units that match no column; put them in the header, as \"power (dBm)\"";
            return Err(bad_row(row.line, &row.words(), fault));
        }
        if row.cells().all(|cell| Unit::named(cell).is_none()) {
            notes.ignored_row(row.line, &row.words());
        }
        apply_units(row, columns)?;
        rows.remove(0);
    }
    Ok(())
}

fn is_units_row(row: &Row, columns: &Columns) -> bool {
    let has_unit = row.cells().any(|cell| Unit::named(cell).is_some());
    let power = columns.cell(row, Role::Power);
    let could_be_unit = power.starts_with(['(', '['])
        || power.starts_with("dB")
        || row.filled().all(|cell| cell == "-");
    row.comment.is_none() && !row_kind::has_values(row, columns) && (has_unit || could_be_unit)
}

fn apply_units(row: &Row, columns: &mut Columns) -> Result<()> {
    for column in columns.iter() {
        let text = row.cell(column.index);
        let unit = Unit::named(text);
        let is_blank = number::is_blank(text.trim_matches(['(', ')', '[', ']']));
        let fault = if unit.is_some() && column.unit.is_some() && unit != column.unit {
            "differs from the unit in the heading; keep one"
        } else if unit.is_none() && !is_blank && column.role == Role::Power {
            "is not a known unit; use dB, dBm, dBW, W, mW, μW, nW, pW or linear"
        } else {
            columns.set(Column { unit: unit.or(column.unit), ..column });
            continue;
        };
        return Err(invalid(format!(
            "{}: {} {fault}",
            columns.place(row, column.index),
            quote(text)
        )));
    }
    Ok(())
}
