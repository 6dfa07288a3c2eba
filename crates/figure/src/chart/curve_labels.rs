//! Each curve's name beside it, where that covers nothing and can be taken for no other curve's.

use super::annotations::{PADDING, Room};
use super::painter::Painter;
use crate::geometry::{Point, Rect, point};
use crate::polyline::visible_runs;
use crate::scene::Anchor;
use crate::text::{Block, LABEL_SIZE, printable};
use crate::{Trace, TraceKind};

/// Among more curves than this a label is hard to find, and the legend names them all.
pub const MOST_LABELLED: usize = 16;
/// Places tried along each curve.
const PLACES: usize = 60;

// In ems.
/// From a label to its curve, and to a curve with markers on it.
const GAP: f64 = 0.22;
const GAP_TO_DOTS: f64 = 0.42;
/// How much further than its own curve any other must be.
const LEAST_LEAD: f64 = 0.4;
/// Beyond this, more room makes a place no better.
const AMPLE: f64 = 2.5;

/// The lines of one trace, with only the corners that matter to a label.
type Outline = Vec<Vec<Point>>;

/// Labels the traces at the indices `wanted`, and returns those for which there was no room.
pub fn draw(
    traces: &[Trace],
    wanted: &[usize],
    room: &mut Room,
    painter: &mut Painter,
) -> Vec<usize> {
    if wanted.is_empty() {
        return Vec::new();
    }
    let (bounds, tolerance) = (room.frame.grown(1.0), 0.03 * painter.device.em);
    let coarse = |lines: &Outline| {
        Vec::from_iter(lines.iter().flat_map(|line| visible_runs(line, &bounds, tolerance)))
    };
    let outlines = Vec::from_iter(room.lines.iter().map(coarse));
    let mut left_out = Vec::new();
    for &index in wanted {
        let trace = &traces[index];
        let found = settings(&trace.name).into_iter().find_map(|block| {
            let search = Search { outlines: &outlines, index, room, em: painter.device.em };
            let em = LABEL_SIZE * painter.device.em;
            let size =
                point((block.width(painter.measure) + 2.0 * PADDING) * em, block.height() * em);
            let gap = if trace.kind == TraceKind::Dots { GAP_TO_DOTS } else { GAP };
            search.best_place(size, gap).map(|(place, anchor)| (block, place, anchor))
        });
        let Some((block, place, anchor)) = found else {
            left_out.push(index);
            continue;
        };
        room.write("curve-label", &block, place, anchor, painter.theme.label(trace.style), painter);
    }
    left_out
}

/// A name on one line, and on two if it has a comma or a colon to break after.
fn settings(name: &str) -> Vec<Block> {
    let name = printable(name);
    let breaks = [", ", ": "].into_iter().flat_map(|mark| name.match_indices(mark));
    let middle = breaks.map(|(at, _)| at + 1).min_by_key(|at| at.abs_diff(name.len() / 2));
    let halves = middle.map(|at| vec![name[..at].into(), name[at + 1..].into()]);
    [Some(vec![name.clone()]), halves]
        .into_iter()
        .flatten()
        .map(|lines| Block { lines, size: 1.0 })
        .collect()
}

struct Search<'a> {
    outlines: &'a [Outline],
    /// Of the trace to be labelled.
    index: usize,
    room: &'a Room<'a>,
    em: f64,
}

impl Search<'_> {
    /// For a label of this `size`, the best place `gap` ems from the curve, and the side that faces it.
    fn best_place(&self, size: Point, gap: f64) -> Option<(Rect, Anchor)> {
        let mut best: Option<(f64, Rect, Anchor)> = None;
        for (step, (at, normal)) in stations(&self.outlines[self.index]).into_iter().enumerate() {
            for side in [1.0, -1.0] {
                let away = point(side * normal.x, side * normal.y);
                let reach = (away.x.abs() * size.x + away.y.abs() * size.y) / 2.0 + gap * self.em;
                let centre = at.moved(reach * away.x, reach * away.y);
                let place =
                    Rect::new(centre.x - size.x / 2.0, centre.y - size.y / 2.0, size.x, size.y);
                let Some(clearance) = self.clearance(&place, gap) else { continue };
                // Other things being equal, labels line up: above their curves, and two thirds along.
                let score =
                    clearance + 0.2 * side - 1.5 * (step as f64 / PLACES as f64 - 0.67).abs();
                if best.is_none_or(|(highest, ..)| score > highest) {
                    let anchor = if away.x > 0.0 { Anchor::Start } else { Anchor::End };
                    best = Some((score, place, anchor));
                }
            }
        }
        best.map(|(_, place, anchor)| (place, anchor))
    }

    /// In ems, how far the nearest other curve is from `place`, if a label may stand there.
    fn clearance(&self, place: &Rect, gap: f64) -> Option<f64> {
        if !self.room.is_free(&place.grown(PADDING * self.em)) || self.room.crosses_a_rule(place) {
            return None;
        }
        let (around, mut nearest) = (place.grown(AMPLE * self.em), AMPLE);
        for (index, outline) in self.outlines.iter().enumerate() {
            let segments = outline.iter().flat_map(|line| line.windows(2));
            let distance = (segments.filter(|ends| around.is_crossed_by(ends)))
                .fold(AMPLE, |least, ends| least.min(place.distance_to(ends) / self.em));
            let allowed =
                if index == self.index { 0.7 * gap..2.0 * gap } else { gap + LEAST_LEAD..f64::MAX };
            if !allowed.contains(&distance) {
                return None;
            }
            if index != self.index {
                nearest = nearest.min(distance);
            }
        }
        Some(nearest)
    }
}

/// Evenly spaced points along `outline`, each with the unit normal to the left of its direction.
fn stations(outline: &Outline) -> Vec<(Point, Point)> {
    let segments = || outline.iter().flat_map(|line| line.windows(2));
    let length = |ends: &[Point]| ends[0].distance_squared(ends[1]).sqrt();
    let spacing = segments().map(length).sum::<f64>() / PLACES as f64;
    let (mut stations, mut ahead) = (Vec::new(), spacing / 2.0);
    for ends in segments() {
        let (from, to, length) = (ends[0], ends[1], length(ends));
        while ahead < length && stations.len() < PLACES {
            let normal = point((to.y - from.y) / length, (from.x - to.x) / length);
            stations.push((from.towards(to, ahead / length), normal));
            ahead += spacing;
        }
        ahead -= length;
    }
    stations
}
