//! What the Python and MATLAB bindings share: the library's functions over arrays of any length.
//!
//! A binding reads a [`Link`] and a [`Calculation`] from a tape, broadcasts its arrays into columns, and calls
//! [`Calculation::at`].
#![forbid(unsafe_code)]

mod advice;
mod calculation;
pub mod cells;
mod columns;
mod link;
pub mod link_budget;
mod pieces;
mod quantity;

pub use advice::for_a_script;
pub use calculation::Calculation;
pub use link::Link;
pub use pieces::in_pieces;
