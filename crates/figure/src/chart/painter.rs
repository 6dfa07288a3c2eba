//! The sizes that follow from a look, and the list of what has been drawn so far.

use crate::Look;
use crate::geometry::Point;
use crate::palette::{Colour, Theme};
use crate::path::Path;
use crate::scene::{Anchor, Item, Pen, Sample, Shape, Text};
use crate::text::{Label, Measure};

/// In CSS pixels. Smaller text is left out.
const SMALLEST_TEXT: f64 = 6.0;

/// The surface, in its own units: device pixels for a canvas, CSS pixels for vectors.
#[derive(Clone, Copy)]
pub struct Device {
    pub width: f64,
    pub height: f64,
    /// The font size, which every other size follows.
    pub em: f64,
    pub shows_text: bool,
    has_pixels: bool,
}

impl Device {
    pub fn vector(look: &Look) -> Self {
        // Text gives way before the plot does.
        let em = look.font_size.min(look.width / 18.0).min(look.height / 11.0);
        let shows_text = em >= SMALLEST_TEXT.min(look.font_size).max(1.0);
        Self { width: look.width, height: look.height, em, shows_text, has_pixels: false }
    }

    #[cfg(any(feature = "web", test))]
    pub fn raster(look: &Look) -> Self {
        let vector = Self::vector(look);
        let pixels = |length: f64| (length * look.pixel_ratio).round().max(1.0);
        Self {
            width: pixels(look.width),
            height: pixels(look.height),
            em: vector.em * look.pixel_ratio,
            has_pixels: true,
            ..vector
        }
    }

    /// The width of a curve.
    pub fn line_width(&self) -> f64 {
        self.em * 2.0 / 13.0
    }

    /// The width of a grid line: a whole number of pixels, where there are pixels.
    pub fn hairline(&self) -> f64 {
        let width = self.em / 13.0;
        if self.has_pixels { (width + 0.25).floor().max(1.0) } else { width * 0.8 }
    }

    /// The nearest position at which a hairline covers whole pixels.
    pub fn snap(&self, position: f64) -> f64 {
        let half = self.hairline() / 2.0;
        if self.has_pixels { (position - half).round() + half } else { position }
    }

    /// How far a curve may stray when points are dropped. Vectors get enlarged, so they keep more.
    pub fn tolerance(&self) -> f64 {
        if self.has_pixels { 0.08 } else { 0.01 }
    }
}

pub struct Painter<'a> {
    pub device: Device,
    pub theme: &'static Theme,
    pub measure: Measure<'a>,
    pub items: Vec<Item>,
    pub samples: Vec<Sample>,
}

impl<'a> Painter<'a> {
    pub fn new(device: Device, dark: bool, measure: Measure<'a>) -> Self {
        Self { device, theme: Theme::new(dark), measure, items: Vec::new(), samples: Vec::new() }
    }

    pub fn shape(
        &mut self,
        role: &'static str,
        path: Path,
        fill: Option<Colour>,
        pen: Option<Pen>,
    ) {
        if !path.data().is_empty() {
            self.items.push(Item::Shape(Shape { role, path, fill, pen }));
        }
    }

    pub fn stroke(&mut self, role: &'static str, path: Path, pen: Pen) {
        self.shape(role, path, None, Some(pen));
    }

    pub fn fill(&mut self, role: &'static str, path: Path, colour: Colour) {
        self.shape(role, path, Some(colour), None);
    }

    /// Level text of the normal size, to be adjusted and passed to [`Self::write`].
    pub fn text(&self, role: &'static str, label: Label, at: Point, anchor: Anchor) -> Text {
        Text {
            role,
            label,
            at,
            anchor,
            size: self.device.em,
            colour: self.theme.ink,
            upwards: false,
        }
    }

    pub fn write(&mut self, text: Text) {
        if self.device.shows_text {
            self.items.push(Item::Text(text));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hairlines_cover_whole_pixels_at_any_ratio() {
        for pixel_ratio in [0.67, 1.0, 1.1, 1.25, 1.5, 2.0, 2.625, 3.0] {
            for font_size in [13.0, 22.0] {
                let (width, height) = (801.3, 500.0);
                let look =
                    Look { width, height, pixel_ratio, font_size, dark: false, legend: false };
                let device = Device::raster(&look);
                let (centre, half) = (device.snap(123.37), device.hairline() / 2.0);
                assert_eq!([(centre - half).fract(), (centre + half).fract()], [0.0, 0.0]);
                assert!((centre - 123.37).abs() <= 0.5);
            }
        }
    }
}
