//! Two passes over a grid's rows: one finds the data and its conventions, the next reads it.

use crate::checks::{self, Widths};
use crate::mapping::{Mapping, first_data};
use crate::question::{self, Question, Remedy};
use crate::record::{Conventions, Record};
use crate::sorter::{Sorter, Verdict};
use crate::{
    interferer, notes::Notes, options::Options, power_unit, propose::propose, reading::Reading,
    role::Role,
};
use nakagami_outage::{Error, ErrorCode, Interferer, Result, limits::MAX_ROWS};
use nakagami_outage_grid::{Fault, Grid, MOST_RECORDS, quote};

const _: () = assert!(MOST_RECORDS == MAX_ROWS);

pub fn error_of(fault: Fault) -> Error {
    Error::new(
        if fault.is_limit { ErrorCode::LimitExceeded } else { ErrorCode::InvalidInput },
        fault.reason,
    )
}

pub struct Passes {
    grid: Grid,
    mapping: Mapping,
    sorter: Sorter,
    conventions: Conventions,
    notes: Notes,
    widths: Widths,
    rows_read: usize,
    interferers: Vec<Interferer>,
    question: Option<Box<Question>>,
    /// The index of the row that raised it.
    first_asked: usize,
    /// Whether the question is about more than some rows, so that reading on would add nothing.
    is_held_up: bool,
}

impl Passes {
    pub fn new(grid: Grid, options: &Options) -> Result<Box<Self>> {
        let (mut mapping, mut notes) = (Mapping::default(), Notes::default());
        grid.notes.iter().for_each(|&note| notes.add(note.into()));
        grid.remarks.iter().for_each(|remark| notes.remark(remark.line, &remark.text));
        if let (Some(header), false) = (&grid.header, grid.is_aligned) {
            notes.remark(header.number, &header.words());
        }
        let mut mapped = Ok(());
        match &options.columns {
            Some(choices) if !grid.rows.is_empty() => mapping.choose(&grid, choices)?,
            _ => mapped = propose(&grid, options.is_attended, &mut mapping, &mut notes),
        }
        let with_unit = power_unit::settle(&grid, options.unit, &mut mapping, &mut notes);
        let question = mapped.and(with_unit).err().filter(|_| first_data(&grid).is_some());
        mapping.note_the_rest(&grid, &mut notes);
        let (sorter, widths) = (Sorter::new(&grid, options), Widths::of(&grid, options));
        let (conventions, interferers, is_held_up) = (
            Conventions::default(),
            Vec::new(),
            question.is_some() || mapping.require_power(&grid).is_err(),
        );
        Ok(Box::new(Self {
            grid,
            mapping,
            sorter,
            conventions,
            notes,
            widths,
            rows_read: 0,
            interferers,
            question,
            first_asked: 0,
            is_held_up,
        }))
    }

    /// Handles up to `rows` rows, and returns the fraction done.
    pub fn step(&mut self, rows: usize, options: &Options) -> Result<f64> {
        let total = self.grid.rows.len();
        for _ in 0..rows {
            if self.sorter.verdicts.len() < total {
                self.sort_next(options);
            } else if self.rows_read < total && !self.is_held_up {
                self.read_next()?;
            } else {
                return Ok(1.0);
            }
        }
        Ok((self.sorter.verdicts.len() + self.rows_read) as f64 / (2 * total + 1) as f64)
    }

    fn sort_next(&mut self, options: &Options) {
        let row = &self.grid.rows[self.sorter.verdicts.len()];
        if self.sorter.sort(&self.grid, &self.mapping, options, &mut self.notes) == Verdict::Read {
            self.conventions.survey(row, &self.mapping);
        }
    }

    fn read_next(&mut self) -> Result<()> {
        let Self { grid, mapping, conventions, notes, .. } = self;
        let (row, verdict) = (&grid.rows[self.rows_read], self.sorter.verdicts[self.rows_read]);
        self.rows_read += 1;
        let made: question::Result<Interferer> = match verdict {
            Verdict::Skip(_) => return Ok(()),
            Verdict::Ask(doubt) => {
                let remedy = if row.numbers > 0 { Remedy::SkipOrKeep } else { Remedy::Skip };
                let place = if grid.series().is_empty() { "row" } else { "entry" };
                Err(Question::new(
                    remedy,
                    format!("{place} {} ({}) {doubt}", row.number, quote(&row.words())),
                    &[],
                ))
            }
            Verdict::Read => self.widths.check(row, grid).and_then(|()| {
                interferer::read(&mut Record { row, grid, mapping, conventions, notes })
            }),
        };
        match (made, &mut self.question) {
            (Ok(_), _) if self.interferers.len() == MAX_ROWS => {
                return Err(error_of(Fault::too_many_rows()));
            }
            (Ok(interferer), _) => self.interferers.push(interferer),
            // One answer serves every row with the same kind of fault.
            (Err(next), Some(first)) => {
                let is_alike = self.sorter.verdicts[self.first_asked] == verdict
                    && next.remedy != Remedy::Unit;
                first.rows.extend(is_alike.then_some(row.number));
            }
            (Err(mut first), _) => {
                first.field = first
                    .field
                    .map(|field| format!("interferers[{}].{field}", self.interferers.len()));
                self.is_held_up = first.remedy == Remedy::Unit;
                first.rows.extend((!self.is_held_up).then_some(row.number));
                (self.question, self.first_asked) = (Some(first), self.rows_read - 1);
            }
        }
        Ok(())
    }

    pub fn finish(mut self, options: &Options) -> Reading {
        let (grid, mapping, sorter, notes) =
            (&self.grid, &self.mapping, &self.sorter, &mut self.notes);
        let unit = self.conventions.power_unit.flatten();
        let question = self.question.or_else(|| {
            checks::check_whole(grid, mapping, sorter, &self.interferers, unit, notes).err()
        });
        let interferers = if question.is_some() { Vec::new() } else { self.interferers };
        Reading {
            unit: unit.or(self.mapping.get(Role::Power).and_then(|column| column.unit)),
            grid: self.grid,
            mapping: self.mapping,
            question,
            interferers,
            notes: self.notes.into_sentences(),
            verdicts: self.sorter.verdicts,
            skip_lines: options.skip_lines.clone(),
        }
    }
}
