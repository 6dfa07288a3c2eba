//! The methods that find an outage, its complement, a density, a capacity or a crossing rate. None of them knows another; [`plan()`]
//! picks one.

mod capacity;
mod closed_form;
mod complement;
mod contour;
mod convolution;
mod first_of;
mod inversion;
mod level;
mod minimum_power;
mod mixture;
mod plan;
mod saddle;
mod series;
#[cfg(feature = "simulate")]
mod simulation;
mod solver;
mod tolerance;
#[cfg(feature = "simulate")]
pub mod trace;

pub use closed_form::{ClosedForm, closed_form};
pub(crate) use plan::{
    plan, plan_capacity, plan_crossings, plan_density, plan_for_many, plan_success,
};
pub use series::{Series, SeriesResult, series};
#[cfg(feature = "simulate")]
pub use simulation::{Network, Simulation, Station, simulate};
pub(crate) use solver::{
    Aspect, Estimate, Planner, SAMPLE_MARGIN, Solver, TIE, sample_by_attempt, sample_from_tables,
};
pub use tolerance::{DEFAULT_TOLERANCE, Tolerance};
