use super::{Average, Vertical};
use nakagami_outage::limits::{ANTENNAS, DECIBELS, Range, SHADOWING_DB, SHAPE};
use nakagami_outage::metric::{INTERFERER_COUNT, Measure, Sweep};
use nakagami_outage::{Error, Result};
use serde::{Deserialize, Serialize};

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
    /// While present, the calculator plots this in place of the outage. Since format 3.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub average: Option<Average>,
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

/// Whether the axis counts things.
pub fn is_whole(sweep: Sweep) -> bool {
    matches!(sweep, Sweep::Count | Sweep::Antennas)
}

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
        match self.other {
            Some(other) => other.sweep,
            // No average depends on q.
            None if self.sweep == Sweep::Protection && self.average.is_some() => Sweep::Sir,
            None => self.sweep,
        }
    }

    /// The vertical axis with the outage on it.
    pub fn of_outage(&self, target: Option<f64>) -> Vertical {
        Vertical { measure: Measure::Outage, floor: self.floor, ceiling: self.ceiling, target }
    }

    /// The calculator's vertical axis.
    pub fn vertical(&self, target_outage: Option<f64>) -> Vertical {
        self.average.map_or(self.of_outage(target_outage), Vertical::from)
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
            Sweep::Antennas => ANTENNAS,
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
            for (field, end) in [("other.span.from", span.from), ("other.span.to", span.to)] {
                if is_sigma(sweep) {
                    SHADOWING_DB.check_or_zero(field, end)?;
                } else {
                    ANTENNAS.check_whole(field, end)?;
                }
            }
            span.check(Self::limits(sweep)).map_err(|error| error.within("other.span"))?;
        }
        for (name, sweep) in SPANNED {
            self.span(sweep).check(Self::limits(sweep)).map_err(|error| error.within(name))?;
        }
        INTERFERER_COUNT.check_whole("count.from", self.count.from)?;
        INTERFERER_COUNT.check_whole("count.to", self.count.to)?;
        self.of_outage(None).check()?;
        let average = self.average.map_or(Ok(()), |average| Vertical::from(average).check());
        average.map_err(|error| error.within("average"))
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
