//! Reads another language's values, once they are flattened into numbers: by `www/src/api/tape.ts` for
//! JavaScript, and by a [`Writer`] for Python and MATLAB.
//!
//! One copy of a flat array is several times faster than a call across the boundary for each
//! property, and unlike serde-wasm-bindgen it notices unknown keys and knows the path of an error.
//!
//! A value is a [`Tag`] and a payload. A list is followed by its items, and an object by a word
//! index and a value for each key. Words are joined by NUL into one string.
//!
//! This is a crate of its own so that it is compiled for speed, and the bindings for size.
//!
//! # What it can carry
//!
//! `f64`, `u32`, `u64`, `bool`, `String`, `Option`, `Vec`, enums whose variants hold nothing, and structs
//! with named fields and `deny_unknown_fields`.
//!
//! ```
//! # use nakagami_outage_tape::Tape;
//! #[derive(serde::Deserialize)]
//! enum Side { Left, Right }
//!
//! #[derive(serde::Deserialize)]
//! #[serde(deny_unknown_fields)]
//! struct Carried { sides: Option<Vec<Side>>, a: f64, b: u32, c: u64, d: bool, e: String }
//!
//! let refusal = Tape::new(&[], "").read::<Carried>("x").err().unwrap();
//! assert!(refusal.to_string().starts_with("x: must be an object"));
//! ```
//!
//! # What it cannot
//!
//! Other numbers, `char`, `&str`, tuples and arrays, newtype and unit structs, maps, `flatten`, enums that
//! hold data or have `tag` or `untagged`, and structs that ignore unknown keys. Code that reads one
//! does not build, for any target, so `cargo test` fails. (`cargo check` does not get that far.)
//!
//! ```compile_fail,E0080
//! #[derive(serde::Deserialize)]
//! struct IgnoresUnknownKeys { a: f64 }
//! nakagami_outage_tape::Tape::new(&[], "").read::<IgnoresUnknownKeys>("x").ok();
//! ```
//!
//! ```compile_fail,E0080
//! #[derive(serde::Deserialize)]
//! enum HoldsData { Nothing, Number(f64) }
//! nakagami_outage_tape::Tape::new(&[], "").read::<HoldsData>("x").ok();
//! ```
//!
//! ```compile_fail,E0080
//! #[derive(serde::Deserialize)]
//! #[serde(untagged)]
//! enum Untagged { Number(f64), Text(String) }
//! nakagami_outage_tape::Tape::new(&[], "").read::<Untagged>("x").ok();
//! ```

mod dialect;
mod failure;
#[cfg(feature = "js")]
mod js;
mod tape;
mod writer;

pub use dialect::Dialect;
pub use failure::{Failure, Result};
#[cfg(feature = "js")]
pub use js::to_js;
pub use tape::{Tag, Tape};
pub use writer::Writer;
