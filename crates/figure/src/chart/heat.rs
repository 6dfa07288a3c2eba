//! A heat map's bands, and its scale to the right of the frame.

use super::painter::Painter;
use crate::geometry::{Point, Rect, point};
use crate::palette::shade;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::{Anchor, Pen, Text};
use crate::text::{HALF_DIGIT, Label};
use crate::{Heat, Trace};

/// In ems: the gap before the strip, the strip, the widest of its labels, and its title.
const GAP: f64 = 1.5;
const STRIP: f64 = 1.2;
const LABELS: f64 = 4.6;
const TITLE: f64 = 1.8;
pub const SCALE_WIDTH: f64 = GAP + STRIP + LABELS + TITLE;

pub fn outlines(band: &Trace, projection: &Projection) -> Vec<Vec<Point>> {
    let points = projection.points(band);
    let closed = points.split(|point| !projection.bounds().contains(*point));
    closed.filter(|outline| outline.len() > 2).map(<[Point]>::to_vec).collect()
}

/// The part of the scale from the start of one of `count` bands to the top. Later ones cover earlier.
pub fn scale_step(frame: &Rect, em: f64, band: usize, count: usize) -> Rect {
    let height = frame.height() * (1.0 - band as f64 / count as f64);
    Rect::new(frame.right + GAP * em, frame.top, STRIP * em, height)
}

pub fn draw(heat: &Heat, projection: &Projection, painter: &mut Painter) {
    let (em, frame, count) = (painter.device.em, projection.frame, heat.bands.len());
    for (i, band) in heat.bands.iter().enumerate() {
        let mut path = Path::default();
        outlines(band, projection).iter().for_each(|outline| path.polygon(outline));
        painter.fill("band", path, shade(i, count));
        let step = scale_step(&frame, em, i, count);
        painter.fill("scale", Path::rect(&step), shade(i, count));
        let at = point(step.right + 0.4 * em, step.bottom + HALF_DIGIT * em);
        painter.write(painter.text("scale", Label::number(&band.name), at, Anchor::Start));
    }
    let strip = scale_step(&frame, em, 0, 1);
    let pen = Pen::solid(painter.theme.frame, painter.device.hairline());
    painter.stroke("scale", Path::rect(&strip), pen);
    let widths = heat.bands.iter().map(|band| Label::number(&band.name).width(painter.measure));
    let at = point(strip.right + (widths.fold(0.0, f64::max) + TITLE) * em, frame.centre().y);
    let title = painter.text("scale", Label::plain(&heat.samples.name), at, Anchor::Middle);
    painter.write(Text { upwards: true, ..title });
}
