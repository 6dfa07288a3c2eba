//! The words around the chart: the conditions over it, and the legend and the caption under it.

use super::legend::Legend;
use super::painter::Painter;
use crate::geometry::point;
use crate::scene::{Anchor, Text};
use crate::text::{LINE_HEIGHT, Label, Measure, wrap};
use crate::{Figure, Look};

/// The most of the height that the notes take. Their type shrinks until they fit.
const SHARE: f64 = 0.42;
const MOST_SHRINKINGS: usize = 40;

// In ems.
const CAPTION_SIZE: f64 = 0.78;
const CONDITIONS_SIZE: f64 = 0.85;
const EDGE: f64 = 0.7;

pub struct Notes<'a> {
    conditions: Vec<String>,
    legend: Legend<'a>,
    caption: Vec<String>,
    em: f64,
}

impl<'a> Notes<'a> {
    /// `listed` are the indices of the traces that the legend names.
    pub fn new(figure: &'a Figure, look: &Look, listed: &[usize], painter: &Painter) -> Self {
        let (device, measure) = (painter.device, painter.measure);
        let has_conditions = look.legend && figure.caption.is_empty();
        let with_em = |em: f64| {
            let width = device.width / em - 2.0 * EDGE;
            let lines = |paragraphs: &[String], size: f64| {
                let shown = paragraphs.iter().filter(|_| device.shows_text);
                let lines = shown.flat_map(|paragraph| wrap(paragraph, width / size, measure));
                // Where room is short, a paragraph no longer starts a line.
                if em < device.em { run_on(lines, width / size, measure) } else { lines.collect() }
            };
            Self {
                conditions: lines(
                    if has_conditions { &figure.conditions } else { &[] },
                    CONDITIONS_SIZE,
                ),
                legend: Legend::new(&figure.traces, listed, width, measure),
                caption: lines(&figure.caption, CAPTION_SIZE),
                em,
            }
        };
        let mut notes = with_em(device.em);
        for _ in 0..MOST_SHRINKINGS {
            let excess = (notes.height_above() + notes.height_below()) / (SHARE * device.height);
            if excess <= 1.0 {
                break;
            }
            // The area of a text goes as the square of its type.
            notes = with_em(notes.em / excess.sqrt().clamp(1.04, 1.3));
        }
        notes
    }

    /// In the device's units.
    pub fn height_above(&self) -> f64 {
        height(&self.conditions, CONDITIONS_SIZE, 0.0) * self.em
    }

    pub fn height_below(&self) -> f64 {
        (self.legend.height() + height(&self.caption, CAPTION_SIZE, EDGE)) * self.em
    }

    /// Centres the legend on `middle`.
    pub fn draw(&self, middle: f64, painter: &mut Painter) {
        let (device, em) = (painter.device, self.em);
        let top = device.height - self.height_below();
        painter.device.em = em;
        self.legend.draw(middle, top, painter);
        let (over, under) = (
            point(device.width / 2.0, 0.3 * em),
            point(EDGE * em, top + self.legend.height() * em),
        );
        for (role, lines, size, start, anchor) in [
            ("conditions", &self.conditions, CONDITIONS_SIZE * em, over, Anchor::Middle),
            ("caption", &self.caption, CAPTION_SIZE * em, under, Anchor::Start),
        ] {
            for (index, line) in lines.iter().enumerate() {
                let at = start.moved(0.0, (index + 1) as f64 * LINE_HEIGHT * size);
                painter.write(Text { size, ..painter.text(role, Label::plain(line), at, anchor) });
            }
        }
        painter.device = device;
    }
}

/// Joins each line to the one before, where both fit in `width`.
fn run_on(lines: impl Iterator<Item = String>, width: f64, measure: Measure) -> Vec<String> {
    let mut joined: Vec<String> = Vec::new();
    for line in lines {
        match joined.last_mut().filter(|last| measure(&format!("{last} {line}")) <= width) {
            Some(last) => last.extend([" ", &line]),
            None => joined.push(line),
        }
    }
    joined
}

/// In ems.
fn height(lines: &[String], size: f64, margin: f64) -> f64 {
    if lines.is_empty() { 0.0 } else { lines.len() as f64 * LINE_HEIGHT * size + margin }
}
