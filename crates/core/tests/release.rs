//! The Rust programs that pin the releases. They stand with the other such programs.
#![cfg_attr(
    feature = "exhaustive",
    allow(unreachable_patterns, reason = "users' matches need a wildcard arm, which ours do not")
)]

#[allow(clippy::disallowed_methods, reason = "it stands for a program that users have written")]
#[path = "../../../tests/release/rust/main.rs"]
mod release_0_1_0;

#[path = "../../../tests/release/0.2.0/rust/main.rs"]
mod release_0_2_0;
