use super::description::{Description, Trend};
use super::{Curve, Measure};
use crate::budget::Budget;
use crate::error::Result;
use crate::model::Scenario;
use crate::model::limits::DECIBELS;
use crate::solve::{Solver, Tolerance, plan_success};
use alloc::{borrow::Cow, boxed::Box, vec::Vec};

/// The distribution of one link's SINR in dB. q and the minimum power play no part.
///
/// Each function prepares its solver at its first call and keeps it. Give all calls one [`Budget`], and they
/// share its tables too. The functions of the SINR take up to 100,000 values, each within ±300 dB or infinite.
///
/// ```
/// use nakagami_outage::metric::SinrDistribution;
/// use nakagami_outage::{Budget, Fading, Scenario, Tolerance};
///
/// // A Rayleigh link is 20 dB over its mean with the probability exp(−100).
/// let faded = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// let mut sinr = SinrDistribution::new(&faded, 10.0, Tolerance::DEFAULT)?;
/// let chance = sinr.survival(&[30.0], &mut Budget::default())?[0];
/// assert!((chance.ln() + 100.0).abs() < 1e-10);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub struct SinrDistribution {
    /// Its q is minus the SIR. So at an SIR of −x, its outage is Pr(SINR < x).
    mirrored: Scenario,
    sir_db: f64,
    tolerance: Tolerance,
    /// One for each [`Function`].
    curves: [Option<Curve<'static>>; 3],
}

#[derive(Clone, Copy)]
enum Function {
    Cumulative,
    Survival,
    Density,
}

impl Function {
    /// Its values at −∞ and at +∞.
    fn limits(self) -> [f64; 2] {
        match self {
            Self::Cumulative => [0.0, 1.0],
            Self::Survival => [1.0, 0.0],
            Self::Density => [0.0, 0.0],
        }
    }

    fn prepared(self, link: Scenario, budget: &mut Budget) -> Result<Curve<'static>> {
        let mut of = |measure: Measure, link| -> Result<(Description, Box<dyn Solver>)> {
            let solver = measure.quantity().solver(Cow::Owned(link), &mut budget.work)?;
            Ok((measure.description(), solver))
        };
        let (description, solver) = match self {
            Self::Cumulative => of(Measure::Outage, link)?,
            Self::Density => of(Measure::Density, link)?,
            Self::Survival => {
                let description = Description {
                    name: "chance of a higher SINR",
                    trend: Trend::Rises,
                    trend_with_protection: Trend::Falls,
                    ..Measure::Outage.description()
                };
                (description, plan_success(link))
            }
        };
        Ok(Curve::against_protection(description, solver))
    }
}

impl SinrDistribution {
    /// That of `scenario` at `sir_db`, whose values will be within the relative `tolerance` in both tails.
    ///
    /// # Errors
    ///
    /// `LimitExceeded` if nothing ever disturbs the signal.
    pub fn new(scenario: &Scenario, sir_db: f64, tolerance: Tolerance) -> Result<Self> {
        scenario.check_disturbed()?;
        let mirrored = scenario.for_sinr_under(-DECIBELS.check("sirDb", sir_db)?)?;
        Ok(Self { mirrored, sir_db, tolerance, curves: [None, None, None] })
    }

    /// Pr(SINR < x) at each of `sinr_dbs`.
    pub fn cumulative(&mut self, sinr_dbs: &[f64], budget: &mut Budget) -> Result<Vec<f64>> {
        self.at(Function::Cumulative, sinr_dbs, budget)
    }

    /// Pr(SINR ≥ x) at each of `sinr_dbs`. It keeps its digits where 1 − Pr(SINR < x) would round to 0.
    pub fn survival(&mut self, sinr_dbs: &[f64], budget: &mut Budget) -> Result<Vec<f64>> {
        self.at(Function::Survival, sinr_dbs, budget)
    }

    /// The density per dB at each of `sinr_dbs`, as [`sinr_density`](crate::sinr_density()) gives it.
    pub fn density(&mut self, sinr_dbs: &[f64], budget: &mut Budget) -> Result<Vec<f64>> {
        self.at(Function::Density, sinr_dbs, budget)
    }

    /// The SINR in dB that is undercut with this `probability`, as [`sinr_quantile`](crate::sinr_quantile())
    /// gives it.
    pub fn quantile(&self, probability: f64, budget: &mut Budget) -> Result<f64> {
        Measure::Quantile(probability).at(&self.mirrored, self.sir_db, self.tolerance, budget)
    }

    /// Fills `sinr_dbs` with independent draws of [`Simulation::sinrs`](crate::Simulation::sinrs), in dB. A draw
    /// in which nothing disturbs the signal is infinite.
    #[cfg(feature = "simulate")]
    pub fn draw(&self, seed: u64, sinr_dbs: &mut [f64], budget: &mut Budget) -> Result<()> {
        use crate::solve::Simulation;
        let units = Simulation::checked_draws(&self.mirrored, "interferers")?;
        let sinrs = Simulation::sinrs(&self.mirrored, self.sir_db, seed)?;
        for (sinr_db, sinr) in sinr_dbs.iter_mut().zip(sinrs) {
            budget.spend(units)?;
            *sinr_db = 10.0 * libm::log10(sinr);
        }
        Ok(())
    }

    fn at(
        &mut self,
        function: Function,
        sinr_dbs: &[f64],
        budget: &mut Budget,
    ) -> Result<Vec<f64>> {
        let curve = match &mut self.curves[function as usize] {
            Some(curve) => curve,
            unmade => unmade.insert(function.prepared(self.mirrored.clone(), budget)?),
        };
        let finite = sinr_dbs.iter().filter(|sinr_db| !sinr_db.is_infinite());
        let finite = finite.map(|&sinr_db| DECIBELS.check("sinrDb", sinr_db));
        let finite: Vec<f64> = finite.collect::<Result<_>>()?;
        let found = curve.at(&finite, self.tolerance, budget);
        let mut values = found.map_err(|error| error.renaming("values", "sinrDb"))?.into_iter();
        let value = |sinr_db: &f64| match sinr_db.is_infinite() {
            true => Some(function.limits()[usize::from(*sinr_db > 0.0)]),
            false => values.next(),
        };
        Ok(sinr_dbs.iter().filter_map(value).collect())
    }
}
