//! What stands around the axes, in points from the picture's lower left corner.

use super::Picture;
use super::notation::{colour, line_style, marker_style, points, stacked};
use crate::chart::scale_step;
use crate::geometry::{Point, Rect, point};
use crate::palette::{Theme, shade};
use crate::scene::{Anchor, Sample, Text};
use crate::{Heat, Trace, TraceKind};

impl Picture {
    pub(super) fn on_page(&self, at: Point) -> String {
        format!("({},{})", points(at.x), points(self.height - at.y))
    }

    /// Type of another size is scaled, since TeX's small fonts are wider than the layout allows for.
    pub(super) fn text_style(&self, text: &Text) -> String {
        let side = match text.anchor {
            Anchor::Start => " west, align=left",
            Anchor::Middle => ", align=center",
            Anchor::End => " east, align=right",
        };
        let turn = if text.upwards { ", rotate=90" } else { "" };
        format!("anchor=base{side}, inner sep=0pt, scale={:.3}{turn}", text.size / self.em)
    }

    /// One node, which stands on the baseline of the last of its `lines`.
    pub(super) fn note(&mut self, lines: &[&Text]) {
        let Some(text) = lines.last() else { return };
        let (style, at) = (self.text_style(text), self.on_page(text.at));
        let is_ink = text.colour == Theme::new(false).ink;
        let tint = if is_ink { String::new() } else { format!(", {}", colour(text.colour)) };
        self.push(&["\\node[", &style, &tint, "] at ", &at, " {", &stacked(lines), "};\n"]);
    }

    pub(super) fn sample(&mut self, trace: &Trace, &Sample { centre, length, .. }: &Sample) {
        let (tips, half) = match trace.kind {
            TraceKind::Intervals => (", |-|", point(0.0, 0.16 * length)),
            _ => ("", point(length / 2.0, 0.0)),
        };
        let [from, to] =
            [-1.0, 1.0].map(|way| self.on_page(centre.moved(way * half.x, way * half.y)));
        let (line, markers) = (line_style(trace), marker_style(trace));
        self.push(&["\\draw[", &line, tips, "] ", &from, " -- ", &to, ";\n"]);
        if !markers.is_empty() {
            let at = self.on_page(centre);
            self.push(&["\\draw[", &line, &markers, "] plot coordinates {", &at, "};\n"]);
        }
    }

    pub(super) fn colour_scale(&mut self, heat: &Heat) {
        let (frame, em, count) = (self.projection.frame, self.em, heat.bands.len());
        for band in 0..count {
            let fill = format!("\\fill[{}]", colour(shade(band, count)));
            self.rectangle(&fill, &scale_step(&frame, em, band, count));
        }
        self.rectangle("\\draw", &scale_step(&frame, em, 0, 1));
    }

    pub(super) fn rectangle(&mut self, command: &str, rect: &Rect) {
        let [from, to] = [(rect.left, rect.bottom), (rect.right, rect.top)]
            .map(|(x, y)| self.on_page(point(x, y)));
        self.push(&[command, " ", &from, " rectangle ", &to, ";\n"]);
    }
}
