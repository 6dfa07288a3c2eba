//! Puts each record in a row and each quantity under its heading, whichever way the file has them.

use crate::fault::{Fault, Result, bad_row, truncated};
use crate::grid::{Grid, Layout, Series};
use crate::lexicon::{KEY, Lexicon};
use crate::sniff::{Header, commented_header, is_over_an_index, is_units};
use crate::{MOST_RECORDS, cell::Content, number, row::Row, split::Dialect};
use std::mem::take;

/// A table that runs in rows has no more than this.
const MOST_SERIES: usize = 200;
/// Trying every dialect on a comment is slow.
const MOST_COMMENTS_TRIED: usize = 100;

/// `grid` has all the file's rows, and `header` is what the first of them suggested.
pub fn arrange(grid: &mut Grid, header: Option<Header>, lexicon: &dyn Lexicon) -> Result<()> {
    for row in grid.rows.iter().filter(|row| !row.is_left_out) {
        refuse_partial_printout(row, grid.dialect)?;
    }
    if runs_in_rows(&grid.rows, header.as_ref().map_or(0, |header| header.known), lexicon) {
        return turn(grid, lexicon);
    }
    grid.header = series_name(grid, lexicon).or(header.map(|header| header.row));
    if let Some(mut header) = grid.header.take() {
        grid.rows.retain(|row| row.number != header.number);
        take_units(grid, &header, lexicon);
        line_up(grid, &mut header, lexicon);
        uncomment_later_headers(grid, &header, lexicon);
        grid.header = Some(header);
    } else if let [row] = &grid.data().collect::<Vec<_>>()[..]
        && row.numbers > 3
        && row.is_all_numbers()
    {
        // One long row is a list.
        turn(grid, lexicon)?;
    }
    Ok(())
}

fn refuse_partial_printout(row: &Row, dialect: Dialect) -> Result<()> {
    let is_ellipsis = |cell: &str| matches!(cell, ".." | "..." | "…" | "⋮");
    let is_cut = match &row.comment {
        Some(comment) => comment.contains(" more row") || comment.contains(" more variable"),
        None if matches!(dialect, Dialect::COMMA | Dialect::Cells) => row.filled().all(is_ellipsis),
        None => row.cells().any(is_ellipsis) || row.cell(0).contains("max.print"),
    };
    if is_cut {
        return Err(truncated(row.number));
    }
    if dialect.is_spaced() && row.cells().last() == Some("\\") {
        let fault = "is wrapped onto later rows by the printout; save the table as CSV";
        return Err(bad_row(row.number, &row.words(), fault));
    }
    Ok(())
}

/// A pandas Series prints its index and its values, and its name below them.
fn series_name(grid: &mut Grid, lexicon: &dyn Lexicon) -> Option<Row> {
    let footer = grid.rows.last().filter(|row| row.is_live() && grid.header.is_none())?.words();
    let (start, _) = footer.split_once("dtype:")?;
    let name = start.strip_prefix("Name:").unwrap_or("values").trim_end_matches([',', ' ']);
    let mut header = Row::default();
    (1..grid.data().next()?.width()).for_each(|_| header.push("", lexicon));
    header.push(name, lexicon);
    let line = grid.rows.pop()?.number;
    grid.remark(line, &footer);
    grid.note_printout();
    Some(header)
}

fn take_units(grid: &mut Grid, header: &Row, lexicon: &dyn Lexicon) {
    let is_upright = grid.series().is_empty();
    let next = grid.rows.iter().position(|row| !is_upright || row.number > header.number);
    let next = next.filter(|&at| is_units(&grid.rows[at], header, lexicon));
    grid.units = next.map(|at| grid.rows.remove(at));
}

/// Mends what leaves a header and its data with different numbers of cells.
fn line_up(grid: &mut Grid, header: &mut Row, lexicon: &dyn Lexicon) {
    if grid.dialect == Dialect::Spaces {
        join_words(&mut grid.rows, header, lexicon);
    }
    let mut data = grid.rows.iter().filter(|row| is_data_under(header, row));
    let Some(first) = data.next() else { return };
    let is_numbered = first.cell(0) != "1" || data.next().is_some_and(|row| row.cell(0) == "2");
    let is_spaced = grid.dialect.is_spaced();
    // R writes no heading above its row names.
    let is_named = first.used_width() == header.width() + 1
        && lexicon.heads_numbers(header.cell(0))
        && first.value(0).is_none()
        && first.content(0) == Content::Text
        && !number::is_blank(first.cell(0));
    if is_named
        || is_over_an_index(header, first, grid.dialect)
            && (is_numbered || header.indent > 0 || header.starts_quoted)
    {
        if header.indent > 0 {
            grid.note_printout();
        }
        header.shift();
        grid.units.iter_mut().for_each(Row::shift);
    } else if is_spaced && starts_right_of(header, first) {
        grid.is_aligned = header.cells().all(|cell| lexicon.meaning(cell).is_some());
    }
    grid.is_aligned &= !is_spaced
        || grid.rows.iter().any(|row| is_data_under(header, row) && row.width() == header.width());
}

/// Also if it is left out, so that the columns stay as they are.
fn is_data_under(header: &Row, row: &Row) -> bool {
    row.number > header.number && row.numbers > 0 && row.comment.is_none()
}

/// Whether `header` leaves a blank above the first cell of `data`, as pandas does above its index.
fn starts_right_of(header: &Row, data: &Row) -> bool {
    header.indent >= data.indent + data.cell(0).len() + 2
}

/// Text from a PDF has the same single space between the words of a heading or a name as between cells.
fn join_words(rows: &mut [Row], header: &mut Row, lexicon: &dyn Lexicon) {
    let data: Vec<&Row> =
        rows.iter().filter(|row| is_data_under(header, row)).take(MOST_SERIES).collect();
    let widths = data.iter().map(|row| row.width() - usize::from(starts_right_of(header, row)));
    let Some(width) = widths.min() else { return };
    let is_one_heading =
        width == 1 && header.cells().filter_map(|cell| lexicon.meaning(cell)).count() < 2;
    for at in (1..header.width()).rev() {
        let joined = format!("{} {}", header.cell(at - 1), header.cell(at));
        if header.width() > width && (is_one_heading || lexicon.meaning(&joined).is_some()) {
            header.join(at - 1, 2);
        }
    }
    let shares_first_word = data.len() > 1 && data.iter().all(|row| row.cell(0) == data[0].cell(0));
    let has_names = lexicon.meaning(header.cell(0)).is_none();
    for row in rows.iter_mut().filter(|row| has_names && is_data_under(header, row)) {
        let words = (row.width() + 1).saturating_sub(header.width());
        let is_word = |at: usize| !lexicon.is_number(row.cell(at));
        // The number in "Site 4" could be a value, unless every row is a site.
        if (2..10).contains(&words) && is_word(0) && (is_word(words - 1) || shares_first_word) {
            row.join(0, words);
        }
    }
}

/// A second header behind a comment sign must be seen as one.
fn uncomment_later_headers(grid: &mut Grid, header: &Row, lexicon: &dyn Lexicon) {
    let Some(start) = grid.rows.iter().position(|row| row.has_data() && row.number > header.number)
    else {
        return;
    };
    let comments =
        grid.rows[start..].iter_mut().filter(|row| row.comment.is_some() && !row.is_left_out);
    for row in comments.take(MOST_COMMENTS_TRIED) {
        let found = commented_header(row, header.used_width(), lexicon);
        if let Some(found) =
            found.filter(|found| found.cells().filter_map(|cell| lexicon.meaning(cell)).count() > 1)
        {
            *row = found;
        }
    }
}

/// What the name in front of a row's values means.
fn meaning_of(row: &Row, lexicon: &dyn Lexicon) -> Option<usize> {
    let mut cells = row.filled();
    lexicon.meaning(cells.next().filter(|_| row.is_live() && cells.next().is_some())?)
}

/// `in_header` is how many names are known in the best row, were it a header.
fn runs_in_rows(rows: &[Row], in_header: usize, lexicon: &dyn Lexicon) -> bool {
    if in_header > 1 || rows.iter().filter(|row| row.is_live()).count() > MOST_SERIES {
        return false;
    }
    let named: Vec<&Row> =
        rows.iter().filter(|row| row.has_data() && meaning_of(row, lexicon).is_some()).collect();
    if !named.iter().any(|row| meaning_of(row, lexicon) == Some(KEY)) {
        return false;
    }
    // Records too may be called I, P or M.
    let is_plain = match in_header {
        0 => {
            named.iter().any(|row| row.cell(0) != "I")
                || rows.iter().filter(|row| row.has_data()).count() == 1
        }
        _ => named.iter().any(|row| {
            meaning_of(row, lexicon) != Some(KEY)
                && !matches!(row.cell(0).as_bytes(), [b'A'..=b'Z'])
        }),
    };
    is_plain && !rows[1..].iter().any(Row::is_all_numbers)
}

/// For a table whose rows start with their names, and whose columns are the records.
fn turn(grid: &mut Grid, lexicon: &dyn Lexicon) -> Result<()> {
    let rows = take(&mut grid.rows);
    let is_known = |row: &Row| meaning_of(row, lexicon).is_some();
    let named = rows.iter().find(|row| is_known(row) && row.has_data());
    let Some(first) = named.or(rows.iter().find(|row| row.has_data())) else { return Ok(()) };
    let margin = first.cells().take_while(|cell| cell.is_empty()).count();
    let mut columns = Vec::new();
    for row in &rows {
        let mut row = row.clone();
        // pandas prints no name above the names.
        if grid.dialect.is_spaced() && row.indent > first.indent && row.width() + 1 == first.width()
        {
            row.shift();
        }
        let is_shifted = row.width() != first.width()
            && (grid.dialect.is_spaced()
                || (grid.dialect == Dialect::COMMA && row.width() > first.width()));
        if is_known(&row)
            && row.has_data()
            && (is_shifted || lexicon.meaning(row.cell(margin)).is_none())
        {
            let fault =
                format!("does not line up with row {}; give each as many cells", first.number);
            return Err(bad_row(row.number, &row.words(), &fault));
        }
        let is_as_long = row.used_width() == first.used_width();
        let is_footer = row.after_gap && row.number > first.number;
        let is_text = named.is_some() && is_as_long && !is_footer;
        if row.is_live()
            && !is_shifted
            && (is_known(&row) || (row.has_data() && is_as_long) || is_text)
        {
            columns.push(row);
        } else if !row.is_left_out {
            grid.remark(row.number, &row.words());
        }
    }
    grid.notes.push("The table runs in rows; each column was read as one entry.");
    grid.layout = Layout::Sideways(
        columns
            .iter()
            .map(|row| Series {
                lines: row.number..=row.number + row.extra_lines,
                is_single: false,
            })
            .collect(),
    );
    if grid.dialect.is_spaced() {
        grid.dialect = Dialect::COMMA;
    }
    transpose(grid, &columns, named.map(|_| margin), 1, lexicon)
}

/// Makes `columns` the grid's. Their cells at `names` are the header, and the rows are what follows.
/// A row's number is `first_number` more than the position of its cells.
pub fn transpose(
    grid: &mut Grid,
    columns: &[Row],
    names: Option<usize>,
    first_number: usize,
    lexicon: &dyn Lexicon,
) -> Result<()> {
    let length = columns.iter().map(Row::used_width).max().unwrap_or(0);
    if length > MOST_RECORDS + 3 {
        return Err(Fault::too_many_rows());
    }
    let across = |index: usize| {
        let mut row = Row::at(index + first_number);
        columns.iter().for_each(|column| row.push_from(column, index, lexicon));
        row
    };
    grid.rows = (names.map_or(0, |at| at + 1)..length)
        .map(across)
        .filter(|row| row.used_width() > 0)
        .collect();
    if let Some(header) = names.map(across) {
        take_units(grid, &header, lexicon);
        grid.header = Some(header);
    }
    Ok(())
}
