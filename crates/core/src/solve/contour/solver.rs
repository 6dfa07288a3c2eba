use super::cases;
use super::hyperbola::{DesiredMgf, Failure, Hyperbola};
use super::saddle::Saddle;
use super::tail::Side;
use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::readable;
use crate::model::{Fading, Interferer, Scenario};
use crate::numeric::{Extended, NEPERS_PER_DB, ROUNDING, Real};
use crate::solve::{Estimate, Solver, Tolerance};
use crate::transform::{Mgf, SummedBranches};
use crate::work::Work;
use crate::work::explain;
use alloc::{borrow::Cow, format, vec::Vec};

/// Bounds the memory of a solver: each contour holds a tilted copy of the interference.
const KEPT_CONTOURS: usize = 6;
/// With fewer rows, only intermittent links make a contour long enough to use up the work budget.
const MANY_ROWS: usize = 1000;

/// The outage of one scenario at any SIR. Contours found for one SIR are tried for the next.
pub(in crate::solve) struct Contour<'a> {
    scenario: Cow<'a, Scenario>,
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
        let found = self.by_fast_rule(sir_db, tolerance.aim, work).and_then(|fast| {
            fast.map_or_else(|| cases::outage(&self.scenario, sir_db, tolerance, work), Ok)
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
        // A constant desired power puts corners into the curve.
        if self.scenario.desired() == Fading::NONE {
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
    pub fn new(scenario: Cow<'a, Scenario>) -> Self {
        let interference = Mgf::interference(scenario.interferers(), scenario.noise());
        Self {
            interference_mean: interference.moments_at(0.0).mean(),
            interference,
            reference_power: scenario.reference_power()
                * scenario.fixed_gain::<Extended>().rounded(),
            signal: SummedBranches::of(&scenario),
            interference_fades: scenario.interferers().iter().any(Interferer::fades),
            contours: Vec::new(),
            scenario,
        }
    }

    fn what_is_slow(&self) -> &'static str {
        let rows = self.scenario.interferers().len();
        if rows < MANY_ROWS && self.interference.is_intermittent() {
            cases::TOO_MANY_CASES
        } else {
            "each point needs many evaluations of every row; use fewer rows"
        }
    }

    /// `None` where the trapezoid rule in double precision cannot vouch for `tolerance`.
    fn by_fast_rule(
        &mut self,
        sir_db: f64,
        tolerance: f64,
        work: &mut Work,
    ) -> Result<Option<Estimate>> {
        let fading = self.scenario.desired();
        let threshold = self.reference_power * self.scenario.threshold_ratio::<f64>(sir_db);
        let has_saddle = fading != Fading::NONE
            || (self.interference_fades && threshold > self.interference.shift() * (1.0 + 1e-9));
        if !(has_saddle && self.interference_mean > 0.0) {
            return Ok(None);
        }
        // Both decibel values are rounded, and so is their difference, twice.
        let q = self.scenario.protection_db();
        let decibels = sir_db.abs() + q.abs() + 2.0 * (sir_db - q).abs();
        let products = if self.scenario.diversity().is_some() { 8.0 } else { 6.0 };
        let uncertainty = ROUNDING * (products + NEPERS_PER_DB * decibels);
        let desired = DesiredMgf { mgf: Mgf::desired(&self.signal, threshold), uncertainty };

        let distance = |i: &usize| (self.contours[*i].0 - sir_db).abs().to_bits();
        if let Some(nearest) = (0..self.contours.len()).min_by_key(distance) {
            let (served, contour) = &mut self.contours[nearest];
            if contour.admits(&desired) {
                match contour.integrate(&desired, tolerance, work)? {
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
            if side == Side::Right {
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
        let (mut shortenings, mut turned) = (0, false);
        loop {
            match contour.integrate(desired, tolerance, work)? {
                Ok(estimate) => return Ok(Some((estimate, contour))),
                Err(Failure::Coarse) if shortenings < 3 => {
                    shortenings += 1;
                    contour.shorten_step();
                }
                Err(Failure::Undamped) if !turned => {
                    turned = true;
                    contour.bend_the_other_way();
                }
                Err(_) => return Ok(None),
            }
        }
    }
}
