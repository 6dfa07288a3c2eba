//! The q that gives the most throughput.
//!
//! The chance of no outage only falls with q and the rate only rises, so between two values of q the
//! throughput is at most the chance at the first times the rate at the second. Halving every gap that could
//! beat the best so far leaves a few narrow stretches, and a golden-section search finds the top of each.

use super::{Curve, Measure, Sweep};
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::DECIBELS;
use crate::model::{Fading, Scenario, rate_for_sinr};
use crate::numeric::Real;
use crate::solve::Tolerance;
use alloc::{format, vec, vec::Vec};

/// Gaps are halved until none could beat the best by more than this share: where anything fades, and on a
/// staircase, whose every step is a peak.
const LEADS: [f64; 2] = [1e-3, 1e-11];
const RESOLUTION_DB: f64 = 1e-9;
const TOLERANCE: f64 = 1e-9;
/// A throughput under this is taken for none.
const NOTHING: f64 = 1e-150;

/// The result of [`best_throughput`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BestThroughput {
    /// The best q. The top is flat, so it is good to about 0.001 dB.
    pub protection_db: f64,
    /// The throughput there, in bit/s/Hz, to 1e-9.
    pub throughput: f64,
}

/// As [`best_throughput`](crate::best_throughput()), drawing on `budget`.
pub fn best_throughput(
    scenario: &Scenario,
    sir_db: f64,
    budget: &mut Budget,
) -> Result<BestThroughput> {
    let curve = Curve::of(Measure::Throughput, scenario, Sweep::Protection, sir_db, budget)?;
    if scenario.chance_of_disturbance() < 1.0 {
        let reason = "the throughput grows with q without end, since at times nothing disturbs the signal; add noise";
        return Err(Error::new(ErrorCode::LimitExceeded, reason).within("noise"));
    }
    let mut climb = Climb { curve, budget, best: Point { protection_db: 0.0, throughput: 0.0 } };
    let unfaded_db = sir_db - scenario.unfaded_sir_db_for_sinr(0.0).unwrap_or(0.0);
    let ladder = climb.ladder(unfaded_db)?;
    if climb.best.throughput < NOTHING {
        let reason = "the link is in outage at every q; raise the SIR";
        return Err(Error::new(ErrorCode::LimitExceeded, reason).within("sirDb"));
    }
    let fades = scenario.desired() != Fading::NONE || scenario.disturbances().varies_smoothly();
    for stretch in climb.stretches(ladder, LEADS[usize::from(!fades)])? {
        climb.golden_section(stretch)?;
    }
    let Point { protection_db, throughput } = climb.best;
    if protection_db.abs() > DECIBELS.max() - 1e-3 {
        let reason =
            format!("the best q lies beyond {protection_db:.0} dB; bring the SIR nearer to 0 dB");
        return Err(Error::new(ErrorCode::LimitExceeded, reason).within("sirDb"));
    }
    Ok(BestThroughput { protection_db, throughput })
}

#[derive(Clone, Copy)]
struct Point {
    protection_db: f64,
    throughput: f64,
}

impl Point {
    /// The most that the throughput can be from here up to `protection_db`.
    fn bound_up_to(self, protection_db: f64) -> f64 {
        self.throughput * (rate_at(protection_db) / rate_at(self.protection_db))
    }
}

fn rate_at(protection_db: f64) -> f64 {
    rate_for_sinr(protection_db.db_to_linear())
}

struct Climb<'a> {
    curve: Curve<'a>,
    budget: &'a mut Budget,
    best: Point,
}

impl Climb<'_> {
    fn at(&mut self, protection_db: f64) -> Result<Point> {
        // Far under the best, the chance of no outage needs few digits.
        let negligible =
            TOLERANCE * self.best.throughput * rate_at(protection_db) / rate_at(DECIBELS.max());
        let tolerance = Tolerance { negligible, ..Tolerance::exactly(TOLERANCE) };
        let throughput = self.curve.at(&[protection_db], tolerance, self.budget)?[0];
        let point = Point { protection_db, throughput };
        if throughput > self.best.throughput {
            self.best = point;
        }
        Ok(point)
    }

    /// Ascending points about `start_db`, at strides that double, outside which no q can be the best.
    fn ladder(&mut self, start_db: f64) -> Result<Vec<Point>> {
        let (lowest, highest) = (DECIBELS.min(), DECIBELS.max());
        let mut points = vec![self.at(start_db.clamp(lowest, highest))?];
        let (mut first, mut last, mut stride) = (points[0], points[0], 2.0);
        while first.protection_db > lowest && rate_at(first.protection_db) > self.best.throughput {
            first = self.at((first.protection_db - stride).max(lowest))?;
            points.insert(0, first);
            stride *= 2.0;
        }
        stride = 2.0;
        while last.protection_db < highest && last.bound_up_to(highest) > self.best.throughput {
            last = self.at((last.protection_db + stride).min(highest))?;
            points.push(last);
            stride *= 2.0;
        }
        Ok(points)
    }

    /// The spans of q that could still beat the best, once none could by more than the share `lead`.
    fn stretches(&mut self, points: Vec<Point>, lead: f64) -> Result<Vec<[f64; 2]>> {
        let mut gaps: Vec<(Point, f64)> =
            points.windows(2).map(|ends| (ends[0], ends[1].protection_db)).collect();
        loop {
            gaps.retain(|&(from, to)| from.bound_up_to(to) > self.best.throughput);
            let mut halved = Vec::new();
            for &(from, to) in &gaps {
                let is_wide = to - from.protection_db > RESOLUTION_DB;
                if is_wide && from.bound_up_to(to) > (1.0 + lead) * self.best.throughput {
                    let middle = self.at((from.protection_db + to) / 2.0)?;
                    halved.extend([(from, middle.protection_db), (middle, to)]);
                } else {
                    halved.push((from, to));
                }
            }
            if halved.len() == gaps.len() {
                let runs = gaps.chunk_by(|a, b| a.1 == b.0.protection_db);
                return Ok(runs
                    .map(|run| [run[0].0.protection_db, run[run.len() - 1].1])
                    .collect());
            }
            gaps = halved;
        }
    }

    fn golden_section(&mut self, [mut from, mut to]: [f64; 2]) -> Result<()> {
        const SHORTER_PART: f64 = 0.381_966_011_250_105_1;
        let mut top = self.at(from + SHORTER_PART * (to - from))?;
        while to - from > RESOLUTION_DB {
            let far = if top.protection_db - from > to - top.protection_db { from } else { to };
            let next = self.at(top.protection_db + SHORTER_PART * (far - top.protection_db))?;
            let is_better = next.throughput > top.throughput;
            let loser = if is_better { core::mem::replace(&mut top, next) } else { next };
            *(if loser.protection_db < top.protection_db { &mut from } else { &mut to }) =
                loser.protection_db;
        }
        Ok(())
    }
}
