//! Capacity, error rate and the outage over an area. Each is an integral over the outage curve, which is tabulated once
//! from whichever solver suits the scenario.

mod area;
mod capacity;
mod error_rate;
mod sinr;

use crate::budget::Budget;
use crate::error::Result;
use crate::model::{Modulation, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::solve::{Estimate, SAMPLE_MARGIN, Solver, Tolerance};
use crate::transform::Accuracy;
use area::Area;
use capacity::Capacity;
use error_rate::ErrorRate;
use sinr::Sinr;

/// For a caller who names no tolerance.
const DEFAULT: Tolerance = Tolerance::between(1e-10, 1e-9);
/// The range of the table's error. The solvers themselves do no better than the first.
const ERRORS: [f64; 2] = [2e-13, 1e-5];
/// Probabilities under this may come back as 0, since a solver may stop at 1e-200.
const SMALLEST: f64 = 1e-180;
/// [`SMALLEST`] is e^−415.
const LAST_DEPTH: f64 = 445.0;
/// The first table serves probabilities down to e^−35, or 6e-16.
const FIRST_DEPTH: f64 = 35.0;

enum Integral {
    Capacity(Capacity),
    ErrorRate(ErrorRate),
    Area(Area),
    /// Nothing ever disturbs the signal.
    Zero,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Its reciprocal, which falls with the SIR.
    Capacity,
    ErrorRate(Modulation),
    /// With the path-loss exponent.
    Area(f64),
}

pub(super) struct Averaged {
    sinr: Sinr,
    kind: Kind,
    lull: f64,
    accuracy: Accuracy,
    integral: Integral,
}

impl Averaged {
    pub fn new(scenario: &Scenario, kind: Kind, budget: &mut Budget) -> Result<Self> {
        Ok(Self {
            lull: if kind == Kind::Capacity { capacity::lull(scenario)? } else { 0.0 },
            sinr: Sinr::new(scenario, matches!(kind, Kind::Area(_)), budget)?,
            kind,
            accuracy: Accuracy { error: f64::INFINITY, depth: 0.0 },
            integral: Integral::Zero,
        })
    }

    fn prepare(&mut self, wanted: Accuracy, budget: &mut Budget) -> Result<()> {
        if self.accuracy.covers(wanted) {
            return Ok(());
        }
        let accuracy = self.accuracy.and(wanted);
        self.integral = match (self.sinr.tabulated(accuracy, budget)?, self.kind) {
            (None, _) => Integral::Zero,
            (Some(table), Kind::Capacity) => {
                Integral::Capacity(Capacity::new(table, self.lull, budget)?)
            }
            (Some(outage), Kind::Area(exponent)) => {
                Integral::Area(Area { outage, highest: self.sinr.disturbed, rate: 2.0 / exponent })
            }
            (Some(table), Kind::ErrorRate(modulation)) => {
                let sinr = (table, self.sinr.disturbed);
                Integral::ErrorRate(ErrorRate::new(sinr, modulation, accuracy, budget)?)
            }
        };
        self.accuracy = accuracy;
        Ok(())
    }
}

impl Solver for Averaged {
    fn attempt(
        &mut self,
        sir_db: f64,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Estimate> {
        let (aim, z) = (self.aim(tolerance), sir_db * NEPERS_PER_DB);
        // A capacity sums the table's error over some tens of nepers, and needs no deep tail.
        let (share, depth) =
            if self.kind == Kind::Capacity { (100.0, 5.0) } else { (5.0, FIRST_DEPTH) };
        let within = |error: f64| error.clamp(ERRORS[0], ERRORS[1]);
        let mut wanted = Accuracy { error: within(aim / share), depth: depth - libm::log(aim) };
        loop {
            self.prepare(wanted, budget)?;
            let (found, cut_off) = match &self.integral {
                Integral::Zero => return Ok(Estimate::exact(0.0)),
                Integral::ErrorRate(rate) => (rate.at(z, budget)?, rate.cut_off()),
                Integral::Area(area) => (area.at(z, budget)?, area.cut_off()),
                Integral::Capacity(capacity) => {
                    let Estimate { probability: bits, error } = capacity.at(z, budget)?;
                    (Estimate { probability: 1.0 / bits, error: error / bits / bits }, 0.0)
                }
            };
            let allowed = aim * found.probability;
            wanted = self.accuracy;
            if 4.0 * cut_off > allowed {
                wanted = wanted.deepened(cut_off, found.probability, aim, LAST_DEPTH);
            } else {
                // Far finer than this point needs, since the next of a curve may need more.
                wanted.error = within(wanted.error * allowed / found.error / 100.0);
            }
            let is_nothing =
                self.kind != Kind::Capacity && found.probability + found.error < SMALLEST;
            if found.meets(aim) || is_nothing || self.accuracy.covers(wanted) {
                return Ok(found);
            }
        }
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        budget: &mut Budget,
    ) -> Result<Option<f64>> {
        // As with any one table, interpolation does not magnify its error.
        let tolerance = SAMPLE_MARGIN / 2.0 * tolerance;
        let found = self.attempt(sir_db, Tolerance::exactly(tolerance), budget)?;
        Ok(found.meets(tolerance).then_some(found.probability))
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim.max(tolerance.most.min(DEFAULT.aim))
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        if tolerance == Tolerance::DEFAULT { DEFAULT.most } else { tolerance.most }
    }

    fn name(&self) -> &'static str {
        match self.kind {
            Kind::Capacity => "capacity",
            Kind::ErrorRate(_) => "error rate",
            Kind::Area(_) => "outage over the area",
        }
    }

    fn largest(&self) -> f64 {
        match self.kind {
            Kind::Capacity => f64::INFINITY,
            Kind::ErrorRate(_) => 0.5,
            Kind::Area(_) => 1.0,
        }
    }

    fn smallest(&self) -> f64 {
        SMALLEST
    }
}
