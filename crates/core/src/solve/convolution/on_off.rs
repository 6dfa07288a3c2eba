//! Interferers that are constant while they are on. Their sum has steps and no tail to tabulate, so
//! P = Σ wₖ·P(k·p more constant power), over the binomial chances wₖ that k of a row are on, row by row.

use crate::error::{Error, Result};
use crate::model::Interferer;
use crate::numeric::Binomial;
use crate::transform::{Accuracy, Tail};
use crate::work::{Work, explain};
use alloc::vec::Vec;

/// About what one table takes in samples.
const MOST_CASES_TO_VISIT: f64 = 200.0;
/// Keeps the recursion inside a small stack. So many rows have more cases than any work budget
/// allows.
const MOST_ROWS_TO_VISIT: usize = 64;
const TOO_MANY_STEPS: &str = "each different intermittent interferer that neither fades nor is \
    shadowed multiplies the work; give equal ones one row with a count or let them fade";

/// The outage, given so much more constant power.
pub(super) type Conditional<'a> = dyn FnMut(f64, &mut Work) -> Result<f64> + 'a;

pub(super) type Case<'a> = dyn FnMut(f64, f64, &mut Work) -> Result<()> + 'a;

struct OnOffRow {
    power: f64,
    on: Binomial,
}

pub(super) struct OnOffRows(Vec<OnOffRow>);

impl OnOffRow {
    fn most_power(&self) -> f64 {
        self.power * f64::from(self.on.first + self.on.weights.len() as u32 - 1)
    }

    fn average(&self, base: f64, outage: &mut Conditional, work: &mut Work) -> Result<f64> {
        work.spend(5 * self.on.weights.len() as u64)?;
        let (mut sum, mut lost) = (0.0, 0.0);
        // Kahan's compensated sum, since there can be a million terms.
        for (count, weight) in self.on.outcomes() {
            let term = weight * outage(base + self.power * f64::from(count), work)? - lost;
            (sum, lost) = (sum + term, ((sum + term) - sum) - term);
        }
        Ok(sum)
    }
}

impl OnOffRows {
    pub fn new(interferers: &[Interferer], work: &mut Work) -> Result<Self> {
        let mut rows: Vec<OnOffRow> = Vec::new();
        for row in Interferer::merged(interferers) {
            let on = Binomial::new(row.count(), row.activity(), work)?;
            rows.push(OnOffRow { power: row.power(), on });
        }
        // The last is summed only once.
        if let Some(longest) = (0..rows.len()).max_by_key(|&i| rows[i].on.weights.len()) {
            let last = rows.len() - 1;
            rows.swap(longest, last);
        }
        Ok(Self(rows))
    }

    /// The most tables that an average passes through.
    pub fn stages(&self) -> u32 {
        self.0.len() as u32
    }

    /// The absolute error of the average of an outage that is off by `cut_off`. Each table adds up to 128
    /// times that, since it takes values under 100 times that to be constant.
    pub fn cut_off(&self, cut_off: f64) -> f64 {
        cut_off * f64::from(1 + 128 * self.stages())
    }

    /// The mean of `outage` over who is on. If it `is_continuous`, many cases go through tables.
    /// `cut_off` is its absolute error.
    pub fn average(
        &self,
        outage: &mut Conditional,
        is_continuous: bool,
        (accuracy, cut_off): (Accuracy, f64),
        work: &mut Work,
    ) -> Result<f64> {
        let mean = if is_continuous && self.cases() > MOST_CASES_TO_VISIT {
            self.through_tables(outage, accuracy, cut_off, work)
        } else {
            self.check_cases(work).and_then(|()| visit(&self.0, 0.0, outage, work))
        };
        mean.map_err(|error| self.explained(error))
    }

    /// Calls `case` with the chance and the power of each way of being on.
    pub fn for_each_case(&self, work: &mut Work, case: &mut Case) -> Result<()> {
        let visited =
            self.check_cases(work).and_then(|()| each_case(&self.0, (1.0, 0.0), case, work));
        visited.map_err(|error| self.explained(error))
    }

    fn cases(&self) -> f64 {
        self.0.iter().map(|row| row.on.weights.len() as f64).product()
    }

    fn check_cases(&self, work: &mut Work) -> Result<()> {
        let units = if self.0.len() > MOST_ROWS_TO_VISIT { f64::MAX } else { 5.0 * self.cases() };
        work.check_left(units as u64)
    }

    fn explained(&self, error: Error) -> Error {
        if self.0.is_empty() { error } else { explain(error, TOO_MANY_STEPS) }
    }

    /// Tᵢ(x) = Σ wₖ·Tᵢ₋₁(x + k·pᵢ), from T₀ = `outage`. Each Tᵢ is tabulated over the power x of the
    /// later rows, so the work adds up over the rows where cases would multiply.
    fn through_tables(
        &self,
        outage: &mut Conditional,
        accuracy: Accuracy,
        cut_off: f64,
        work: &mut Work,
    ) -> Result<f64> {
        let weakest = self.0.iter().map(|row| row.power).fold(f64::INFINITY, f64::min);
        let mut table: Option<(&OnOffRow, OutageTable)> = None;
        for (i, row) in self.0.iter().enumerate() {
            let span = [weakest, self.0[i..].iter().map(OnOffRow::most_power).sum()];
            let next = match &table {
                None => OutageTable::new(outage, span, accuracy, cut_off, work)?,
                Some((taken, table)) => {
                    let averaged = &mut |base, work: &mut Work| table.over(taken, base, work);
                    OutageTable::new(averaged, span, accuracy, cut_off, work)?
                }
            };
            table = Some((row, next));
        }
        table.map_or(Ok(0.0), |(last, table)| table.over(last, 0.0, work))
    }
}

fn visit(rows: &[OnOffRow], base: f64, outage: &mut Conditional, work: &mut Work) -> Result<f64> {
    match rows.split_first() {
        None => outage(base, work),
        Some((row, rest)) => {
            row.average(base, &mut |base, work| visit(rest, base, outage, work), work)
        }
    }
}

fn each_case(
    rows: &[OnOffRow],
    (chance, power): (f64, f64),
    case: &mut Case,
    work: &mut Work,
) -> Result<()> {
    let Some((row, rest)) = rows.split_first() else { return case(chance, power, work) };
    work.spend(10 * row.on.weights.len() as u64)?;
    row.on.outcomes().try_for_each(|(count, weight)| {
        each_case(rest, (chance * weight, power + row.power * f64::from(count)), case, work)
    })
}

/// A [`Conditional`] at 0 and over a span of powers.
struct OutageTable {
    at_zero: f64,
    most_power: f64,
    at_most_power: f64,
    /// Of the outage over `at_most_power`, against ln(`most_power`/power).
    tail: Tail,
}

impl OutageTable {
    fn new(
        outage: &mut Conditional,
        [least, most_power]: [f64; 2],
        accuracy: Accuracy,
        cut_off: f64,
        work: &mut Work,
    ) -> Result<Self> {
        let (at_zero, at_most_power) = (outage(0.0, work)?, outage(most_power, work)?);
        let length =
            if at_most_power > 100.0 * cut_off { libm::log(most_power / least) } else { 0.0 };
        let sample = &mut |z: f64, work: &mut Work| {
            Ok(libm::log(outage(most_power * libm::exp(-z), work)? / at_most_power))
        };
        let (accuracy, cut_off) = (accuracy.earlier(1), cut_off / at_most_power);
        let tail = Tail::fit_over([0.0, length], accuracy, 2.0, cut_off, work, sample)?;
        Ok(Self { at_zero, most_power, at_most_power, tail })
    }

    fn over(&self, row: &OnOffRow, base: f64, work: &mut Work) -> Result<f64> {
        let at = &mut |power: f64, _: &mut Work| {
            // Held at its last value, since a drop to 0 would put a jump into the next table.
            let z = libm::log(self.most_power / power).min(self.tail.end());
            Ok(if power > 0.0 { self.at_most_power * self.tail.at(z) } else { self.at_zero })
        };
        row.average(base, at, work)
    }
}
