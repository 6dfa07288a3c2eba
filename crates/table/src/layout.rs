//! Arranges rows as a table with one interferer a row, whichever way the file lays it out.

use crate::columns::{Columns, Orientation};
use crate::heading::{self, Role, listed};
use crate::message::{bad_row, no_data, too_many_rows};
use crate::{notes::Notes, number, row::Row, row_kind, sniff::Header, split::Dialect, units_row};
use nakagami_outage::{Result, limits::MAX_ROWS};

pub struct Layout {
    pub columns: Columns,
    /// The header, or else the first row of data.
    pub pattern: Row,
    /// Everything below the header.
    pub rows: Vec<Row>,
    pub dialect: Dialect,
}

pub fn with_header(
    mut rows: Vec<Row>,
    header: Header,
    dialect: Dialect,
    notes: &mut Notes,
) -> Result<Layout> {
    let below = rows.split_off(header.index + 1);
    for row in &rows[..header.index] {
        if row.is_all_numbers() && row.numbers() >= header.known {
            let fault = "has numbers above the header; move the header to the top";
            return Err(bad_row(row.line, &row.words(), fault));
        }
        notes.remark(row.line, &row.words());
    }
    let mut pattern = header.row;
    row_kind::refuse_partial_printout(&pattern, dialect)?;
    let first = below.iter().find(|row| row.has_data());
    let indexed_width =
        first.filter(|first| dialect.is_spaced() && pattern.starts_right_of(first)).map(Row::width);
    if indexed_width == Some(pattern.width()) && header.known < pattern.width() {
        let fault = "does not line up with the values; separate the cells with commas or tabs";
        return Err(bad_row(pattern.line, &pattern.words(), fault));
    }
    if indexed_width == Some(pattern.width() + 1) {
        notes.add("This is a printout, whose values may be rounded; a CSV file keeps every digit.");
        let mut shifted = Row::at(pattern.line);
        [""].into_iter().chain(pattern.cells()).for_each(|cell| shifted.push(cell));
        pattern = shifted;
    }
    named(pattern, below, Orientation::Upright, dialect, notes)
}

pub fn without_header(mut rows: Vec<Row>, dialect: Dialect, notes: &mut Notes) -> Result<Layout> {
    let is_power_row = |row: &Row| role_of_row(row) == Some(Role::Power);
    if rows.iter().take(200).any(is_power_row) && !rows[1..].iter().any(Row::is_all_numbers) {
        return in_rows(rows, dialect, notes);
    }
    let mostly_numbers = |row: &Row| row.has_data() && 3 * row.numbers() >= row.filled().count();
    let start = rows.iter().position(mostly_numbers).ok_or_else(no_data)?;
    let data = rows.split_off(start);
    let pattern = data[0].clone();
    for row in &rows {
        if row.comment.is_none() && is_unknown_header(row, &pattern) {
            let fault = "names no power column; head one \"power\" or \"power (dBm)\", \
                         or put # in front of a title";
            return Err(bad_row(row.line, &row.words(), fault));
        }
        notes.remark(row.line, &row.words());
    }
    if data.len() == 1 && pattern.numbers() > 3 && pattern.is_all_numbers() {
        notes.add("There is no header; read the row of numbers as powers.");
        return transposed(&[labelled("power", &pattern)], Orientation::Transposed, 0, notes);
    }
    let columns = Columns::by_position(&data, notes)?;
    let could_be_one_number =
        |row: &Row| number::is_number(&format!("{},{}", row.cell(0), row.cell(1)));
    if dialect == Dialect::COMMA
        && pattern.width() == 2
        && data.iter().take(20).all(could_be_one_number)
    {
        notes.add("Commas were read as separators, not as decimal commas; a header settles it.");
    }
    Ok(Layout { columns, pattern, rows: data, dialect })
}

fn is_unknown_header(row: &Row, data: &Row) -> bool {
    // The names that MATLAB, R and Excel make up say nothing about the columns.
    let is_made_up = |cell: &str| {
        listed("var v column col", cell.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' '))
    };
    let width = row.filled().count();
    let names_m = row.cells().filter_map(heading::read).any(|found| found.role == Role::M);
    let has_shape = width == data.filled().count() || width == data.numbers();
    (has_shape || (names_m && !data.after_gap && width > 1)) && !row.filled().all(is_made_up)
}

fn role_of_row(row: &Row) -> Option<Role> {
    let is_series = row.comment.is_none() && row.filled().nth(1).is_some();
    heading::read(row.filled().next().filter(|_| is_series)?).map(|found| found.role)
}

/// A table whose rows start with their names, and whose columns are the interferers.
fn in_rows(rows: Vec<Row>, dialect: Dialect, notes: &mut Notes) -> Result<Layout> {
    let mut series: Vec<Row> = Vec::new();
    let mut labels = None;
    for row in rows {
        row_kind::refuse_partial_printout(&row, dialect)?;
        if role_of_row(&row).is_some() {
            series.push(row);
        } else if row.comment.is_none() && row.cells().skip(1).any(row_kind::is_total_label) {
            labels = Some(row);
        } else if row.has_data() {
            notes.ignored_row(row.line, &row.words());
        } else {
            notes.remark(row.line, &row.words());
        }
    }
    let margin = series[0].cells().take_while(|cell| cell.is_empty()).count();
    for row in &series {
        let shifted = dialect.is_spaced() && row.width() != series[0].width();
        let split_number = dialect == Dialect::COMMA && row.width() > series[0].width();
        if shifted
            || split_number
            || role_of_row(row) != heading::read(row.cell(margin)).map(|h| h.role)
        {
            let fault = format!(
                "does not line up with row {}; give each a cell for every interferer",
                series[0].line
            );
            return Err(bad_row(row.line, &row.words(), &fault));
        }
    }
    // Kept so that a column of totals is known as one.
    series.extend(labels);
    notes.add("The table runs in rows; read each column as one interferer.");
    let series: Vec<Row> = series.iter().map(|row| without_margin(row, margin)).collect();
    let layout = transposed(&series, Orientation::Transposed, margin + 1, notes)?;
    Ok(Layout { dialect: if dialect.is_spaced() { Dialect::COMMA } else { dialect }, ..layout })
}

fn without_margin(row: &Row, margin: usize) -> Row {
    let mut rest = Row::at(row.line);
    row.cells().skip(margin).for_each(|cell| rest.push(cell));
    rest
}

pub fn labelled(name: &str, values: &Row) -> Row {
    let mut row = Row::at(values.line);
    [name].into_iter().chain(values.filled()).for_each(|cell| row.push(cell));
    row
}

/// Turns rows that start with their names into columns. `offset` cells precede the first value.
pub fn transposed(
    series: &[Row],
    orientation: fn(Vec<usize>) -> Orientation,
    offset: usize,
    notes: &mut Notes,
) -> Result<Layout> {
    let length = series.iter().map(Row::used_width).max().unwrap_or(0);
    if length > MAX_ROWS + 3 {
        return Err(too_many_rows());
    }
    if let Some(extra) = series.get(2 * heading::ROLES) {
        return Err(bad_row(extra.line, extra.cell(0), "repeats a name; give each name one row"));
    }
    let column = |index: usize| {
        let mut row = Row::at(index + offset);
        series.iter().for_each(|source| row.push(source.cell(index)));
        row
    };
    let rows = (1..length).map(column).filter(|row| row.used_width() > 0).collect();
    let lines = series.iter().map(|row| row.line).collect();
    named(column(0), rows, orientation(lines), Dialect::COMMA, notes)
}

fn named(
    header: Row,
    mut rows: Vec<Row>,
    orientation: Orientation,
    dialect: Dialect,
    notes: &mut Notes,
) -> Result<Layout> {
    let mut columns = Columns::from_header(&header, &rows, orientation, notes)?;
    if columns.get(Role::Power).is_none() {
        let fault = "names no power column; head one \"power\" or \"power (dBm)\"";
        return Err(bad_row(header.line, &header.words(), fault));
    }
    units_row::absorb(&mut rows, &header, &mut columns, dialect, notes)?;
    Ok(Layout { columns, pattern: header, rows, dialect })
}
