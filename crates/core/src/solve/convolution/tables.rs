//! The tails of a scenario's links, and of their sum.

use super::signal::Signal;
use crate::budget::Budget;
use crate::error::Result;
use crate::model::limits::MAX_ROWS;
use crate::model::{Fading, Interferer, Model, Reference, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::numeric::special::{ln_gamma_tails, ln_normal_tail};
use crate::solve::{Solver, Tolerance};
use crate::transform::{Accuracy, Power, Tail};
use alloc::{boxed::Box, vec, vec::Vec};

/// Makes the solver for a scenario that has an MGF.
pub(in crate::solve) type MgfSolver = fn(Scenario) -> Box<dyn Solver>;

/// Enough for the signals of a full plot, with their parts.
const KEPT_LINKS: usize = 24;
/// Enough for the points of a sweep, so that each curve after the first finds them.
const KEPT_SUMS: usize = 128;
/// Past this many nepers no scenario reads a tail, and a power could overflow.
const FARTHEST: f64 = 300.0;
/// Less than any sum costs.
const UNITS_FOR_A_SUM: u64 = 8000;

/// Which tail of a link's power X matters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// That of −ln X.
    Signal,
    /// That of ln X.
    Interferer,
}

/// The latest tables, which the budget keeps from one solver to the next.
#[derive(Default)]
pub(super) struct Kept {
    links: Vec<((Fading, Role), Accuracy, Tail)>,
    pub signals: Vec<(Signal, Accuracy, Tail)>,
    sums: Vec<(Vec<Interferer>, Accuracy, Power)>,
}

pub(super) struct Tables<'a> {
    pub kept: &'a mut Kept,
    pub budget: &'a mut Budget,
    pub mgf_solver: MgfSolver,
}

pub(super) fn find<K: PartialEq, V: Clone>(
    kept: &[(K, Accuracy, V)],
    key: &K,
    wanted: Accuracy,
) -> Option<V> {
    let found = kept.iter().find(|entry| entry.1.covers(wanted) && entry.0 == *key);
    found.map(|entry| entry.2.clone())
}

pub(super) fn keep<T>(kept: &mut Vec<T>, most: usize, entry: T) {
    kept.truncate(most - 1);
    kept.insert(0, entry);
}

/// Such rows have one MGF between them, which serves in place of their sums.
pub(super) fn is_plain(row: &Interferer) -> bool {
    row.activity() == 1.0 && !row.fading().is_shadowed()
}

/// The rows as the terms of a sum: all the plain ones, and then each of the others.
fn terms(rows: &[Interferer]) -> Vec<&[Interferer]> {
    rows.chunk_by(|a, b| is_plain(a) && is_plain(b)).collect()
}

/// The most generations of sums that any of `rows` goes through.
pub(super) fn generations_of_sums(rows: &[Interferer]) -> u32 {
    let counts = rows.iter().filter(|row| !is_plain(row)).map(Interferer::count);
    Power::generations_for(terms(rows).len().max(1) as u32)
        + Power::generations_for(counts.max().unwrap_or(1))
}

impl Tables<'_> {
    /// The tail of a link of unit power, which must not be constant.
    pub fn link(&mut self, fading: Fading, role: Role, accuracy: Accuracy) -> Result<Tail> {
        if let Some(tail) = find(&self.kept.links, &(fading, role), accuracy) {
            return Ok(tail);
        }
        let tail = match fading.model() {
            Model::None => {
                let spread = fading.shadowing_db() * NEPERS_PER_DB;
                self.fit(accuracy, spread, 6, &mut |z| ln_normal_tail(z / spread))?
            }
            _ if fading.is_shadowed() => {
                let fast = self.link(fading.without_shadowing(), role, accuracy.earlier(1))?;
                self.shadowed(&fast, fading, accuracy)?
            }
            Model::Nakagami { m } => {
                let (side, sign) = if role == Role::Signal { (0, -1.0) } else { (1, 1.0) };
                let units = 20 + 2 * libm::sqrt(m) as u64;
                let sample = &mut |z| ln_gamma_tails(m, sign * z)[side];
                self.fit(accuracy, 1.0 / libm::sqrt(m), units, sample)?
            }
            _ if role == Role::Signal => {
                self.by_mgf(Scenario::new(fading, vec![], 1.0, 0.0)?, accuracy)?
            }
            _ => self.of_plain(&[Interferer::new(fading, 1.0)?], accuracy)?.tail,
        };
        keep(&mut self.kept.links, KEPT_LINKS, ((fading, role), accuracy, tail.clone()));
        Ok(tail)
    }

    /// `fast` under the shadowing of `fading`. A Gaussian is symmetric, so it serves either role.
    pub fn shadowed(&mut self, fast: &Tail, fading: Fading, accuracy: Accuracy) -> Result<Tail> {
        let shadowing = Fading::lognormal(fading.shadowing_db());
        let shadowing = self.link(shadowing, Role::Interferer, accuracy.earlier(1))?;
        fast.convolved(&shadowing, accuracy, self.budget)
    }

    /// The summed power of `rows`, of which none is constant or silent, and the plain ones adjoin.
    pub fn interference(&mut self, rows: &Vec<Interferer>, accuracy: Accuracy) -> Result<Power> {
        if let Some(power) = find(&self.kept.sums, rows, accuracy) {
            return Ok(power);
        }
        let terms = terms(rows);
        self.budget.foresee(UNITS_FOR_A_SUM * (terms.len() as u64 - 1))?;
        let power = self.sum(&terms, accuracy)?;
        let most = (MAX_ROWS / rows.len()).min(KEPT_SUMS);
        keep(&mut self.kept.sums, most.max(1), (rows.clone(), accuracy, power.clone()));
        Ok(power)
    }

    fn sum(&mut self, terms: &[&[Interferer]], accuracy: Accuracy) -> Result<Power> {
        let row = match terms {
            [rows] if is_plain(&rows[0]) => return self.of_plain(rows, accuracy),
            [[row]] => row,
            _ => {
                let (front, back) = terms.split_at(terms.len().div_ceil(2));
                let front = self.sum(front, accuracy.earlier(1))?;
                let back = self.sum(back, accuracy.earlier(1))?;
                return front.plus(&back, accuracy, self.budget);
            }
        };
        let for_one = accuracy.earlier(Power::generations_for(row.count()));
        let tail = self.link(row.fading(), Role::Interferer, for_one)?;
        Power::new(row.activity(), row.power(), tail).times(row.count(), accuracy, self.budget)
    }

    /// Interference exceeds a level just when a constant signal of that level is in outage.
    fn of_plain(&mut self, rows: &[Interferer], accuracy: Accuracy) -> Result<Power> {
        let scenario = Scenario::new(Fading::NONE, rows.to_vec(), 0.0, 0.0)?;
        let scenario = scenario.with_reference(Reference::Total);
        let scale = scenario.reference_power();
        Ok(Power::new(1.0, scale, self.by_mgf(scenario, accuracy)?))
    }

    /// The outage of `scenario` against its SIR in nepers.
    pub fn by_mgf(&mut self, scenario: Scenario, accuracy: Accuracy) -> Result<Tail> {
        let mut solver = (self.mgf_solver)(scenario);
        let tolerance = Tolerance::between((accuracy.error / 4.0).max(1e-13), 1e-10);
        let mut at = |z: f64, budget: &mut Budget| -> Result<f64> {
            Ok(libm::log(solver.attempt(z / NEPERS_PER_DB, tolerance, budget)?.probability))
        };
        Tail::fit(accuracy, (-4.0, 4.0), 0.0, self.budget, &mut |z, budget| {
            let log = at(z.clamp(-FARTHEST, FARTHEST), budget)?;
            if z <= FARTHEST || log.is_infinite() {
                return Ok(log);
            }
            // So far out, a signal's tail is a power law.
            Ok(log + (z - FARTHEST) * (log - at(FARTHEST - 50.0, budget)?) / 50.0)
        })
    }

    /// For a `sample` that costs `units`, of a variable whose standard deviation is about `spread`.
    fn fit(
        &mut self,
        accuracy: Accuracy,
        spread: f64,
        units: u64,
        sample: &mut dyn FnMut(f64) -> f64,
    ) -> Result<Tail> {
        Tail::fit(accuracy, (-6.0 * spread, 3.0 * spread), 0.0, self.budget, &mut |z, budget| {
            budget.spend_on_evaluations(1, units)?;
            Ok(sample(z))
        })
    }
}
