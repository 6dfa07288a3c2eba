//! The Rust program that pins the release. It stands with the other such programs.

#[path = "../../../tests/release/rust/main.rs"]
mod program;
