//! The values of one data row.

use crate::columns::Columns;
use crate::heading::Role;
use crate::message::bad_row;
use crate::number::{self, Evidence, Mark, Number};
use crate::{notes::Notes, row::Row, split::Dialect, unit::Unit};
use nakagami_outage::Result;

/// What holds for the whole file.
#[derive(Default)]
pub struct Conventions {
    marks: Evidence,
    /// Set by the first power, to its unit.
    power_unit: Option<Option<Unit>>,
}

impl Conventions {
    /// Every data row is surveyed before any is read, since the last may explain the first.
    pub fn survey(&mut self, row: &Row, columns: &Columns) {
        for number in columns.iter().filter_map(|column| number::read(row.cell(column.index))) {
            self.marks.add(number.mark);
        }
    }
}

pub struct Record<'a> {
    pub row: &'a Row,
    pub columns: &'a Columns,
    pub dialect: Dialect,
    pub conventions: &'a mut Conventions,
    pub notes: &'a mut Notes,
}

impl Record<'_> {
    pub fn text(&self, role: Role) -> &str {
        self.columns.cell(self.row, role)
    }

    pub fn has(&self, role: Role) -> bool {
        !number::is_blank(self.text(role))
    }

    pub fn required(&mut self, role: Role) -> Result<f64> {
        self.optional(role)?.ok_or_else(|| self.missing(role))
    }

    pub fn or(&mut self, role: Role, default: u8) -> Result<f64> {
        let value = self.optional(role)?;
        if let (None, Some(column)) = (value, self.columns.get(role)) {
            self.notes.once(role.name(), || {
                let place = self.columns.place(self.row, column.index);
                format!("A missing {}, as in {place}, was taken as {default}.", role.name())
            });
        }
        Ok(value.unwrap_or(default.into()))
    }

    /// The value in the role's cell, linear unless it is a σ.
    pub fn optional(&mut self, role: Role) -> Result<Option<f64>> {
        if !self.has(role) {
            return Ok(None);
        }
        let number = number::read(self.text(role))
            .ok_or_else(|| self.fault(role, "is not a number; write one such as 2.5 or 1e-3"))?;
        let unit = self.unit(role, number.unit)?;
        let value = self.settle_mark(role, &number, unit)?;
        if role == Role::Power {
            self.check_power_unit(value, unit)?;
        }
        // A σ is kept in the decibels that it is given in.
        let unit = unit.filter(|_| role != Role::Shadowing);
        let linear = unit.map_or(Ok(value), |unit| unit.to_linear(value));
        linear.map(Some).map_err(|error| self.out_of_range(role, &error))
    }

    /// The one unit that the cell, its heading and the unit column agree on.
    fn unit(&self, role: Role, in_cell: Option<Unit>) -> Result<Option<Unit>> {
        let mut beside = None;
        if role == Role::Power && self.has(Role::Unit) {
            let fault = "is not a known unit; use dB, dBm, dBW, W, mW, μW, nW, pW or linear";
            let unit = Unit::named(self.text(Role::Unit));
            beside = Some(unit.ok_or_else(|| self.fault_in(Role::Unit, role, fault))?);
        }
        let in_heading = self.columns.get(role).and_then(|column| column.unit);
        let mut stated = [in_cell, beside, in_heading].into_iter().flatten();
        let Some(unit) = stated.next() else { return Ok(None) };
        let symbol = unit.symbol();
        let fault = match stated.find(|&other| other != unit) {
            Some(other) => format!("is in both {symbol} and {}; keep one unit", other.symbol()),
            None if role.takes(unit) => return Ok(Some(unit)),
            None => format!("cannot be in {symbol}; give it as a plain number"),
        };
        Err(self.fault(role, &fault))
    }

    /// Decides whether 1,234 or 1.234 is near one or above a thousand.
    fn settle_mark(&mut self, role: Role, number: &Number, unit: Option<Unit>) -> Result<f64> {
        let splits_numbers = self.dialect == Dialect::COMMA || self.dialect.is_spaced();
        if self.columns.guessed
            && splits_numbers
            && matches!(self.text(role).as_bytes(), [b'0', b'0'..=b'9', ..])
        {
            return Err(self.fault(role, "looks like the end of a split number; add a header"));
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
                "could be a decimal or thousands; remove the separator, or add a zero after a decimal",
            )),
        }
    }

    fn check_power_unit(&mut self, value: f64, unit: Option<Unit>) -> Result<()> {
        let first = *self.conventions.power_unit.get_or_insert(unit);
        if first.map(Unit::is_absolute) != unit.map(Unit::is_absolute) {
            let first = first.map_or("no unit", Unit::symbol);
            let fault = format!("cannot be compared with the first power ({first}); use one unit");
            return Err(self.fault(Role::Power, &fault));
        }
        match (unit, &self.notes.decibel_remark) {
            (None, _) if value < 0.0 => {
                let fault = "is negative and has no unit; name the column \"power (dBm)\" or \
                             \"power_dB\", or write the unit after each value";
                return Err(self.fault(Role::Power, fault));
            }
            (None, Some((line, text))) => {
                let fault = "speaks of decibels, but the powers have no unit; name their column \
                             \"power_dB\", \"power_dBm\" or \"power_linear\"";
                return Err(bad_row(*line, text, fault).within("power"));
            }
            (Some(Unit::CapitalMilliwatt), _) => {
                self.notes.once("MW", || "MW was read as milliwatts.".into());
            }
            (Some(unit), _)
                if unit.is_absolute() && !matches!(unit, Unit::Dbm | Unit::Milliwatt) =>
            {
                let symbol = unit.symbol();
                self.notes.once(symbol, || format!("Powers in {symbol} were converted to mW."));
            }
            _ => {}
        }
        Ok(())
    }
}
