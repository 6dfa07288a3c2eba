//! What the page shows, one file for each thing that it can ask.

mod approximation;
mod clusters;
mod coverage;
mod fit;
mod framing;
mod ledger;
mod needs;
mod numbers;
mod operating_point;
mod outage_plot;
mod paper_tables;
mod plotted;
mod series;
mod shapes;
mod simulation;

pub(crate) use approximation::approximation;
pub use clusters::Clusters;
pub(crate) use clusters::clusters;
pub use coverage::Coverage;
pub(crate) use coverage::coverage;
pub(crate) use fit::fit;
pub use ledger::Ledger;
pub(crate) use ledger::ledger;
pub(crate) use numbers::numbers;
pub use operating_point::OperatingPoint;
pub(crate) use operating_point::operating_point;
pub use outage_plot::OutagePlot;
pub(crate) use outage_plot::outage_plot;
pub use paper_tables::PaperTables;
pub(crate) use paper_tables::paper_tables;
pub use plotted::Overlay;
pub use series::SeriesStudy;
pub(crate) use series::series_study;
pub use shapes::{Chart, Table};
pub use simulation::SimulatedPoints;
pub(crate) use simulation::simulation;
