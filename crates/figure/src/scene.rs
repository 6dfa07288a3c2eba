//! A finished drawing: what the canvas and SVG writers replay.

use crate::geometry::{Point, Rect};
use crate::palette::Colour;
use crate::path::Path;
use crate::text::Label;

pub struct Scene {
    pub width: f64,
    pub height: f64,
    pub frame: Rect,
    /// In painting order.
    pub items: Vec<Item>,
    pub samples: Vec<Sample>,
}

/// Where the legend shows a piece of a trace, for a format that has its own way to draw one.
pub struct Sample {
    /// The trace's index.
    pub trace: usize,
    pub centre: Point,
    pub length: f64,
}

pub enum Item {
    Shape(Shape),
    Text(Text),
}

pub struct Shape {
    /// What the shape is part of; its class in SVG, for people who restyle the file.
    pub role: &'static str,
    pub path: Path,
    pub fill: Option<Colour>,
    pub pen: Option<Pen>,
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dash: &'static [f64],
    /// The length that `dash` counts in.
    pub dash_unit: f64,
    /// Round joins suit curves; corners of frames and markers stay sharp.
    pub round: bool,
}

impl Pen {
    pub fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: &[], dash_unit: width, round: false }
    }
}

pub struct Text {
    pub role: &'static str,
    pub label: Label,
    /// On the baseline.
    pub at: Point,
    pub anchor: Anchor,
    pub size: f64,
    pub colour: Colour,
    /// Whether it reads from bottom to top.
    pub upwards: bool,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}
