//! Cuts code into assignments.

use super::values;
use crate::fault::{Result, bad_row, invalid};
use crate::{grid::Grid, row::Row, split::Source, word_list::listed};

const MOST_STATEMENTS: usize = 200;
const NOT_A_LITERAL: &str = "is not a plain list of numbers; run the code and paste its result";

pub struct Variable {
    /// Empty for a bare array.
    pub name: String,
    pub line: usize,
    pub last_line: usize,
    pub rows: Vec<Row>,
}

pub fn without_prompt(line: &str) -> &str {
    let line = line.trim_ascii();
    let is_cell = line.starts_with("In [") || line.starts_with("Out[");
    let line = line.split_once(':').filter(|_| is_cell).map_or(line, |(_, rest)| rest);
    line.trim_start_matches(['>', ' '])
}

/// The name in `name = value`, `name <- value` or `"name": value` (empty if there is none), and the rest.
pub fn split_name(text: &str) -> (&str, &str) {
    let is_stop = |byte| matches!(byte, b'=' | b':' | b'\n' | b';' | b',' | b'{' | b'<');
    let (name, rest) = text.split_at(text.bytes().take(60).position(is_stop).unwrap_or(0));
    match rest.strip_prefix(['=', ':']).or(rest.strip_prefix("<-")) {
        Some(value) if !text.starts_with('[') => {
            (name.trim_matches(['"', '\'', ' ', '\t']), value.trim_start_matches([' ', '\t']))
        }
        _ => ("", text),
    }
}

/// Skips calls that leave their argument's values as they are.
pub fn without_wrappers(mut text: &str) -> &str {
    const WRAPPERS: &str = "array np.array numpy.array np.asarray pd.Series pd.DataFrame pandas.DataFrame data.frame tibble list dict";
    while let Some(at) = text.bytes().take(20).position(|byte| byte == b'(')
        && listed(WRAPPERS, &text[..at])
    {
        text = text[at + 1..].trim_ascii_start();
    }
    text
}

pub fn variables(file: Source, grid: &mut Grid) -> Result<Vec<Variable>> {
    let (code, lexicon) = (without_comments(file, grid), file.lexicon);
    let (mut rest, mut line, mut counted) = (code.as_str(), 1, 0);
    let mut variables = Vec::new();
    for _ in 0..MOST_STATEMENTS {
        rest = rest.trim_start_matches([' ', '\t', '\n', ';', ',', '{', '}', ')']);
        let offset = code.len() - rest.len();
        line += code[counted..offset].bytes().filter(|&byte| byte == b'\n').count();
        counted = offset;
        let Some((source, next_line)) = rest.split_once('\n') else { return Ok(variables) };
        let (mut name, mut wrapped) = split_name(without_wrappers(rest));
        // A console shows a variable under its name.
        let is_name =
            source.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
        if is_name && without_wrappers(next_line).starts_with('[') {
            (name, wrapped) = (source.trim_start_matches('$'), next_line);
        }
        let value = without_wrappers(wrapped);
        let is_known = lexicon.meaning(name).is_some();
        // Such as p(2) = 5 or p *= 2, which change a vector that was read.
        if (!is_known && name.contains(['(', '['])) || name.ends_with(['*', '/', '+', '-']) {
            return Err(bad_row(line, source, NOT_A_LITERAL));
        }
        let rows;
        let holds_variables = value.len() < wrapped.len()
            && value.starts_with(|c: char| c.is_ascii_alphabetic())
            && !split_name(value).0.is_empty();
        if value.starts_with('{') || holds_variables {
            rest = value;
            continue;
        } else if values::after_position(value).is_some() {
            (rows, rest) = values::printed(value, line, grid, lexicon)?;
        } else if value.starts_with(['[', '(']) || value.starts_with("c(") {
            let value = value.trim_start_matches('c');
            let first_line = line + rest[..rest.len() - value.len()].matches('\n').count();
            let may_continue = !name.is_empty() && !source.contains("array(");
            (rows, rest) = values::bracketed(value, first_line, may_continue, lexicon)?;
            rest = after_array(rest).ok_or_else(|| bad_row(line, source, NOT_A_LITERAL))?;
        } else if name.is_empty() && !values::starts_output(source) {
            let first_word = source.split([' ', ';']).next().unwrap_or_default();
            let is_preamble = listed("import from clear clc close format", first_word)
                || source.starts_with("library(");
            if source.contains('=') || (!is_preamble && source.contains(['(', '['])) {
                return Err(bad_row(line, source, NOT_A_LITERAL));
            }
            grid.remark(line, source);
            rest = next_line;
            continue;
        } else if name.is_empty() || value.starts_with('\n') {
            (rows, rest) = values::printed(value, line, grid, lexicon)?;
        } else {
            let (listed, after) = value.split_at(bare_length(value));
            rest = after;
            if listed.contains(['=', '(', '[']) && (is_known || listed.contains('=')) {
                return Err(bad_row(line, source, NOT_A_LITERAL));
            }
            if is_known && listed.contains(',') && lexicon.is_number(listed) {
                return Err(bad_row(line, source, values::DOUBTFUL_COMMA));
            }
            rows = vec![values::loose(listed, line, lexicon)?];
            if !is_known {
                grid.remark(line, &format!("{name} = {listed}"));
                continue;
            }
        }
        let last_line =
            line + code[offset..code.len() - rest.len()].trim_ascii_end().matches('\n').count();
        variables.push(Variable { name: name.into(), line, last_line, rows });
    }
    Err(invalid("the code is too long; paste only the lines that give the values"))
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
fn without_comments(source: Source, grid: &mut Grid) -> String {
    let mut code = String::with_capacity(source.text.len());
    let mut in_block = false;
    for (line, number) in source.text.lines().map(without_prompt).zip(1..) {
        let line = if source.leaves_out(number) { "" } else { line };
        in_block = (in_block || line == "%{") && line != "%}";
        // In "50%" the sign is a unit.
        let is_percent = |at: usize| line[..at].ends_with(|c: char| c.is_ascii_digit());
        let mut signs = line.match_indices(['#', '%']);
        let start = signs.find(|&(at, sign)| sign == "#" || !is_percent(at)).map(|(at, _)| at);
        let (kept, comment) = line.split_at(if in_block { 0 } else { start.unwrap_or(line.len()) });
        if !comment.is_empty() {
            grid.remark(number, comment);
        }
        if !kept.starts_with("```") {
            code.push_str(kept.trim_ascii_end());
        }
        code.push('\n');
    }
    code
}
