//! What is on the vertical axis.

use super::{Average, Span};
use crate::measures::{MeasureEntry, Parameter};
use nakagami_outage::limits::{PATH_EXPONENT, Range, TARGET};
use nakagami_outage::metric::{Measure, Trend};
use nakagami_outage::{Error, Result};

/// The lowest probability shown.
pub const FLOOR: Range = Range::new(1e-300, 0.1);
/// The limits of the axis of coverage.
pub const SHARES: Range = Range::new(0.0, 1.0);
/// The least height of a linear axis.
const FLATTEST: f64 = 1e-3;

/// The vertical axis, whatever it shows.
#[derive(Clone, Copy)]
pub struct Vertical {
    pub entry: &'static MeasureEntry,
    pub measure: Measure,
    /// That of a quantile.
    pub probability: Option<f64>,
    /// Whether it shows 1 − `measure`. The target is still one for `measure`.
    pub is_complement: bool,
    pub floor: f64,
    pub ceiling: Option<f64>,
    pub target: Option<f64>,
}

impl Average {
    pub(super) fn vertical(&self) -> Result<Vertical> {
        let (entry, Self { probability, floor, ceiling, target, .. }) =
            (self.name().entry(), *self);
        let given = [
            (Parameter::Modulation, "modulation", self.modulation.is_some()),
            (Parameter::Exponent, "exponent", self.exponent.is_some()),
            (Parameter::Probability, "probability", self.probability.is_some()),
        ];
        for (parameter, key, is_given) in given {
            if is_given != (entry.parameter == Some(parameter)) {
                let fault = if is_given { "has no meaning for" } else { "is missing from" };
                let reason = format!("{fault} the {}", entry.title.to_lowercase());
                return Err(Error::invalid(key, reason));
            }
        }
        let measure = (entry.measure)(self).filter(|_| entry.first.is_some()).ok_or_else(|| {
            Error::invalid("quantity", "cannot be the outage; for that, leave out \"average\"")
        })?;
        Ok(Vertical { entry, measure, probability, is_complement: false, floor, ceiling, target })
    }

    pub(super) fn check(&self) -> Result<()> {
        self.exponent.map(|exponent| PATH_EXPONENT.check("exponent", exponent)).transpose()?;
        self.probability.map(|probability| TARGET.check("probability", probability)).transpose()?;
        self.vertical()?.check()
    }
}

impl Vertical {
    pub(super) fn with_complement(self, span: Option<Span>) -> Self {
        match span.filter(|_| self.measure.is_outage()) {
            Some(Span { from, to }) => {
                Self { is_complement: true, floor: from, ceiling: Some(to), ..self }
            }
            None => self,
        }
    }

    /// The limits of the axis, if it is linear.
    pub fn linear(&self) -> Option<Range> {
        if self.is_complement { Some(SHARES) } else { self.entry.linear }
    }

    pub fn is_log(&self) -> bool {
        self.linear().is_none()
    }

    /// Whether it is a log axis that goes on above 1.
    pub fn is_open_ended(&self) -> bool {
        self.is_log() && !self.measure.description().unit.is_empty()
    }

    /// The most that the top of a log axis can be.
    pub fn highest(&self) -> f64 {
        if self.is_open_ended() { 1.0 / FLOOR.min() } else { 1.0 }
    }

    /// Where on the axis a `value` of the measure is.
    pub fn height_of(&self, value: f64) -> f64 {
        if self.is_complement { 1.0 - value } else { value }
    }

    pub fn meets_target(&self, value: f64) -> bool {
        let falls = self.measure.description().trend == Trend::Falls;
        self.target.is_some_and(|target| if falls { value <= target } else { value >= target })
    }

    pub(super) fn check(&self) -> Result<()> {
        let name = self.measure.description().name;
        if self.target.is_some() && self.entry.target.is_none() {
            return Err(Error::invalid("target", format!("has no meaning for the {name}")));
        }
        self.target.map(|target| self.measure.targets().check("target", target)).transpose()?;
        let fault = match self.linear() {
            Some(limits) => {
                let floor =
                    Range::new(limits.min(), limits.max() - 1.0).check("floor", self.floor)?;
                let ceiling = limits.check("ceiling", self.ceiling.unwrap_or(limits.max()))?;
                (ceiling < floor + FLATTEST).then_some("above the lowest, by 0.001 or more")
            }
            None => {
                Range::new(FLOOR.min(), FLOOR.max() * self.highest()).check("floor", self.floor)?;
                let ceiling = self.ceiling.unwrap_or(self.highest());
                (Range::new(FLOOR.min(), self.highest()).check("ceiling", ceiling)?
                    < 2.0 * self.floor)
                    .then_some("at least twice the lowest")
            }
        };
        fault.map_or(Ok(()), |rule| {
            Err(Error::invalid("", format!("the highest {name} must be {rule}")))
        })
    }
}
