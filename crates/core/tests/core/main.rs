//! The core's tests, as one binary so that they link once.

mod averages;
mod budgets;
mod capacity;
mod cells;
mod closed_form;
mod coverage;
mod curves;
mod diversity;
mod errors;
mod extremes;
mod inverse;
mod minimum_power;
mod models;
mod properties;
mod random;
mod references;
mod series;
mod shadowing;
mod shadowing_properties;
mod simulation;
mod support;
mod sweeps;
mod tolerances;
