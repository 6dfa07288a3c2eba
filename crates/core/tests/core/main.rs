//! The core's tests, as one binary so that they link once.

mod budgets;
mod cells;
mod closed_form;
mod curves;
mod errors;
mod inverse;
mod models;
mod properties;
mod random;
mod references;
mod series;
mod simulation;
mod support;
mod sweeps;
