//! Writes a figure as a pgfplots picture.

mod notation;
mod tex;

use crate::chart::{labels_in_frame, outlines};
use crate::geometry::{Point, Rect};
use crate::palette::{Theme, shade};
use crate::polyline::visible_runs;
use crate::scale::{Projection, Scale};
use crate::text::estimate_width;
use crate::ticks::ticks;
use crate::{Axis, AxisName, Figure, Heat, Result, Trace, TraceKind};
use notation::{colour, line_style, marker_style, number, tick_label};
use tex::escape;

/// The plot area in TeX points, as `PREAMBLE` sets it, and the font size assumed.
const WIDTH: f64 = 280.0;
const HEIGHT: f64 = 200.0;
const EM: f64 = 10.0;

const PREAMBLE: &str = r"% Needs \usepackage{pgfplots} and \pgfplotsset{compat=1.16} or later.
\begin{tikzpicture}
\begin{axis}[
  scale only axis, width=280pt, height=200pt, clip=false,
  grid=both, major grid style={black!20}, minor grid style={black!7}, tick style={draw=none},
  scaled ticks=false, label style={align=center},
  xlabel style={text width=280pt}, ylabel style={text width=200pt},
  legend cell align=left, legend style={at={(0.5,1.03)}, anchor=south, draw=none, font=\small},
  legend style={/tikz/every even column/.append style={column sep=1em}},
";

/// Writes a `tikzpicture` that compiles under pdflatex.
///
/// Curves are clipped to the axes and lose the points that make no visible difference, since TeX
/// overflows on distant points and runs out of memory on many. [`to_csv`](crate::to_csv) has all.
///
/// # Errors
/// When an axis range or the length of an array is unusable.
pub fn to_pgfplots(figure: &Figure) -> Result<String> {
    figure.validate()?;
    let projection = Projection::new(figure, Rect::new(0.0, 0.0, WIDTH, HEIGHT));
    let mut picture = Picture { tex: PREAMBLE.into(), projection };
    picture.axis(&figure.x, AxisName::X);
    picture.axis(&figure.y, AxisName::Y);
    if figure.heat.is_some() {
        picture.push(&["  width=200pt, legend style={at={(1.03,0.5)}, anchor=west},\n"]);
    }
    picture.legend(figure);
    figure.heat.iter().for_each(|heat| picture.heat(heat));
    figure.traces.iter().for_each(|trace| picture.trace(trace));
    picture.annotations(figure);
    picture.push(&["\\end{axis}\n"]);
    picture.caption(&figure.caption);
    Ok(picture.tex + "\\end{tikzpicture}\n")
}

struct Picture {
    tex: String,
    projection: Projection,
}

impl Picture {
    fn push(&mut self, parts: &[&str]) {
        self.tex.extend(parts.iter().copied());
    }

    fn axis(&mut self, axis: &Axis, name: AxisName) {
        let (x, length) = if name == AxisName::X { ("x", WIDTH) } else { ("y", HEIGHT) };
        let (scale, ticks) = (Scale::new(axis), ticks(axis, name, length / EM, &estimate_width));
        let (mut major, mut minor, mut labels) = (String::new(), String::new(), String::new());
        for tick in &ticks.major {
            major.extend([&number(scale, tick.fraction), ","]);
            labels.extend([&tick_label(&tick.label), ","]);
        }
        ticks.minor.iter().for_each(|&at| minor.extend([&number(scale, at), ","]));
        let mode = if axis.log { "log" } else { "normal" };
        self.push(&["  ", x, "mode=", mode, ", ", x, "min=", &number(scale, 0.0), ", "]);
        self.push(&[
            x,
            "max=",
            &number(scale, 1.0),
            ", ",
            x,
            "label={",
            &escape(&axis.label),
            "},\n",
        ]);
        for (before, key, list) in
            [("", "tick", major), ("", "ticklabels", labels), ("minor ", "tick", minor)]
        {
            if let Some(list) = list.strip_suffix(',') {
                self.push(&["  ", before, x, key, "={", list, "},\n"]);
            }
        }
    }

    /// Ends the axis's options. Entries are explicit, so a curve that is out of view keeps its own.
    fn legend(&mut self, figure: &Figure) {
        let named = || figure.traces.iter().filter(|trace| !trace.name.is_empty());
        let widest = named().map(|trace| estimate_width(&trace.name)).fold(0.0, f64::max);
        let columns = ["1", "1", "2", "3"][((WIDTH / EM / (widest + 4.0)) as usize).min(3)];
        let columns = if figure.heat.is_some() { "1" } else { columns };
        if widest > WIDTH / EM {
            self.push(&["  legend style={nodes={text width=250pt}},\n"]);
        }
        self.push(&["  legend columns=", columns, ",\n]\n"]);
        // Without any plot, pgfplots takes the axes for empty and discards their ranges.
        self.plot("draw=none", &[vec![self.projection.frame.centre()]]);
        for trace in named() {
            self.push(&["\\addlegendimage{", &line_style(trace), &marker_style(trace), "}\n"]);
            self.push(&["\\addlegendentry{", &escape(&trace.name), "}\n"]);
        }
    }

    fn heat(&mut self, heat: &Heat) {
        for (i, band) in heat.bands.iter().enumerate() {
            let fill = colour(shade(i, heat.bands.len()));
            self.push(&["\\addlegendimage{", &fill, ", line width=7pt}\n\\addlegendentry{from "]);
            self.push(&[&escape(&band.name), "}\n\\fill[", &fill, "]"]);
            for outline in outlines(band, &self.projection) {
                outline.into_iter().for_each(|point| self.push(&["\n  ", &self.at(point), " --"]));
                self.push(&[" cycle"]);
            }
            self.push(&[";\n"]);
        }
    }

    fn trace(&mut self, trace: &Trace) {
        let style = line_style(trace);
        if trace.kind == TraceKind::Intervals {
            for index in 0..trace.xs.len() {
                let Some(bar) = self.projection.bar(trace, index, EM) else { continue };
                let top = if bar.top_cap { ", |-" } else { ", -" };
                let bottom = if bar.bottom_cap { "|" } else { "" };
                let bottom = if bar.is_limit { ">" } else { bottom };
                self.push(&["\\draw[", &style, top, bottom, "] ", &self.at(bar.top), " -- "]);
                self.push(&[&self.at(bar.bottom), ";\n"]);
            }
        } else {
            let points = self.projection.points(trace);
            self.plot(&style, &visible_runs(&points, &self.projection.bounds(), 0.01));
        }
        let markers = marker_style(trace);
        if !markers.is_empty() {
            self.plot(&(style + &markers + ", only marks"), &[self.projection.markers(trace)]);
        }
    }

    fn annotations(&mut self, figure: &Figure) {
        let (bounds, x, y) = (self.projection.bounds(), &figure.x, &figure.y);
        for rule in &figure.rules {
            let [from, to] = match rule.axis {
                AxisName::X => [(rule.at, y.max), (rule.at, y.min)],
                AxisName::Y => [(x.min, rule.at), (x.max, rule.at)],
            }
            .map(|(x, y)| self.projection.point(x, y));
            if bounds.contains(from) {
                self.push(&["\\draw ", &self.at(from), " -- ", &self.at(to), ";\n"]);
            }
        }
        for mark in &figure.marks {
            let centre = self.projection.point(mark.x, mark.y);
            if bounds.contains(centre) {
                self.push(&[
                    "\\fill[",
                    &colour(Theme::new(false).colour(mark.style)),
                    "] ",
                    &self.at(centre),
                ]);
                self.push(&[" circle[radius=2.5pt];\n"]);
            }
        }
        for text in labels_in_frame(figure, &self.projection, 0.9 * EM) {
            self.push(&["\\node[anchor=base, inner sep=1pt, font=\\footnotesize, "]);
            self.push(&[&colour(text.colour), ", fill=white] at ", &self.at(text.at)]);
            self.push(&[" {", &escape(&text.label.text), "};\n"]);
        }
    }

    fn caption(&mut self, paragraphs: &[String]) {
        if paragraphs.is_empty() {
            return;
        }
        self.push(&["\\node[anchor=north, text width=310pt, font=\\footnotesize] at (current bounding box.south) {\n"]);
        paragraphs.iter().for_each(|paragraph| self.push(&["  ", &escape(paragraph), "\n"]));
        self.push(&["};\n"]);
    }

    fn plot(&mut self, style: &str, runs: &[Vec<Point>]) {
        for run in runs.iter().filter(|run| !run.is_empty()) {
            self.push(&["\\addplot[", style, ", forget plot] coordinates {"]);
            for (index, &point) in run.iter().enumerate() {
                self.push(&[if index % 4 == 0 { "\n  (" } else { " (" }, &self.pair(point), ")"]);
            }
            self.push(&["\n};\n"]);
        }
    }

    fn pair(&self, point: Point) -> String {
        number(self.projection.x, point.x / WIDTH)
            + ","
            + &number(self.projection.y, 1.0 - point.y / HEIGHT)
    }

    fn at(&self, point: Point) -> String {
        ["(axis cs:", &self.pair(point), ")"].concat()
    }
}
