//! Replays a scene on a canvas, in device pixels.

use crate::chart::{Device, compose};
use crate::geometry::Rect;
use crate::palette::Colour;
use crate::path::push_length;
use crate::scene::{Anchor, Item, Shape, Text};
use crate::text::{EXPONENT_RISE, EXPONENT_SIZE, FONT_FAMILY, estimate_width};
use crate::{Error, Figure, Frame, Look, Result};
use js_sys::Array;
use std::cell::RefCell;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, Path2d};

const LARGEST_SIDE: f64 = 16384.0;
const MOST_REMEMBERED: usize = 256;

thread_local! {
    /// Font size, text and width in ems. Labels seldom change from one frame to the next.
    static WIDTHS: RefCell<Vec<(f64, String, f64)>> = const { RefCell::new(Vec::new()) };
}

/// Draws a figure on an opaque background, and returns where the plot area lies.
///
/// Sets the canvas's size in pixels when that has changed, and leaves its CSS size to the caller.
/// `backdrop` is a canvas on which the same axes were drawn, in the same look and with nothing in
/// them. Copying that is faster than drawing them again. With `covered`, the parts of the canvas that
/// something lies over, curves are named beside them where there is room, and nowhere else.
///
/// # Errors
/// When a size, an axis range or the length of an array is unusable, or the canvas has no 2D
/// context. The canvas then keeps its picture.
pub fn draw_canvas(
    canvas: &HtmlCanvasElement,
    figure: &Figure,
    look: &Look,
    backdrop: Option<&HtmlCanvasElement>,
    covered: Option<&[Frame]>,
) -> Result<Frame> {
    figure.validate()?;
    look.validate()?;
    let device = Device::raster(look);
    let context = canvas.get_context("2d").ok().flatten().ok_or(Error::Canvas)?.unchecked_into();
    let mut brush = Brush { context, em: device.em, fill: None };
    brush.set_font();
    let in_pixels = |part: &Frame| {
        let [left, top, width, height] =
            [part.left, part.top, part.width, part.height].map(|length| length * look.pixel_ratio);
        Rect::new(left, top, width, height)
    };
    let covered = covered.map(|parts| Vec::from_iter(parts.iter().map(in_pixels)));
    let scene = compose(
        figure,
        look,
        device,
        &|text| brush.measure(text),
        backdrop.is_none(),
        covered.as_deref(),
    );
    if scene.width.max(scene.height) > LARGEST_SIDE {
        return Err(Error::CanvasTooLarge);
    }
    let (width, height) = (scene.width as u32, scene.height as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
        // Resizing resets the context.
        brush.set_font();
    }
    brush.replay(backdrop, &scene.items).map_err(|_| Error::Canvas)?;

    // Rounding to whole pixels makes the true ratios differ slightly from the one asked for.
    let (across, down) = (look.width / device.width, look.height / device.height);
    Ok(Frame {
        left: scene.frame.left * across,
        top: scene.frame.top * down,
        width: scene.frame.width() * across,
        height: scene.frame.height() * down,
    })
}

type Drawn = std::result::Result<(), JsValue>;

/// A context with one font: changing fonts is slow, so other sizes are drawn by scaling.
struct Brush {
    context: CanvasRenderingContext2d,
    em: f64,
    fill: Option<Colour>,
}

impl Brush {
    fn set_font(&self) {
        let mut font = String::new();
        push_length(&mut font, self.em);
        self.context.set_font(&(font + "px " + FONT_FAMILY));
    }

    fn measure(&self, text: &str) -> f64 {
        WIDTHS.with_borrow_mut(|widths| {
            if let Some(known) = widths.iter().find(|known| known.0 == self.em && known.1 == text) {
                return known.2;
            }
            let measured = self.context.measure_text(text);
            let width = measured.map_or_else(|_| estimate_width(text), |m| m.width() / self.em);
            if widths.len() == MOST_REMEMBERED {
                widths.clear();
            }
            widths.push((self.em, text.into(), width));
            width
        })
    }

    fn replay(&mut self, backdrop: Option<&HtmlCanvasElement>, items: &[Item]) -> Drawn {
        self.context.reset_transform()?;
        // Clearing the whole canvas lets the browser forget frames that it has not painted yet.
        self.context.clear_rect(0.0, 0.0, LARGEST_SIDE, LARGEST_SIDE);
        if let Some(backdrop) = backdrop {
            self.context.draw_image_with_html_canvas_element(backdrop, 0.0, 0.0)?;
        }
        // The default, "start", would follow a right-to-left page.
        self.context.set_text_align("left");
        items.iter().try_for_each(|item| match item {
            Item::Shape(shape) => self.shape(shape),
            Item::Text(text) => self.text(text),
        })
    }

    fn set_fill(&mut self, colour: Colour) {
        if self.fill.replace(colour) != Some(colour) {
            self.context.set_fill_style_str(&colour.hex());
        }
    }

    fn shape(&mut self, shape: &Shape) -> Drawn {
        let path = Path2d::new_with_path_string(shape.path.data())?;
        if let Some(colour) = shape.fill {
            self.set_fill(colour);
            self.context.fill_with_path_2d(&path);
        }
        if let Some(pen) = shape.pen {
            let dash: Array = pen.dash.iter().map(|d| JsValue::from(d * pen.dash_unit)).collect();
            self.context.set_line_dash(&dash)?;
            self.context.set_line_width(pen.width);
            self.context.set_line_join(if pen.round { "round" } else { "miter" });
            self.context.set_stroke_style_str(&pen.colour.hex());
            self.context.stroke_with_path(&path);
        }
        Ok(())
    }

    fn text(&mut self, text: &Text) -> Drawn {
        self.set_fill(text.colour);
        let width = text.label.width(&|part| self.measure(part));
        let start = match text.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => -width / 2.0,
            Anchor::End => -width,
        };
        self.run(text, &text.label.text, start, 0.0, 1.0)?;
        if !text.label.exponent.is_empty() {
            let after = start + self.measure(&text.label.text);
            self.run(text, &text.label.exponent, after, EXPONENT_RISE, EXPONENT_SIZE)?;
        }
        Ok(())
    }

    /// Draws part of a text, `along` and `above` its anchor by that many of its ems.
    fn run(&self, text: &Text, part: &str, along: f64, above: f64, size: f64) -> Drawn {
        let (along, above) = (along * text.size, above * text.size);
        let scale = size * text.size / self.em;
        let (origin, cos, sin) = if text.upwards {
            (text.at.moved(-above, -along), 0.0, scale)
        } else {
            (text.at.moved(along, -above), scale, 0.0)
        };
        // Whole pixels keep baselines sharp.
        let (x, y) = (origin.x.round(), origin.y.round());
        if cos == 1.0 {
            return self.context.fill_text(part, x, y);
        }
        self.context.set_transform(cos, -sin, sin, cos, x, y)?;
        self.context.fill_text(part, 0.0, 0.0)?;
        self.context.reset_transform()
    }
}
