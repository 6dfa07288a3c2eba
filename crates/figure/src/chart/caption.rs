//! The caption, under everything else.

use super::painter::Painter;
use crate::geometry::point;
use crate::scene::{Anchor, Text};
use crate::text::{LINE_HEIGHT, Label, wrap};

// In ems.
const SIZE: f64 = 0.8;
const EDGE: f64 = 0.7;

pub struct Caption {
    lines: Vec<String>,
    em: f64,
}

impl Caption {
    pub fn new(paragraphs: &[String], painter: &Painter) -> Self {
        let em = painter.device.em;
        let (width, mut lines) = ((painter.device.width / em - 2.0 * EDGE) / SIZE, Vec::new());
        for paragraph in paragraphs.iter().filter(|_| painter.device.shows_text) {
            lines.append(&mut wrap(paragraph, width, painter.measure));
        }
        Self { lines, em }
    }

    /// In the device's units.
    pub fn height(&self) -> f64 {
        if self.lines.is_empty() {
            0.0
        } else {
            (self.baseline(self.lines.len() - 1) + EDGE * self.em).ceil()
        }
    }

    fn baseline(&self, line: usize) -> f64 {
        (line as f64 + 1.0) * LINE_HEIGHT * SIZE * self.em
    }

    pub fn draw(&self, top: f64, painter: &mut Painter) {
        for (index, line) in self.lines.iter().enumerate() {
            let at = point(EDGE * self.em, top + self.baseline(index));
            let text = painter.text("caption", Label::plain(line), at, Anchor::Start);
            painter.write(Text { size: SIZE * self.em, ..text });
        }
    }
}
