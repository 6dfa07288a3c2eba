//! Curves, markers and error bars.

use super::painter::Painter;
use crate::geometry::{Point, point};
use crate::palette::{add_marker, dash};
use crate::path::Path;
use crate::polyline::visible_runs;
use crate::scale::{Bar, Projection};
use crate::scene::Pen;
use crate::{Trace, TraceKind};

// In ems.
const MARKER_RADIUS: f64 = 0.26;
const CAP_HALF_WIDTH: f64 = 0.28;
const ARROW_LENGTH: f64 = 1.1;

/// Draws a trace, and returns its lines for labels to keep clear of.
pub fn draw(trace: &Trace, projection: &Projection, painter: &mut Painter) -> Vec<Vec<Point>> {
    let device = painter.device;
    let mut lines = Vec::new();
    if trace.kind == TraceKind::Intervals {
        let mut path = Path::default();
        for index in 0..trace.xs.len() {
            if let Some(bar) = projection.bar(trace, index, ARROW_LENGTH * device.em) {
                add_bar(&mut path, &bar, device.em);
                lines.push(vec![bar.top, bar.bottom]);
            }
        }
        painter.stroke("bars", path, pen(trace, painter));
    } else {
        lines = visible_runs(&projection.points(trace), &projection.bounds(), device.tolerance());
        let (mut path, mut lone_points) = (Path::default(), Path::default());
        let pen = pen(trace, painter);
        for line in &lines {
            match line[..] {
                [only] => lone_points.circle(only, pen.width),
                _ => path.line(line),
            }
        }
        painter.stroke("trace", path, pen);
        painter.fill("lone-points", lone_points, pen.colour);
    }
    if matches!(trace.kind, TraceKind::Dots | TraceKind::Intervals) {
        let markers = projection.markers(trace);
        // Crowded markers shrink, rather than merge into a band.
        let spacing = projection.frame.width() / markers.len() as f64;
        let radius = (spacing * 0.3).max(device.line_width() * 0.8).min(MARKER_RADIUS * device.em);
        draw_markers("markers", trace, &markers, radius, painter);
    }
    lines
}

/// Draws a short piece of a trace for the legend.
pub fn draw_sample(trace: &Trace, centre: Point, length: f64, painter: &mut Painter) {
    let em = painter.device.em;
    let mut path = Path::default();
    if trace.kind == TraceKind::Intervals {
        let (top, bottom) = (centre.moved(0.0, -0.48 * em), centre.moved(0.0, 0.48 * em));
        let bar = Bar { top, bottom, top_cap: true, bottom_cap: true, is_limit: false };
        add_bar(&mut path, &bar, em);
    } else {
        path.line(&[centre.moved(-length / 2.0, 0.0), centre.moved(length / 2.0, 0.0)]);
    }
    painter.stroke("legend-sample", path, pen(trace, painter));
    if matches!(trace.kind, TraceKind::Dots | TraceKind::Intervals) {
        draw_markers("legend-sample", trace, &[centre], MARKER_RADIUS * em, painter);
    }
}

fn pen(trace: &Trace, painter: &Painter) -> Pen {
    let (colour, width) = (painter.theme.colour(trace.style), painter.device.line_width());
    let line = Pen { colour, width, dash: dash(trace.style), dash_unit: width, round: true };
    match trace.kind {
        TraceKind::Line => line,
        TraceKind::Faint => {
            Pen { colour: painter.theme.faint(trace.style), width: width * 0.55, ..line }
        }
        TraceKind::Dots => Pen { width: width * 0.75, ..line },
        TraceKind::Intervals => Pen::solid(colour, width * 0.6),
    }
}

/// Estimates get hollow markers, and exact values solid ones.
fn draw_markers(
    role: &'static str,
    trace: &Trace,
    at: &[Point],
    radius: f64,
    painter: &mut Painter,
) {
    let mut path = Path::default();
    at.iter().for_each(|&centre| add_marker(&mut path, trace.style, centre, radius));
    let pen = pen(trace, painter);
    if trace.kind == TraceKind::Intervals {
        painter.shape(role, path, Some(painter.theme.background), Some(pen));
    } else {
        painter.fill(role, path, pen.colour);
    }
}

fn add_bar(path: &mut Path, bar: &Bar, em: f64) {
    let half_width = CAP_HALF_WIDTH * em;
    path.line(&[bar.top, bar.bottom]);
    for (end, has_cap) in [(bar.top, bar.top_cap), (bar.bottom, bar.bottom_cap)] {
        if has_cap {
            path.line(&[end.moved(-half_width, 0.0), end.moved(half_width, 0.0)]);
        }
    }
    if bar.is_limit {
        let tip = bar.bottom;
        let barbs = (tip.y - 1.4 * half_width).max(bar.top.y);
        path.line(&[point(tip.x - half_width, barbs), tip, point(tip.x + half_width, barbs)]);
    }
}
