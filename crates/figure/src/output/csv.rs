//! Writes the traces as CSV.

use crate::{Figure, Result, Trace, TraceKind};
use std::fmt::Write;

/// Writes every point of every trace, with the fewest digits that read back exactly.
///
/// When all traces share their xs there is an x column and a column for each trace, followed for
/// intervals by its lows and highs. Otherwise there is a row for each point: curve, x and y, then
/// low and high if any trace has intervals. A NaN is an empty cell. A name that a spreadsheet
/// would run as a formula gets an apostrophe in front. Of a heat map it writes the samples.
///
/// # Errors
/// When an axis range or the length of an array is unusable.
pub fn to_csv(figure: &Figure) -> Result<String> {
    figure.validate()?;
    let mut csv = Csv(String::new());
    let xs = figure.traces.first().map_or(&[][..], |trace| &trace.xs);
    if let Some(heat) = &figure.heat {
        csv.samples(figure, &heat.samples);
    } else if figure.traces.iter().all(|trace| trace.xs == xs) {
        csv.wide(figure, xs);
    } else {
        csv.long(figure);
    }
    Ok(csv.0)
}

fn has_bars(trace: &Trace) -> bool {
    trace.kind == TraceKind::Intervals
}

struct Csv(String);

impl Csv {
    fn wide(&mut self, figure: &Figure, xs: &[f64]) {
        self.text(&figure.x.label);
        for trace in &figure.traces {
            self.text(&trace.name);
            if has_bars(trace) {
                self.text(&(trace.name.clone() + " (low)"));
                self.text(&(trace.name.clone() + " (high)"));
            }
        }
        self.end_headings(figure);
        for (index, &x) in xs.iter().enumerate() {
            self.number(x);
            figure.traces.iter().for_each(|trace| self.values(trace, index));
            self.end_row();
        }
    }

    fn samples(&mut self, figure: &Figure, samples: &Trace) {
        [&figure.x.label, &figure.y.label, &samples.name]
            .into_iter()
            .for_each(|name| self.text(name));
        self.end_headings(figure);
        for index in 0..samples.xs.len() {
            [&samples.xs, &samples.ys, &samples.highs]
                .into_iter()
                .for_each(|column| self.number(column[index]));
            self.end_row();
        }
    }

    fn long(&mut self, figure: &Figure) {
        let any_bars = figure.traces.iter().any(has_bars);
        let headers = ["curve", &figure.x.label, &figure.y.label, "low", "high"];
        headers[..if any_bars { 5 } else { 3 }].iter().for_each(|header| self.text(header));
        self.end_headings(figure);
        for trace in &figure.traces {
            for (index, &x) in trace.xs.iter().enumerate() {
                self.text(&trace.name);
                self.number(x);
                self.values(trace, index);
                if any_bars && !has_bars(trace) {
                    self.0.push_str(",,");
                }
                self.end_row();
            }
        }
    }

    fn values(&mut self, trace: &Trace, index: usize) {
        self.number(trace.ys[index]);
        if has_bars(trace) {
            self.number(trace.lows[index]);
            self.number(trace.highs[index]);
        }
    }

    fn text(&mut self, text: &str) {
        self.0.push('"');
        // Spreadsheets look past leading blanks, and some accept the full-width signs.
        let first = text.chars().find(|&c| c > ' ' && !c.is_whitespace() && c != '\u{feff}');
        if matches!(first, Some('=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠')) {
            self.0.push('\'');
        }
        for c in text.chars() {
            match c {
                '"' => self.0.push_str("\"\""),
                // Where cells are split at tabs or line ends regardless of quotes, these would
                // start a new one.
                '\0'..' ' => self.0.push(' '),
                _ => self.0.push(c),
            }
        }
        self.0.push_str("\",");
    }

    fn number(&mut self, value: f64) {
        // Writing to a string cannot fail.
        let _ = match value.abs() {
            0.0 | 1e-4..1e16 => write!(self.0, "{value},"),
            _ if value.is_nan() => write!(self.0, ","),
            _ => write!(self.0, "{value:e},"),
        };
    }

    /// The caption is one more heading with nothing under it, which no reader takes for data.
    fn end_headings(&mut self, figure: &Figure) {
        if !figure.caption.is_empty() {
            self.text(&figure.caption.join(" "));
        }
        self.end_row();
    }

    /// Replaces the comma after the last cell.
    fn end_row(&mut self) {
        self.0.pop();
        self.0.push('\n');
    }
}
