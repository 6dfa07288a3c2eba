use super::Quantity;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::description::{Description, Trend};
use crate::metric::sweep::mirrored;
use crate::model::limits::Range;
use crate::model::{Disturbances, Fading, Scenario};
use crate::solve::{Solver, plan_density};
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, format};

/// d Pr(SINR < q)/dq, with q in dB.
pub(in crate::metric) struct Density;

impl Quantity for Density {
    fn description(&self) -> Description {
        let values = Range::new(0.0, f64::INFINITY);
        Description {
            uses_protection: true,
            ..Description::new("density of the SINR", "per dB", Trend::Neither, values)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        _: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        Ok(plan_density(without_minimum(&scenario)?))
    }

    fn solver_against_protection(
        &self,
        scenario: &Scenario,
        sir_db: f64,
        _: &mut Work,
    ) -> Result<Option<Box<dyn Solver>>> {
        Ok(mirrored(&without_minimum(scenario)?, sir_db)?.map(plan_density))
    }
}

/// Refuses a scenario whose SINR has no density.
fn without_minimum(scenario: &Scenario) -> Result<Scenario> {
    scenario.check_disturbed()?;
    let all @ Disturbances { rows, fields, random_cells, noise } = scenario.disturbances();
    let rows = || rows.iter().filter(|row| row.activity() > 0.0);
    let always_varies = scenario.desired() != Fading::NONE
        || random_cells.is_some()
        || fields.iter().any(|field| field.log_chance_of_silence() == f64::NEG_INFINITY)
        || rows().any(|row| row.fades() && row.activity() == 1.0);
    // With nothing constant either, the SINR is infinite while all are off, which is no jump at any value.
    let has_constant = noise > 0.0 || rows().any(|row| !row.fades());
    if has_constant && !always_varies {
        let cause = if all.varies_smoothly() {
            "the signal does not fade, and the interferers that do are all off at times"
        } else {
            "nothing fades"
        };
        let reason = format!(
            "the SINR has no density, since its distribution jumps: {cause}; let the signal fade, or shadow it"
        );
        return Err(Error::new(ErrorCode::Unsupported, reason).within("desired"));
    }
    scenario.for_sinr_under(scenario.protection_db())
}
