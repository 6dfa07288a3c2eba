//! Composes a figure into a scene.

mod annotations;
mod axes;
mod legend;
mod painter;
mod traces;

pub use painter::Device;

use crate::geometry::Rect;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::Scene;
use crate::text::Measure;
use crate::{Figure, Look};
use axes::Axes;
use legend::Legend;
use painter::Painter;

/// The share of the height that a legend may take. Beyond it, the drawing grows.
const LEGEND_SHARE: f64 = 0.35;

/// Both `figure` and `look` must have been validated.
pub fn compose(figure: &Figure, look: &Look, device: Device, measure: Measure) -> Scene {
    let mut painter = Painter::new(device, look.dark, measure);
    let legend_room = device.height * LEGEND_SHARE;
    let listed = if look.legend && device.shows_text { &figure.traces[..] } else { &[] };
    let legend = Legend::new(listed, legend_room, &painter);
    let chart_height = device.height - legend.height().min(legend_room);
    let height = device.height + (legend.height() - legend_room).max(0.0).ceil();

    let axes = Axes::new(figure, chart_height, &painter);
    let projection = Projection::new(figure, axes.frame);
    let everything = Path::rect(&Rect::new(0.0, 0.0, device.width, height));
    painter.fill("background", everything, painter.theme.background);
    axes.draw(&mut painter);
    let rules = annotations::draw_rules(figure, &projection, &mut painter);
    let mut lines = Vec::new();
    for trace in &figure.traces {
        lines.append(&mut traces::draw(trace, &projection, &mut painter));
    }
    annotations::draw_marks_and_labels(figure, &rules, &lines, &projection, &mut painter);
    legend.draw(axes.frame.centre().x, chart_height, &mut painter);
    Scene { width: device.width, height, frame: axes.frame, items: painter.items }
}
