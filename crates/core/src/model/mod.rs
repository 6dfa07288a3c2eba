//! What a radio link is: its fading, its interferers, and the limits of each number. Every value of
//! these types is valid.

pub mod cells;
mod fading;
mod interferer;
pub mod limits;
mod scenario;
#[cfg(feature = "serde")]
pub mod spec;

pub use fading::{Fading, Model};
pub use interferer::Interferer;
pub use scenario::{Reference, Scenario};
