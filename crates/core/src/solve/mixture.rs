//! A quantity as Σ wₖ·(its value with k transmitters of one intermittent row on), over the binomial chances
//! wₖ. A strong row that is sometimes off gives the density two peaks. In the valley between them every
//! other method cancels, but each of these terms keeps its digits.

use super::{Estimate, Solver, Tolerance};
use crate::error::Result;
use crate::model::{Disturbances, Scenario};
use crate::numeric::{Binomial, ROUNDING};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{boxed::Box, vec::Vec};

pub(super) struct Mixture {
    /// Each with its chance.
    cases: Vec<(f64, Box<dyn Solver>)>,
    cache: TableCache,
}

impl Mixture {
    /// Over the row at `index`.
    pub fn new(
        scenario: &Scenario,
        index: usize,
        planner: &dyn Fn(&Scenario) -> Box<dyn Solver>,
        work: &mut Work,
    ) -> Result<Self> {
        // The other kinds stay as they are in each case.
        let Disturbances { rows, fields: _, random_cells: _, noise: _ } = scenario.disturbances();
        let row = rows[index];
        let mut cases = Vec::new();
        for (on, chance) in Binomial::new(row.count(), row.activity(), work)?.outcomes() {
            work.spend(100 + rows.len() as u64)?;
            let mut rows = rows.to_vec();
            rows.remove(index);
            // Those that are off stay in the table, since they count in the reference power.
            for (count, activity) in [(on, 1.0), (row.count() - on, 0.0)] {
                if count > 0 {
                    rows.push(row.with_count(count)?.with_activity(activity)?);
                }
            }
            cases.push((chance, planner(&scenario.against(rows)?)));
        }
        Ok(Self { cases, cache: TableCache::new() })
    }
}

impl Solver for Mixture {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let mut sum = Estimate::exact(0.0);
        for (chance, solver) in &mut self.cases {
            let case = solver
                .with_tables(&mut self.cache, |solver| solver.attempt(sir_db, tolerance, work))?;
            sum.value += *chance * case.value;
            sum.error +=
                *chance * (case.error + 2.0 * ROUNDING * case.value) + ROUNDING * sum.value;
        }
        Ok(sum)
    }

    fn smooth_sample(&mut self, _: f64, _: f64, _: &mut Work) -> Result<Option<f64>> {
        Ok(None)
    }

    fn reset(&mut self) {
        self.cases.iter_mut().for_each(|(_, solver)| solver.reset());
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        Some(&mut self.cache)
    }
}
