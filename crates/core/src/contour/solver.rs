use super::cases;
use super::estimate::{Estimate, Side, Work};
use super::hyperbola::{Desired, Hyperbola, Miss};
use super::saddle::Saddle;
use crate::limits::show;
use crate::mgf::Mgf;
use crate::numeric::ROUNDING;
use crate::{Error, ErrorCode, Fading, Interferer, Result, Scenario};
use alloc::{format, vec::Vec};

/// Bounds the memory of a solver: each contour holds a tilted copy of the interference.
const KEPT_CONTOURS: usize = 6;

/// The outage of one scenario at any SIR. Contours found for one SIR are tried for the next.
pub(crate) struct Solver<'a> {
    scenario: &'a Scenario,
    interference: Mgf,
    interference_mean: f64,
    reference_power: f64,
    anything_interferes: bool,
    interference_fades: bool,
    /// Each with the last SIR that it served.
    contours: Vec<(f64, Hyperbola)>,
    pub(super) work: Work,
}

impl<'a> Solver<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let interference = Mgf::interference(scenario.interferers(), scenario.noise());
        let interference_mean = interference.moments_at(0.0).mean();
        Self {
            scenario,
            interference,
            interference_mean,
            reference_power: scenario.reference_power(),
            anything_interferes: interference_mean > 0.0,
            interference_fades: scenario.interferers().iter().any(Interferer::fades),
            contours: Vec::new(),
            work: Work::new(),
        }
    }

    /// The outage within the relative `tolerance`.
    pub fn probability(&mut self, sir_db: f64, tolerance: f64) -> Result<f64> {
        Ok(self.estimate(sir_db, tolerance)?.probability)
    }

    pub(super) fn estimate(&mut self, sir_db: f64, tolerance: f64) -> Result<Estimate> {
        if let Some(estimate) = self.by_fast_rule(sir_db, tolerance)? {
            return Ok(estimate);
        }
        let estimate = cases::outage(self.scenario, sir_db, tolerance, &mut self.work)?;
        if estimate.meets(tolerance) {
            return Ok(estimate);
        }
        let reached = estimate.error / estimate.probability;
        let remedy = if reached < 0.05 {
            let decade = libm::exp10(libm::ceil(libm::log10(2.0 * reached)));
            format!("ask for a tolerance of {decade:.0e} or more")
        } else {
            "use fewer intermittent interferers, or let the desired link fade".into()
        };
        let (sir_db, tolerance) = (show(sir_db), show(tolerance));
        let reason = format!("the outage at {sir_db} dB is not good to {tolerance}; {remedy}");
        Err(Error::new(ErrorCode::NotConverged, reason))
    }

    /// `None` where the trapezoid rule in double precision cannot vouch for `tolerance`.
    pub(super) fn by_fast_rule(&mut self, sir_db: f64, tolerance: f64) -> Result<Option<Estimate>> {
        let fading = self.scenario.desired();
        let threshold = self.reference_power * self.scenario.threshold_ratio::<f64>(sir_db);
        let has_saddle = fading != Fading::NONE
            || (self.interference_fades && threshold > self.interference.shift() * (1.0 + 1e-9));
        if !(has_saddle && self.anything_interferes) {
            return Ok(None);
        }
        // Both decibel values are rounded, and so is their difference, twice.
        let q = self.scenario.protection_db();
        let decibels = sir_db.abs() + q.abs() + 2.0 * (sir_db - q).abs();
        let uncertainty = ROUNDING * (6.0 + 0.23 * decibels);
        let desired = Desired { mgf: Mgf::desired(fading, threshold), uncertainty };

        let distance = |i: &usize| (self.contours[*i].0 - sir_db).abs().to_bits();
        if let Some(nearest) = (0..self.contours.len()).min_by_key(distance) {
            let (served, contour) = &mut self.contours[nearest];
            if contour.admits(&desired) {
                match contour.integrate(&desired, tolerance, &mut self.work)? {
                    Ok(estimate) => {
                        *served = sir_db;
                        return Ok(Some(estimate));
                    }
                    Err(Miss::Precision) => return Ok(None),
                    Err(_) => {}
                }
            }
        }
        for side in Side::in_order(self.interference_mean - threshold) {
            if let Some((estimate, contour)) = self.new_contour(&desired, side, tolerance)? {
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
        &mut self,
        desired: &Desired,
        side: Side,
        tolerance: f64,
    ) -> Result<Option<(Estimate, Hyperbola)>> {
        let work = &mut self.work;
        let saddle = Saddle::find(&[&self.interference, &desired.mgf], side, work)?;
        // The rule's error falls as exp(−k/step).
        let step = 2.6 / (3.0 - libm::log(tolerance.min(1e-5)));
        let mut contour = Hyperbola::new(saddle, &self.interference, &desired.mgf, step, work)?;
        let (mut shortenings, mut turned) = (0, false);
        loop {
            match contour.integrate(desired, tolerance, work)? {
                Ok(estimate) => return Ok(Some((estimate, contour))),
                Err(Miss::Coarse) if shortenings < 3 => {
                    shortenings += 1;
                    contour.shorten_step();
                }
                Err(Miss::Undamped) if !turned => {
                    turned = true;
                    contour.bend_the_other_way();
                }
                Err(_) => return Ok(None),
            }
        }
    }
}
