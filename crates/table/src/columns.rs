//! Which column holds what, and how to point at a cell.

use crate::heading::{self, Heading, ROLES, Role};
use crate::message::{invalid, quote};
use crate::{fading_name, notes::Notes, number, row::Row, unit::Unit};
use nakagami_outage::Result;

/// How the rows and columns that are read lie in the file.
pub enum Orientation {
    Upright,
    /// Each column was a row, on these lines. A row's `line` is then the column it came from.
    Transposed(Vec<usize>),
    /// Each column was a vector that starts on these lines. A row's `line` is its position in them.
    Vectors(Vec<usize>),
}

#[derive(Clone, Copy)]
pub struct Column {
    pub role: Role,
    pub index: usize,
    pub unit: Option<Unit>,
}

pub struct Columns {
    by_role: [Option<Column>; ROLES],
    pub orientation: Orientation,
    /// The roles come from the order of the columns, for want of a header.
    pub guessed: bool,
}

impl Columns {
    pub fn from_header(
        header: &Row,
        rows: &[Row],
        orientation: Orientation,
        notes: &mut Notes,
    ) -> Result<Self> {
        let mut columns = Self { by_role: [None; ROLES], orientation, guessed: false };
        let headings: Vec<_> = header.cells().map(heading::read).collect();
        for loose_turn in [false, true] {
            for (index, heading) in headings.iter().enumerate() {
                let Some(Heading { role, unit, loose }) = *heading else { continue };
                let taken = columns.get(role).map(|column| column.index);
                let yields = taken.is_some_and(|at| headings[at].is_some_and(|first| !first.loose));
                if loose != loose_turn
                    || (role == Role::Shadowing && !bears_out(role, index, rows))
                    || (loose && (yields || (unit.is_none() && !bears_out(role, index, rows))))
                {
                    continue;
                }
                let (name, field) = (columns.name(header, index), role.name());
                if let Some(first) = taken {
                    let first = columns.name(header, first);
                    let mend = "remove or rename one of them";
                    return Err(invalid(format!("{first} and {name} both give {field}; {mend}")));
                }
                if loose {
                    notes.add(format!("Read {name} as {field}."));
                }
                columns.set(Column { role, index, unit });
            }
        }
        columns.adopt_unit_column(rows);
        for index in 0..header.width() {
            let is_used = || rows.iter().any(|row| !row.cell(index).is_empty());
            if !columns.reads(index) && (!header.cell(index).is_empty() || is_used()) {
                notes.ignored_column(&columns.name(header, index));
            }
        }
        Ok(columns)
    }

    /// Takes the columns of numbers in `rows[0]` as power; m and power; or m, power and count.
    pub fn by_position(rows: &[Row], notes: &mut Notes) -> Result<Self> {
        let mut columns =
            Self { by_role: [None; ROLES], orientation: Orientation::Upright, guessed: true };
        let first = &rows[0];
        // A gap or a mistyped number must keep its place, or the next column would take its role.
        let holds_numbers = |&index: &usize| {
            let starts_with_digit = first.cell(index).starts_with(|c: char| c.is_ascii_digit());
            starts_with_digit || rows.iter().take(20).any(|row| number::is_number(row.cell(index)))
        };
        let numeric: Vec<usize> = (0..first.width()).filter(holds_numbers).collect();
        let roles: &[Role] = match numeric.len() {
            1 => &[Role::Power],
            2 => &[Role::M, Role::Power],
            3 => &[Role::M, Role::Power, Role::Count],
            many => {
                return Err(invalid(format!(
                    "row {} has {many} numbers and nothing names them; add a header such as \
                     m,power,count,activity, or start each row with its name",
                    first.line
                )));
            }
        };
        let mut order = Vec::new();
        for (&role, &index) in roles.iter().zip(&numeric) {
            columns.set(Column { role, index, unit: None });
            order.push(format!("column {} as {}", index + 1, role.name()));
        }
        notes.add(format!("There is no header; read {}.", order.join(", ")));
        if let Some(index) = first.cells().position(fading_name::is_name) {
            columns.set(Column { role: Role::Fading, index, unit: None });
        }
        columns.adopt_unit_column(rows);
        for index in 0..first.width() {
            if !columns.reads(index) && !first.cell(index).is_empty() {
                notes.ignored_column(&columns.name(first, index));
            }
        }
        Ok(columns)
    }

    /// A unit in the cell beside a power belongs to it, whatever that column is called.
    fn adopt_unit_column(&mut self, rows: &[Row]) {
        let (Some(power), None) = (self.get(Role::Power), self.get(Role::Unit)) else { return };
        let index = power.index + 1;
        let is_unit = |row: &Row| {
            Unit::named(row.cell(index))
                .is_some_and(|unit| unit.is_decibel() || row.cell(index).len() > 1)
        };
        if !self.reads(index)
            && rows.iter().any(|row| !row.cell(index).is_empty() && is_unit(row) && row.has_data())
        {
            self.set(Column { role: Role::Unit, index, unit: None });
        }
    }

    pub fn get(&self, role: Role) -> Option<Column> {
        self.by_role[role as usize]
    }

    pub fn set(&mut self, column: Column) {
        self.by_role[column.role as usize] = Some(column);
    }

    pub fn iter(&self) -> impl Iterator<Item = Column> + use<> {
        self.by_role.into_iter().flatten()
    }

    pub fn reads(&self, index: usize) -> bool {
        self.iter().any(|column| column.index == index)
    }

    /// Empty if no column has the role.
    pub fn cell<'a>(&self, row: &'a Row, role: Role) -> &'a str {
        self.get(role).map_or("", |column| row.cell(column.index))
    }

    /// Where a cell is in the file.
    pub fn place(&self, row: &Row, index: usize) -> String {
        match &self.orientation {
            Orientation::Upright => format!("row {}, column {}", row.line, index + 1),
            Orientation::Transposed(lines) => format!("row {}, column {}", lines[index], row.line),
            Orientation::Vectors(lines) => format!("row {}, value {}", lines[index], row.line),
        }
    }

    fn name(&self, header: &Row, index: usize) -> String {
        let place = match &self.orientation {
            Orientation::Upright => format!("column {}", index + 1),
            Orientation::Transposed(lines) | Orientation::Vectors(lines) => {
                format!("row {}", lines[index])
            }
        };
        match header.cell(index) {
            "" => format!("{place} (no heading)"),
            text => format!("{place} ({})", quote(text)),
        }
    }
}

/// Whether the cells support a loose heading: "type" may be macro or pico, and "n" may number rows.
fn bears_out(role: Role, index: usize, rows: &[Row]) -> bool {
    let mut cells = rows.iter().filter(|row| row.has_data()).map(|row| row.cell(index));
    match role {
        Role::Fading => cells.any(fading_name::is_name),
        Role::Count | Role::Power => {
            let start: Vec<u32> = cells.take(3).filter_map(|cell| cell.parse().ok()).collect();
            !matches!(start[..], [0, 1] | [1, 2] | [0, 1, 2] | [1, 2, 3])
        }
        // "Shadowing" may say yes or no.
        Role::Shadowing => cells.any(number::is_number),
        _ => true,
    }
}
