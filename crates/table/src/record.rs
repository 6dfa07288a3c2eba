//! The values of one data row.

use crate::mapping::Mapping;
use crate::question::{Remedy, Result};
use crate::unit::{POWER_UNITS, Unit};
use crate::{notes::Notes, role::Role};
use nakagami_outage_grid::number::{self, Evidence, Mark, Number};
use nakagami_outage_grid::{Content, Dialect, Grid, Row};

/// What holds for the whole file.
#[derive(Default)]
pub struct Conventions {
    marks: Evidence,
    /// Set by the first power, to its unit.
    pub power_unit: Option<Option<Unit>>,
}

impl Conventions {
    /// Every data row is surveyed before any is read, since the last may explain the first.
    pub fn survey(&mut self, row: &Row, mapping: &Mapping) {
        for number in mapping.indices().filter_map(|column| row.value(column)) {
            self.marks.add(match number.mark {
                Mark::Doubtful(sign) if Unit::named(number.unit).is_some_and(Unit::is_decibel) => {
                    Mark::Decimal(sign)
                }
                mark => mark,
            });
        }
    }
}

pub struct Record<'a> {
    pub row: &'a Row,
    pub grid: &'a Grid,
    pub mapping: &'a Mapping,
    pub conventions: &'a mut Conventions,
    pub notes: &'a mut Notes,
}

impl Record<'_> {
    pub fn text(&self, role: Role) -> &str {
        self.mapping.cell(self.row, role)
    }

    pub fn has(&self, role: Role) -> bool {
        !number::is_blank(self.text(role))
    }

    pub fn required(&mut self, role: Role) -> Result<f64> {
        self.optional(role)?.ok_or_else(|| self.missing(role))
    }

    pub fn or(&mut self, role: Role, default: u8) -> Result<f64> {
        let value = self.optional(role)?;
        if let (None, Some(column)) = (value, self.mapping.get(role)) {
            self.notes.once(role.name(), &|| {
                let place = self.grid.place(self.row, column.index);
                format!("A missing {}, as in {place}, was taken as {default}.", role.name())
            });
        }
        Ok(value.unwrap_or(default.into()))
    }

    /// The value in the role's cell, linear unless it is a σ.
    pub fn optional(&mut self, role: Role) -> Result<Option<f64>> {
        let Some(column) = self.mapping.get(role).filter(|_| self.has(role)) else {
            return Ok(None);
        };
        let number = self.row.value(column.index);
        let number =
            number.filter(|number| number.unit.is_empty() || Unit::named(number.unit).is_some());
        let number = number
            .ok_or_else(|| self.fault(role, why_no_number(self.row.content(column.index))))?;
        let unit = self.unit(role, Unit::named(number.unit))?;
        let value = self.settle_mark(role, &number, unit)?;
        if role == Role::Power {
            self.check_power_unit(value, unit)?;
        }
        // A σ is kept in the decibels that it is given in.
        let unit = unit.filter(|_| role != Role::Shadowing);
        let linear = unit.map_or(Ok(value), |unit| unit.to_linear(value));
        linear.map(Some).map_err(|error| self.out_of_range(role, &error))
    }

    /// The one unit that the cell, its column and the unit column agree on.
    fn unit(&self, role: Role, in_cell: Option<Unit>) -> Result<Option<Unit>> {
        let mut beside = None;
        if role == Role::Power && self.has(Role::Unit) {
            let unit = Unit::named(self.text(Role::Unit));
            beside =
                Some(unit.ok_or_else(|| self.fault(Role::Unit, &format!("is not {POWER_UNITS}")))?);
        }
        let of_column = self.mapping.get(role).and_then(|column| column.unit);
        let Some(unit) = in_cell.or(beside).or(of_column) else { return Ok(None) };
        let symbol = unit.symbol();
        let fault = match beside
            .filter(|&other| other != unit)
            .or(of_column.filter(|&other| other != unit))
        {
            Some(other) => format!("is in both {symbol} and {}", other.symbol()),
            None if role.takes(unit) => return Ok(Some(unit)),
            None => format!("cannot be in {symbol}"),
        };
        Err(self.fault(role, &fault))
    }

    /// Decides whether 1,234 or 1.234 is near one or above a thousand.
    fn settle_mark(&mut self, role: Role, number: &Number, unit: Option<Unit>) -> Result<f64> {
        let splits_numbers = self.grid.dialect == Dialect::COMMA || self.grid.dialect.is_spaced();
        if self.mapping.is_by_order
            && splits_numbers
            && matches!(self.text(role).as_bytes(), [b'0', b'0'..=b'9', ..])
        {
            return Err(self.fault(role, "looks like the end of a split number"));
        }
        let Mark::Doubtful(sign) = number.mark else { return Ok(number.value) };
        if unit.is_some_and(Unit::is_decibel) {
            return Ok(number.value);
        }
        let marks = self.conventions.marks;
        match (marks.shows(sign), marks.shows(if sign == '.' { ',' } else { '.' })) {
            (true, false) => Ok(number.value),
            (false, true) => {
                let said = "was read as thousands, since other numbers use the other decimal mark";
                self.note(role, "thousands", said);
                Ok(number.as_grouped())
            }
            (false, false) if sign == '.' => {
                if !splits_numbers {
                    self.note(role, "point", "was read with a decimal point, not as thousands");
                }
                Ok(number.value)
            }
            _ => Err(self.fault(
                role,
                "could be a decimal or thousands (a zero after a decimal settles it)",
            )),
        }
    }

    fn check_power_unit(&mut self, value: f64, unit: Option<Unit>) -> Result<()> {
        let first = *self.conventions.power_unit.get_or_insert(unit);
        let (remedy, fault) = match (unit, &self.notes.decibel_remark) {
            _ if first.map(Unit::is_absolute) != unit.map(Unit::is_absolute) => (
                Remedy::Skip,
                format!(
                    "cannot be compared with the first power ({})",
                    first.map_or("no unit", Unit::symbol)
                ),
            ),
            (None, _) if value < 0.0 => (Remedy::Unit, "is negative and has no unit".into()),
            (None, Some(text)) => {
                (Remedy::Unit, format!("has no unit, but {text} speaks of decibels"))
            }
            (Some(Unit::CapitalMilliwatt), _) => {
                self.notes.once("MW", &|| "MW was read as milliwatts.".into());
                return Ok(());
            }
            (Some(unit), _)
                if unit.is_absolute() && !matches!(unit, Unit::Dbm | Unit::Milliwatt) =>
            {
                let symbol = unit.symbol();
                self.notes.once(symbol, &|| format!("Powers in {symbol} were converted to mW."));
                return Ok(());
            }
            _ => return Ok(()),
        };
        let mut question = self.fault(Role::Power, &fault);
        question.remedy = remedy;
        Err(question)
    }
}

fn why_no_number(content: Content) -> &'static str {
    match content {
        Content::Text => "is not a number such as 2.5 or 1e-3",
        Content::Number(_) => "has a number format whose unit or sign is not understood",
        Content::Date => "is a date or a time, not a number",
        Content::Error => "is a spreadsheet's error value",
        Content::Unsaved => {
            "is a formula with no saved value (save the file from a spreadsheet program)"
        }
    }
}
