//! Vectors and matrices pasted from MATLAB or Python. Only literals are read; nothing is evaluated.

mod statement;
mod values;

use crate::columns::Orientation;
use crate::heading::{self, Role, role_of};
use crate::layout::{self, Layout, labelled, transposed};
use crate::message::{bad_row, invalid, quote};
use crate::{notes::Notes, number, row::Row, split::Dialect};
use nakagami_outage::Result;
use statement::{Variable, split_name, without_prompt, without_wrappers};

/// Whether one of the first lines opens an array, assigns the power or is MATLAB's output.
pub fn is_code(text: &str) -> bool {
    let lines = text.lines().map(without_prompt).filter(|line| !line.is_empty());
    let lines = lines.filter(|line| !line.starts_with(['#', '%'])).take(50);
    lines.flat_map(|line| line.split(';').take(8)).map(str::trim_ascii).any(|line| {
        let (name, value) = split_name(line.trim_start_matches(['{', ' ']));
        let bare = without_wrappers(value);
        let opens_array = bare.strip_prefix('[').map(str::trim_ascii_start).is_some_and(|inside| {
            inside.is_empty()
                || inside.starts_with(|c| matches!(c, '0'..='9' | '-' | '.' | '[' | '(' | '{'))
        });
        let assigns_power = role_of(name) == Some(Role::Power) && !line.ends_with(':');
        (opens_array && !line.ends_with("columns]"))
            || (assigns_power
                && (value.contains(|c: char| c.is_ascii_digit()) || line.contains('=')))
            || line.starts_with('{')
            || bare.starts_with('{')
            || (!name.is_empty() && line.ends_with('='))
            || values::scale_exponent(line).is_some()
            || values::is_column_range(line)
    })
}

pub fn read(text: &str, notes: &mut Notes) -> Result<Layout> {
    let variables = statement::variables(text, notes)?;
    if variables.iter().any(|variable| role_of(&variable.name) == Some(Role::Power)) {
        return named_vectors(variables, notes);
    }
    let Ok([only]) = <[Variable; 1]>::try_from(variables) else {
        return Err(invalid("no vector is named as the power; write m = [1 2]; p = [0.5 0.1]"));
    };
    if role_of(&only.name).is_some_and(|role| role != Role::M || only.is_vector()) {
        return Err(bad_row(only.line, &only.name, "needs powers too; add p = [0.5 0.1]"));
    }
    notes.watch_for_decibels(only.line, &only.name);
    if !only.is_vector() {
        return layout::without_header(only.rows, Dialect::Spaces, notes);
    }
    notes.add("The vector is not named as the power, but was read as powers.");
    transposed(&[labelled("power", &only.flattened())], Orientation::Vectors, 0, notes)
}

fn named_vectors(variables: Vec<Variable>, notes: &mut Notes) -> Result<Layout> {
    let mut vectors: Vec<(String, Row)> = Vec::new();
    for variable in variables {
        let values = variable.flattened();
        let role = role_of(&variable.name);
        // A scalar n is the length of the vectors, far more often than a count for each entry.
        let is_loose = heading::read(&variable.name).is_some_and(|found| found.loose);
        if role.is_none() || (is_loose && values.width() == 1 && role != Some(Role::Power)) {
            notes.ignored_row(variable.line, &format!("{} = {}", variable.name, values.words()));
        } else if variable.is_vector() {
            vectors.push((variable.name, values));
        } else {
            let fault = "is a matrix; give one vector for each of m and power";
            return Err(bad_row(variable.line, &variable.name, fault));
        }
    }
    let power = vectors.iter().find(|(name, _)| role_of(name) == Some(Role::Power));
    let length = power.map_or(0, |(_, values)| values.width());
    let mut series = Vec::new();
    for (name, values) in vectors.iter().take(2 * heading::ROLES + 1) {
        let mut row = labelled(name, values);
        if values.width() == 1 && length > 1 {
            (1..length).for_each(|_| row.push(values.cell(0)));
            notes
                .add(format!("The single value of {} was used for every interferer.", quote(name)));
        } else if values.width() != length {
            let fault =
                format!("has {} values for {length} powers; make them match", values.width());
            return Err(bad_row(values.line, name, &fault));
        }
        series.push(row);
    }
    transposed(&series, Orientation::Vectors, 0, notes)
}

impl Variable {
    fn is_vector(&self) -> bool {
        self.rows.len() < 2 || self.rows.iter().all(|row| row.width() == 1)
    }

    fn flattened(&self) -> Row {
        let mut values = Row::at(self.line);
        self.rows.iter().flat_map(Row::filled).for_each(|cell| values.push(cell));
        values
    }

    fn is_numeric(&self) -> bool {
        self.rows.iter().flat_map(Row::cells).all(number::is_number)
    }
}
