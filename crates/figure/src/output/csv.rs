//! Writes the traces as CSV.

use crate::{Figure, Result, Trace, TraceKind};
use std::fmt::Write;

/// Writes every point of every trace, with the fewest digits that read back exactly.
///
/// When all traces share their xs there is an x column and a column for each trace, followed for
/// intervals by its lows and highs. Otherwise there is a row for each point: curve, x and y, then
/// low and high if any trace has intervals. A NaN is an empty cell. A name that a spreadsheet
/// would run as a formula gets an apostrophe in front. Of a heat map it writes the samples.
/// A caption is the heading of one more column, whose cells are empty, so that no reader takes it
/// for data.
///
/// # Errors
/// When an axis range or the length of an array is unusable.
pub fn to_csv(figure: &Figure) -> Result<String> {
    figure.validate()?;
    let mut csv = Csv { output: String::new(), caption: figure.caption.join(" ") };
    let xs = figure.traces.first().map_or(&[][..], |trace| &trace.xs);
    if let Some(heat) = &figure.heat {
        csv.samples(figure, &heat.samples);
    } else if figure.traces.iter().all(|trace| trace.xs == xs) {
        csv.wide(figure, xs);
    } else {
        csv.long(figure);
    }
    Ok(csv.output)
}

fn has_bars(trace: &Trace) -> bool {
    trace.kind == TraceKind::Intervals
}

struct Csv {
    output: String,
    caption: String,
}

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
        self.end_headings();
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
        self.end_headings();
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
        self.end_headings();
        for trace in &figure.traces {
            for (index, &x) in trace.xs.iter().enumerate() {
                self.text(&trace.name);
                self.number(x);
                self.values(trace, index);
                if any_bars && !has_bars(trace) {
                    self.output.push_str(",,");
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
        self.output.push('"');
        // Spreadsheets look past leading blanks, and some accept the full-width signs.
        let first = text.chars().find(|&c| c > ' ' && !c.is_whitespace() && c != '\u{feff}');
        if matches!(first, Some('=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠')) {
            self.output.push('\'');
        }
        for c in text.chars() {
            match c {
                '"' => self.output.push_str("\"\""),
                // Where cells are split at tabs or line ends regardless of quotes, these would
                // start a new one.
                '\0'..' ' => self.output.push(' '),
                _ => self.output.push(c),
            }
        }
        self.output.push_str("\",");
    }

    fn number(&mut self, value: f64) {
        // Writing to a string cannot fail.
        let _ = match value.abs() {
            0.0 | 1e-4..1e16 => write!(self.output, "{value},"),
            _ if value.is_nan() => write!(self.output, ","),
            _ => write!(self.output, "{value:e},"),
        };
    }

    fn end_headings(&mut self) {
        if !self.caption.is_empty() {
            self.text(&self.caption.clone());
        }
        self.end_line();
    }

    fn end_row(&mut self) {
        if !self.caption.is_empty() {
            self.output.push(',');
        }
        self.end_line();
    }

    /// Replaces the comma after the last cell.
    fn end_line(&mut self) {
        self.output.pop();
        self.output.push('\n');
    }
}
