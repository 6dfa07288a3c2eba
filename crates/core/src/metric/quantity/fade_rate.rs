use super::Quantity;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::description::{Description, Trend};
use crate::metric::sweep::mirrored;
use crate::model::limits::Range;
use crate::model::{Motion, Scenario};
use crate::solve::{Solver, plan_crossings};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, format};

/// How often a second the link falls into outage: the level-crossing rate.
pub(in crate::metric) struct FadeRate(pub Motion);

impl Quantity for FadeRate {
    fn description(&self) -> Description {
        let values = Range::new(0.0, f64::INFINITY);
        Description {
            uses_protection: true,
            uses_minimum_power: true,
            ..Description::new("rate of outages", "per second", Trend::Neither, values)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        _: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        check_fades(&scenario, self.0)?;
        plan_crossings(&scenario, self.0)
    }

    fn solver_against_protection(
        &self,
        scenario: &Scenario,
        sir_db: f64,
        work: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        mirrored(scenario, sir_db)?.map(|link| self.solver(Cow::Owned(link), work)).transpose()
    }
}

/// Refuses a link that never changes.
fn check_fades(scenario: &Scenario, motion: Motion) -> Result<()> {
    scenario.disturbances().rows_and_noise("the rate and duration of outages")?;
    if scenario.fades_with(motion) {
        return if scenario.minimum_power() > 0.0 { Ok(()) } else { scenario.check_disturbed() };
    }
    let (field, cause) = if scenario.fades_with(Motion::new(1.0)?) {
        ("motion", "the links that fade all stand still; give them a Doppler shift")
    } else if scenario.is_shadowed() {
        ("desired", "nothing fades, and shadowing is too slow to count; let a link fade")
    } else {
        ("desired", "nothing fades; let a link fade")
    };
    let reason = format!("the link never falls into outage or out of it, since {cause}");
    Err(Error::new(ErrorCode::Unsupported, reason).within(field))
}
