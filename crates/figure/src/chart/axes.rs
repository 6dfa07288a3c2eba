//! The frame, its grid, and the labels that decide how large it can be.

use super::heat::SCALE_WIDTH;
use super::painter::Painter;
use crate::geometry::{Rect, point};
use crate::path::Path;
use crate::scene::{Anchor, Pen, Text};
use crate::text::{Block, HALF_DIGIT, LINE_HEIGHT, Label};
use crate::ticks::{Tick, Ticks, ticks};
use crate::{AxisName, Figure};

// In ems.
const EDGE: f64 = 0.35;
const TOP: f64 = 1.1;
const RIGHT: f64 = 1.1;
const TICK_GAP: f64 = 0.5;
const TICK_ROW: f64 = 1.95;
const TITLE_GAP: f64 = 0.5;

pub struct Axes {
    pub frame: Rect,
    /// From where to where down the drawing the title of the y axis may reach.
    y_title_room: [f64; 2],
    x_ticks: Ticks,
    y_ticks: Ticks,
    x_title: Block,
    y_title: Block,
    y_title_left: f64,
    /// The width of the widest label on the y axis, in ems.
    y_column: f64,
}

impl Axes {
    /// Fits the axes between `start` and `end` down the drawing, with `names` ems to their right.
    pub fn new(figure: &Figure, [start, end]: [f64; 2], names: f64, painter: &Painter) -> Self {
        let (device, measure) = (painter.device, painter.measure);
        let (em, width, height) = (device.em, device.width, end - start);
        let title = |label: &str, room: f64| {
            Block::fit(if device.shows_text { label } else { "" }, room / em - 2.0 * EDGE, measure)
        };
        let (x_title, y_title) = (title(&figure.x.label, width), title(&figure.y.label, height));
        let margin = |ems: f64| if device.shows_text { ems * em } else { device.hairline() };
        let widest = |ticks: &Ticks| {
            ticks.major.iter().map(|tick| tick.label.width(measure)).fold(0.0, f64::max)
        };
        let span = |start: f64, end: f64, limit: f64| {
            let start = device.snap(start.min(limit * 0.7));
            (start, device.snap(end).max(start + limit * 0.1))
        };

        let below = margin(TICK_ROW + x_title.height() + EDGE);
        let (top, bottom) = span(start + margin(TOP), end - below, end);
        let y_ticks = ticks(&figure.y, AxisName::Y, (bottom - top) / em, measure);
        let y_column = widest(&y_ticks);

        // The labels at the ends of the x axis overhang it, by an amount known only once chosen.
        let beside = margin(EDGE + y_title.height() + TITLE_GAP + y_column + TICK_GAP);
        let x_ticks_over = |length: f64| ticks(&figure.x, AxisName::X, length / em, measure);
        let overhang = widest(&x_ticks_over(width - beside - margin(RIGHT))) / 2.0 + EDGE;
        let (left, right) = span(
            beside.max(margin(overhang)),
            width - margin(overhang.max(RIGHT).max(names)),
            width,
        );
        let room = (right - margin(SCALE_WIDTH) - left).max(0.1 * (right - left));
        let frame = if figure.heat.is_some() {
            let side = room.min(bottom - top);
            Rect::new(left + (room - side) / 2.0, bottom - side, side, side)
        } else {
            Rect { left, top, right, bottom }
        };
        let x_ticks = x_ticks_over(frame.width());
        let y_title_left = (frame.left - beside).max(0.0) * f64::from(figure.heat.is_some());

        Self {
            frame,
            y_title_room: [start, end],
            x_ticks,
            y_ticks,
            x_title,
            y_title,
            y_title_left,
            y_column,
        }
    }

    pub fn draw(&self, painter: &mut Painter) {
        let (theme, hairline) = (painter.theme, painter.device.hairline());
        let fractions = |ticks: &Ticks| ticks.major.iter().map(|t| t.fraction).collect::<Vec<_>>();
        let minor = self.grid(&self.x_ticks.minor, &self.y_ticks.minor, painter);
        let major = self.grid(&fractions(&self.x_ticks), &fractions(&self.y_ticks), painter);
        painter.stroke("minor-grid", minor, Pen::solid(theme.minor_grid, hairline));
        painter.stroke("major-grid", major, Pen::solid(theme.major_grid, hairline));
        painter.stroke("frame", Path::rect(&self.frame), Pen::solid(theme.frame, hairline));
        self.x_ticks.major.iter().for_each(|tick| self.draw_x_tick(tick, painter));
        self.y_ticks.major.iter().for_each(|tick| self.draw_y_tick(tick, painter));
        self.draw_title(AxisName::X, painter);
        self.draw_title(AxisName::Y, painter);
    }

    fn x(&self, fraction: f64) -> f64 {
        self.frame.left + fraction * self.frame.width()
    }

    fn y(&self, fraction: f64) -> f64 {
        self.frame.bottom - fraction * self.frame.height()
    }

    fn grid(&self, across: &[f64], up: &[f64], painter: &Painter) -> Path {
        let mut path = Path::default();
        for &fraction in across {
            let x = painter.device.snap(self.x(fraction));
            path.line(&[point(x, self.frame.top), point(x, self.frame.bottom)]);
        }
        for &fraction in up {
            let y = painter.device.snap(self.y(fraction));
            path.line(&[point(self.frame.left, y), point(self.frame.right, y)]);
        }
        path
    }

    fn draw_x_tick(&self, tick: &Tick, painter: &mut Painter) {
        let em = painter.device.em;
        let at = point(self.x(tick.fraction), self.frame.bottom + (TICK_ROW - 0.4) * em);
        let half_width = tick.label.width(painter.measure) * em / 2.0;
        if at.x >= half_width && at.x + half_width <= painter.device.width {
            painter.write(painter.text("x-tick", tick.label.clone(), at, Anchor::Middle));
        }
    }

    fn draw_y_tick(&self, tick: &Tick, painter: &mut Painter) {
        let em = painter.device.em;
        // Powers of ten line up on their tens, other numbers on their last digits.
        let is_power = |tick: &Tick| tick.label.text == "10" && !tick.label.exponent.is_empty();
        let (inset, anchor) = if self.y_ticks.major.iter().all(is_power) {
            (self.y_column, Anchor::Start)
        } else {
            (0.0, Anchor::End)
        };
        let x = self.frame.left - (TICK_GAP + inset) * em;
        let at = point(x, self.y(tick.fraction) + HALF_DIGIT * em);
        painter.write(painter.text("y-tick", tick.label.clone(), at, anchor));
    }

    fn draw_title(&self, name: AxisName, painter: &mut Painter) {
        let (em, centre, upwards) = (painter.device.em, self.frame.centre(), name == AxisName::Y);
        let (role, title, middle, [first, last], start) = if upwards {
            ("y-title", &self.y_title, centre.y, self.y_title_room, self.y_title_left + EDGE * em)
        } else {
            let start = self.frame.bottom + TICK_ROW * em;
            ("x-title", &self.x_title, centre.x, [0.0, painter.device.width], start)
        };
        // Centred on the frame, unless that would push it off the drawing.
        let half_width = (title.width(painter.measure) / 2.0 + EDGE) * em;
        let along = middle.max(first + half_width).min(last - half_width);
        let size = title.size * em;
        for (index, line) in title.lines.iter().enumerate() {
            let baseline = start + (index as f64 * LINE_HEIGHT + 0.95) * size;
            let at = if upwards { point(baseline, along) } else { point(along, baseline) };
            let text = painter.text(role, Label::plain(line), at, Anchor::Middle);
            painter.write(Text { size, upwards, ..text });
        }
    }
}
