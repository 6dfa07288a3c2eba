//! Tells the rows that are interferers from titles, comments, totals and footers.

use crate::heading::{self, mentions};
use crate::label::{self, Label};
use crate::mapping::{Mapping, first_data, width};
use crate::{fading_name, notes::Notes, options::Options, role::Role};
use nakagami_outage_grid::{Content, Grid, Lexicon, Row, listed, number, quote};

pub const CHOSEN: &str = "left out by choice";
pub const TEXT: &str = "text beside the table";

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Read,
    /// With the reason.
    Skip(&'static str),
    /// With the end of a sentence about the row.
    Ask(&'static str),
}

const INTERRUPTS: Verdict = Verdict::Ask("interrupts the table");
const SECOND_TABLE: Verdict = Verdict::Ask("starts a second table");
const NOT_AN_INTERFERER: Verdict =
    Verdict::Ask("looks like the signal, the noise or a total, and not like an interferer");

/// What the rows so far say about the next.
pub struct Sorter {
    /// One for each row so far.
    pub verdicts: Vec<Verdict>,
    /// What the caller said, by the row's number.
    chosen: Vec<Option<Verdict>>,
    /// The number of the first row that can be data.
    start: usize,
    width: usize,
    /// The columns that tick the serving cell or the connected network, each with its ticks.
    ticks: Vec<(usize, &'static str)>,
    /// Rows of text that are harmless only if no data follows them.
    footer: Vec<usize>,
    has_read: bool,
    is_in_second_table: bool,
}

impl Sorter {
    pub fn new(grid: &Grid, options: &Options) -> Self {
        let mut chosen = vec![None; grid.rows.last().map_or(0, |row| row.number + 1)];
        let [skip, keep] = options.rows(grid);
        for (numbers, verdict) in [(keep, Verdict::Read), (skip, Verdict::Skip(CHOSEN))] {
            for &number in numbers {
                chosen.get_mut(number).into_iter().for_each(|slot| *slot = Some(verdict));
            }
        }
        let start = first_data(grid).filter(|_| grid.header.is_none()).map_or(0, |row| row.number);
        let ticks_in = |column| match grid.heading(column) {
            heading if mentions(heading, "neighbo") => Some((column, "false no")),
            heading => mentions(heading, "desired serving registered connected in-use")
                .then_some((column, "true yes y x 1 *")),
        };
        let ticks = (0..width(grid)).filter_map(ticks_in).collect();
        Self {
            verdicts: Vec::new(),
            chosen,
            start,
            width: width(grid),
            ticks,
            footer: Vec::new(),
            has_read: false,
            is_in_second_table: false,
        }
    }

    pub fn is_kept(&self, row: &Row) -> bool {
        self.chosen[row.number] == Some(Verdict::Read)
    }

    /// Gives the next row its verdict.
    pub fn sort(
        &mut self,
        grid: &Grid,
        mapping: &Mapping,
        options: &Options,
        notes: &mut Notes,
    ) -> Verdict {
        let row = &grid.rows[self.verdicts.len()];
        let verdict = self.chosen[row.number]
            .unwrap_or_else(|| self.judge(row, grid, mapping, options, notes));
        match verdict {
            Verdict::Read => {
                self.has_read = true;
                self.footer.drain(..).for_each(|index| self.verdicts[index] = INTERRUPTS);
            }
            Verdict::Skip(CHOSEN) => notes.once(CHOSEN, &|| {
                format!("Left out the chosen rows, such as {}.", quote(&row.words()))
            }),
            _ => {}
        }
        self.verdicts.push(verdict);
        verdict
    }

    fn judge(
        &mut self,
        row: &Row,
        grid: &Grid,
        mapping: &Mapping,
        options: &Options,
        notes: &mut Notes,
    ) -> Verdict {
        let mut remark = |reason| {
            notes.remark(row.number, &row.words());
            Verdict::Skip(reason)
        };
        let is_number = |cell| options.is_number(cell);
        let is_unknown = mapping.indices().any(|column| row.content(column).is_unknown());
        let has_values = mapping.indices().any(|column| is_value(row, column, options))
            || fading_name::is_name(mapping.cell(row, Role::Fading));
        let is_record = self.only_looks_like_a_comment(row, mapping, options);
        if row.comment.is_some() && (!is_record || grid.is_title(row)) {
            return remark("a comment");
        }
        if grid.is_title(row) || (row.number < self.start && !is_record && !is_unknown) {
            let is_data = row.is_all_numbers() && row.numbers >= mapping.indices().count();
            return if is_data {
                Verdict::Ask("has numbers above the header")
            } else {
                remark(TEXT)
            };
        }
        if self.is_in_second_table {
            return SECOND_TABLE;
        }
        let first_text = row.filled().find(|cell| !is_number(cell) && !fading_name::is_name(cell));
        let label = first_text.and_then(label::read);
        if !has_values
            && label != Some(Label::Total)
            && grid.series().is_empty()
            && let Some(verdict) = self.without_values(row, grid, mapping)
        {
            return if let Verdict::Skip(reason) = verdict { remark(reason) } else { verdict };
        }
        let entry = || {
            format!(
                "{} in {}",
                quote(first_text.unwrap_or_default()),
                grid.place(row, row.cells().position(|cell| Some(cell) == first_text).unwrap_or(0))
            )
        };
        if label == Some(Label::Total) {
            notes.once("total", &|| format!("Ignored totals and averages, such as {}.", entry()));
            return Verdict::Skip("a total or an average");
        }
        if mapping.is_chosen
            && number::is_blank(mapping.cell(row, Role::Power))
            && (!grid.dialect.is_spaced() || row.width() == self.width)
        {
            notes.once("no power", &|| {
                format!("Ignored rows with no power, such as {}.", quote(&row.words()))
            });
            return Verdict::Skip("no power");
        }
        if !is_unknown && mapping.get(Role::Power).is_some_and(|power| row.is_merged(power.index)) {
            return Verdict::Ask("has its power from a merged cell, and may repeat an interferer");
        }
        if self.scan_other_cells(row, grid, mapping, notes) || label == Some(Label::Suspect) {
            return NOT_AN_INTERFERER;
        }
        if is_record || label == Some(Label::Mention) {
            notes.once("name", &|| format!("The entry {} was read as an interferer too.", entry()));
        }
        Verdict::Read
    }

    /// A comment sign with no space after it starts a name, in a column of names, or an error value.
    fn only_looks_like_a_comment(&self, row: &Row, mapping: &Mapping, options: &Options) -> bool {
        let name = row.cell(0).trim_start_matches(['#', '%', '/']);
        let has_power =
            || mapping.get(Role::Power).is_some_and(|power| is_value(row, power.index, options));
        row.comment.is_some()
            && name.starts_with(|c| c != ' ')
            && if mapping.role_of(0).is_none() {
                has_power()
            } else {
                row.content(0) == Content::Error
            }
            && row.width() >= self.width
    }

    /// Notes what the cells that are not read give away, and says whether one marks the row as no interferer.
    fn scan_other_cells(
        &self,
        row: &Row,
        grid: &Grid,
        mapping: &Mapping,
        notes: &mut Notes,
    ) -> bool {
        let mut is_marked =
            self.ticks.iter().any(|&(column, ticks)| listed(ticks, row.cell(column)));
        let mut around = grid.rows[self.verdicts.len().saturating_sub(1)..].iter().take(3);
        is_marked |= around.any(|other| label::is_odd_letter(row.cell(0), other.cell(0)));
        // Logs repeat themselves, and what passed in the row above passes here.
        let above =
            self.verdicts.len().checked_sub(1).filter(|&at| self.verdicts[at] == Verdict::Read);
        let above = above.map(|at| &grid.rows[at]).filter(|above| !self.is_kept(above));
        for (column, cell) in row.cells().enumerate() {
            if above.is_some_and(|above| above.cell(column) == cell)
                || mapping.role_of(column).is_some()
            {
                continue;
            }
            notes.watch_for_decibels(cell);
            // A later cell may give the row's kind, but "average" there is a grade.
            is_marked |= cell.len() < 20
                && label::read(cell).is_some_and(|label| label != Label::Mention)
                && !listed("mean average avg", cell);
            if cell.contains('\n') {
                let place = grid.place(row, column);
                notes.once("multi-line", &|| {
                    format!("The quoted text in {place} spans lines, which were read as one cell.")
                });
            }
        }
        is_marked
    }

    /// Nothing where the row is data gone wrong, which reading it will report.
    fn without_values(&mut self, row: &Row, grid: &Grid, mapping: &Mapping) -> Option<Verdict> {
        let meaning = |cell| heading::read(cell).map(|found| (found.role, found.unit));
        let header = grid.header.as_ref();
        let columns = header.map_or(self.width, Row::used_width);
        let names_power = row.width() > usize::from(columns > 1)
            && row.cells().any(|cell| meaning(cell).is_some_and(|(role, _)| role == Role::Power));
        if header.is_some_and(|header| {
            row.cells().eq(header.cells())
                || (names_power && row.cells().map(meaning).eq(header.cells().map(meaning)))
        }) {
            return Some(Verdict::Skip("a repeated header"));
        }
        let is_mistyped =
            row.filled().next()?.starts_with(|c: char| c.is_ascii_digit() || c == '-');
        // A name of several words pushes the values out of their columns.
        let is_shifted = row.numbers >= mapping.indices().count().min(2)
            && row.value(row.used_width() - 1).is_some();
        if is_mistyped || (is_shifted && self.footer.is_empty()) {
            return None;
        }
        let is_text = row.after_gap
            || !self.footer.is_empty()
            || (row.filled().count() == 1 && (columns > 1 || row.cell(0).contains(' ')))
            || (grid.dialect.is_spaced() && row.width() != self.width);
        if names_power
            && (!is_text
                || (self.has_read
                    && row.filled().count() > 1
                    && (row.used_width() == columns || !grid.dialect.is_spaced())))
        {
            self.is_in_second_table = true;
            return Some(SECOND_TABLE);
        }
        if is_text && self.has_read {
            self.footer.push(self.verdicts.len());
        }
        is_text.then_some(Verdict::Skip(TEXT))
    }
}

/// Whether a cell is a number, or stands for one.
fn is_value(row: &Row, column: usize, options: &Options) -> bool {
    match row.content(column) {
        Content::Text => options.is_number(row.cell(column)),
        Content::Date => false,
        Content::Number(_) | Content::Error | Content::Unsaved => true,
    }
}
