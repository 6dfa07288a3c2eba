//! The cluster size that a target needs, at one place or all along the cell's edge.

use crate::budget::Budget;
use crate::error::Result;
use crate::model::cells::{Layout, on_side};
use crate::model::limits::TARGET;
use crate::model::{Fading, Scenario};
use crate::solve::{Tolerance, plan};
use alloc::{borrow::Cow, vec::Vec};

/// Along a side the outage follows distances of about a cell radius, so it has no narrower peak than this.
const STEPS_ALONG_A_SIDE: usize = 8;
/// As a share of a side. A smooth peak is then found to about seven digits.
const FINEST_STEP: f64 = 2e-4;
const SEARCH_TOLERANCE: f64 = 1e-7;

/// A link in a layout, which can be tried at any place.
#[derive(Clone, Copy)]
struct Cell<'a> {
    layout: Layout,
    interfering: Fading,
    link: &'a Scenario,
}

impl Cell<'_> {
    /// The outage at `place`, and a bound on its error.
    fn outage(&self, place: [f64; 2], tolerance: f64, budget: &mut Budget) -> Result<(f64, f64)> {
        let (scenario, sir_db) =
            self.layout.survey(place)?.applied_to(self.link.clone(), self.interfering)?;
        let mut solver = plan(Cow::Owned(scenario), &mut budget.work)?;
        let found = solver.drawing_on(budget, |solver, work| {
            solver.within("outage", sir_db, Tolerance::exactly(tolerance), work)
        })?;
        Ok((found.value, found.error))
    }

    fn meets(&self, target: f64, place: [f64; 2], budget: &mut Budget) -> Result<bool> {
        // Most sizes are far from the target, where a rough answer tells which side they are on.
        let (rough, error) = self.outage(place, 1e-4, budget)?;
        let is_clear = (rough - target).abs() > error;
        Ok(if is_clear { rough } else { self.outage(place, 1e-10, budget)?.0 } <= target)
    }

    fn edge_meets(&self, target: f64, budget: &mut Budget) -> Result<bool> {
        // A size that fails mostly does so at a corner, which saves the search.
        for side in 0..self.layout.distinct_sides() {
            for along in [0.0, 1.0] {
                if !self.meets(target, on_side(side, along), budget)? {
                    return Ok(false);
                }
            }
        }
        let (side, along) = self.worst(budget)?;
        self.meets(target, on_side(side, along), budget)
    }

    /// The side, and the place along it, where the outage is highest.
    ///
    /// Where each power's logarithm has a log-concave density, as with Nakagami fading and shadowing,
    /// that is an end of a side. Other fading gives no such promise.
    fn worst(&self, budget: &mut Budget) -> Result<(u32, f64)> {
        let mut worst = (0, Sample::NONE);
        for side in 0..self.layout.distinct_sides() {
            let peak = highest(&mut |along| {
                Ok(self.outage(on_side(side, along), SEARCH_TOLERANCE, budget)?.0)
            })?;
            if peak.value > worst.1.value {
                worst = (side, peak);
            }
        }
        Ok((worst.0, worst.1.at))
    }

    /// Tries each size from the smallest up, since a larger one can be worse.
    fn smallest_that(&self, mut passes: impl FnMut(Self) -> Result<bool>) -> Result<Option<u32>> {
        for (size, layout) in self.layout.at_each_cluster_size() {
            if passes(Self { layout, ..*self })? {
                return Ok(Some(size));
            }
        }
        Ok(None)
    }
}

#[derive(Clone, Copy)]
struct Sample {
    at: f64,
    value: f64,
}

type Function<'a> = &'a mut dyn FnMut(f64) -> Result<f64>;

impl Sample {
    const NONE: Self = Self { at: 0.0, value: f64::NEG_INFINITY };

    fn of(function: Function, at: f64) -> Result<Self> {
        Ok(Self { at, value: function(at)? })
    }

    fn or_higher(self, other: Self) -> Self {
        if other.value > self.value { other } else { self }
    }
}

/// The highest of the peaks that a grid from 0 to 1 shows.
fn highest(function: Function) -> Result<Sample> {
    let step = 1.0 / STEPS_ALONG_A_SIDE as f64;
    let grid = (0..=STEPS_ALONG_A_SIDE).map(|i| Sample::of(function, i as f64 * step));
    let (grid, mut best) = (grid.collect::<Result<Vec<_>>>()?, Sample::NONE);
    for (i, sample) in grid.iter().enumerate() {
        let is_peak = (i == 0 || grid[i - 1].value < sample.value)
            && grid.get(i + 1).is_none_or(|next| next.value <= sample.value);
        if is_peak {
            best = best.or_higher(climb(function, *sample, step / 2.0)?);
        }
    }
    Ok(best)
}

/// The top of a peak that lies within two `step`s of `best`, by halving the step.
fn climb(function: Function, mut best: Sample, mut step: f64) -> Result<Sample> {
    let is_end = best.at == 0.0 || best.at == 1.0;
    if is_end && function((best.at - FINEST_STEP).abs())? <= best.value {
        return Ok(best);
    }
    while step > FINEST_STEP {
        for at in [best.at - step, best.at + step] {
            if (0.0..=1.0).contains(&at) {
                best = best.or_higher(Sample::of(function, at)?);
            }
        }
        step /= 2.0;
    }
    Ok(best)
}

/// As [`Layout::smallest_cluster`], drawing on `budget`.
pub fn smallest_cluster(
    layout: &Layout,
    mobile: [f64; 2],
    interfering: Fading,
    link: &Scenario,
    target: f64,
    budget: &mut Budget,
) -> Result<Option<u32>> {
    TARGET.check("targetOutage", target)?;
    Cell { layout: *layout, interfering, link }
        .smallest_that(|cell| cell.meets(target, mobile, budget))
}

/// The smallest cluster size that meets `target` all along the cell's edge, if any up to 49 does.
/// Each size is judged at its own [worst place](worst_on_edge).
pub fn smallest_cluster_on_edge(
    layout: &Layout,
    interfering: Fading,
    link: &Scenario,
    target: f64,
    budget: &mut Budget,
) -> Result<Option<u32>> {
    TARGET.check("targetOutage", target)?;
    Cell { layout: *layout, interfering, link }
        .smallest_that(|cell| cell.edge_meets(target, budget))
}

/// The place on the cell's edge where the outage is highest. Of those that are alike by symmetry, it is
/// the nearest to `mobile`.
///
/// The outage jumps at the boundary of a beam, so the place lies a millionth of a radius on its worse side.
pub fn worst_on_edge(
    layout: &Layout,
    mobile: [f64; 2],
    interfering: Fading,
    link: &Scenario,
    budget: &mut Budget,
) -> Result<[f64; 2]> {
    let (side, along) = Cell { layout: *layout, interfering, link }.worst(budget)?;
    let distance = |[x, y]: [f64; 2]| libm::hypot(x - mobile[0], y - mobile[1]);
    let alike =
        (side..6).step_by(layout.distinct_sides() as usize).map(|side| on_side(side, along));
    Ok(alike.fold(on_side(side, along), |a, b| if distance(b) < distance(a) { b } else { a }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_highest_peak_is_found_between_the_points_of_the_grid() -> Result<()> {
        // The end at 1 is higher than any point of the grid near the true peak.
        for top in [0.0, 0.02, 0.31, 0.44] {
            let two_peaks = |at: f64| f64::max(1.0 - (at - top) * (at - top), 2.0 * at - 1.0001);
            let found = highest(&mut |at| Ok(two_peaks(at)))?;
            assert!((found.at - top).abs() <= FINEST_STEP, "{} is not {top}", found.at);
        }
        assert_eq!(highest(&mut Ok)?.at, 1.0);
        Ok(())
    }
}
