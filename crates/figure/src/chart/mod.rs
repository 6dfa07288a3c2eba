//! Composes a figure into a scene.

mod annotations;
mod axes;
mod caption;
mod heat;
mod legend;
mod painter;
mod traces;

pub use heat::outlines;
pub use painter::Device;

use crate::geometry::Rect;
use crate::path::Path;
use crate::scale::Projection;
use crate::scene::{Item, Scene, Text};
use crate::text::{Measure, estimate_width};
use crate::{Figure, Look};
use axes::Axes;
use caption::Caption;
use legend::Legend;
use painter::Painter;

/// The share of the height that a legend may take. Beyond it, the drawing grows.
const LEGEND_SHARE: f64 = 0.35;

/// Both `figure` and `look` must have been validated. Unless `has_backdrop`, the scene leaves out the
/// background and the axes.
pub fn compose(
    figure: &Figure,
    look: &Look,
    device: Device,
    measure: Measure,
    has_backdrop: bool,
) -> Scene {
    let mut painter = Painter::new(device, look.dark, measure);
    let legend_room = device.height * LEGEND_SHARE;
    let listed = if look.legend && device.shows_text { &figure.traces[..] } else { &[] };
    let legend = Legend::new(listed, legend_room, &painter);
    let chart_height = device.height - legend.height().min(legend_room);
    let caption_top = device.height + (legend.height() - legend_room).max(0.0).ceil();
    let caption = Caption::new(&figure.caption, &painter);
    let height = caption_top + caption.height();

    let axes = Axes::new(figure, chart_height, &painter);
    let projection = Projection::new(figure, axes.frame);
    if has_backdrop {
        let everything = Path::rect(&Rect::new(0.0, 0.0, device.width, height));
        painter.fill("background", everything, painter.theme.background);
        axes.draw(&mut painter);
    }
    if let Some(heat) = &figure.heat {
        heat::draw(heat, &projection, &mut painter);
    }
    draw_plot(figure, &projection, &mut painter);
    legend.draw(axes.frame.centre().x, chart_height, &mut painter);
    caption.draw(caption_top, &mut painter);
    Scene { width: device.width, height, frame: axes.frame, items: painter.items }
}

/// The labels of rules and marks, placed, for a format that draws the rest by itself.
pub fn labels_in_frame(figure: &Figure, projection: &Projection, em: f64) -> Vec<Text> {
    let (width, height) = (projection.frame.width(), projection.frame.height());
    let look = Look { width, height, pixel_ratio: 1.0, font_size: em, dark: false, legend: false };
    let mut painter = Painter::new(Device::vector(&look), look.dark, &estimate_width);
    draw_plot(figure, projection, &mut painter);
    let text = |item| if let Item::Text(text) = item { Some(text) } else { None };
    painter.items.into_iter().filter_map(text).collect()
}

fn draw_plot(figure: &Figure, projection: &Projection, painter: &mut Painter) {
    let rules = annotations::draw_rules(figure, projection, painter);
    let mut lines = Vec::new();
    for trace in &figure.traces {
        lines.append(&mut traces::draw(trace, projection, painter));
    }
    annotations::draw_marks_and_labels(figure, &rules, &lines, projection, painter);
}
