//! The legend, in columns under the chart, where it can cover nothing.

use super::painter::Painter;
use super::traces::draw_sample;
use crate::Trace;
use crate::geometry::point;
use crate::scene::{Anchor, Text};
use crate::text::{HALF_DIGIT, LINE_HEIGHT, Label, wrap};

// In ems. A sample shows the longest dash pattern whole.
const SAMPLE: f64 = 3.0;
const NAME_INDENT: f64 = SAMPLE + 0.5;
const COLUMN_GAP: f64 = 1.4;
const ROW_GAP: f64 = 0.15;
const EDGE: f64 = 0.5;

struct Entry<'a> {
    trace: &'a Trace,
    lines: Vec<String>,
    width: f64,
}

impl Entry<'_> {
    fn height(&self, size: f64) -> f64 {
        self.lines.len() as f64 * LINE_HEIGHT * size + ROW_GAP
    }
}

/// Entries run down each column in turn. Lengths are in ems.
pub struct Legend<'a> {
    entries: Vec<Entry<'a>>,
    rows: usize,
    /// Of the names, relative to the normal size.
    size: f64,
    em: f64,
}

impl<'a> Legend<'a> {
    /// Uses smaller text when the normal size would be taller than `room`.
    pub fn new(traces: &'a [Trace], room: f64, painter: &Painter) -> Self {
        let normal = Self::with_size(traces, 1.0, painter);
        if normal.height() <= room { normal } else { Self::with_size(traces, 0.85, painter) }
    }

    fn with_size(traces: &'a [Trace], size: f64, painter: &Painter) -> Self {
        let (em, measure) = (painter.device.em, painter.measure);
        let available = painter.device.width / em - 2.0 * EDGE;
        let mut entries = Vec::new();
        for trace in traces {
            let lines = wrap(&trace.name, (available - NAME_INDENT) / size, measure);
            if let Some(widest) = lines.iter().map(|line| measure(line)).reduce(f64::max) {
                entries.push(Entry { trace, lines, width: NAME_INDENT + widest * size });
            }
        }
        let mut legend = Self { entries, rows: 1, size, em };
        while legend.rows < legend.entries.len() && legend.width() > available {
            legend.rows += 1;
        }
        legend
    }

    fn width(&self) -> f64 {
        let columns = self.entries.chunks(self.rows);
        columns.map(|column| column_width(column) + COLUMN_GAP).sum::<f64>() - COLUMN_GAP
    }

    /// In the device's units.
    pub fn height(&self) -> f64 {
        let height =
            |column: &[Entry]| column.iter().map(|e| e.height(self.size)).sum::<f64>() + EDGE;
        self.entries.chunks(self.rows).map(height).fold(0.0, f64::max) * self.em
    }

    /// Centres the legend on `middle`, as far as the edges of the drawing allow.
    pub fn draw(&self, middle: f64, top: f64, painter: &mut Painter) {
        let (em, size, width) = (self.em, self.size * self.em, self.width() * self.em);
        let mut left = (middle - width / 2.0).min(painter.device.width - EDGE * em - width);
        for column in self.entries.chunks(self.rows) {
            let mut y = top + ROW_GAP * em + LINE_HEIGHT * size / 2.0;
            for entry in column {
                draw_sample(entry.trace, point(left + SAMPLE * em / 2.0, y), SAMPLE * em, painter);
                for line in &entry.lines {
                    let at = point(left + NAME_INDENT * em, y + HALF_DIGIT * size);
                    let text = painter.text("legend", Label::plain(line), at, Anchor::Start);
                    painter.write(Text { size, ..text });
                    y += LINE_HEIGHT * size;
                }
                y += ROW_GAP * em;
            }
            left += (column_width(column) + COLUMN_GAP) * em;
        }
    }
}

fn column_width(column: &[Entry]) -> f64 {
    column.iter().map(|entry| entry.width).fold(0.0, f64::max)
}
