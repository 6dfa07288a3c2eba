use crate::budget::Budget;
use crate::error::Result;
use crate::model::cells::Layout;
use crate::model::limits::TARGET;
use crate::model::{Fading, Scenario};
use crate::solve::{Tolerance, plan};
use alloc::borrow::Cow;

/// As [`Layout::smallest_cluster`], drawing on `budget`. It tries each size from the smallest up.
pub fn smallest_cluster(
    layout: &Layout,
    mobile: [f64; 2],
    interfering: Fading,
    link: &Scenario,
    target: f64,
    budget: &mut Budget,
) -> Result<Option<u32>> {
    TARGET.check("targetOutage", target)?;
    for (size, layout) in layout.at_each_cluster_size() {
        let (scenario, sir_db) = layout.survey(mobile)?.applied_to(link.clone(), interfering)?;
        let mut solver = plan(Cow::Owned(scenario), &mut budget.work)?;
        let found = solver.drawing_on(budget, |solver, work| {
            // Most sizes are far from the target, where a rough answer tells which side they are on.
            let rough = solver.within("outage", sir_db, Tolerance::exactly(1e-4), work)?;
            if (rough.value - target).abs() > rough.error {
                return Ok(rough);
            }
            solver.within("outage", sir_db, Tolerance::exactly(1e-10), work)
        })?;
        if found.value <= target {
            return Ok(Some(size));
        }
    }
    Ok(None)
}
