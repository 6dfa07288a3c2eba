//! Vectors and matrices pasted from MATLAB, Python or R. Only literals are read; nothing is evaluated.

mod statement;
mod values;

use crate::arrange::{arrange, transpose};
use crate::fault::{Fault, Result, bad_row};
use crate::grid::{Grid, Layout, Series};
use crate::lexicon::{KEY, Lexicon};
use crate::split::{Dialect, Source};
use crate::{MOST_BYTES, MOST_RECORDS, row::Row};
use statement::{Variable, split_name, without_prompt, without_wrappers};

/// Whether one of the first lines opens an array, assigns the key or is a console's output.
pub fn is_code(source: Source) -> bool {
    let lines = source.text.lines().zip(1..).filter(|&(_, number)| !source.leaves_out(number));
    let lines = lines.map(|(line, _)| without_prompt(line)).filter(|line| !line.is_empty());
    let lines = lines.filter(|line| !line.starts_with(['#', '%'])).take(50);
    lines.flat_map(|line| line.split(';').take(8)).map(str::trim_ascii).any(|line| {
        let (name, value) = split_name(line.trim_start_matches(['{', ' ']));
        let bare = without_wrappers(value);
        let opens_array = bare.strip_prefix('[').map(str::trim_ascii_start).is_some_and(|inside| {
            inside.is_empty()
                || inside.starts_with(|c| matches!(c, '0'..='9' | '-' | '.' | '[' | '(' | '{'))
                || inside.starts_with("np.")
        });
        let assigns_key = source.lexicon.meaning(name) == Some(KEY) && !line.ends_with(':');
        // R prints "[1,]" before each row of a matrix.
        (opens_array && !line.ends_with("columns]") && !(name.is_empty() && line.contains(",] ")))
            || (assigns_key && (value.contains(|c: char| c.is_ascii_digit()) || line.contains('=')))
            || bare.starts_with('{')
            || bare.starts_with("c(")
            || line.starts_with('{')
            || line.contains("= c(")
            || (!name.is_empty() && line.ends_with('='))
            || values::scale_exponent(line).is_some()
            || values::is_column_range(line)
    })
}

pub fn read(source: Source, grid: &mut Grid) -> Result<()> {
    let lexicon = source.lexicon;
    let mut variables = statement::variables(source, grid)?;
    let is_key = |variable: &Variable| lexicon.meaning(&variable.name) == Some(KEY);
    if let [only] = &mut variables[..]
        && !is_key(only)
        && !only.is_vector()
    {
        if only.name.split('_').any(|word| lexicon.is_unit(word)) {
            grid.remark(only.line, &only.name);
        }
        grid.dialect = Dialect::Spaces;
        grid.rows = std::mem::take(&mut only.rows);
        return arrange(grid, None, lexicon);
    }
    let has_key = variables.iter().any(is_key);
    let deciding = variables.iter().filter(|variable| is_key(variable) || !has_key);
    let length = deciding.map(Variable::length).max().unwrap_or(0);
    let (mut columns, mut series) = (Vec::new(), Vec::new());
    let mut size = 0;
    for variable in &variables {
        let Variable { name, line, last_line, .. } = variable;
        let (is_known, found) = (lexicon.meaning(name).is_some(), variable.length());
        let is_single = found == 1 && length > 1;
        if variable.is_vector() && (found == length || (is_single && is_known)) {
            // A single value is copied into every row.
            let repeated = if is_single { variable.rows[0].words().len() } else { 0 };
            size += length as u64 * (repeated as u64 + 8);
            if size > MOST_BYTES as u64 || length > MOST_RECORDS + 1 {
                return Err(Fault::too_many_rows());
            }
            columns.push(variable.as_column(length, lexicon));
            series.push(Series { lines: *line..=*last_line, is_single });
        } else if !is_known {
            grid.remark(*line, name);
        } else if variable.is_vector() {
            let fault = format!("has {found} values where {length} are needed; make them match");
            return Err(bad_row(*line, name, &fault));
        } else {
            return Err(bad_row(*line, name, "is a matrix; give one vector for each quantity"));
        }
    }
    grid.layout = Layout::Vectors(series);
    transpose(grid, &columns, Some(0), 0, lexicon)
}

impl Variable {
    fn is_vector(&self) -> bool {
        self.rows.len() < 2 || self.rows.iter().all(|row| row.width() == 1)
    }

    fn length(&self) -> usize {
        self.rows.iter().map(|row| row.filled().count()).sum()
    }

    /// Its name, and then its values as often as it takes to make `length`.
    fn as_column(&self, length: usize, lexicon: &dyn Lexicon) -> Row {
        let mut column = Row::default();
        column.push(&self.name, lexicon);
        while column.width() <= length {
            self.rows.iter().flat_map(Row::filled).for_each(|cell| column.push(cell, lexicon));
        }
        column
    }
}
