use super::heat::outlines;
use super::painter::Painter;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::Pen;
use crate::{Area, Paint};

pub fn draw(area: &Area, projection: &Projection, painter: &mut Painter) {
    let (mut path, colour) = (Path::default(), painter.theme.paint(area.paint));
    let outlines = outlines(&area.outlines, projection);
    if area.paint == Paint::Ink {
        outlines.iter().for_each(|line| path.line(line));
        let pen = Pen { round: true, ..Pen::solid(colour, 0.7 * painter.device.line_width()) };
        painter.stroke("area", path, pen);
    } else {
        outlines.iter().for_each(|outline| path.polygon(outline));
        painter.fill("area", path, colour);
    }
}
