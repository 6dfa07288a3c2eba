use super::version::is_new_modulation;
use super::{Across, Average, MeasureName, SHARES, Span, Vertical};
use nakagami_outage::limits::{ANTENNAS, SHADOWING_DB};
use nakagami_outage::metric::{INTERFERER_COUNT, Measure};
use nakagami_outage::{Error, Result};
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Axes {
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "\"sir\" | \"protection\" | \"m\" | \"count\"")
    )]
    pub(super) sweep: Across,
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
    /// While present, the calculator plots an outage as its complement, on a linear axis of this span.
    /// Since format 4.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub coverage: Option<Span>,
}

/// An axis that has no span of its own in [`Axes`].
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct OtherAxis {
    #[cfg_attr(feature = "typescript", tsify(type = "Exclude<Across, Axes[\"sweep\"]>"))]
    pub sweep: Across,
    pub span: Span,
}

/// Each has a span in [`Axes`], under this name.
const SPANNED: [(&str, Across); 4] = [
    ("sir", Across::Sir),
    ("protection", Across::Protection),
    ("m", Across::M),
    ("count", Across::Count),
];

impl Axes {
    /// The vertical axis with the outage on it.
    pub fn of_outage(&self, target: Option<f64>) -> Vertical {
        let (entry, floor, ceiling) = (MeasureName::Outage.entry(), self.floor, self.ceiling);
        Vertical {
            entry,
            measure: Measure::Outage,
            probability: None,
            is_complement: false,
            floor,
            ceiling,
            target,
        }
    }

    /// The calculator's vertical axis.
    pub fn vertical(&self, target_outage: Option<f64>) -> Vertical {
        let average = self.average.and_then(|average| average.vertical().ok());
        average.unwrap_or(self.of_outage(target_outage)).with_complement(self.coverage)
    }

    pub fn span(&self, sweep: Across) -> Span {
        match sweep {
            Across::Protection => self.protection,
            Across::M => self.m,
            Across::Count => self.count,
            _ => {
                self.other.filter(|other| other.sweep == sweep).map_or(self.sir, |other| other.span)
            }
        }
    }

    pub(super) fn has_keys_of_format_4(&self) -> bool {
        let is_new = |average: Average| {
            average.quantity.is_some() || average.modulation.is_some_and(is_new_modulation)
        };
        self.coverage.is_some()
            || self.average.is_some_and(is_new)
            || self
                .other
                .is_some_and(|other| other.sweep == Across::EbN0 || other.sweep.changes_network())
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
                if sweep.is_sigma() {
                    SHADOWING_DB.check_or_zero(field, end)?;
                } else if sweep.is_whole() {
                    ANTENNAS.check_whole(field, end)?;
                }
            }
            span.check(sweep.limits()).map_err(|error| error.within("other.span"))?;
        }
        for (name, sweep) in SPANNED {
            self.span(sweep).check(sweep.limits()).map_err(|error| error.within(name))?;
        }
        INTERFERER_COUNT.check_whole("count.from", self.count.from)?;
        INTERFERER_COUNT.check_whole("count.to", self.count.to)?;
        self.of_outage(None).check()?;
        let coverage = self.coverage.map_or(Ok(()), |span| span.check(SHARES));
        coverage.map_err(|error| error.within("coverage"))?;
        let average = self.average.as_ref().map_or(Ok(()), Average::check);
        average.map_err(|error| error.within("average"))
    }
}
