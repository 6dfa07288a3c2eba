//! The distribution of the SINR in dB only shifts with the SIR. So one search, for the SIR at which
//! Pr(SINR < 0 dB) is the probability, gives the quantile at every SIR.

use super::Quantity;
use super::outage::Outage;
use crate::error::{Error, ErrorCode, Result};
use crate::metric::description::{Description, Trend};
use crate::metric::search::Search;
use crate::model::Scenario;
use crate::model::limits::{DECIBELS, Range, TARGET};
use crate::numeric::{NEPERS_PER_DB, Real};
use crate::solve::{Estimate, Solver, Tolerance, plan, plan_success};
use crate::transform::TableCache;
use crate::work::Work;
use alloc::{borrow::Cow, boxed::Box, format};

/// What the default tolerance promises: 1e-6 dB.
const DEFAULT_ERROR: f64 = 1e-6 * NEPERS_PER_DB;
/// An SIR less a protection ratio.
const MARGINS_DB: Range = Range::new(2.0 * DECIBELS.min(), 2.0 * DECIBELS.max());
/// A hundred roundings of the largest of those.
const FINEST_DB: f64 = 1e-11;
/// The least relative error that is asked of a probability.
const FINEST_TOLERANCE: f64 = 1e-13;

/// The highest SINR x, in dB, for which Pr(SINR < x) is at most this probability.
pub(in crate::metric) struct Quantile(pub f64);

impl Quantity for Quantile {
    fn description(&self) -> Description {
        Description {
            range: Range::new(f64::NEG_INFINITY, f64::INFINITY),
            ..Description::new("quantile of the SINR", "dB", Trend::Rises, DECIBELS)
        }
    }

    fn solver<'a>(
        &self,
        scenario: Cow<'a, Scenario>,
        work: &mut Work,
    ) -> Result<Box<dyn Solver + 'a>> {
        Ok(Box::new(OfQuantile::new(&scenario, ("probability", self.0), |sinr| sinr, work)?))
    }

    fn tolerance_near(&self, _: &Scenario, _: f64) -> Result<f64> {
        Ok(DEFAULT_ERROR / 2.0)
    }

    fn unfaded_sir_db(&self, scenario: &Scenario, target: f64) -> Result<Option<f64>> {
        Ok(scenario.unfaded_sir_db_for_sinr(target))
    }
}

/// A function of the linear quantile, which rises no faster than in proportion to it.
pub(super) struct OfQuantile {
    function: fn(f64) -> f64,
    /// Gives the smaller tail of the SINR at 0 dB.
    tail: Box<dyn Solver>,
    search: Search,
    start_db: f64,
    found: Option<Margin>,
}

/// The SIR less the quantile.
#[derive(Clone, Copy)]
struct Margin {
    db: f64,
    /// The relative error of the quantile, and the one that was asked for.
    error: f64,
    asked: f64,
}

impl OfQuantile {
    pub fn new(
        scenario: &Scenario,
        (field, probability): (&'static str, f64),
        function: fn(f64) -> f64,
        work: &mut Work,
    ) -> Result<Self> {
        TARGET.check(field, probability)?;
        scenario.check_disturbed()?;
        let disturbed = scenario.chance_of_disturbance();
        if probability >= disturbed * (1.0 - 1e-14) {
            let reason = format!(
                "must be under {disturbed:.3e}, the chance that any interferer is on, since the SINR is \
                 infinite the rest of the time; or add noise"
            );
            return Err(Error::new(ErrorCode::LimitExceeded, reason).within(field));
        }
        let link = scenario.for_sinr_under(0.0)?;
        let start_db = link.unfaded_sir_db();
        let (tail, trend, chance) = if probability <= 0.5 {
            (plan(Cow::Owned(link), work)?, Trend::Falls, probability)
        } else {
            (plan_success(link), Trend::Rises, 1.0 - probability)
        };
        let description = Description { trend, target_field: field, ..Outage.description() };
        let search = Search { limits: MARGINS_DB, ..Search::new(description, chance, 0.0) };
        search.check_depth(tail.as_ref())?;
        Ok(Self { function, tail, search, start_db, found: None })
    }

    /// Aims at the relative error `aim`, and makes sure of `asked` or else of the least that it can.
    fn margin(&mut self, aim: f64, asked: f64, work: &mut Work) -> Result<Margin> {
        let Self { tail, search, .. } = self;
        search.resolution_db = (aim / NEPERS_PER_DB / 4.0).clamp(FINEST_DB, 1e-3);
        let mut distance_db = (0.9 * asked / NEPERS_PER_DB).clamp(4.0 * FINEST_DB, 0.1);
        let margin = |db, distance_db: f64| Margin {
            db,
            error: libm::expm1(distance_db * NEPERS_PER_DB),
            asked,
        };
        let mut db = self.start_db;
        // Where the distribution is flat, the quantile depends on more digits of it.
        for tolerance in [aim.min(asked / 30.0).clamp(FINEST_TOLERANCE, 1e-5), FINEST_TOLERANCE] {
            search.tolerance = tolerance;
            db = search.root(tail.as_mut(), db, work).map_err(|error| too_far(search, error))?.0;
            if search.is_within(distance_db, db, tail.as_mut(), work)? {
                return Ok(margin(db, distance_db));
            }
        }
        while distance_db < 0.1 {
            distance_db *= 10.0;
            if search.is_within(distance_db, db, tail.as_mut(), work)? {
                return Ok(margin(db, distance_db));
            }
        }
        let reason =
            "is met where the SINR's distribution is too flat to place a quantile; choose another";
        Err(search.refusal(ErrorCode::NotConverged, reason.into()))
    }
}

/// Rewords the search's own refusal, which speaks of the SIR.
fn too_far(search: &Search, error: Error) -> Error {
    if error.field() != Some(search.description.target_field) {
        return error;
    }
    let reason = format!(
        "puts the SINR more than {} dB from the SIR; choose one nearer to 1/2",
        MARGINS_DB.max()
    );
    search.refusal(ErrorCode::LimitExceeded, reason)
}

impl Solver for OfQuantile {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        work.spend(10)?;
        let asked = if tolerance == Tolerance::DEFAULT { DEFAULT_ERROR } else { tolerance.aim };
        let margin = match self.found.filter(|found| found.asked <= asked) {
            Some(found) => found,
            None => self.margin(self.aim(tolerance), asked, work)?,
        };
        self.found = Some(margin);
        let value = (self.function)((sir_db - margin.db).db_to_linear());
        Ok(Estimate { value, error: margin.error * value })
    }

    fn smooth_sample(&mut self, _: f64, _: f64, _: &mut Work) -> Result<Option<f64>> {
        Ok(None)
    }

    fn reset(&mut self) {
        self.found = None;
        self.tail.reset();
    }

    fn cache(&mut self) -> Option<&mut TableCache> {
        self.tail.cache()
    }

    fn aim(&self, tolerance: Tolerance) -> f64 {
        tolerance.aim_of_average()
    }

    fn most(&self, tolerance: Tolerance) -> f64 {
        if tolerance == Tolerance::DEFAULT { DEFAULT_ERROR } else { tolerance.most }
    }
}
