//! What a radio link is: its fading, its interferers, and the limits of each number. Every value of
//! these types is valid.

pub mod cells;
mod diversity;
mod fading;
mod hata;
mod interferer;
pub mod limits;
pub mod link_budget;
mod modulation;
mod motion;
mod placed;
mod scenario;
#[cfg(feature = "serde")]
pub mod spec;

pub use diversity::{Combining, Diversity};
pub use fading::{Fading, Model};
pub use interferer::Interferer;
pub(crate) use modulation::rate_for_sinr;
pub use modulation::{Modulation, protection_db_for_rate};
pub use motion::Motion;
pub use placed::{Field, Placed, Population, RandomCells};
pub use scenario::{Disturbances, Reference, Scenario};
