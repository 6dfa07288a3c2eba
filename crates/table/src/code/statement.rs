//! Cuts code into assignments.

use super::values;
use crate::heading::{listed, role_of};
use crate::message::{bad_row, invalid};
use crate::{notes::Notes, number, row::Row};
use nakagami_outage::Result;

const MOST_STATEMENTS: usize = 200;
const NOT_A_LITERAL: &str = "is not a plain list of numbers; run the code and paste its result";

pub struct Variable {
    /// Empty for a bare array.
    pub name: String,
    pub line: usize,
    pub rows: Vec<Row>,
}

pub fn without_prompt(line: &str) -> &str {
    let line = line.trim_ascii();
    let is_cell = line.starts_with("In [") || line.starts_with("Out[");
    let line = line.split_once(':').filter(|_| is_cell).map_or(line, |(_, rest)| rest);
    line.trim_start_matches(['>', ' '])
}

/// The name in `name = value` or `"name": value` (empty if there is none), and the rest.
pub fn split_name(text: &str) -> (&str, &str) {
    let is_stop = |byte| matches!(byte, b'=' | b':' | b'\n' | b';' | b',' | b'{');
    match text.bytes().take(60).position(is_stop) {
        Some(at) if text[at..].starts_with(['=', ':']) && !text.starts_with('[') => (
            text[..at].trim_matches(['"', '\'', ' ', '\t']),
            text[at + 1..].trim_start_matches([' ', '\t']),
        ),
        _ => ("", text),
    }
}

/// Skips calls that leave their argument's values as they are.
pub fn without_wrappers(mut text: &str) -> &str {
    const WRAPPERS: &str =
        "array np.array numpy.array np.asarray pd.Series pd.DataFrame pandas.DataFrame";
    while let Some(at) = text.bytes().take(20).position(|byte| byte == b'(')
        && listed(WRAPPERS, &text[..at])
    {
        text = text[at + 1..].trim_ascii_start();
    }
    text
}

pub fn variables(text: &str, notes: &mut Notes) -> Result<Vec<Variable>> {
    let code = without_comments(text, notes);
    let (mut rest, mut line, mut counted) = (code.as_str(), 1, 0);
    let mut variables = Vec::new();
    for _ in 0..MOST_STATEMENTS {
        rest = rest.trim_start_matches([' ', '\t', '\n', ';', ',', '{', '}', ')']);
        let offset = code.len() - rest.len();
        line += code[counted..offset].bytes().filter(|&byte| byte == b'\n').count();
        counted = offset;
        let Some((source, next_line)) = rest.split_once('\n') else { return Ok(variables) };
        let (name, value) = split_name(without_wrappers(rest));
        let value = without_wrappers(value);
        let is_known = role_of(name).is_some();
        // Such as p(2) = 5, which changes a vector that was read.
        if !is_known && name.contains(['(', '[']) {
            return Err(bad_row(line, source, NOT_A_LITERAL));
        }
        let rows;
        if value.starts_with('{') {
            rest = value;
            continue;
        } else if value.starts_with(['[', '(']) || value.starts_with("c(") {
            let value = value.trim_start_matches('c');
            let first_line = line + rest[..rest.len() - value.len()].matches('\n').count();
            let may_continue = !name.is_empty() && !source.contains("array(");
            (rows, rest) = values::bracketed(value, first_line, may_continue)?;
            rest = after_array(rest).ok_or_else(|| bad_row(line, source, NOT_A_LITERAL))?;
        } else if name.is_empty() && !values::starts_output(source) {
            let first_word = source.split([' ', ';']).next().unwrap_or_default();
            let is_preamble = listed("import from clear clc close format", first_word);
            if source.contains('=') || (!is_preamble && source.contains(['(', '['])) {
                return Err(bad_row(line, source, NOT_A_LITERAL));
            }
            notes.remark(line, source);
            rest = next_line;
            continue;
        } else if name.is_empty() || value.starts_with('\n') {
            (rows, rest) = values::printed(value, line, notes)?;
        } else {
            let (listed, after) = value.split_at(bare_length(value));
            rest = after;
            if listed.contains(['=', '(', '[']) && (is_known || listed.contains('=')) {
                return Err(bad_row(line, source, NOT_A_LITERAL));
            }
            if is_known && listed.contains(',') && number::is_number(listed) {
                return Err(bad_row(line, source, values::DOUBTFUL_COMMA));
            }
            rows = vec![values::loose(listed, line)?];
            if !is_known {
                notes.ignored_row(line, &format!("{name} = {listed}"));
                continue;
            }
        }
        let variable = Variable { name: name.into(), line, rows };
        if is_known || variable.is_numeric() || name.is_empty() || !variable.is_vector() {
            variables.push(variable);
        } else {
            notes.ignored_row(line, source);
        }
    }
    Err(invalid("the code is too long; paste only the lines that give m and the powers"))
}

/// Values without brackets end with the statement, or at a dictionary's next key.
fn bare_length(text: &str) -> usize {
    let precedes_key = |at: usize| text[at + 1..].trim_ascii_start().starts_with(['"', '\'']);
    let mut signs = text.match_indices([';', '\n', '}', ',']);
    signs.find(|&(at, sign)| sign != "," || precedes_key(at)).map_or(0, |(at, _)| at)
}

/// What follows an array, unless it is arithmetic on it.
fn after_array(mut text: &str) -> Option<&str> {
    const HARMLESS: [&str; 12] = [
        " ",
        "\t",
        ")",
        "'",
        ".'",
        ".T",
        ", dtype=float64",
        ", dtype=float32",
        ", dtype=float",
        ",dtype=float",
        ", dtype=np.float64",
        ", dtype=int",
    ];
    while let Some(rest) = HARMLESS.iter().find_map(|ending| text.strip_prefix(ending)) {
        text = rest;
    }
    // A DataFrame's column names would be lost on a matrix that is read by position.
    let names_columns = text.trim_start_matches([',', ' ', '\n']).starts_with("columns");
    (text.starts_with([';', ',', '\n', '}']) && !names_columns).then_some(text)
}

/// Keeps the line breaks, so that rows keep their numbers.
fn without_comments(text: &str, notes: &mut Notes) -> String {
    let mut code = String::with_capacity(text.len());
    let mut in_block = false;
    for (index, line) in text.lines().map(without_prompt).enumerate() {
        in_block = (in_block || line == "%{") && line != "%}";
        // In "50%" the sign is a unit.
        let is_percent = |at: usize| line[..at].ends_with(|c: char| c.is_ascii_digit());
        let mut signs = line.match_indices(['#', '%']);
        let start = signs.find(|&(at, sign)| sign == "#" || !is_percent(at)).map(|(at, _)| at);
        let (kept, comment) = line.split_at(if in_block { 0 } else { start.unwrap_or(line.len()) });
        if !comment.is_empty() {
            notes.remark(index + 1, comment);
        }
        if !kept.starts_with("```") {
            code.push_str(kept.trim_ascii_end());
        }
        code.push('\n');
    }
    code
}
