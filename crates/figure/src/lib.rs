//! Figure in, drawing out: line charts with log axes, for a canvas or as SVG, CSV and pgfplots.
//!
//! A [`Figure`] and a [`Look`] are composed into one list of paths and texts, which the canvas
//! and SVG writers only replay, so an export shows what the screen does.
//!
//! ```
//! use nakagami_outage_figure::{Axis, Figure, Trace, to_csv};
//!
//! let figure = Figure {
//!     x: Axis { label: "SIR (dB)".into(), min: 0.0, max: 30.0, ..Axis::default() },
//!     y: Axis { label: "Outage".into(), min: 1e-6, max: 1.0, log: true, ..Axis::default() },
//!     traces: vec![Trace {
//!         name: "m = 2".into(),
//!         xs: vec![0.0, 30.0],
//!         ys: vec![0.5, 3e-6],
//!         ..Trace::default()
//!     }],
//!     ..Figure::default()
//! };
//! assert_eq!(to_csv(&figure)?, "\"SIR (dB)\",\"m = 2\"\n0,0.5\n30,3e-6\n");
//! # Ok::<(), nakagami_outage_figure::Error>(())
//! ```

mod chart;
mod error;
mod figure;
mod geometry;
mod look;
mod output;
mod palette;
mod path;
mod polyline;
mod scale;
mod scene;
mod text;
mod ticks;
mod validate;

pub use error::{Error, Result};
pub use figure::{Area, Axis, AxisName, Figure, Heat, Mark, Paint, Rule, Trace, TraceKind};
pub use look::{Frame, Look};
#[cfg(feature = "web")]
pub use output::canvas::draw_canvas;
pub use output::{csv::to_csv, pgfplots::to_pgfplots, svg::to_svg};
pub use palette::{STYLES, Swatch, band_colour, solid, swatch};
