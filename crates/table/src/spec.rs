//! The options and a sheet's cells, in the shapes in which JavaScript passes them.

use crate::{Choice, Options, Role, Sheet, Unit, passes::error_of};
use nakagami_outage::{Error, Result};
use nakagami_outage_grid::Content;
use serde::Deserialize;

/// `TableOptions` of `api/table.ts`, with `columns` as a list.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct OptionsSpec {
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

fn whole(field: &str, numbers: &[f64], least: u8) -> Result<Vec<usize>> {
    if numbers.iter().all(|number| number.fract() == 0.0 && *number >= f64::from(least)) {
        return Ok(numbers.iter().map(|&number| number as usize).collect());
    }
    let what = if least == 0 { "a heading, or a position" } else { "whole numbers" };
    Err(Error::invalid(field, format!("must be {what} from {least}")))
}

impl OptionsSpec {
    /// The options, or an error that names the one at fault.
    pub fn build(self) -> Result<Options> {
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
            is_attended: false,
        })
    }
}

/// Some more of a sheet. Rows and columns count from 1.
#[derive(Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct SheetPart {
    /// In reading order.
    cells: Vec<SheetCell>,
    merges: Vec<CellRange>,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
struct SheetCell {
    row: u32,
    column: u32,
    holds: CellContent,
    /// As it is shown. A number has its unit, if any, after a space.
    text: String,
    /// Of a number.
    value: f64,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
enum CellContent {
    Text,
    Number,
    Date,
    Error,
    Unsaved,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
struct CellRange {
    top: u32,
    left: u32,
    bottom: u32,
    right: u32,
}

impl SheetPart {
    /// Puts it after what `sheet` has.
    pub fn add_to(self, sheet: &mut Sheet) -> Result<()> {
        for SheetCell { row, column, holds, text, value } in self.cells {
            let content = match holds {
                CellContent::Text => Content::Text,
                CellContent::Number => Content::Number(value),
                CellContent::Date => Content::Date,
                CellContent::Error => Content::Error,
                CellContent::Unsaved => Content::Unsaved,
            };
            sheet.push(row as usize, column as usize, content, &text).map_err(error_of)?;
        }
        for CellRange { top, left, bottom, right } in self.merges {
            sheet.merge(top as usize..=bottom as usize, left as usize..=right as usize);
        }
        Ok(())
    }
}
