//! What can be asked of a scenario. Each is written once, for whichever solver suits the scenario,
//! and draws on a work [`Budget`](crate::Budget) that the caller owns.
//!
//! The functions at the root of the crate are these with the standard work budget.

mod average;
mod best_throughput;
mod call;
mod cluster;
mod curve;
mod density;
mod description;
mod distribution;
mod fades;
mod interpolation;
mod measure;
mod outage;
mod quantity;
mod required_sir;
mod search;
mod sweep;

pub use best_throughput::{BestThroughput, best_throughput};
pub use cluster::{smallest_cluster, smallest_cluster_on_edge, worst_on_edge};
pub use curve::Curve;
pub use density::sinr_density;
pub use description::{Description, Trend};
pub use distribution::SinrDistribution;
pub use fades::{Fades, fades};
pub use measure::Measure;
pub use outage::{Outage, outage};
pub use required_sir::required_sir;
pub use sweep::{INTERFERER_COUNT, Sweep};
