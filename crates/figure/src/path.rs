//! Outlines as SVG path data, which a canvas also reads: a whole curve crosses to it in one call.

use crate::geometry::{Point, Rect, point};

#[derive(Clone, Default)]
pub struct Path(String);

impl Path {
    pub fn data(&self) -> &str {
        &self.0
    }

    pub fn rect(rect: &Rect) -> Self {
        let Rect { left, top, right, bottom } = *rect;
        let mut path = Self::default();
        path.polygon(&[
            point(left, top),
            point(right, top),
            point(right, bottom),
            point(left, bottom),
        ]);
        path
    }

    pub fn line(&mut self, points: &[Point]) {
        for (index, &to) in points.iter().enumerate() {
            self.command(if index == 0 { "M" } else { "L" }, to);
        }
    }

    pub fn polygon(&mut self, corners: &[Point]) {
        self.line(corners);
        self.0.push('Z');
    }

    pub fn circle(&mut self, centre: Point, radius: f64) {
        self.command("M", centre.moved(-radius, 0.0));
        for side in [radius, -radius] {
            // An arc's radius grows to reach its end, so rounding cannot dent the half circles.
            self.command("A.01 .01 0 0 1 ", centre.moved(side, 0.0));
        }
        self.0.push('Z');
    }

    fn command(&mut self, command: &str, to: Point) {
        self.0.push_str(command);
        push_length(&mut self.0, to.x);
        self.0.push(' ');
        push_length(&mut self.0, to.y);
    }
}

/// Appends a length to two decimals, several times faster than `format!` does.
pub fn push_length(out: &mut String, length: f64) {
    let hundredths = (length.abs() * 100.0 + 0.5) as u64;
    if length < 0.0 && hundredths > 0 {
        out.push('-');
    }
    push_digits(out, hundredths / 100);
    if !hundredths.is_multiple_of(100) {
        out.push('.');
        push_digits(out, hundredths / 10 % 10);
        if !hundredths.is_multiple_of(10) {
            push_digits(out, hundredths % 10);
        }
    }
}

pub fn push_digits(out: &mut String, number: u64) {
    if number >= 10 {
        push_digits(out, number / 10);
    }
    out.push(char::from(b'0' + (number % 10) as u8));
}
