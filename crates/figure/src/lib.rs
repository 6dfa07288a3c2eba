//! Figure in, drawing out.

mod figure;
mod look;

pub use figure::{Axis, AxisName, Figure, Mark, Rule, Trace, TraceKind};
pub use look::{Frame, Look};

/// Why a figure cannot be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error;

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("drawing is not available yet")
    }
}

impl std::error::Error for Error {}

/// The result of drawing or exporting.
pub type Result<T> = std::result::Result<T, Error>;

/// The colour and dashes of one style.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Swatch {
    /// As `#rrggbb`.
    pub colour: String,
    /// In line widths.
    pub dash: Vec<f64>,
}

/// The colour and dashes of a style.
pub fn swatch(_style: usize, _dark: bool) -> Swatch {
    Swatch { colour: "#0072b2".into(), dash: Vec::new() }
}

/// Draws on a canvas.
#[cfg(feature = "web")]
pub fn draw_canvas(_: &web_sys::HtmlCanvasElement, _: &Figure, _: &Look) -> Result<Frame> {
    Err(Error)
}

/// Draws as SVG.
pub fn to_svg(_: &Figure, _: &Look) -> Result<String> {
    Err(Error)
}

/// Writes the traces as CSV.
pub fn to_csv(_: &Figure) -> Result<String> {
    Err(Error)
}

/// Writes a pgfplots snippet.
pub fn to_pgfplots(_: &Figure) -> Result<String> {
    Err(Error)
}
