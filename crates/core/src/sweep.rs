//! Outage against something other than the SIR, at a fixed desired power.

use crate::limits::{DECIBELS, MAX_POINTS, Range, check_length};
use crate::{Error, ErrorCode, Fading, Model, Reference, Result, Scenario, outage, outage_curve};
use alloc::vec::Vec;

/// The numbers of interferers that [`with_interferer_count`] accepts.
pub const INTERFERER_COUNT: Range = Range::new(1.0, 1000.0);

/// The outage at `sir_db` for each of `protection_dbs`, in place of the scenario's own q.
pub fn against_protection(
    scenario: &Scenario,
    sir_db: f64,
    protection_dbs: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    DECIBELS.check("sirDb", sir_db)?;
    check_length("protectionDbs", protection_dbs.len(), MAX_POINTS)?;
    // Only SIR/q matters, and a higher q is a lower SIR.
    let (desired, rows) = (scenario.desired(), scenario.interferers().to_vec());
    let mirrored = Scenario::new(desired, rows, scenario.noise(), -sir_db)?;
    let negated: Vec<f64> = (protection_dbs.iter())
        .map(|&q| DECIBELS.check("protectionDb", q).map(|q| -q))
        .collect::<Result<_>>()?;
    outage_curve(&mirrored.with_reference(scenario.reference()), &negated, tolerance)
}

/// The scenario with `count` interferers, taken in order from its rows and starting over at the
/// end, and the SIR that keeps the desired power what it was at `sir_db`.
pub fn with_interferer_count(
    scenario: &Scenario,
    sir_db: f64,
    count: u32,
) -> Result<(Scenario, f64)> {
    INTERFERER_COUNT.check_whole("count", count.into())?;
    let pattern = scenario.interferers();
    let per_round: u64 = pattern.iter().map(|row| u64::from(row.count())).sum();
    if per_round == 0 {
        return Err(Error::invalid("interferers", "add an interferer to count"));
    }
    let (rounds, mut extra) = (u64::from(count) / per_round, u64::from(count) % per_round);
    let mut rows = Vec::new();
    for row in pattern {
        let taken = extra.min(row.count().into());
        extra -= taken;
        let copies = rounds * u64::from(row.count()) + taken;
        if copies > 0 {
            rows.push(row.with_count(copies as u32)?);
        }
    }
    let changed =
        Scenario::new(scenario.desired(), rows, scenario.noise(), scenario.protection_db());
    let desired_db = sir_db + 10.0 * libm::log10(scenario.reference_power());
    Ok((changed?.with_reference(Reference::Unit), desired_db))
}

/// The older practice for a real m₀ (Abu-Dayya and Beaulieu, 1991): a straight line between the
/// outages at the whole numbers on either side. Only an approximation; needs Nakagami m₀ ≥ 1.
pub fn interpolated_in_m(scenario: &Scenario, sir_db: f64, tolerance: f64) -> Result<f64> {
    let m = match scenario.desired().model() {
        Model::Nakagami { m } if m >= 1.0 => m,
        _ => {
            let reason = "interpolation needs Nakagami fading with m of 1 or more";
            return Err(Error::new(ErrorCode::Unsupported, reason).within("desired"));
        }
    };
    let at = |whole: f64| -> Result<f64> {
        let neighbour = scenario.clone().with_desired(Fading::nakagami(whole)?);
        Ok(outage(&neighbour, sir_db, tolerance)?.probability)
    };
    let fraction = m - libm::floor(m);
    Ok((1.0 - fraction) * at(libm::floor(m))? + fraction * at(libm::ceil(m))?)
}
