use nakagami_outage::limits::{DECIBELS, Range, SHADOWING_DB, SHAPE};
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
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "\"sir\" | \"protection\" | \"m\" | \"count\"")
    )]
    sweep: Sweep,
    pub sir: Span,
    pub protection: Span,
    pub m: Span,
    pub count: Span,
    /// The lowest outage shown.
    pub floor: f64,
    /// The highest, if it is not 1. Since format 2.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub ceiling: Option<f64>,
    /// While present, it stands in for `sweep`. Since format 3.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub other: Option<OtherAxis>,
}

/// An axis that has no span of its own in [`Axes`].
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct OtherAxis {
    #[cfg_attr(feature = "typescript", tsify(type = "Exclude<Sweep, Axes[\"sweep\"]>"))]
    pub sweep: Sweep,
    pub span: Span,
}

/// Each has a span in [`Axes`], under this name.
const SPANNED: [(&str, Sweep); 4] = [
    ("sir", Sweep::Sir),
    ("protection", Sweep::Protection),
    ("m", Sweep::M),
    ("count", Sweep::Count),
];

/// Whether a σ is on the axis.
pub fn is_sigma(sweep: Sweep) -> bool {
    matches!(sweep, Sweep::Shadowing | Sweep::InterfererShadowing)
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Axes {
    /// What is on the horizontal axis.
    pub fn sweep(&self) -> Sweep {
        self.other.map_or(self.sweep, |other| other.sweep)
    }

    pub fn span(&self, sweep: Sweep) -> Span {
        match sweep {
            Sweep::Protection => self.protection,
            Sweep::M => self.m,
            Sweep::Count => self.count,
            _ => {
                self.other.filter(|other| other.sweep == sweep).map_or(self.sir, |other| other.span)
            }
        }
    }

    /// What the ends of an axis can be.
    pub fn limits(sweep: Sweep) -> Range {
        match sweep {
            Sweep::M => SHAPE,
            Sweep::Count => INTERFERER_COUNT,
            _ if is_sigma(sweep) => Range::new(0.0, SHADOWING_DB.max()),
            _ => DECIBELS,
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        let is_spanned = |sweep| SPANNED.iter().any(|&(_, spanned)| spanned == sweep);
        if !is_spanned(self.sweep) {
            return Err(Error::invalid(
                "sweep",
                "must be sir, protection, m or count; put this one in \"other\"",
            ));
        }
        if let Some(OtherAxis { sweep, span }) = self.other {
            if is_spanned(sweep) {
                return Err(Error::invalid(
                    "other.sweep",
                    "has a span of its own; put it in \"sweep\"",
                ));
            }
            SHADOWING_DB.check_or_zero("other.span.from", span.from)?;
            SHADOWING_DB.check_or_zero("other.span.to", span.to)?;
            span.check(Self::limits(sweep)).map_err(|error| error.within("other.span"))?;
        }
        for (name, sweep) in SPANNED {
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
