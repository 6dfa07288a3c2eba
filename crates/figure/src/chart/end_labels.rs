//! Names in the right margin, at the ends of curves that run too close for a label between them.

use super::annotations::Room;
use super::painter::Painter;
use crate::Trace;
use crate::geometry::point;
use crate::scene::{Anchor, Text};
use crate::text::{HALF_DIGIT, LABEL_SIZE, LINE_HEIGHT, Label, printable};

// In ems.
const GAP: f64 = 0.5;
const WIDEST: f64 = 8.0;

/// In ems, the margin that the name of `trace` takes.
pub fn width(trace: &Trace, painter: &Painter) -> f64 {
    (painter.measure)(&printable(&trace.name)) * LABEL_SIZE + 2.0 * GAP
}

/// Where the trace at `index` leaves the frame on the right, if its name is short and no other is near.
pub fn level(traces: &[Trace], index: usize, room: &Room, painter: &Painter) -> Option<f64> {
    let em = painter.device.em;
    let end = |index: usize| {
        let last = room.lines[index].last()?.last()?;
        (last.x > room.frame.right - 0.1 * em).then_some(last.y)
    };
    let own = end(index).filter(|_| width(&traces[index], painter) <= WIDEST)?;
    let is_near = |other: &f64| (other - own).abs() < LINE_HEIGHT * LABEL_SIZE * em;
    ((0..traces.len()).filter_map(end).filter(is_near).count() == 1).then_some(own)
}

/// Labels the traces at the indices `wanted`, and returns those for which there was no room.
pub fn draw(traces: &[Trace], wanted: &[usize], room: &Room, painter: &mut Painter) -> Vec<usize> {
    let (em, mut left_out) = (painter.device.em, Vec::new());
    for &index in wanted {
        let Some(y) = level(traces, index, room, painter) else {
            left_out.push(index);
            continue;
        };
        let (trace, size) = (&traces[index], LABEL_SIZE * em);
        let at = point(room.frame.right + GAP * em, y + HALF_DIGIT * size);
        let text =
            painter.text("end-label", Label::plain(&printable(&trace.name)), at, Anchor::Start);
        painter.write(Text { size, colour: painter.theme.label(trace.style), ..text });
    }
    left_out
}
