//! What a row is, by its own cells: values, a total, or a sign that the table is not all there.

use crate::columns::Columns;
use crate::heading::{Role, listed, squash};
use crate::message::{bad_row, truncated};
use crate::{fading_name, number, row::Row, split::Dialect};
use nakagami_outage::Result;

pub fn has_values(row: &Row, columns: &Columns) -> bool {
    columns.iter().any(|column| number::is_number(row.cell(column.index)))
        || fading_name::is_name(columns.cell(row, Role::Fading))
}

pub fn is_total_label(cell: &str) -> bool {
    const LABELS: &str = "total totals subtotal grandtotal totalpower totalinterference sum Σ \
                          mean average avg summe gesamt somme suma totale";
    let could_be = cell.len() < 24 && !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    could_be && listed(LABELS, &squash(cell))
}

pub fn refuse_partial_printout(row: &Row, dialect: Dialect) -> Result<()> {
    let is_ellipsis = |cell: &str| matches!(cell, ".." | "..." | "…" | "⋮");
    if row.filled().all(is_ellipsis) || (dialect != Dialect::COMMA && row.cells().any(is_ellipsis))
    {
        return Err(truncated(row.line));
    }
    if dialect.is_spaced() && row.cells().last() == Some("\\") {
        let fault = "is wrapped onto later rows by the printout; save the table as CSV";
        return Err(bad_row(row.line, &row.words(), fault));
    }
    Ok(())
}
