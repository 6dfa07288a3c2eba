//! What the page shows, one file for each thing that it can ask.

mod clusters;
mod interpolation;
mod numbers;
mod outage_plot;
mod paper_tables;
mod series;
mod shapes;
mod simulation;

pub(crate) use clusters::clusters;
pub(crate) use interpolation::interpolation;
pub(crate) use numbers::numbers;
pub(crate) use outage_plot::outage_plot;
pub use outage_plot::{OutagePlot, Overlay};
pub use paper_tables::PaperTables;
pub(crate) use paper_tables::paper_tables;
pub use series::SeriesStudy;
pub(crate) use series::series_study;
pub use shapes::{Chart, Table};
pub use simulation::SimulatedPoints;
pub(crate) use simulation::simulation;
