//! The error rate and the outage over an area. Each is the outage curve integrated against a weight.
//! That curve is tabulated once, from whichever solver suits the scenario.

mod area;
mod error_rate;
mod sinr;

use crate::error::Result;
use crate::model::{Modulation, Scenario};
use crate::numeric::NEPERS_PER_DB;
use crate::solve::{Estimate, Solver, Tolerance, sample_from_tables};
use crate::transform::{Accuracy, TableCache};
use crate::work::Work;
use area::Area;
use error_rate::ErrorRate;
use sinr::OutageBySir;

/// The range of the table's error. The solvers themselves do no better than the first.
const ERRORS: [f64; 2] = [2e-13, 1e-5];
/// Probabilities under this may come back as 0, since a solver may stop at 1e-200.
const SMALLEST: f64 = 1e-180;
/// [`SMALLEST`] is e^−415.
const LAST_DEPTH: f64 = 445.0;
/// The first table serves probabilities down to e^−35, or 6e-16.
const FIRST_DEPTH: f64 = 35.0;

enum Integral {
    ErrorRate(ErrorRate),
    Area(Area),
    /// Nothing ever disturbs the signal.
    Zero,
}

/// What the outage curve is integrated against.
#[derive(Clone, Copy)]
pub(super) enum Weight {
    /// With the rate in Gaussian noise, of bits or of symbols.
    ErrorRate(Modulation, fn(Modulation, f64) -> f64),
    /// With the path-loss exponent.
    Area(f64),
}

pub(super) struct Averaged {
    sinr: OutageBySir,
    weight: Weight,
    accuracy: Accuracy,
    integral: Integral,
}

impl Averaged {
    pub fn new(scenario: &Scenario, weight: Weight, work: &mut Work) -> Result<Self> {
        Ok(Self {
            sinr: OutageBySir::new(scenario, matches!(weight, Weight::Area(_)), work)?,
            weight,
            accuracy: Accuracy::NONE,
            integral: Integral::Zero,
        })
    }

    fn prepare(&mut self, wanted: Accuracy, work: &mut Work) -> Result<()> {
        if self.accuracy.covers(wanted) {
            return Ok(());
        }
        let accuracy = self.accuracy.and(wanted);
        self.integral = match (self.sinr.tabulated(accuracy, work)?, self.weight) {
            (None, _) => Integral::Zero,
            (Some(outage), Weight::Area(exponent)) => {
                Integral::Area(Area { outage, highest: self.sinr.disturbed, rate: 2.0 / exponent })
            }
            (Some(table), Weight::ErrorRate(modulation, rate)) => {
                let sinr = (table, self.sinr.disturbed);
                Integral::ErrorRate(ErrorRate::new(
                    sinr,
                    &|snr| rate(modulation, snr),
                    accuracy,
                    work,
                )?)
            }
        };
        self.accuracy = accuracy;
        Ok(())
    }
}

impl Solver for Averaged {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let (aim, z) = (self.aim(tolerance), sir_db * NEPERS_PER_DB);
        let within = |error: f64| error.clamp(ERRORS[0], ERRORS[1]);
        let mut wanted = Accuracy { error: within(aim / 5.0), depth: FIRST_DEPTH - libm::log(aim) };
        loop {
            self.prepare(wanted, work)?;
            let (found, cut_off) = match &self.integral {
                Integral::Zero => return Ok(Estimate::exact(0.0)),
                Integral::ErrorRate(rate) => (rate.at(z, work)?, rate.cut_off()),
                Integral::Area(area) => (area.at(z, work)?, area.cut_off()),
            };
            let allowed = aim * found.value;
            wanted = self.accuracy;
            if 4.0 * cut_off > allowed {
                wanted = wanted.deepened(cut_off, found.value, aim, LAST_DEPTH);
            } else {
                // Far finer than this point needs, since the next of a curve may need more.
                wanted.error = within(wanted.error * allowed / found.error / 100.0);
            }
            let is_nothing = found.value + found.error < SMALLEST;
            if found.meets(aim) || is_nothing || self.accuracy.covers(wanted) {
                return Ok(found);
            }
        }
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        sample_from_tables(self, sir_db, tolerance, work)
    }

    fn reset(&mut self) {
        self.accuracy = Accuracy::NONE;
        if let Some(solver) = self.sinr.solver() {
            solver.reset();
        }
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.sinr.solver()?.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim_of_average()
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        tolerance.most_of_average()
    }

    fn smallest(&self) -> f64 {
        SMALLEST
    }
}
