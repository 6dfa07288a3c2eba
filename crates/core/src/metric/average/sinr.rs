//! The outage against the SIR, tabulated once from a solver. With q = 0 dB and no minimum power, that
//! is the distribution of the SINR.

use crate::error::Result;
use crate::model::Scenario;
use crate::numeric::NEPERS_PER_DB;
use crate::solve::{Solver, Tolerance, plan_for_many};
use crate::transform::{Accuracy, Tail, find_onset};
use crate::work::{Work, explain};
use alloc::boxed::Box;

/// The highest SIR, 69 nepers, and 140 more: what lies beyond adds nothing to any average.
const LAST: f64 = 209.0;
/// The narrowest feature, in nepers, of what the table is averaged with.
const FINEST_WEIGHT: f64 = 1e-3;
const TOO_MANY_STEPS: &str = "the SINR has too many steps or corners to average over; let the \
    signal fade";

/// At an SIR of eᶻ the outage is `disturbed`·Pr(Z > z), so that the SINR is e^(z − Z).
pub(super) struct OutageBySir {
    /// The chance that there is any interference, noise or minimum power.
    pub disturbed: f64,
    /// Absent if there never is.
    solver: Option<Box<dyn Solver>>,
    unfaded: f64,
}

/// The tail of Z, and its greatest relative error.
pub(super) struct Tabulated {
    pub tail: Tail,
    pub relative: f64,
}

impl OutageBySir {
    /// Unless it `keeps_receiver`, q is 0 dB and there is no minimum power.
    pub fn new(scenario: &Scenario, keeps_receiver: bool, work: &mut Work) -> Result<Self> {
        let has_floor = keeps_receiver && scenario.minimum_power() > 0.0;
        let disturbed = if has_floor { 1.0 } else { scenario.chance_of_disturbance() };
        if disturbed == 0.0 {
            return Ok(Self { disturbed, solver: None, unfaded: 0.0 });
        }
        let link = if keeps_receiver { scenario.clone() } else { scenario.for_sinr_under(0.0)? };
        let unfaded = link.unfaded_sir_db() * NEPERS_PER_DB;
        Ok(Self { disturbed, solver: Some(plan_for_many(link, work)?), unfaded })
    }

    pub fn solver(&mut self) -> Option<&mut (dyn Solver + 'static)> {
        self.solver.as_deref_mut()
    }

    /// `None` if nothing ever disturbs the signal.
    pub fn tabulated(&mut self, accuracy: Accuracy, work: &mut Work) -> Result<Option<Tabulated>> {
        let Some(solver) = &mut self.solver else { return Ok(None) };
        let floor = self.disturbed * libm::exp(-accuracy.depth);
        let tolerance = Tolerance {
            negligible: (floor * accuracy.error / 200.0).max(solver.smallest()),
            ..Tolerance::exactly(accuracy.error / 2.0)
        };
        let (mut relative, mut previous) = (0.0_f64, self.unfaded);
        let sample = &mut |z: f64, work: &mut Work| {
            let found = solver.attempt(z / NEPERS_PER_DB, tolerance, work)?;
            if found.value > floor {
                // A sample's error counts with the width that it stands for, which is tiny beside a
                // corner.
                let share = ((z - previous).abs() / FINEST_WEIGHT).min(1.0);
                relative = relative.max(share * found.error / found.value);
            }
            previous = z;
            Ok(libm::log(found.value / self.disturbed))
        };
        let tail = find_onset(accuracy, (self.unfaded, 4.0), work, sample)
            .and_then(|onset| Tail::fit_over([onset, LAST], accuracy, 2.0, 0.0, work, sample))
            .map_err(|error| explain(error, TOO_MANY_STEPS))?;
        Ok(Some(Tabulated { tail, relative: accuracy.error + relative }))
    }
}
