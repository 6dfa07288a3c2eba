//! Reads JavaScript values that `www/src/api/tape.ts` has flattened into numbers.
//!
//! One copy of a flat array is several times faster than a call across the boundary for each
//! property, and unlike serde-wasm-bindgen it notices unknown keys and knows the path of an error.
//!
//! A value is a [`Kind`] and a payload. A list is followed by its items, and an object by a word
//! index and a value for each key. Words are joined by NUL into one string.
//!
//! This is a crate of its own so that it is compiled for speed, and the bindings for size.

mod failure;
mod tape;

pub use failure::{Failure, Result, to_js};
pub use tape::{Kind, Tape};
