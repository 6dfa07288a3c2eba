//! The tails of a scenario's links, and of their sum.

use crate::error::Result;
use crate::model::limits::MAX_ROWS;
use crate::model::{Fading, Interferer, Model, RandomCells, Reference, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::numeric::special::ln_gamma_tails;
use crate::solve::{Aspect, Solver, Tolerance};
use crate::transform::{
    Accuracy, Role, ShiftedPower, TableCache, TabulatedPower, Tail, tabulate_cells,
};
use crate::work::Work;
use alloc::{boxed::Box, vec, vec::Vec};

/// Makes the solver for a scenario that has an MGF.
pub(in crate::solve) type MgfSolver = fn(Scenario, Aspect) -> Box<dyn Solver>;

/// Enough for the signals of a full plot, with their parts.
const KEPT_LINKS: usize = 24;
/// Enough for the points of a sweep, so that each curve after the first finds them.
const KEPT_SUMS: usize = 128;
/// Past this many nepers no scenario reads a tail, and a power could overflow.
const FARTHEST: f64 = 300.0;
/// The same where the saddle point moves out as the power falls, and has to stay within reach.
const FARTHEST_SADDLE: f64 = 270.0;
/// Less than any sum costs.
const UNITS_FOR_A_SUM: u64 = 8000;

pub(super) struct Tables<'a> {
    pub cache: &'a mut TableCache,
    pub work: &'a mut Work,
    pub mgf_solver: MgfSolver,
}

/// The sum of such rows comes from the product of their MGFs, in one table.
pub(super) fn is_unshadowed_and_on(row: &Interferer) -> bool {
    row.activity() == 1.0 && !row.fading().is_shadowed()
}

/// The rows as the terms of a sum: all that are unshadowed and always on, and then each of the others.
fn terms(rows: &[Interferer]) -> Vec<&[Interferer]> {
    rows.chunk_by(|a, b| is_unshadowed_and_on(a) && is_unshadowed_and_on(b)).collect()
}

/// The most stages of sums that any of `rows` goes through.
pub(super) fn stages_of_sums(rows: &[Interferer]) -> u32 {
    let counts = rows.iter().filter(|row| !is_unshadowed_and_on(row)).map(Interferer::count);
    TabulatedPower::stages_to_sum(terms(rows).len().max(1) as u32)
        + TabulatedPower::stages_to_sum(counts.max().unwrap_or(1))
}

impl Tables<'_> {
    /// The tail of a link of unit power, which must not be constant.
    pub fn link(&mut self, fading: Fading, role: Role, accuracy: Accuracy) -> Result<Tail> {
        if let Some(tail) = self.cache.links.find(&(fading, role), accuracy) {
            return Ok(tail);
        }
        let tail = match fading.model() {
            Model::None => {
                Tail::normal(fading.shadowing_db() * NEPERS_PER_DB, accuracy, self.work)?
            }
            Model::Nakagami { m } if !fading.is_shadowed() => {
                let (side, sign) = if role == Role::Signal { (0, -1.0) } else { (1, 1.0) };
                let units = 20 + 2 * libm::sqrt(m) as u64;
                let formula = &|z| ln_gamma_tails(m, sign * z)[side];
                Tail::of_formula(formula, 1.0 / libm::sqrt(m), units, accuracy, self.work)?
            }
            Model::Nakagami { .. }
            | Model::Rice { .. }
            | Model::Hoyt { .. }
            | Model::KappaMuShadowed { .. } => {
                if fading.is_shadowed() {
                    let fast = self.link(fading.without_shadowing(), role, accuracy.earlier(1))?;
                    self.shadowed(&fast, fading, accuracy)?
                } else if role == Role::Signal {
                    self.by_mgf(Scenario::new(fading, vec![], 1.0, 0.0)?, Aspect::Outage, accuracy)?
                } else {
                    self.of_unshadowed(&[Interferer::new(fading, 1.0)?], role, accuracy)?.tail
                }
            }
        };
        self.cache.links.keep((fading, role), accuracy, &tail, KEPT_LINKS);
        Ok(tail)
    }

    /// `fast` under the shadowing of `fading`. A Gaussian is symmetric, so it serves either role.
    pub fn shadowed(&mut self, fast: &Tail, fading: Fading, accuracy: Accuracy) -> Result<Tail> {
        let shadowing = Fading::lognormal(fading.shadowing_db());
        let shadowing = self.link(shadowing, Role::Interferer, accuracy.earlier(1))?;
        fast.convolved(&shadowing, accuracy, self.work)
    }

    /// The interference and `noise` of random `cells`, over the serving station's path gain.
    pub fn cells(
        &mut self,
        (cells, noise): (RandomCells, f64),
        role: Role,
        accuracy: Accuracy,
    ) -> Result<ShiftedPower> {
        if let Some(power) = self.cache.cells.find(&(cells, noise, role), accuracy) {
            return Ok(power);
        }
        let power = tabulate_cells((&cells, noise), role, accuracy, self.work)?;
        self.cache.cells.keep((cells, noise, role), accuracy, &power, KEPT_SUMS);
        Ok(power)
    }

    /// The summed power of `rows`, none of which is constant or silent. Those that are unshadowed and
    /// always on must be next to each other.
    pub fn interference(
        &mut self,
        rows: &Vec<Interferer>,
        role: Role,
        accuracy: Accuracy,
    ) -> Result<TabulatedPower> {
        if let Some(power) = self.cache.sums[role as usize].find(rows, accuracy) {
            return Ok(power);
        }
        let terms = terms(rows);
        self.work.check_left(UNITS_FOR_A_SUM * (terms.len() as u64 - 1))?;
        let power = self.sum(&terms, role, accuracy)?;
        let most = (MAX_ROWS / rows.len()).min(KEPT_SUMS);
        self.cache.sums[role as usize].keep(rows.clone(), accuracy, &power, most);
        Ok(power)
    }

    fn sum(
        &mut self,
        terms: &[&[Interferer]],
        role: Role,
        accuracy: Accuracy,
    ) -> Result<TabulatedPower> {
        let row = match terms {
            [rows] if is_unshadowed_and_on(&rows[0]) => {
                return self.of_unshadowed(rows, role, accuracy);
            }
            [[row]] => row,
            _ => {
                let (front, back) = terms.split_at(terms.len().div_ceil(2));
                let front = self.sum(front, role, accuracy.earlier(1))?;
                let back = self.sum(back, role, accuracy.earlier(1))?;
                return front.plus(&back, accuracy, self.work);
            }
        };
        let for_one = accuracy.earlier(TabulatedPower::stages_to_sum(row.count()));
        let tail = self.link(row.fading(), role, for_one)?;
        TabulatedPower::new(row.activity(), row.power(), (tail, role)).times(
            row.count(),
            accuracy,
            self.work,
        )
    }

    /// The summed power I of unshadowed `rows`. Pr(I > x) is the outage of a constant signal of power x.
    fn of_unshadowed(
        &mut self,
        rows: &[Interferer],
        role: Role,
        accuracy: Accuracy,
    ) -> Result<TabulatedPower> {
        let scenario = Scenario::new(Fading::NONE, rows.to_vec(), 0.0, 0.0)?;
        let scenario = scenario.with_reference(Reference::Total);
        let scale = scenario.reference_power();
        let aspect = if role == Role::Interferer { Aspect::Outage } else { Aspect::Success };
        Ok(TabulatedPower::new(1.0, scale, (self.by_mgf(scenario, aspect, accuracy)?, role)))
    }

    /// For a `scenario` with an MGF, the table of the outage against ln SIR, or of its complement against
    /// −ln SIR.
    pub fn by_mgf(
        &mut self,
        scenario: Scenario,
        aspect: Aspect,
        accuracy: Accuracy,
    ) -> Result<Tail> {
        let mut solver = (self.mgf_solver)(scenario, aspect);
        let (sign, farthest) =
            if aspect == Aspect::Outage { (1.0, FARTHEST) } else { (-1.0, FARTHEST_SADDLE) };
        let tolerance = Tolerance::between((accuracy.error / 4.0).max(1e-13), 1e-10);
        let mut at = |z: f64, work: &mut Work| -> Result<f64> {
            Ok(libm::log(solver.attempt(sign * z / NEPERS_PER_DB, tolerance, work)?.value))
        };
        Tail::fit(accuracy, (-4.0, 4.0), 0.0, self.work, &mut |z, work| {
            let log = at(z.clamp(-farthest, farthest), work)?;
            if z <= farthest || log.is_infinite() {
                return Ok(log);
            }
            // So far out, a lower tail is a power law.
            Ok(log + (z - farthest) * (log - at(farthest - 50.0, work)?) / 50.0)
        })
    }
}
