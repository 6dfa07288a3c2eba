//! From values on the axes to positions in the frame.

use crate::geometry::{Point, Rect, point};
use crate::{Axis, Figure, Trace, TraceKind};

/// Stands in for infinity, in axis lengths: a line to it is vertical, yet clips without overflow.
const FAR: f64 = 1e7;

#[derive(Clone, Copy)]
pub struct Scale {
    log: bool,
    start: f64,
    span: f64,
}

impl Scale {
    pub fn new(axis: &Axis) -> Self {
        let warp = |value: f64| if axis.log { value.log10() } else { value };
        Self { log: axis.log, start: warp(axis.min), span: warp(axis.max) - warp(axis.min) }
    }

    /// 0 at the axis's min and 1 at its max; NaN only for NaN.
    pub fn fraction(&self, value: f64) -> f64 {
        if self.log && value <= 0.0 {
            return -FAR;
        }
        let warped = if self.log { value.log10() } else { value };
        ((warped - self.start) / self.span).clamp(-FAR, FAR)
    }

    pub fn value(&self, fraction: f64) -> f64 {
        let warped = self.start + fraction * self.span;
        if self.log { 10.0_f64.powf(warped).min(f64::MAX) } else { warped }
    }
}

/// Both scales, laid over a frame.
pub struct Projection {
    pub frame: Rect,
    pub x: Scale,
    pub y: Scale,
}

impl Projection {
    pub fn new(figure: &Figure, frame: Rect) -> Self {
        Self { frame, x: Scale::new(&figure.x), y: Scale::new(&figure.y) }
    }

    pub fn point(&self, x: f64, y: f64) -> Point {
        point(
            self.frame.left + self.x.fraction(x) * self.frame.width(),
            self.frame.bottom - self.y.fraction(y) * self.frame.height(),
        )
    }

    pub fn points(&self, trace: &Trace) -> Vec<Point> {
        trace.xs.iter().zip(&trace.ys).map(|(&x, &y)| self.point(x, y)).collect()
    }

    /// The frame and a little more, so that a probability rounded to just over 1 stays visible.
    pub fn bounds(&self) -> Rect {
        self.frame.grown(1e-6)
    }

    /// The visible part of the error bar at `index`. An upper limit's arrow is `arrow` long.
    pub fn bar(&self, trace: &Trace, index: usize, arrow: f64) -> Option<Bar> {
        let (x, y) = (trace.xs[index], trace.ys[index]);
        let (bounds, is_limit) = (self.bounds(), y == 0.0);
        let high = self.point(x, trace.highs[index]);
        let low = if is_limit { high.moved(0.0, arrow) } else { self.point(x, trace.lows[index]) };
        if y.is_nan() || (is_limit && !bounds.contains(high)) {
            return None;
        }
        let (top, bottom) = bounds.clip(high, low)?;
        Some(Bar {
            top,
            bottom,
            top_cap: top == high,
            bottom_cap: !is_limit && bottom == low,
            is_limit,
        })
    }

    /// Where the markers of a trace go.
    pub fn markers(&self, trace: &Trace) -> Vec<Point> {
        let is_limit = |y: f64| y == 0.0 && trace.kind == TraceKind::Intervals;
        let mut markers: Vec<Point> = Vec::new();
        for (&x, &y) in trace.xs.iter().zip(&trace.ys) {
            let at = self.point(x, y);
            let hidden = markers.last().is_some_and(|last| last.distance_squared(at) < 1.0);
            if self.bounds().contains(at) && !is_limit(y) && !hidden {
                markers.push(at);
            }
        }
        markers
    }
}

/// An error bar. An end cut off by the frame has no cap, so it does not pass for a bound.
pub struct Bar {
    pub top: Point,
    pub bottom: Point,
    pub top_cap: bool,
    pub bottom_cap: bool,
    pub is_limit: bool,
}
