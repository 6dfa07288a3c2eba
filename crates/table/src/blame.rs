//! Points questions and notes at a record's cells.

use crate::question::{Question, Remedy, Result};
use crate::{record::Record, role::Role};
use nakagami_outage::Error;
use nakagami_outage_grid::quote;

impl Record<'_> {
    /// `fault` continues a sentence about the cell.
    pub fn fault(&self, role: Role, fault: &str) -> Box<Question> {
        let column = self.mapping.get(role).map_or(0, |column| column.index);
        let mut cause =
            format!("{}: {} {fault}", self.grid.place(self.row, column), quote(self.text(role)));
        if self.mapping.is_by_order {
            cause += &format!(" (with no header, this column was taken as {})", role.name());
        }
        let mut question = Question::new(Remedy::Skip, cause, &[column]);
        question.field = Some(if role == Role::Unit { Role::Power } else { role }.name().into());
        question
    }

    pub fn missing(&self, role: Role) -> Box<Question> {
        let name = role.name();
        if self.mapping.get(role).is_some() {
            return self.fault(role, &format!("gives no {name}"));
        }
        let mut question =
            self.fault(Role::Power, &format!("is the power of a row whose fading needs {name}"));
        question.field = Some(name.into());
        question
    }

    /// Places an error from one of the core's constructors.
    pub fn in_range<T>(&self, made: nakagami_outage::Result<T>) -> Result<T> {
        made.map_err(|error| {
            self.out_of_range(
                Role::named(error.field().unwrap_or_default()).unwrap_or(Role::Power),
                &error,
            )
        })
    }

    pub fn out_of_range(&self, role: Role, error: &Error) -> Box<Question> {
        let hint = match role {
            Role::Activity => " (mark percentages with %)",
            Role::K | Role::Kappa => " (mark decibels with dB)",
            _ => "",
        };
        let field = error.field().unwrap_or_default();
        self.fault(role, &format!("is out of range: {field} {}{hint}", error.reason()))
    }

    /// The first note on `topic`; `said` continues a sentence about the cell.
    pub fn note(&mut self, role: Role, topic: &'static str, said: &str) {
        let (grid, row) = (self.grid, self.row);
        let Some(column) = self.mapping.get(role) else { return };
        self.notes.once(topic, &|| {
            let value = quote(row.cell(column.index));
            format!("The value {value} in {} {said}.", grid.place(row, column.index))
        });
    }
}
