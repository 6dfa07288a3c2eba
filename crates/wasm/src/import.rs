//! Reading tables of interferers.

use nakagami_outage::{Error, Interferer, spec::LinkSpec};
use nakagami_outage_table::{Choice, Options, Reader, Remedy, Role, Unit};
use nakagami_outage_tape::{Result, Tape, to_js};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// What the panel shows of a long cell, and of a wide table.
const MOST_CHARACTERS: usize = 40;
const MOST_COLUMNS: usize = 300;

/// `TableOptions` of `api/table.ts`, with `columns` as a list.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct OptionsSpec {
    columns: Option<Vec<ColumnSpec>>,
    unit: Option<String>,
    skip_lines: Vec<f64>,
    keep_lines: Vec<f64>,
    skip_entries: Vec<f64>,
    keep_entries: Vec<f64>,
}

/// A role, with its heading or else its position.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ColumnSpec {
    role: String,
    heading: Option<String>,
    position: f64,
}

fn whole(field: &str, numbers: &[f64], least: u8) -> nakagami_outage::Result<Vec<usize>> {
    if numbers.iter().all(|number| number.fract() == 0.0 && *number >= f64::from(least)) {
        return Ok(numbers.iter().map(|&number| number as usize).collect());
    }
    let what = if least == 0 { "a heading, or a position" } else { "whole numbers" };
    Err(Error::invalid(field, format!("must be {what} from {least}")))
}

impl OptionsSpec {
    fn build(self) -> nakagami_outage::Result<Options> {
        let mut columns = self.columns.is_some().then(Vec::new);
        for ColumnSpec { role, heading, position } in self.columns.unwrap_or_default() {
            let choice = match heading {
                Some(heading) => Choice::Heading(heading),
                None => Choice::Position(whole(&format!("columns.{role}"), &[position], 0)?[0]),
            };
            columns.get_or_insert_default().push((Role::named(&role)?, choice));
        }
        Ok(Options {
            columns,
            unit: self.unit.as_deref().map(Unit::of_power).transpose()?,
            skip_lines: whole("skipLines", &self.skip_lines, 1)?,
            keep_lines: whole("keepLines", &self.keep_lines, 1)?,
            skip_entries: whole("skipEntries", &self.skip_entries, 1)?,
            keep_entries: whole("keepEntries", &self.keep_entries, 1)?,
        })
    }
}

#[derive(Serialize, Tsify)]
struct SkippedLine {
    /// From 1.
    line: u32,
    reason: String,
}

#[derive(Serialize, Tsify)]
struct TextTable {
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
    /// What was assumed or ignored.
    notes: Vec<String>,
    /// Every line that gave neither headings nor an interferer.
    skipped: Vec<SkippedLine>,
}

/// A file as the import panel shows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct TableReading {
    #[tsify(type = "Interferer[]")]
    interferers: Vec<LinkSpec>,
    notes: Vec<String>,
    /// Σ count·power.
    total_power: f64,
    headings: Vec<String>,
    /// The key in `columns` of each column; empty if it is not read.
    roles: Vec<String>,
    /// Of the first power; empty if it has none.
    unit: String,
    /// Whether the rows' numbers are lines of the file.
    is_upright: bool,
    /// Each is the row's number, why it is left out, and its cells, with a tab between any two.
    rows: Vec<String>,
    /// Empty if all is settled.
    question: String,
    #[tsify(type = r#""columns" | "unit" | "skip" | "keep" | """#)]
    remedy: String,
    columns_in_doubt: Vec<f64>,
    rows_in_doubt: Vec<f64>,
}

fn specs(interferers: &[Interferer]) -> Vec<LinkSpec> {
    interferers.iter().map(LinkSpec::from).collect()
}

fn push_shortened(text: &mut String, cell: &str) {
    let mut characters = cell.chars().map(|c| if c < ' ' { ' ' } else { c });
    text.extend(characters.by_ref().take(MOST_CHARACTERS));
    text.extend(characters.next().map(|_| '…'));
}

/// A table being read, a slice at a time.
#[wasm_bindgen]
pub struct TableReader(Reader);

#[wasm_bindgen]
impl TableReader {
    /// Decodes the file and finds its layout. The tape holds the options.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8], numbers: &[f64], words: &str) -> Result<TableReader> {
        let options: OptionsSpec = Tape::new(numbers, words).read_fields("options")?;
        Ok(Self(Reader::new(bytes, options.build()?)?))
    }

    /// Reads up to `rows` more, and returns the fraction done.
    pub fn step(&mut self, rows: usize) -> Result<f64> {
        Ok(self.0.step(rows)?)
    }

    /// Reads the rest, and frees the reader. A question is thrown.
    #[wasm_bindgen(unchecked_return_type = "TextTable")]
    pub fn finish(self) -> Result<JsValue> {
        let table = self.0.finish()?.into_table()?;
        let skipped = table.skipped.iter().map(|skipped| SkippedLine {
            line: skipped.line as u32,
            reason: skipped.reason.into(),
        });
        Ok(to_js(&TextTable {
            interferers: specs(&table.interferers),
            skipped: skipped.collect(),
            notes: table.notes,
        }))
    }

    /// As `finish`, but with the grid, and with a question as part of the answer.
    #[wasm_bindgen(unchecked_return_type = "TableReading")]
    pub fn show(self) -> Result<JsValue> {
        let reading = self.0.finish()?;
        let (grid, question) = (&reading.grid, reading.question.as_deref());
        let (mut rows, mut width) =
            (Vec::new(), grid.header.as_ref().map_or(0, |header| header.used_width()));
        for (index, row) in grid.rows.iter().enumerate() {
            let mut text = format!("{}\t{}", row.number, reading.reason(index).unwrap_or_default());
            for cell in row.cells().take(MOST_COLUMNS) {
                text.push('\t');
                push_shortened(&mut text, cell);
            }
            rows.push(text);
            width = width.max(if row.numbers > 0 && !grid.is_title(row) {
                row.used_width()
            } else {
                1
            });
        }
        let (mut headings, mut roles) = (Vec::new(), Vec::new());
        for column in 0..width.min(MOST_COLUMNS) {
            let mut heading = String::new();
            push_shortened(
                &mut heading,
                &format!("{} {}", grid.heading(column), grid.unit(column)),
            );
            headings.push(heading);
            roles.push(reading.mapping.role_of(column).map_or("", Role::name).into());
        }
        let as_numbers =
            |list: Option<&Vec<usize>>| list.into_iter().flatten().map(|&at| at as f64).collect();
        Ok(to_js(&TableReading {
            interferers: specs(&reading.interferers),
            total_power: reading
                .interferers
                .iter()
                .map(|row| row.power() * f64::from(row.count()))
                .sum(),
            headings,
            roles,
            unit: reading.unit.map_or("", Unit::symbol).into(),
            is_upright: grid.series().is_empty(),
            rows,
            question: question.map_or("", |question| &question.cause).into(),
            remedy: match question.map(|question| question.remedy) {
                Some(Remedy::Columns) => "columns",
                Some(Remedy::Unit) => "unit",
                Some(Remedy::Skip) => "skip",
                Some(Remedy::SkipOrKeep) => "keep",
                _ => "",
            }
            .into(),
            columns_in_doubt: as_numbers(question.map(|question| &question.columns)),
            rows_in_doubt: as_numbers(question.map(|question| &question.rows)),
            notes: reading.notes,
        }))
    }
}
