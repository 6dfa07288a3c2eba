//! The calculator's document, and what the page shows for it: document in, numbers and figures out.
//!
//! A [`Task`] answers one [`Question`] about one [`CalculatorState`]. It runs in steps, so that its
//! caller can report progress or drop it.
#![forbid(unsafe_code)]
#![allow(missing_docs, reason = "the fields are the page's, and are described where not plain")]

pub mod answers;
mod caption;
mod conditions;
mod crossing;
mod curves;
pub mod document;
pub mod edits;
mod grid;
pub mod interface;
pub mod labels;
mod marker;
pub mod measures;
mod mesh;
pub mod names;
mod network_words;
pub mod numerals;
mod pace;
mod task;
pub mod watch;

pub use document::CalculatorState;
pub use task::{Answer, Question, Step, Task, Topic};
