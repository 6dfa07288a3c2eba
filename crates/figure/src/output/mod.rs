//! One module for each form that a figure leaves in.

#[cfg(feature = "web")]
pub mod canvas;
pub mod csv;
pub mod pgfplots;
pub mod svg;
