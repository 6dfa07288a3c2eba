//! What can go wrong.

use crate::AxisName;
use std::fmt;

/// The result of drawing or exporting.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a figure cannot be drawn or exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// A size in the look is not a positive number, or is absurdly large.
    Size,
    /// The drawing has more pixels than browsers allow a canvas.
    CanvasTooLarge,
    /// The browser refused to draw on the canvas.
    Canvas,
    /// An axis has an empty, reversed or infinite range, or a log axis reaches zero.
    Range(AxisName),
    /// The arrays of the trace at this index differ in length.
    Lengths(usize),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Size => f.write_str(
                "width, height, pixelRatio and fontSize must be above 0 and at most 100000",
            ),
            Self::CanvasTooLarge => f.write_str(
                "the drawing is over 16384 pixels a side; lower its size or its pixelRatio",
            ),
            Self::Canvas => f.write_str("the browser gave no 2D drawing context for the canvas"),
            Self::Range(axis) => write!(
                f,
                "the {} axis needs a finite min clearly below its max, and above 0 on a log scale",
                if *axis == AxisName::X { "x" } else { "y" }
            ),
            Self::Lengths(index) => write!(
                f,
                "traces[{index}] needs one y for each x, and for intervals one low and one high"
            ),
        }
    }
}

impl std::error::Error for Error {}
