//! Outage against something other than the SIR, at a fixed desired power.

use crate::limits::{DECIBELS, MAX_POINTS, Range, check_length};
use crate::{
    Error, ErrorCode, Fading, Interferer, Model, Reference, Result, Scenario, outage, outage_curve,
};
use alloc::vec::Vec;

/// The numbers of interferers that [`against_count`] accepts.
pub const INTERFERER_COUNT: Range = Range::new(1.0, 1000.0);
/// For the sweeps whose points share no work.
const MAX_SEPARATE_POINTS: usize = 1000;

/// The outage at `sir_db` for each of `protection_dbs`, in place of the scenario's own q.
pub fn against_protection(
    scenario: &Scenario,
    sir_db: f64,
    protection_dbs: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    DECIBELS.check("sirDb", sir_db)?;
    check_length("values", protection_dbs.len(), MAX_POINTS)?;
    // Only SIR/q matters, and a higher q is a lower SIR.
    let (desired, rows) = (scenario.desired(), scenario.interferers().to_vec());
    let mirrored = Scenario::new(desired, rows, scenario.noise(), -sir_db)?;
    let negated: Vec<f64> = (protection_dbs.iter())
        .map(|&q| DECIBELS.check("protectionDb", q).map(|q| -q))
        .collect::<Result<_>>()?;
    outage_curve(&mirrored.with_reference(scenario.reference()), &negated, tolerance)
}

/// The outage at `sir_db` for each Nakagami shape in `ms`, in place of the desired link's fading.
pub fn against_m(scenario: &Scenario, sir_db: f64, ms: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    check_length("values", ms.len(), MAX_SEPARATE_POINTS)?;
    let at = |&m: &f64| {
        let changed = scenario.clone().with_desired(Fading::nakagami(m)?);
        Ok(outage(&changed, sir_db, tolerance)?.probability)
    };
    ms.iter().map(at).collect()
}

/// The outage for each number of interferers in `counts`, at the desired power that `sir_db` gives
/// against the whole table. Interferers are taken from the rows in order, starting over at the end.
pub fn against_count(
    scenario: &Scenario,
    sir_db: f64,
    counts: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    check_length("values", counts.len(), MAX_SEPARATE_POINTS)?;
    let desired_db =
        DECIBELS.check("sirDb", sir_db)? + 10.0 * libm::log10(scenario.reference_power());
    let at = |&count: &f64| {
        let rows = first_of(scenario.interferers(), INTERFERER_COUNT.check_whole("count", count)?)?;
        let fewer =
            Scenario::new(scenario.desired(), rows, scenario.noise(), scenario.protection_db())?;
        Ok(outage(&fewer.with_reference(Reference::Unit), desired_db, tolerance)?.probability)
    };
    counts.iter().map(at).collect()
}

fn first_of(pattern: &[Interferer], count: u64) -> Result<Vec<Interferer>> {
    let per_round: u64 = pattern.iter().map(|row| u64::from(row.count())).sum();
    if per_round == 0 {
        return Err(Error::invalid("interferers", "add an interferer to count"));
    }
    let (rounds, mut extra) = (count / per_round, count % per_round);
    let mut rows = Vec::new();
    for row in pattern {
        let taken = extra.min(row.count().into());
        extra -= taken;
        let copies = rounds * u64::from(row.count()) + taken;
        if copies > 0 {
            rows.push(row.with_count(copies as u32)?);
        }
    }
    Ok(rows)
}

/// The older practice for a real m₀ (Abu-Dayya and Beaulieu, 1991): a straight line between the
/// outages at the whole numbers on either side. Only an approximation; needs Nakagami m₀ ≥ 1.
pub fn interpolated_in_m(scenario: &Scenario, sir_dbs: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    let m = match scenario.desired().model() {
        Model::Nakagami { m } if m >= 1.0 => m,
        _ => {
            let reason = "interpolation needs Nakagami fading with m of 1 or more";
            return Err(Error::new(ErrorCode::Unsupported, reason).within("desired"));
        }
    };
    let at = |whole: f64| {
        outage_curve(&scenario.clone().with_desired(Fading::nakagami(whole)?), sir_dbs, tolerance)
    };
    let fraction = m - libm::floor(m);
    let between = |(below, above): (f64, f64)| (1.0 - fraction) * below + fraction * above;
    Ok(at(libm::floor(m))?.into_iter().zip(at(libm::ceil(m))?).map(between).collect())
}
