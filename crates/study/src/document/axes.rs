use nakagami_outage::limits::{DECIBELS, Range, SHAPE};
use nakagami_outage::metric::{INTERFERER_COUNT, Sweep};
use nakagami_outage::{Error, Result};
use serde::{Deserialize, Serialize};

pub const FLOOR: Range = Range::new(1e-300, 0.1);
/// The least length of a horizontal axis.
pub const NARROWEST: f64 = 1e-3;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Axes {
    pub sweep: Sweep,
    pub sir: Span,
    pub protection: Span,
    pub m: Span,
    pub count: Span,
    /// The lowest outage shown.
    pub floor: f64,
    /// The highest, if it is not 1. Since format 2.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub ceiling: Option<f64>,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Axes {
    pub fn span(&self, sweep: Sweep) -> Span {
        match sweep {
            Sweep::Protection => self.protection,
            Sweep::M => self.m,
            Sweep::Count => self.count,
            _ => self.sir,
        }
    }

    /// What the ends of an axis can be.
    pub fn limits(sweep: Sweep) -> Range {
        match sweep {
            Sweep::M => SHAPE,
            Sweep::Count => INTERFERER_COUNT,
            _ => DECIBELS,
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        let sweeps = [
            ("sir", Sweep::Sir),
            ("protection", Sweep::Protection),
            ("m", Sweep::M),
            ("count", Sweep::Count),
        ];
        for (name, sweep) in sweeps {
            self.span(sweep).check(Self::limits(sweep)).map_err(|error| error.within(name))?;
        }
        INTERFERER_COUNT.check_whole("count.from", self.count.from)?;
        INTERFERER_COUNT.check_whole("count.to", self.count.to)?;
        FLOOR.check("floor", self.floor)?;
        let ceiling = Range::new(FLOOR.min(), 1.0).check("ceiling", self.ceiling.unwrap_or(1.0))?;
        if ceiling < 2.0 * self.floor {
            return Err(Error::invalid("", "the highest outage must be at least twice the lowest"));
        }
        Ok(())
    }
}

impl Span {
    fn check(self, range: Range) -> Result<()> {
        let from = range.check("from", self.from)?;
        if range.check("to", self.to)? - from < NARROWEST {
            let reason = "the axis must end above where it starts, by 0.001 or more";
            return Err(Error::invalid("", reason));
        }
        Ok(())
    }
}
