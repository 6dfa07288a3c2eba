//! Writes a figure as a pgfplots picture.

mod notation;
mod page;
mod tex;

use crate::chart::{Device, compose, outlines};
use crate::geometry::{Point, Rect, point};
use crate::palette::{Colour, Theme, shade};
use crate::polyline::visible_runs;
use crate::scale::{Projection, Scale};
use crate::scene::{Item, Text};
use crate::text::LINE_HEIGHT;
use crate::ticks::ticks;
use crate::{Axis, AxisName, Figure, Heat, Look, Paint, Result, Trace, TraceKind};
use notation::{colour, line_style, marker_style, number, points, stacked, tick_label};
use tex::estimate_width;

const AXIS_STYLE: &str = r"  scale only axis, clip=false, scaled ticks=false, xticklabel style={yshift=-0.3em},
  grid=both, major grid style={black!20}, minor grid style={black!7}, tick style={draw=none},
";

/// Writes a `tikzpicture` that compiles under pdflatex. It is laid out as a drawing is, with the sizes
/// of `look` in TeX's points, and always for white paper.
///
/// Curves are clipped to the axes and lose the points that make no visible difference, since TeX
/// overflows on distant points and runs out of memory on many. [`to_csv`](crate::to_csv) has all.
///
/// # Errors
/// When a size, an axis range or the length of an array is unusable.
pub fn to_pgfplots(figure: &Figure, look: &Look) -> Result<String> {
    figure.validate()?;
    look.validate()?;
    let (look, device) = (Look { dark: false, ..*look }, Device::vector(look));
    let scene = compose(figure, &look, device, &estimate_width, true, None);
    let texts = |roles: &[&str]| {
        Vec::from_iter(scene.items.iter().filter_map(|item| match item {
            Item::Text(text) if roles.contains(&text.role) => Some(text),
            _ => None,
        }))
    };
    let projection = Projection::new(figure, scene.frame);
    let mut picture =
        Picture { tex: String::new(), projection, height: scene.height, em: device.em };
    picture.begin();
    picture.axis(&figure.x, AxisName::X, &texts(&["x-title"]));
    picture.axis(&figure.y, AxisName::Y, &texts(&["y-title"]));
    picture.push(&["]\n"]);
    // Without any plot, pgfplots takes the axes for empty and discards their ranges.
    picture.plot("draw=none", &[vec![scene.frame.centre()]]);
    figure.heat.iter().for_each(|heat| picture.heat(heat));
    for area in &figure.areas {
        picture.outlines(
            &area.outlines,
            Theme::new(false).paint(area.paint),
            area.paint != Paint::Ink,
        );
    }
    figure.traces.iter().for_each(|trace| picture.trace(trace));
    picture.annotations(figure, &texts(&["rule-label", "mark-label", "curve-label"]));
    picture.push(&["\\end{axis}\n"]);

    figure.heat.iter().for_each(|heat| picture.colour_scale(heat));
    scene.samples.iter().for_each(|sample| picture.sample(&figure.traces[sample.trace], sample));
    texts(&["end-label", "scale", "legend"]).chunks(1).for_each(|line| picture.note(line));
    picture.note(&texts(&["conditions"]));
    picture.note(&texts(&["caption"]));
    let whole = Rect::new(0.0, 0.0, scene.width, scene.height);
    picture.rectangle("\\pgfresetboundingbox\n\\useasboundingbox", &whole);
    Ok(picture.tex + "\\end{tikzpicture}\n")
}

struct Picture {
    tex: String,
    projection: Projection,
    height: f64,
    em: f64,
}

impl Picture {
    fn push(&mut self, parts: &[&str]) {
        self.tex.extend(parts.iter().copied());
    }

    /// Up to the options of the two axes.
    fn begin(&mut self) {
        let frame = self.projection.frame;
        let [size, leading, width, height] =
            [self.em, LINE_HEIGHT * self.em, frame.width(), frame.height()].map(points);
        let corner = self.on_page(point(frame.left, frame.bottom));
        self.push(&["% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.\n"]);
        self.push(&["\\begin{tikzpicture}[font=\\fontsize{", &size, "}{", &leading, "}"]);
        self.push(&["\\selectfont\\frenchspacing]\n\\begin{axis}[\n"]);
        self.push(&[
            "  at={",
            &corner,
            "}, width=",
            &width,
            ", height=",
            &height,
            ",\n",
            AXIS_STYLE,
        ]);
    }

    fn axis(&mut self, axis: &Axis, name: AxisName, title: &[&Text]) {
        let frame = self.projection.frame;
        let (x, length) =
            if name == AxisName::X { ("x", frame.width()) } else { ("y", frame.height()) };
        let (scale, ticks) =
            (Scale::new(axis), ticks(axis, name, length / self.em, &estimate_width));
        let (mut major, mut minor, mut labels) = (String::new(), String::new(), String::new());
        for tick in &ticks.major {
            major.extend([&number(scale, tick.fraction), ","]);
            labels.extend([&tick_label(&tick.label), ","]);
        }
        ticks.minor.iter().for_each(|&at| minor.extend([&number(scale, at), ","]));
        let mode = if axis.log { "log" } else { "normal" };
        self.push(&["  ", x, "mode=", mode, ", ", x, "min=", &number(scale, 0.0), ", "]);
        self.push(&[x, "max=", &number(scale, 1.0), ",\n"]);
        // A node of several lines stands on the baseline of its last.
        if let Some(last) = title.last() {
            let lines = stacked(title);
            let [right, up] = [last.at.x - frame.left, frame.bottom - last.at.y].map(points);
            self.push(&["  ", x, "label={", &lines, "},\n  every axis ", x, " label/.style={"]);
            self.push(&[
                "at={(axis description cs:0,0)}, xshift=",
                &right,
                ", yshift=",
                &up,
                ",\n",
            ]);
            self.push(&["    ", &self.text_style(last), "},\n"]);
        }
        for (before, key, list) in
            [("", "tick", major), ("", "ticklabels", labels), ("minor ", "tick", minor)]
        {
            if let Some(list) = list.strip_suffix(',') {
                self.push(&["  ", before, x, key, "={", list, "},\n"]);
            }
        }
    }

    fn heat(&mut self, heat: &Heat) {
        for (i, band) in heat.bands.iter().enumerate() {
            self.outlines(band, shade(i, heat.bands.len()), true);
        }
    }

    fn outlines(&mut self, points: &Trace, paint: Colour, is_filled: bool) {
        self.push(&[if is_filled { "\\fill[" } else { "\\draw[" }, &colour(paint), "]"]);
        for outline in outlines(points, &self.projection) {
            for (i, point) in outline.into_iter().enumerate() {
                self.push(&[if i == 0 { "\n  " } else { " --\n  " }, &self.at(point)]);
            }
            self.push(&[if is_filled { " -- cycle" } else { "" }]);
        }
        self.push(&[";\n"]);
    }

    fn trace(&mut self, trace: &Trace) {
        let style = line_style(trace);
        if trace.kind == TraceKind::Intervals {
            for index in 0..trace.xs.len() {
                let Some(bar) = self.projection.bar(trace, index, self.em) else { continue };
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

    fn annotations(&mut self, figure: &Figure, labels: &[&Text]) {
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
        for text in labels {
            self.push(&[
                "\\node[",
                &self.text_style(text),
                ", ",
                &colour(text.colour),
                ", fill=white]\n",
            ]);
            self.push(&["  at ", &self.at(text.at), " {", &stacked(&[text]), "};\n"]);
        }
    }

    fn plot(&mut self, style: &str, runs: &[Vec<Point>]) {
        for run in runs.iter().filter(|run| !run.is_empty()) {
            self.push(&["\\addplot[", style, "] coordinates {"]);
            for (index, &point) in run.iter().enumerate() {
                self.push(&[if index % 4 == 0 { "\n  (" } else { " (" }, &self.pair(point), ")"]);
            }
            self.push(&["\n};\n"]);
        }
    }

    fn pair(&self, point: Point) -> String {
        let Projection { frame, x, y } = self.projection;
        number(x, (point.x - frame.left) / frame.width())
            + ","
            + &number(y, (frame.bottom - point.y) / frame.height())
    }

    fn at(&self, point: Point) -> String {
        ["(axis cs:", &self.pair(point), ")"].concat()
    }
}
