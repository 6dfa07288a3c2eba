//! Numbers, styles and labels as pgfplots writes them.

use super::tex::escape;
use crate::palette::{Colour, STYLES, Theme, dash};
use crate::path::push_length;
use crate::scale::Scale;
use crate::scene::Text;
use crate::text::Label;
use crate::{Trace, TraceKind};

const MARKERS: [&str; STYLES] = [
    "*",
    "square*",
    "triangle*",
    "diamond*",
    "triangle*, mark options={rotate=-90}",
    "pentagon*",
    "triangle*, mark options={rotate=90}",
    "otimes*",
];

/// The value at a fraction of an axis, to the nine digits that TeX can use.
pub fn number(scale: Scale, fraction: f64) -> String {
    let fraction = fraction.clamp(0.0, 1.0);
    if (fraction - scale.fraction(0.0)).abs() < 1e-12 {
        return "0".into();
    }
    let value = scale.value(fraction);
    let text = match value.abs() {
        1e-3..1e4 => format!("{value:.*}", (8.0 - value.abs().log10().floor()) as usize),
        _ => format!("{value:.8e}"),
    };
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    [digits.trim_end_matches('0').trim_end_matches('.'), exponent].concat()
}

/// A length on the page.
pub fn points(length: f64) -> String {
    let mut text = String::new();
    push_length(&mut text, length);
    text + "pt"
}

/// The contents of a node, in which a label with an exponent is a number.
pub fn stacked(lines: &[&Text]) -> String {
    let line = |&Text { label, .. }: &&Text| {
        if label.exponent.is_empty() { escape(&label.text) } else { tick_label(label) }
    };
    Vec::from_iter(lines.iter().map(line)).join(" \\\\\n  ")
}

pub fn tick_label(label: &Label) -> String {
    let mut tex = String::from("$");
    for (open, part, close) in [("", &label.text, ""), ("^{", &label.exponent, "}")] {
        if !part.is_empty() {
            tex.push_str(open);
            part.chars().for_each(|c| match c {
                '−' => tex.push('-'),
                '×' => tex.push_str("{\\times}"),
                _ => tex.push(c),
            });
            tex.push_str(close);
        }
    }
    tex + "$"
}

pub fn colour(colour: Colour) -> String {
    let [red, green, blue] = colour.rgb();
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

pub fn line_style(trace: &Trace) -> String {
    let shade = if trace.kind == TraceKind::Faint { Theme::faint } else { Theme::colour };
    let mut style = colour(shade(Theme::new(false), trace.style));
    style.push_str(match trace.kind {
        TraceKind::Line => ", line width=1pt, line join=round",
        TraceKind::Dots => ", line width=0.75pt",
        TraceKind::Faint | TraceKind::Intervals => ", line width=0.55pt",
    });
    if trace.kind != TraceKind::Intervals {
        for (index, &length) in dash(trace.style).iter().enumerate() {
            style.push_str(if index == 0 { ", dash pattern=" } else { " " });
            style.push_str(if index % 2 == 0 { "on " } else { "off " });
            style.push_str(&points(length));
        }
    }
    style
}

/// Empty for a trace without markers.
pub fn marker_style(trace: &Trace) -> String {
    let options = match trace.kind {
        TraceKind::Line | TraceKind::Faint => return String::new(),
        TraceKind::Dots => "solid}",
        TraceKind::Intervals => "fill=white}, only marks",
    };
    [", mark=", MARKERS[trace.style % STYLES], ", every mark/.append style={", options].concat()
}
