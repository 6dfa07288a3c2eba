//! The checks after which layout can neither overflow nor loop.

use crate::{Axis, AxisName, Error, Figure, Heat, Look, Result, TraceKind};

/// Narrower ranges, relative to their ends, leave too few doubles to place ticks on.
const NARROWEST_RANGE: f64 = 1e-12;
const LARGEST_SIZE: f64 = 1e5;

impl Figure {
    pub(crate) fn validate(&self) -> Result<()> {
        for (axis, name) in [(&self.x, AxisName::X), (&self.y, AxisName::Y)] {
            if !has_usable_range(axis) {
                return Err(Error::Range(name));
            }
        }
        for (index, trace) in self.traces.iter().enumerate() {
            let matches = |values: &[f64]| values.len() == trace.xs.len();
            let has_bars = matches(&trace.lows) && matches(&trace.highs);
            if !matches(&trace.ys) || (trace.kind == TraceKind::Intervals && !has_bars) {
                return Err(Error::Lengths(index));
            }
        }
        let is_whole = |Heat { bands, samples }: &Heat| {
            bands.iter().chain([samples]).all(|trace| trace.xs.len() == trace.ys.len())
                && samples.highs.len() == samples.xs.len()
        };
        let are_paired =
            self.areas.iter().all(|area| area.outlines.xs.len() == area.outlines.ys.len());
        if are_paired && self.heat.as_ref().is_none_or(is_whole) {
            Ok(())
        } else {
            Err(Error::Lengths(self.traces.len()))
        }
    }
}

fn has_usable_range(axis: &Axis) -> bool {
    let span = axis.max - axis.min;
    let magnitude = axis.min.abs().max(axis.max.abs());
    span.is_finite()
        && span > (magnitude * NARROWEST_RANGE).max(1e-305)
        && (!axis.log || axis.min > 0.0)
}

impl Look {
    pub(crate) fn validate(&self) -> Result<()> {
        let sizes = [self.width, self.height, self.pixel_ratio, self.font_size];
        let usable = sizes.iter().all(|&size| size > 0.0 && size <= LARGEST_SIZE);
        if usable { Ok(()) } else { Err(Error::Size) }
    }
}
