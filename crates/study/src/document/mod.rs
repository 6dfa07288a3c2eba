//! The calculator's whole state, as it is edited, saved and linked to.

mod across;
mod average;
mod axes;
mod lesson;
mod motion;
mod network;
mod setup;
mod span;
mod state;
mod version;
mod vertical;

pub use across::{Across, DENSITY};
pub use average::{Average, MeasureName};
pub use axes::{Axes, OtherAxis};
pub use lesson::Lesson;
pub use motion::{Movement, SavedMotion};
pub use network::{Geometry, NetworkKind, Places, RandomNetwork};
pub use setup::{CellLayout, Cells, Family, Need, Setup, Signal};
pub use span::{NARROWEST, Span};
pub use state::{CalculatorState, Pin, Unit, Units};
pub use version::{VERSION, check_version};
pub use vertical::{FLOOR, SHARES, Vertical};
