use super::Measure;
use super::interpolation::{append_outages, one_of_many};
use super::sweep::{Sweep, mirrored};
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::{DECIBELS, MAX_POINTS, check_length};
use crate::model::{Model, Scenario};
use crate::numeric::ascending_order;
use crate::solve::{Solver, Tolerance, plan};
use crate::transform::matching_lognormal;
use alloc::{borrow::Cow, boxed::Box, vec, vec::Vec};

/// For the sweeps whose points share no work.
const MAX_SEPARATE_POINTS: usize = 1000;

/// The outage of a scenario, or another [`Measure`], along one axis. It keeps its solver from call to call, so a curve costs
/// little more in pieces than whole.
///
/// ```
/// use nakagami_outage::metric::{Curve, Sweep};
/// use nakagami_outage::{Budget, Fading, Interferer, Scenario, Tolerance};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// let budget = &mut Budget::default();
/// let mut curve = Curve::new(&scenario, Sweep::Protection, 20.0, budget)?;
/// let outages = curve.at(&[0.0, 10.0], Tolerance::DEFAULT, budget)?;
/// assert!((outages[1] * 11.0 - 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub struct Curve<'a>(Kind<'a>, Measure);

enum Kind<'a> {
    Sir(Box<dyn Solver + 'a>),
    /// The solver's SIRs are so many dB higher, since its scenario has another reference power.
    Offset(Box<dyn Solver + 'a>, f64),
    /// The solver is for the [`mirrored`] scenario.
    Protection(Box<dyn Solver + 'a>),
    /// Each point is a scenario of its own, though it may find its tables kept by the budget.
    Separate {
        scenario: &'a Scenario,
        sweep: Sweep,
        sir_db: f64,
    },
    /// So far from the first curve toward the second.
    Between(Box<[Curve<'a>; 2]>, f64),
}

impl<'a> Curve<'a> {
    /// The outage against `sweep`. Unless that is the SIR, `sir_db` sets the desired power.
    pub fn new(
        scenario: &'a Scenario,
        sweep: Sweep,
        sir_db: f64,
        budget: &mut Budget,
    ) -> Result<Self> {
        Self::of(Measure::Outage, scenario, sweep, sir_db, budget)
    }

    /// The same for any `measure`.
    pub fn of(
        measure: Measure,
        scenario: &'a Scenario,
        sweep: Sweep,
        sir_db: f64,
        budget: &mut Budget,
    ) -> Result<Self> {
        if sweep != Sweep::Sir {
            DECIBELS.check("sirDb", sir_db)?;
        }
        let kind = match sweep {
            Sweep::Sir => Kind::Sir(measure.solver(Cow::Borrowed(scenario), budget)?),
            Sweep::Protection if measure == Measure::Outage && scenario.minimum_power() == 0.0 => {
                Kind::Protection(plan(Cow::Owned(mirrored(scenario.clone(), sir_db)?), budget)?)
            }
            _ => Kind::Separate { scenario, sweep, sir_db },
        };
        Ok(Self(kind, measure))
    }

    /// Against the SIR, the older practice for a real m₀ (Abu-Dayya and Beaulieu, 1991): a straight
    /// line between the outages at the whole numbers on either side. It is only an approximation.
    ///
    /// # Errors
    ///
    /// `Unsupported` unless the desired link is Nakagami with m₀ ≥ 1.
    pub fn interpolated_in_m(scenario: &Scenario, budget: &mut Budget) -> Result<Self> {
        let m = match scenario.desired().model() {
            Model::Nakagami { m } if m >= 1.0 => m,
            _ => {
                let reason = "interpolation needs Nakagami fading with m of 1 or more";
                return Err(Error::new(ErrorCode::Unsupported, reason).within("desired"));
            }
        };
        let mut at = |whole: f64| {
            let neighbour = scenario.clone().with_desired(scenario.desired().with_nakagami(whole)?);
            Ok(Self(Kind::Sir(plan(Cow::Owned(neighbour), budget)?), Measure::Outage))
        };
        let neighbours = [at(libm::floor(m))?, at(libm::ceil(m))?];
        Ok(Self(Kind::Between(Box::new(neighbours), m - libm::floor(m)), Measure::Outage))
    }

    /// Against the SIR, with the summed interference replaced by one lognormal of the same mean and
    /// variance (Fenton, 1960). The signal, the noise and the receiver stay exact. It is only an
    /// approximation.
    ///
    /// # Errors
    ///
    /// `Unsupported` unless some interferer is on at times.
    pub fn fenton_wilkinson(scenario: &Scenario, budget: &mut Budget) -> Result<Self> {
        budget.spend(30 * scenario.interferers().len() as u64)?;
        let lognormal = matching_lognormal(scenario.interferers())?;
        let replaced = scenario.clone().with_interferers(vec![lognormal])?;
        let offset_db = 10.0 * libm::log10(scenario.reference_power() / replaced.reference_power());
        Ok(Self(Kind::Offset(plan(Cow::Owned(replaced), budget)?, offset_db), Measure::Outage))
    }

    /// The value at each of `values` on the axis, in any order, each within `tolerance`.
    pub fn at(
        &mut self,
        values: &[f64],
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Vec<f64>> {
        let measure = self.1;
        match &mut self.0 {
            Kind::Sir(solver) => {
                check_values(values, Sweep::Sir)?;
                let mut curve = in_any_order(solver.as_mut(), values, tolerance, budget)?;
                curve.iter_mut().for_each(|value| *value = measure.falling(*value));
                Ok(curve)
            }
            Kind::Offset(solver, offset_db) => {
                check_values(values, Sweep::Sir)?;
                let sir_dbs: Vec<f64> = values.iter().map(|sir_db| sir_db + *offset_db).collect();
                in_any_order(solver.as_mut(), &sir_dbs, tolerance, budget)
            }
            Kind::Protection(solver) => {
                check_values(values, Sweep::Protection)?;
                let sir_dbs: Vec<f64> = values.iter().map(|q| -q).collect();
                in_any_order(solver.as_mut(), &sir_dbs, tolerance, budget)
            }
            Kind::Separate { scenario, sweep, sir_db } => {
                check_values(values, *sweep)?;
                let outage_at = |&value: &f64| {
                    let (changed, sir_db) = sweep.point(scenario, *sir_db, value)?;
                    one_of_many(budget, |budget| {
                        budget.spend(scenario.interferers().len() as u64)?;
                        let mut solver = measure.solver(Cow::Owned(changed), budget)?;
                        Ok(measure.falling(solver.outage(sir_db, tolerance, budget)?.probability))
                    })
                };
                values.iter().map(outage_at).collect()
            }
            Kind::Between(curves, share) => {
                let first = curves[0].at(values, tolerance, budget)?;
                let second = curves[1].at(values, tolerance, budget)?;
                let between = |(a, b): (f64, f64)| (1.0 - *share) * a + *share * b;
                Ok(first.into_iter().zip(second).map(between).collect())
            }
        }
    }
}

fn check_values(values: &[f64], sweep: Sweep) -> Result<()> {
    let shares_work = matches!(sweep, Sweep::Sir | Sweep::Protection);
    check_length(
        "values",
        values.len(),
        if shares_work { MAX_POINTS } else { MAX_SEPARATE_POINTS },
    )?;
    for (i, &value) in values.iter().enumerate() {
        sweep.check(value).map_err(|error| error.within_item("values", i))?;
    }
    Ok(())
}

fn in_any_order(
    solver: &mut (dyn Solver + '_),
    sir_dbs: &[f64],
    tolerance: Tolerance,
    budget: &mut Budget,
) -> Result<Vec<f64>> {
    let order = ascending_order(sir_dbs);
    let sorted: Vec<f64> = order.iter().map(|&i| sir_dbs[i]).collect();
    let mut values = Vec::with_capacity(sorted.len());
    append_outages(solver, &sorted, tolerance, budget, &mut values)?;

    let mut curve = vec![0.0; sorted.len()];
    let mut ceiling = solver.largest();
    for (i, value) in order.into_iter().zip(values) {
        // The true curve never rises, so this removes last-digit ripple and adds no error.
        ceiling = if value < ceiling { value } else { ceiling };
        curve[i] = ceiling;
    }
    Ok(curve)
}
