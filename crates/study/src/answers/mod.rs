//! What the page shows, one file for each thing that it can ask.

mod approximation;
mod clusters;
mod fit;
mod needs;
mod numbers;
mod outage_plot;
mod paper_tables;
mod plotted;
mod series;
mod shapes;
mod simulation;

pub(crate) use approximation::approximation;
pub(crate) use clusters::clusters;
pub(crate) use fit::fit;
pub(crate) use numbers::numbers;
pub(crate) use outage_plot::outage_plot;
pub use outage_plot::{OutagePlot, Reading};
pub use paper_tables::PaperTables;
pub(crate) use paper_tables::paper_tables;
pub use plotted::Overlay;
pub use series::SeriesStudy;
pub(crate) use series::series_study;
pub use shapes::{Chart, Table};
pub use simulation::SimulatedPoints;
pub(crate) use simulation::simulation;
