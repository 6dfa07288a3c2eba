//! The Rust programs that pin the releases. They stand with the other such programs.

#[path = "../../../tests/release/rust/main.rs"]
mod release_0_1_0;

#[path = "../../../tests/release/0.2.0/rust/main.rs"]
mod release_0_2_0;
