//! A heat map's bands, and its scale to the right of the frame.

use super::painter::Painter;
use crate::geometry::{Point, Rect, point};
use crate::palette::shade;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::{Anchor, Pen, Text};
use crate::text::{HALF_DIGIT, Label};
use crate::{Heat, Trace};

/// In ems: the gap before the strip, the strip, its labels and its title.
const GAP: f64 = 1.5;
const STRIP: f64 = 1.2;
const LABELS: f64 = 4.5;
pub const SCALE_WIDTH: f64 = GAP + STRIP + LABELS + 1.0;

pub fn outlines(band: &Trace, projection: &Projection) -> Vec<Vec<Point>> {
    let points = projection.points(band);
    let closed = points.split(|point| !projection.bounds().contains(*point));
    closed.filter(|outline| outline.len() > 2).map(<[Point]>::to_vec).collect()
}

pub fn draw(heat: &Heat, projection: &Projection, painter: &mut Painter) {
    let (em, frame, count) = (painter.device.em, projection.frame, heat.bands.len());
    let (left, right) = (frame.right + GAP * em, frame.right + (GAP + STRIP) * em);
    for (i, band) in heat.bands.iter().enumerate() {
        let mut path = Path::default();
        outlines(band, projection).iter().for_each(|outline| path.polygon(outline));
        painter.fill("band", path, shade(i, count));
        let bottom = frame.bottom - frame.height() * i as f64 / count as f64;
        painter.fill(
            "scale",
            Path::rect(&Rect { left, top: frame.top, right, bottom }),
            shade(i, count),
        );
        let at = point(right + 0.4 * em, bottom + HALF_DIGIT * em);
        painter.write(painter.text("scale", Label::plain(&band.name), at, Anchor::Start));
    }
    let pen = Pen::solid(painter.theme.frame, painter.device.hairline());
    painter.stroke("scale", Path::rect(&Rect { left, right, ..frame }), pen);
    let at = point(right + LABELS * em, frame.centre().y);
    let title = painter.text("scale", Label::plain(&heat.samples.name), at, Anchor::Middle);
    painter.write(Text { upwards: true, ..title });
}
