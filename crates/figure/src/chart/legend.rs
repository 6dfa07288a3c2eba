//! The legend, in columns under the chart, where it can cover nothing. Lengths are in ems.

use super::painter::Painter;
use super::traces::draw_sample;
use crate::Trace;
use crate::geometry::point;
use crate::scene::{Anchor, Sample, Text};
use crate::text::{HALF_DIGIT, LABEL_SIZE, LINE_HEIGHT, Label, Measure, wrap};

/// Long enough to show the longest dash pattern whole.
const SAMPLE: f64 = 3.0;
const NAME_INDENT: f64 = SAMPLE + 0.5;
const COLUMN_GAP: f64 = 1.4;
const ROW_GAP: f64 = 0.15;
const EDGE: f64 = 0.5;

struct Entry {
    /// The index of its trace.
    trace: usize,
    lines: Vec<String>,
    width: f64,
}

impl Entry {
    fn height(&self) -> f64 {
        self.lines.len() as f64 * LINE_HEIGHT * LABEL_SIZE + ROW_GAP
    }
}

/// Entries run down each column in turn.
pub struct Legend<'a> {
    traces: &'a [Trace],
    entries: Vec<Entry>,
    rows: usize,
}

impl<'a> Legend<'a> {
    /// Names the traces at the indices `listed`, in the width that is `available`.
    pub fn new(traces: &'a [Trace], listed: &[usize], available: f64, measure: Measure) -> Self {
        let mut entries = Vec::new();
        for &trace in listed {
            let lines = wrap(&traces[trace].name, (available - NAME_INDENT) / LABEL_SIZE, measure);
            if let Some(widest) = lines.iter().map(|line| measure(line)).reduce(f64::max) {
                entries.push(Entry { trace, lines, width: NAME_INDENT + widest * LABEL_SIZE });
            }
        }
        let mut legend = Self { traces, entries, rows: 1 };
        while legend.rows < legend.entries.len() && legend.width() > available {
            legend.rows += 1;
        }
        legend
    }

    fn width(&self) -> f64 {
        let columns = self.entries.chunks(self.rows);
        columns.map(|column| column_width(column) + COLUMN_GAP).sum::<f64>() - COLUMN_GAP
    }

    pub fn height(&self) -> f64 {
        let height = |column: &[Entry]| column.iter().map(Entry::height).sum::<f64>() + EDGE;
        self.entries.chunks(self.rows).map(height).fold(0.0, f64::max)
    }

    /// Centres the legend on `middle`, as far as the edges of the drawing allow. Both that and `top`
    /// are in the device's units.
    pub fn draw(&self, middle: f64, top: f64, painter: &mut Painter) {
        let em = painter.device.em;
        let (size, width) = (LABEL_SIZE * em, self.width() * em);
        let mut left =
            (middle - width / 2.0).min(painter.device.width - EDGE * em - width).max(EDGE * em);
        for column in self.entries.chunks(self.rows) {
            let mut y = top + ROW_GAP * em + LINE_HEIGHT * size / 2.0;
            for &Entry { trace, ref lines, .. } in column {
                let (centre, length) = (point(left + SAMPLE * em / 2.0, y), SAMPLE * em);
                draw_sample(&self.traces[trace], centre, length, painter);
                painter.samples.push(Sample { trace, centre, length });
                for line in lines {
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
