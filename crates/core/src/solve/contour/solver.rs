use super::hyperbola::{DesiredMgf, Failure, Hyperbola};
use super::saddle::Saddle;
use super::tail::Side;
use super::{cases, descent};
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::readable;
use crate::model::{Fading, Interferer, Scenario};
use crate::numeric::{Extended, Real};
use crate::solve::{Aspect, Estimate, Solver, Tolerance};
use crate::transform::{Mgf, SummedBranches};
use crate::work::Work;
use crate::work::explain;
use alloc::{borrow::Cow, format, vec::Vec};

/// Bounds the memory of a solver: each contour holds a tilted copy of the interference.
const KEPT_CONTOURS: usize = 6;
/// With fewer rows, only intermittent links make a contour long enough to use up the work budget.
const MANY_ROWS: usize = 1000;

/// One [`Aspect`] of one scenario at any SIR. Contours found for one SIR are tried for the next.
///
/// Only the outage is summed over cases, so the others fail where one contour cannot do.
pub(in crate::solve) struct Contour<'a> {
    scenario: Cow<'a, Scenario>,
    aspect: Aspect,
    signal: SummedBranches,
    interference: Mgf,
    interference_mean: f64,
    /// With any fixed gain of the antennas.
    reference_power: f64,
    interference_fades: bool,
    /// Each with the last SIR that it served.
    contours: Vec<(f64, Hyperbola)>,
}

impl Solver for Contour<'_> {
    fn attempt(&mut self, sir_db: f64, tolerance: Tolerance, work: &mut Work) -> Result<Estimate> {
        let found = self.by_fast_rule(sir_db, tolerance.aim, work).and_then(|fast| match fast {
            Some(estimate) => Ok(estimate),
            None if self.aspect == Aspect::Outage => {
                cases::outage(&self.scenario, sir_db, tolerance, work)
            }
            None => self.without_cases(sir_db, tolerance, work),
        });
        let estimate = found.map_err(|error| explain(error, self.what_is_slow()))?;
        if estimate.meets(tolerance.most) || estimate.sure_digits() > 0 {
            return Ok(estimate);
        }
        let cause = if self.interference.is_intermittent() {
            "the intermittent interferers put too many steps into it; use fewer of them"
        } else {
            "the curve is too steep there; move the SIR a little, or let the links fade more"
        };
        let reason = format!("no digit of the outage at {} dB is sure: {cause}", readable(sir_db));
        Err(Error::new(ErrorCode::NotConverged, reason))
    }

    fn smooth_sample(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<f64>> {
        // A constant desired power puts corners into the curve. Intermittent links can give the density
        // peaks that fit between the samples.
        let has_peaks = self.aspect == Aspect::Density && self.interference.is_intermittent();
        if self.scenario.desired() == Fading::NONE || has_peaks {
            return Ok(None);
        }
        let found = self.by_fast_rule(sir_db, tolerance, work);
        Ok(found
            .map_err(|error| explain(error, self.what_is_slow()))?
            .map(|estimate| estimate.value))
    }

    fn reset(&mut self) {
        self.contours.clear();
    }
}

impl<'a> Contour<'a> {
    pub fn new(scenario: Cow<'a, Scenario>, aspect: Aspect) -> Self {
        let interference = Mgf::interference(scenario.rows_with_mgf(), scenario.noise());
        Self {
            interference_mean: interference.moments_at(0.0).mean(),
            interference,
            reference_power: scenario.reference_power()
                * scenario.fixed_gain::<Extended>().rounded(),
            signal: SummedBranches::of(&scenario),
            interference_fades: scenario.rows_with_mgf().iter().any(Interferer::fades),
            contours: Vec::new(),
            aspect,
            scenario,
        }
    }

    fn what_is_slow(&self) -> &'static str {
        let rows = self.scenario.rows_with_mgf().len();
        if rows < MANY_ROWS && self.interference.is_intermittent() {
            cases::TOO_MANY_CASES
        } else {
            "each point needs many evaluations of every row; use fewer rows"
        }
    }

    fn threshold(&self, sir_db: f64) -> f64 {
        self.reference_power * self.scenario.threshold_ratio::<f64>(sir_db)
    }

    fn has_saddle(&self, threshold: f64) -> bool {
        let can_succeed = self.scenario.desired() != Fading::NONE
            || (self.interference_fades && threshold > self.interference.shift() * (1.0 + 1e-9));
        can_succeed && self.interference_mean > 0.0
    }

    /// The best that one contour can do where the fast rule has missed its aim. It may have no digit.
    fn without_cases(
        &mut self,
        sir_db: f64,
        tolerance: Tolerance,
        work: &mut Work,
    ) -> Result<Estimate> {
        let (threshold, mut best) =
            (self.threshold(sir_db), Estimate { value: 0.0, error: f64::INFINITY });
        if self.interference.is_intermittent() && tolerance.most > tolerance.aim {
            return Ok(self.by_fast_rule(sir_db, tolerance.most, work)?.unwrap_or(best));
        }
        if self.interference.is_intermittent() || !self.has_saddle(threshold) {
            return Ok(best);
        }
        work.spend(100 * self.interference.cost())?;
        let power: Extended = self.scenario.threshold(sir_db);
        let interference = Mgf::interference(self.scenario.rows_with_mgf(), self.scenario.noise());
        let parts = [&interference.minus(&self.signal, power), &Mgf::desired(&self.signal, power)];
        for side in Side::in_order(self.interference_mean - threshold) {
            let found = descent::integrate(
                self.aspect,
                parts,
                side,
                tolerance.aim,
                cases::MAX_EVALUATIONS,
                work,
            )?;
            best = found.filter(|found| found.error < best.error).unwrap_or(best);
            if best.meets(tolerance.aim) {
                break;
            }
        }
        Ok(best)
    }

    /// `None` where the trapezoid rule in double precision cannot vouch for `tolerance`.
    fn by_fast_rule(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<Estimate>> {
        let threshold = self.threshold(sir_db);
        if !self.has_saddle(threshold) {
            return Ok(None);
        }
        let uncertainty = DesiredMgf::uncertainty(&self.scenario, sir_db);
        let desired = DesiredMgf { mgf: Mgf::desired(&self.signal, threshold), uncertainty };

        let distance = |i: &usize| (self.contours[*i].0 - sir_db).abs().to_bits();
        if let Some(nearest) = (0..self.contours.len()).min_by_key(distance) {
            let (served, contour) = &mut self.contours[nearest];
            if contour.admits(&desired) {
                match contour.integrate(self.aspect, &desired, tolerance, work)? {
                    Ok(estimate) => {
                        *served = sir_db;
                        return Ok(Some(estimate));
                    }
                    Err(Failure::Precision) => return Ok(None),
                    Err(_) => {}
                }
            }
        }
        for side in Side::in_order(self.interference_mean - threshold) {
            if let Some((estimate, contour)) = self.new_contour(&desired, side, tolerance, work)? {
                if self.contours.len() == KEPT_CONTOURS {
                    self.contours.remove(0);
                }
                self.contours.push((sir_db, contour));
                return Ok(Some(estimate));
            }
            // Only the right side can rescue the other: a rare, strong interferer makes the
            // mean of γ positive although the outage is small.
            if side == Side::Right && self.aspect == Aspect::Outage {
                break;
            }
        }
        Ok(None)
    }

    fn new_contour(
        &self,
        desired: &DesiredMgf,
        side: Side,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<(Estimate, Hyperbola)>> {
        let saddle = Saddle::find(&[&self.interference, &desired.mgf], side, work)?;
        let mut contour =
            Hyperbola::new(saddle, &self.interference, &desired.mgf, tolerance, work)?;
        let found = contour
            .adapted_to(|contour| contour.integrate(self.aspect, desired, tolerance, work))?;
        Ok(found.map(|estimate| (estimate, contour)))
    }
}
