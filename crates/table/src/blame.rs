//! Points errors and notes at a record's cells.

use crate::message::quote;
use crate::{heading::Role, record::Record};
use nakagami_outage::{Error, Result};

impl Record<'_> {
    /// `fault` continues a sentence about the cell.
    pub fn fault(&self, role: Role, fault: &str) -> Error {
        self.fault_in(role, role, fault)
    }

    /// As [`Record::fault`], where one column's cell spoils another's field.
    pub fn fault_in(&self, role: Role, field: Role, fault: &str) -> Error {
        let mut reason = format!("{}: {} {fault}", self.place(role), quote(self.text(role)));
        if self.columns.guessed {
            reason += &format!(" (with no header, this column was taken as {})", role.name());
        }
        Error::invalid(field.name(), reason)
    }

    pub fn missing(&self, role: Role) -> Error {
        let name = role.name();
        if self.columns.get(role).is_some() {
            return self.fault(role, &format!("gives no {name}; fill it in, or remove the row"));
        }
        let place = self.place(Role::Power);
        Error::invalid(name, format!("{place}: this row's fading needs {name}; add that column"))
    }

    /// Places an error from one of the core's constructors.
    pub fn in_range<T>(&self, made: Result<T>) -> Result<T> {
        made.map_err(|error| {
            let mut roles = self.columns.iter().map(|column| column.role);
            match roles.find(|role| Some(role.name()) == error.field()) {
                Some(role) => self.out_of_range(role, &error),
                None => error,
            }
        })
    }

    pub fn out_of_range(&self, role: Role, error: &Error) -> Error {
        let hint = match role {
            Role::Activity => "; mark percentages with %",
            Role::K | Role::Kappa => "; mark decibels with dB",
            Role::Shadowing => "; if this column is not the σ of shadowing, rename it",
            _ => "",
        };
        let field = error.field().unwrap_or_default();
        self.fault(role, &format!("is out of range: {field} {}{hint}", error.reason()))
    }

    /// The first note on `topic`; `said` continues a sentence about the cell.
    pub fn note(&mut self, role: Role, topic: &'static str, said: &str) {
        let (columns, row) = (self.columns, self.row);
        let Some(column) = columns.get(role) else { return };
        self.notes.once(topic, || {
            let value = quote(row.cell(column.index));
            format!("The value {value} in {} {said}.", columns.place(row, column.index))
        });
    }

    fn place(&self, role: Role) -> String {
        self.columns.place(self.row, self.columns.get(role).map_or(0, |column| column.index))
    }
}
