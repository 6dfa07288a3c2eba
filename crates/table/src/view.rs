//! What comes of reading a file, in the shapes in which JavaScript gets it.

use crate::{Reading, Remedy, Role, Table, Unit, mapping};
use nakagami_outage::{Interferer, spec::LinkSpec};
use nakagami_outage_grid::{Row, shortened};
use serde::Serialize;

/// What the panel shows of a wide table.
const MOST_COLUMNS: usize = 300;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct SkippedLine {
    /// From 1.
    line: u32,
    reason: String,
}

/// What `parseInterferers` returns.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct TextTable {
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
    interferers: Vec<LinkSpec>,
    /// What was assumed or ignored.
    notes: Vec<String>,
    /// Every line that gave neither headings nor an interferer.
    skipped: Vec<SkippedLine>,
}

/// A file as the import panel shows it.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TableReading {
    #[cfg_attr(feature = "typescript", tsify(type = "Interferer[]"))]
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
    #[cfg_attr(
        feature = "typescript",
        tsify(type = r#""columns" | "unit" | "skip" | "keep" | """#)
    )]
    remedy: String,
    columns_in_doubt: Vec<f64>,
    rows_in_doubt: Vec<f64>,
}

fn specs(interferers: &[Interferer]) -> Vec<LinkSpec> {
    interferers.iter().map(LinkSpec::from).collect()
}

impl From<Table> for TextTable {
    fn from(table: Table) -> Self {
        let skipped = table.skipped.iter().map(|skipped| SkippedLine {
            line: skipped.line as u32,
            reason: skipped.reason.into(),
        });
        Self {
            interferers: specs(&table.interferers),
            skipped: skipped.collect(),
            notes: table.notes,
        }
    }
}

impl From<Reading> for TableReading {
    fn from(reading: Reading) -> Self {
        let (grid, question) = (&reading.grid, reading.question.as_deref());
        let columns = 0..mapping::width(grid).clamp(1, MOST_COLUMNS);
        let heading =
            |column| shortened(&format!("{} {}", grid.heading(column), grid.unit(column)));
        let role = |column| reading.mapping.role_of(column).map_or("", Role::name).into();
        let shown = |(index, row): (usize, &Row)| {
            let start = format!("{}\t{}", row.number, reading.reason(index).unwrap_or_default());
            let cells = row.cells().take(row.used_width().min(MOST_COLUMNS));
            cells.fold(start, |text, cell| text + "\t" + &shortened(cell))
        };
        let as_numbers =
            |list: Option<&Vec<usize>>| list.into_iter().flatten().map(|&at| at as f64).collect();
        let powers = reading.interferers.iter().map(|row| row.power() * f64::from(row.count()));
        Self {
            interferers: specs(&reading.interferers),
            total_power: powers.sum(),
            headings: columns.clone().map(heading).collect(),
            roles: columns.map(role).collect(),
            unit: reading.unit.map_or("", Unit::symbol).into(),
            is_upright: grid.series().is_empty(),
            rows: grid.rows.iter().enumerate().map(shown).collect(),
            question: question.map_or("", |question| &question.cause).into(),
            remedy: match question.map(|question| question.remedy) {
                Some(Remedy::Columns) => "columns",
                Some(Remedy::Unit) => "unit",
                Some(Remedy::Skip) => "skip",
                Some(Remedy::SkipOrKeep) => "keep",
                Some(Remedy::File) | None => "",
            }
            .into(),
            columns_in_doubt: as_numbers(question.map(|question| &question.columns)),
            rows_in_doubt: as_numbers(question.map(|question| &question.rows)),
            notes: reading.notes,
        }
    }
}
