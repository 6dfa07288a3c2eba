//! Several methods for one quantity, tried in turn until one meets the tolerance.

use super::{Estimate, Planner, Solver, Tolerance};
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{boxed::Box, vec::Vec};

/// That of any method which works from tables.
const SMALLEST: f64 = 1e-200;
/// The most that one method may spend where an earlier one had some digits. Past that it is the tolerance
/// that is in the way, and a refusal can name one that works.
const UNITS_FOR_MORE_DIGITS: u64 = Budget::STANDARD / 4;

pub(super) struct FirstOf {
    scenario: Scenario,
    /// Each with its solver, once that has been needed.
    methods: Vec<(Planner, Option<Box<dyn Solver>>)>,
    has_mgf: bool,
    /// Whether it is held to an outage's tolerance, which by default is tighter than an average's.
    is_outage: bool,
    cache: TableCache,
}

impl FirstOf {
    pub fn new(scenario: Scenario, methods: Vec<Planner>) -> Self {
        Self {
            has_mgf: scenario.has_mgf(),
            is_outage: false,
            scenario,
            methods: methods.into_iter().map(|planner| (planner, None)).collect(),
            cache: TableCache::new(),
        }
    }

    pub fn for_outage(self) -> Self {
        Self { is_outage: true, ..self }
    }

    fn by_method<T>(
        &mut self,
        index: usize,
        work: &mut Work,
        task: impl FnOnce(&mut (dyn Solver + 'static), &mut Work) -> Result<T>,
    ) -> Result<T> {
        let solver = match &mut self.methods[index] {
            (_, Some(solver)) => solver,
            (planner, unmade) => unmade.insert(planner(&self.scenario, work)?),
        };
        solver.with_tables(&mut self.cache, |solver| task(solver, work))
    }
}

impl Solver for FirstOf {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let mut best = Err(Error::new(ErrorCode::Unsupported, "no method suits this scenario"));
        for index in 0..self.methods.len() {
            let has_digits = best.as_ref().is_ok_and(|best: &Estimate| best.sure_digits() > 0);
            // The tables for random places are slow at any tolerance.
            let is_limited = has_digits && !self.scenario.disturbances().has_random_places();
            let limit = work.lower_limit(if is_limited { UNITS_FOR_MORE_DIGITS } else { u64::MAX });
            let found =
                self.by_method(index, work, |solver, work| solver.attempt(sir_db, tolerance, work));
            work.restore_limit(limit);
            match found {
                Ok(found) => {
                    if found.meets(self.most(tolerance))
                        || found.error <= tolerance.negligible
                        || found.value + found.error < SMALLEST
                    {
                        return Ok(found);
                    }
                    if !best.as_ref().is_ok_and(|best| best.error <= found.error) {
                        best = Ok(found);
                    }
                }
                Err(error) if work.is_used_up() => return Err(error),
                Err(error) => best = best.or(Err(error)),
            }
        }
        best
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        self.by_method(0, work, |solver, work| solver.smooth_sample(sir_db, tolerance, work))
    }

    fn reset(&mut self) {
        self.methods.iter_mut().for_each(|(_, solver)| *solver = None);
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        Some(&mut self.cache)
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        if self.has_mgf { tolerance.aim } else { tolerance.aim_of_average() }
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        if self.is_outage { tolerance.most } else { tolerance.most_of_average() }
    }

    fn smallest(&self) -> f64 {
        SMALLEST
    }
}
