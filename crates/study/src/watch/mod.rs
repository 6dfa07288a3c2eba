//! The Watch view: a link's trace as it runs, with its counts. The page only says how much time has passed.

mod counts;
mod histogram;
mod history;
mod picture;
mod player;
mod stage;

pub use counts::Counts;
pub use picture::{Picture, Showing};
pub use player::Watch;
