use nakagami_outage::limits::{DECIBELS, Range, SHAPE};
use nakagami_outage::metric::{INTERFERER_COUNT, Sweep};
use nakagami_outage::{Error, Result};
use serde::{Deserialize, Serialize};

const FLOOR: Range = Range::new(1e-300, 0.1);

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

    pub(super) fn check(&self) -> Result<()> {
        let spans = [
            ("sir", self.sir, DECIBELS),
            ("protection", self.protection, DECIBELS),
            ("m", self.m, SHAPE),
            ("count", self.count, INTERFERER_COUNT),
        ];
        for (name, span, range) in spans {
            span.check(range).map_err(|error| error.within(name))?;
        }
        INTERFERER_COUNT.check_whole("count.from", self.count.from)?;
        INTERFERER_COUNT.check_whole("count.to", self.count.to)?;
        FLOOR.check("floor", self.floor).map(drop)
    }
}

impl Span {
    fn check(self, range: Range) -> Result<()> {
        let from = range.check("from", self.from)?;
        if range.check("to", self.to)? - from < 1e-3 {
            let reason = "the axis must end above where it starts, by 0.001 or more";
            return Err(Error::invalid("", reason));
        }
        Ok(())
    }
}
