//! Proposes a mapping where the evidence is plain, and asks where it is not.

use crate::heading::{self, Heading, is_radio_level, is_something_else, mentions, words};
use crate::mapping::{Mapping, first_data, stated_unit, width};
use crate::question::{Question, Remedy, Result};
use crate::{fading_name, notes::Notes, role::Role, unit::Unit, values::Values};
use nakagami_outage_grid::{Content, Grid, Layout, Row, listed};

/// How much a column's heading says for a role. The best claim wins.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Evidence {
    /// Only its unit or a part of its name.
    Hint,
    Loose,
    Firm,
}

struct Claim {
    column: usize,
    role: Role,
    /// A vector beats a single value, which is then the signal's or a size.
    rank: (bool, Evidence),
    values: Values,
}

/// Fills in what is plain, even where something else is a question.
pub fn propose(
    grid: &Grid,
    is_attended: bool,
    mapping: &mut Mapping,
    notes: &mut Notes,
) -> Result<()> {
    if !grid.is_aligned {
        return Err(ask(
            "the headings do not line up with the values",
            &Vec::from_iter(0..width(grid)),
        ));
    }
    let outcome = if is_unnamed(grid) {
        by_order(grid, is_attended, mapping, notes)
    } else {
        by_heading(grid, mapping, notes)
    };
    // A unit in the cell beside a power belongs to it, whatever that column is called.
    if let (Some(power), None) = (mapping.get(Role::Power), mapping.get(Role::Unit)) {
        let beside = power.index + 1;
        let has_unit =
            |row: &Row| row.cell(beside).len() > 1 && Unit::named(row.cell(beside)).is_some();
        if mapping.role_of(beside).is_none() && grid.data().any(has_unit) {
            mapping.set(Role::Unit, beside, None);
        }
    }
    outcome
}

fn ask(cause: &str, columns: &[usize]) -> Box<Question> {
    Question::new(Remedy::Columns, cause.into(), columns)
}

/// The names that MATLAB, R, pandas and Excel make up say nothing, nor does that of a lone vector.
fn is_unnamed(grid: &Grid) -> bool {
    let Some(header) = &grid.header else { return true };
    let is_made_up = |cell: &str| {
        let name = cell.trim_matches(|c: char| c.is_ascii_digit() || " [,]".contains(c));
        name.is_empty() || listed("var v column col values", name)
    };
    let is_lone = matches!(&grid.layout, Layout::Vectors(series) if series.len() == 1);
    let name = header.cell(0);
    header.cells().all(is_made_up)
        || (is_lone && heading::read(name).is_none() && !is_something_else(name))
}

/// Takes the columns of numbers as power; m and power; or m, power and count.
fn by_order(
    grid: &Grid,
    is_attended: bool,
    mapping: &mut Mapping,
    notes: &mut Notes,
) -> Result<()> {
    let Some(first) = first_data(grid) else { return Ok(()) };
    mapping.is_by_order = true;
    let has_index =
        grid.heading(0).is_empty() && grid.header.as_ref().is_some_and(|header| header.width() > 1);
    // A gap or a mistyped number must keep its place, or the next column would take its role.
    let holds_numbers = |&column: &usize| {
        (first.cell(column).starts_with(|c: char| c.is_ascii_digit())
            && first.content(column) != Content::Date)
            || !Values::of(grid, column).are_absent()
            || listed("inf ∞", first.cell(column))
    };
    let numeric: Vec<usize> = (usize::from(has_index)..width(grid)).filter(holds_numbers).collect();
    let names_m = |row: &Row| {
        row.is_live()
            && row.number + 1 == first.number
            && row.width() > 1
            && row.cells().any(|cell| cell == "m")
    };
    let roles: &[Role] = match numeric.len() {
        _ if grid.rows.iter().any(names_m) => &[],
        1 => &[Role::Power],
        2 => &[Role::M, Role::Power],
        3 => &[Role::M, Role::Power, Role::Count],
        _ => &[],
    };
    if roles.is_empty() {
        return Err(ask("nothing names the columns of numbers", &numeric));
    }
    let (mut order, mut doubt) = (String::new(), Ok(()));
    for (&role, &column) in roles.iter().zip(&numeric) {
        let values = Values::of(grid, column);
        let is_unlikely = match role {
            Role::M => {
                values.are_large() || (values.are_an_index() && (is_attended || values.least < 1.0))
            }
            Role::Count => values.most > 100.0,
            _ => false,
        };
        if role == Role::M && values.are_an_index() {
            notes.add(format!(
                "The values in {} go up by one. If they only number the rows, choose the columns.",
                grid.name(column)
            ));
        }
        if is_unlikely {
            doubt = Err(ask(
                &format!(
                    "{} has no heading, and does not look like {}",
                    grid.name(column),
                    role.name()
                ),
                &[column],
            ));
        } else {
            mapping.set(role, column, stated_unit(grid, column));
        }
        order += if order.is_empty() { " " } else { ", " };
        order += &format!("{} as {}", grid.name(column), role.name());
    }
    notes.add(format!("There is no header; read{order}."));
    if let Some(column) = first.cells().position(fading_name::is_name) {
        mapping.set(Role::Fading, column, None);
    }
    doubt
}

fn by_heading(grid: &Grid, mapping: &mut Mapping, notes: &mut Notes) -> Result<()> {
    let claims: Vec<Claim> = (0..width(grid)).filter_map(|column| claim(grid, column)).collect();
    let mut question: Option<Box<Question>> = None;
    for role in Role::ALL {
        let mut best: Option<&Claim> = None;
        for claim in claims.iter().filter(|claim| claim.role == role) {
            best = best.filter(|best| best.rank >= claim.rank).or(Some(claim));
        }
        let Some(best) = best else { continue };
        let mut rivals = vec![best.column];
        rivals.extend(
            claims.iter().filter(|other| is_rival(grid, best, other)).map(|other| other.column),
        );
        let (name, field) = (grid.name(best.column), role.name());
        let cause = match rivals[..] {
            [_, second, ..] => format!("{name} and {} could both be {field}", grid.name(second)),
            // An index called k is no Rice factor where the rows have an m.
            _ if role == Role::K
                && best.values.number_the_rows
                && mapping.get(Role::M).is_some()
                && is_doubtful(grid, best) =>
            {
                continue;
            }
            _ if best.rank.1 == Evidence::Hint
                && role == Role::M
                && claims.iter().any(|other| matches!(other.role, Role::K | Role::Fading)) =>
            {
                continue;
            }
            _ if is_doubtful(grid, best) => format!("{name} could be {field}, or something else"),
            _ => {
                if best.rank.1 != Evidence::Firm && grid.heading(best.column) != "M" {
                    notes.add(format!("Read {name} as {field}."));
                }
                mapping.set(role, best.column, stated_unit(grid, best.column));
                continue;
            }
        };
        question.get_or_insert_with(|| ask(&cause, &[])).columns.extend(rivals);
    }
    question.map_or(Ok(()), Err)
}

fn claim(grid: &Grid, column: usize) -> Option<Claim> {
    let (text, values) = (grid.heading(column), Values::of(grid, column));
    let is_single = grid.series().get(column).is_some_and(|series| series.is_single);
    let unit = stated_unit(grid, column).or(values.unit);
    let (role, evidence) = match heading::read(text) {
        Some(found) if bears_out(grid, column, found, &values, is_single) => {
            (found.role, if found.loose { Evidence::Loose } else { Evidence::Firm })
        }
        _ if values.are_absent() => return None,
        // What is received is far below a milliwatt, and what is sent is not.
        _ if is_radio_level(text)
            || unit.is_some_and(Unit::is_absolute)
            || listed("signal", text) =>
        {
            let is_low = values.count == 0
                || values.least < if unit.is_none_or(Unit::is_decibel) { 0.0 } else { 1.0 };
            (is_low && (is_radio_level(text) || !is_something_else(text)))
                .then_some((Role::Power, Evidence::Hint))?
        }
        _ => {
            let is_named_like_m = words(text).next() == Some("m")
                || mentions(text, "nakagami fading shape param parám")
                || words(text).any(|word| listed("form forme forma formfaktor", word));
            // In a script beyond Latin and Greek, no word could give it away.
            let is_unreadable = text.contains(|c| matches!(c, 'Ѐ'..'\u{1D00}' | '\u{3000}'..))
                && !text.contains(['(', '['])
                && !values.are_whole;
            let could_be =
                values.least >= 0.5 && !values.are_large() && unit.is_none() && !is_single;
            let is_the_signal_s = words(text).any(|word| listed("0 d s desired", word));
            ((is_named_like_m || is_unreadable) && could_be && !is_the_signal_s)
                .then_some((Role::M, Evidence::Hint))?
        }
    };
    Some(Claim { column, role, rank: (!is_single, evidence), values })
}

/// Whether the cells support a heading: "type" may be macro or pico, and "n" may number the rows.
fn bears_out(grid: &Grid, column: usize, found: Heading, values: &Values, is_single: bool) -> bool {
    match found.role {
        // "Shadowing" may say yes or no.
        Role::Shadowing if values.are_absent() => false,
        _ if !found.loose || (found.unit.is_some() && found.role == Role::Power) => true,
        Role::Power => !values.number_the_rows,
        Role::M => true,
        // A script's n and sigma are a length and a noise.
        _ if is_single => false,
        Role::Fading => grid.data().any(|row| fading_name::is_name(row.cell(column))),
        Role::Count => !values.number_the_rows,
        _ => true,
    }
}

/// Whether `other` has too good a claim for `best` to win unasked.
fn is_rival(grid: &Grid, best: &Claim, other: &Claim) -> bool {
    let is_interference = |claim: &Claim| mentions(grid.heading(claim.column), "interf inr");
    let is_other_level =
        || is_radio_level(grid.heading(other.column)) && best.rank.1 != Evidence::Firm;
    other.role == best.role
        && other.column != best.column
        && (other.rank == best.rank
            || grid.heading(other.column) == grid.heading(best.column)
            || (best.role == Role::Power
                && !other.values.are_absent()
                && !is_interference(best)
                && (is_interference(other) || is_other_level())))
}

/// Whether the column could as well be an index, a size, a distance or the signal's own.
fn is_doubtful(grid: &Grid, Claim { column, role, rank, values }: &Claim) -> bool {
    let (text, (is_vector, evidence)) = (grid.heading(*column), *rank);
    let is_the_length = !is_vector && values.most == grid.rows.len() as f64;
    match role {
        Role::Power => evidence == Evidence::Hint && is_something_else(text),
        Role::M if evidence == Evidence::Hint => true,
        Role::M if text == "M" => {
            let is_lower =
                |other| grid.heading(other).starts_with(|c: char| c.is_ascii_lowercase());
            let is_an_order =
                values.are_powers_of_two && values.most > 4.0 && (0..width(grid)).any(is_lower);
            let is_an_index = values.are_an_index();
            values.are_whole && (!is_vector || is_an_order || is_an_index || values.most > 20.0)
        }
        Role::M if evidence == Evidence::Loose => values.are_large(),
        // Beside a bare unit, an m may be one too.
        Role::M => {
            values.are_large()
                && (0..width(grid)).any(|other| Unit::named(grid.heading(other)).is_some())
        }
        Role::K if listed("k", text) && stated_unit(grid, *column).or(values.unit).is_none() => {
            is_the_length
                || values.most > 100.0
                || values.number_the_rows
                || (text == "k" && values.are_whole && values.rise)
        }
        Role::Count => {
            is_the_length
                || (!is_vector && mentions(text, "interf"))
                || (evidence == Evidence::Loose && values.most > 100.0)
        }
        _ => false,
    }
}
