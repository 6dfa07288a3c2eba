//! The methods that find an outage probability or a capacity. None of them knows another; [`plan()`]
//! picks one.

mod capacity;
mod closed_form;
mod contour;
mod convolution;
mod minimum_power;
mod plan;
mod series;
#[cfg(feature = "simulate")]
mod simulation;
mod solver;
mod tolerance;

pub use closed_form::{ClosedForm, closed_form};
pub(crate) use plan::{plan, plan_capacity, plan_for_many};
pub use series::{Series, SeriesResult, series};
#[cfg(feature = "simulate")]
pub use simulation::{Simulation, simulate};
pub(crate) use solver::{Estimate, SAMPLE_MARGIN, Solver, TIE, sample_from_tables};
pub use tolerance::{DEFAULT_TOLERANCE, Tolerance};
