//! What is on the vertical axis.

use nakagami_outage::limits::{PATH_EXPONENT, Range};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Error, Modulation, Result};
use serde::Deserialize;

/// The lowest probability shown.
pub const FLOOR: Range = Range::new(1e-300, 0.1);
/// Beyond the capacity at any SIR and powers that are allowed.
pub const BITS: Range = Range::new(0.0, 300.0);

/// A mean, in place of the outage, with its own window and target.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Average {
    /// With one it is the bit error rate. With neither this nor `exponent`, it is the capacity.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub modulation: Option<Modulation>,
    /// With one it is the outage over a disc, under this path-loss exponent or that of a link budget.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub exponent: Option<f64>,
    pub floor: f64,
    /// If absent, 1 for a probability, and what the curves need for a capacity.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub ceiling: Option<f64>,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub target: Option<f64>,
}

/// The vertical axis, whatever it shows.
#[derive(Clone, Copy)]
pub struct Vertical {
    pub measure: Measure,
    pub floor: f64,
    pub ceiling: Option<f64>,
    pub target: Option<f64>,
}

impl From<Average> for Vertical {
    fn from(Average { modulation, exponent, floor, ceiling, target }: Average) -> Self {
        Self {
            measure: (modulation.map(Measure::ErrorRate))
                .or(exponent.map(Measure::AreaOutage))
                .unwrap_or(Measure::Capacity),
            floor,
            ceiling,
            target,
        }
    }
}

impl Average {
    pub(super) fn check(self) -> Result<()> {
        if self.modulation.is_some() && self.exponent.is_some() {
            return Err(Error::invalid("exponent", "cannot stand beside modulation; remove one"));
        }
        self.exponent.map(|exponent| PATH_EXPONENT.check("exponent", exponent)).transpose()?;
        Vertical::from(self).check()
    }
}

impl Vertical {
    pub fn is_log(&self) -> bool {
        self.measure != Measure::Capacity
    }

    pub(super) fn check(&self) -> Result<()> {
        self.target.map(|target| self.measure.targets().check("target", target)).transpose()?;
        if !self.is_log() {
            let floor = Range::new(0.0, BITS.max() - 1.0).check("floor", self.floor)?;
            if BITS.check("ceiling", self.ceiling.unwrap_or(BITS.max()))? < floor + 0.001 {
                return Err(Error::invalid(
                    "",
                    "the highest capacity must be above the lowest, by 0.001 or more",
                ));
            }
            return Ok(());
        }
        FLOOR.check("floor", self.floor)?;
        let ceiling = Range::new(FLOOR.min(), 1.0).check("ceiling", self.ceiling.unwrap_or(1.0))?;
        if ceiling < 2.0 * self.floor {
            let name = if self.measure.is_outage() { "outage" } else { "error rate" };
            return Err(Error::invalid(
                "",
                format!("the highest {name} must be at least twice the lowest"),
            ));
        }
        Ok(())
    }
}
