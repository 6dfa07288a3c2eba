use super::Measure;
use super::call::Call;
use super::description::{Description, Trend};
use super::interpolation::{append_values, explain_by_others};
use super::sweep::Sweep;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::model::limits::{DECIBELS, MAX_POINTS, check_length};
use crate::numeric::ascending_order;
use crate::solve::{Solver, Tolerance, plan};
use crate::transform::matching_lognormal;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, vec, vec::Vec};

/// For the sweeps whose points share no work.
const MAX_SEPARATE_POINTS: usize = 1000;

/// The outage of a scenario, or another [`Measure`], along one axis. It keeps its solver from call to
/// call, so a curve costs little more in pieces than whole.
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
pub struct Curve<'a> {
    description: Description,
    route: Route<'a>,
}

/// How the values on the axis reach a solver.
enum Route<'a> {
    Sir(Box<dyn Solver + 'a>),
    /// The solver's SIRs are so many dB higher, since its scenario has another reference power.
    Offset(Box<dyn Solver + 'a>, f64),
    /// The solver is asked at an SIR of −q.
    Protection(Box<dyn Solver + 'a>),
    /// Against q, which plays no part. The solver is asked at this one SIR.
    Level(Box<dyn Solver + 'a>, f64),
    /// Each point is a scenario of its own, though it may find its tables in the cache.
    Separate(Separate<'a>),
    /// So far from the first solver's value toward the second's.
    Between([Box<dyn Solver + 'a>; 2], f64),
}

struct Separate<'a> {
    measure: Measure,
    scenario: &'a Scenario,
    sweep: Sweep,
    sir_db: f64,
    /// Whether each point that has an MGF gets a standard work budget of its own.
    has_own_budgets: bool,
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
        let (quantity, description) = (measure.quantity(), measure.description());
        let work = &mut budget.work;
        let separate =
            Route::Separate(Separate { measure, scenario, sweep, sir_db, has_own_budgets: false });
        let route = match sweep {
            Sweep::Sir => Route::Sir(quantity.solver(Cow::Borrowed(scenario), work)?),
            Sweep::Protection if !description.uses_protection => {
                Route::Level(quantity.solver(Cow::Borrowed(scenario), work)?, sir_db)
            }
            Sweep::Protection => (quantity.solver_against_protection(scenario, sir_db, work)?)
                .map_or(separate, Route::Protection),
            Sweep::M
            | Sweep::Count
            | Sweep::Shadowing
            | Sweep::InterfererShadowing
            | Sweep::Antennas => separate,
        };
        Ok(Self { description, route })
    }

    /// Against q, from a `solver` that is asked at an SIR of −q.
    pub(super) fn against_protection(description: Description, solver: Box<dyn Solver>) -> Self {
        Self { description, route: Route::Protection(solver) }
    }

    fn of_outage(route: Route<'a>) -> Self {
        Self { description: Measure::Outage.description(), route }
    }

    /// The same curve, but points that share no work each get a standard work budget of their own, if
    /// they have an MGF.
    pub(crate) fn with_budget_for_each_point(mut self) -> Self {
        if let Route::Separate(separate) = &mut self.route {
            separate.has_own_budgets = true;
        }
        self
    }

    /// Against the SIR, the older practice for a real m₀ (Abu-Dayya and Beaulieu, 1991): a straight
    /// line between the outages at the whole numbers on either side. It is only an approximation.
    ///
    /// # Errors
    ///
    /// `Unsupported` unless the desired link is Nakagami with m₀ ≥ 1.
    pub fn interpolated_in_m(scenario: &Scenario, budget: &mut Budget) -> Result<Self> {
        let Some(m) = scenario.nakagami_m().filter(|&m| m >= 1.0) else {
            let reason = "interpolation needs Nakagami fading with m of 1 or more";
            return Err(Error::new(ErrorCode::Unsupported, reason).within("desired"));
        };
        let mut at = |whole: f64| {
            let neighbour = scenario.clone().with_desired(scenario.desired().with_nakagami(whole)?);
            plan(Cow::Owned(neighbour), &mut budget.work)
        };
        let neighbours = [at(libm::floor(m))?, at(libm::ceil(m))?];
        Ok(Self::of_outage(Route::Between(neighbours, m - libm::floor(m))))
    }

    /// Against the SIR, with the summed interference replaced by one lognormal of the same mean and
    /// variance (Fenton, 1960). The signal, the noise and the receiver stay exact. It is only an
    /// approximation.
    ///
    /// # Errors
    ///
    /// `Unsupported` unless some interferer is on at times.
    pub fn fenton_wilkinson(scenario: &Scenario, budget: &mut Budget) -> Result<Self> {
        let (rows, _) = scenario.disturbances().rows_and_noise("Fenton–Wilkinson")?;
        budget.spend(30 * rows.len() as u64)?;
        let lognormal = matching_lognormal(rows)?;
        let replaced = scenario.clone().with_interferers(vec![lognormal])?;
        let offset_db = 10.0 * libm::log10(scenario.reference_power() / replaced.reference_power());
        Ok(Self::of_outage(Route::Offset(plan(Cow::Owned(replaced), &mut budget.work)?, offset_db)))
    }

    /// The value at each of `values` on the axis, in any order, each within `tolerance`.
    pub fn at(
        &mut self,
        values: &[f64],
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Vec<f64>> {
        let sweep = match &self.route {
            Route::Sir(_) | Route::Offset(..) | Route::Between(..) => Sweep::Sir,
            Route::Protection(_) | Route::Level(..) => Sweep::Protection,
            Route::Separate(separate) => separate.sweep,
        };
        check_values(values, sweep)?;
        let Self { description, route } = self;
        let mut found =
            Call::make(tolerance, budget, &mut |call| route.at(description, values, call))?;
        found.iter_mut().for_each(|value| *value = description.in_unit(*value));
        Ok(found)
    }
}

impl Route<'_> {
    fn at(
        &mut self,
        description: &Description,
        values: &[f64],
        call: &mut Call,
    ) -> Result<Vec<f64>> {
        let trend = match self {
            Self::Protection(_) => description.trend_with_protection.reversed(),
            _ => description.trend,
        };
        let mut along = |solver: &mut Box<dyn Solver + '_>, sir_dbs: &[f64]| {
            call.solve(solver.as_mut(), &|solver, tolerance, work| {
                in_any_order(solver, (description, trend), sir_dbs, tolerance, work)
            })
        };
        match self {
            Self::Sir(solver) => along(solver, values),
            Self::Offset(solver, offset_db) => {
                along(solver, &Vec::from_iter(values.iter().map(|sir_db| sir_db + *offset_db)))
            }
            Self::Protection(solver) => along(solver, &Vec::from_iter(values.iter().map(|q| -q))),
            Self::Level(solver, sir_db) => Ok(along(solver, &[*sir_db])?.repeat(values.len())),
            Self::Between([first, second], share) => {
                let (first, second) = (along(first, values)?, along(second, values)?);
                let between = |(a, b): (f64, f64)| (1.0 - *share) * a + *share * b;
                Ok(first.into_iter().zip(second).map(between).collect())
            }
            Self::Separate(separate) => {
                values.iter().map(|&value| separate.at(value, call)).collect()
            }
        }
    }
}

impl Separate<'_> {
    fn at(&self, value: f64, call: &mut Call) -> Result<f64> {
        let (changed, sir_db) = self.sweep.point(self.scenario, self.sir_db, value)?;
        let mut point = |call: &mut Call| {
            let work = &mut call.budget.work;
            work.spend(self.scenario.disturbances().entries() as u64)?;
            let mut solver = self.measure.quantity().solver(Cow::Borrowed(&changed), work)?;
            Ok(call.point(solver.as_mut(), self.measure.description().name, sir_db)?.value)
        };
        if self.has_own_budgets && changed.has_mgf() {
            return call.on_own_budget(&mut point);
        }
        let spent_on_others = call.budget.spent();
        point(call).map_err(|error| explain_by_others(error, &call.budget.work, spent_on_others))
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

/// `trend` is that along `sir_dbs`.
fn in_any_order(
    solver: &mut (dyn Solver + '_),
    (description, trend): (&Description, Trend),
    sir_dbs: &[f64],
    tolerance: Tolerance,
    work: &mut Work,
) -> Result<Vec<f64>> {
    let order = ascending_order(sir_dbs);
    let sorted: Vec<f64> = order.iter().map(|&i| sir_dbs[i]).collect();
    let mut values = Vec::with_capacity(sorted.len());
    append_values(solver, (description.name, trend), &sorted, tolerance, work, &mut values)?;

    let mut curve = vec![0.0; sorted.len()];
    let (mut least, mut most) = (0.0, description.linear(description.range.max()));
    for (i, value) in order.into_iter().zip(values) {
        // The true curve keeps to its range and its trend, so this removes last-digit ripple and adds
        // no error.
        curve[i] = value.clamp(least, most);
        match trend {
            Trend::Falls => most = curve[i],
            Trend::Rises => least = curve[i],
            Trend::Neither => {}
        }
    }
    Ok(curve)
}
