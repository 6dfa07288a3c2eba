//! The calculator's whole state, as it is edited, saved and linked to.

mod across;
mod axes;
mod lesson;
mod setup;
mod state;
mod version;
mod vertical;

pub use across::Across;
pub use axes::{Axes, NARROWEST, OtherAxis, Span};
pub use lesson::Lesson;
pub use setup::{CellLayout, Cells, Family, Need, Setup, Signal};
pub use state::{CalculatorState, Pin, Unit, Units};
pub use version::{VERSION, check_version};
pub use vertical::{Average, FLOOR, SHARES, Vertical};
