//! The WebAssembly bindings. Every function takes its arguments as one [tape], and returns
//! its result or a [`Failure`] through serde-wasm-bindgen. `www/src/api` gives them their types.

pub mod calculate;
pub mod cells;
pub mod document;
pub mod drawing;
pub mod import;
pub mod link_budget;
pub mod panic;
mod quantity;
pub mod task;
pub mod watch;
pub mod words;

pub use nakagami_outage_tape::{self as tape, Failure};
