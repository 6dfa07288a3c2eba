//! The calculator's whole state, as it is edited, saved and linked to.

mod axes;
mod lesson;
mod setup;
mod state;
mod version;

pub use axes::{Axes, FLOOR, NARROWEST, OtherAxis, Span, is_sigma};
pub use lesson::Lesson;
pub use setup::{CellLayout, Cells, Family, Setup};
pub use state::{CalculatorState, Pin, Unit, Units};
pub use version::{VERSION, check_version};
