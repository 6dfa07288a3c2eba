//! Reads the crate's output back with real parsers.

mod annotations;
mod areas;
mod captions;
mod csv_export;
mod curve_labels;
mod curves;
mod heat;
mod inputs;
mod layout;
mod palette;
mod pgfplots_export;
mod support;
mod ticks;
