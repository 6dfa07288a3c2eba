//! How large to draw, and where the plot area ended up.

use serde::{Deserialize, Serialize};

/// The size and theme of a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Look {
    /// The width in CSS pixels.
    pub width: f64,
    /// The height in CSS pixels, with any legend and caption. Long ones get smaller type.
    pub height: f64,
    /// Device pixels per CSS pixel. SVG does not depend on it.
    pub pixel_ratio: f64,
    /// In CSS pixels: 13 normally, 22 for a projector. Line widths and margins scale with it.
    pub font_size: f64,
    /// Whether to draw light on dark.
    pub dark: bool,
    /// Whether to name the curves: beside each where there is room, and else in a legend.
    pub legend: bool,
}

/// A part of the drawing in CSS pixels, such as the plot area.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Frame {
    /// From the left edge of the drawing.
    pub left: f64,
    /// From the top edge of the drawing.
    pub top: f64,
    /// For the plot area, the length of the x axis.
    pub width: f64,
    /// For the plot area, the length of the y axis.
    pub height: f64,
}
