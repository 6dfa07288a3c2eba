//! What the Python and MATLAB bindings share: the library's functions over arrays of any length.
//!
//! A binding reads a [`Link`] and a [`Calculation`] from a tape, broadcasts its arrays into columns, and calls
//! [`Calculation::at`].
#![forbid(unsafe_code)]

mod calculation;
mod columns;
mod link;
mod pieces;
pub mod planning;
mod quantity;

pub use calculation::Calculation;
pub use link::Link;
pub use pieces::in_pieces;
