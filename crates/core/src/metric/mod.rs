//! What can be asked of a scenario. Each is written once, for whichever solver suits the scenario,
//! and draws on a work [`Budget`](crate::Budget) that the caller owns.
//!
//! The functions at the root of the crate are these with the standard work budget.

mod average;
mod call;
mod cluster;
mod curve;
mod interpolation;
mod measure;
mod outage;
mod required_sir;
mod sweep;

pub use cluster::smallest_cluster;
pub use curve::Curve;
pub use measure::Measure;
pub use outage::{Outage, outage};
pub use required_sir::required_sir;
pub use sweep::{INTERFERER_COUNT, Sweep};
