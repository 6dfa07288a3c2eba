//! The probability that a radio link is in outage under cochannel interference, noise, fading and
//! shadowing.
//!
//! Build a [`Scenario`], then ask for its [`outage`], a whole [`outage_curve`], or the
//! [`required_sir`] for a target; or for its [`ergodic_capacity`], [`bit_error_rate`], [`throughput`],
//! [`sinr_density`], [`sinr_quantile`] or [`fades`]. These use
//! the characteristic-function method of C. Tellambura, "Cochannel interference computation for
//! arbitrary Nakagami fading", IEEE Trans. Veh. Technol., 1999, on a contour that makes the error
//! relative; where no such function exists, as with shadowing, they convolve distributions instead.
//! [`series`], [`closed_form`] and `simulate` reach the same number by other routes. The same
//! functions in [`metric`] take a [`Budget`] of work.
//!
//! ```
//! use nakagami_outage::{DEFAULT_TOLERANCE, Fading, Interferer, Scenario, outage};
//!
//! let ring = Interferer::new(Fading::nakagami(1.3)?, 1.0)?.with_count(6)?;
//! let scenario = Scenario::new(Fading::nakagami(2.5)?, vec![ring], 0.0, 9.0)?;
//! let result = outage(&scenario, 30.0, DEFAULT_TOLERANCE)?;
//! assert!(result.probability < 1e-4 && result.error < 1e-16);
//! # Ok::<(), nakagami_outage::Error>(())
//! ```
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "typescript")]
extern crate std;

// Each layer uses only those above it.
mod error;

mod work;

mod numeric;

mod model;

mod transform;

mod budget;

mod solve;

pub mod metric;

mod standard;

pub use budget::Budget;
pub use error::{Error, ErrorCode, Result};
pub use metric::{BestThroughput, Fades, Outage};
#[cfg(feature = "serde")]
pub use model::spec;
pub use model::{
    Combining, Disturbances, Diversity, Fading, Field, Interferer, Model, Modulation, Motion,
    Placed, Population, RandomCells, Reference, Scenario, cells, limits, link_budget,
    protection_db_for_rate,
};
pub use solve::{
    ClosedForm, DEFAULT_TOLERANCE, Series, SeriesResult, Tolerance, closed_form, series,
};
#[cfg(feature = "simulate")]
pub use solve::{Network, Simulation, Station, simulate, trace};
pub use standard::{
    area_outage, best_throughput, bit_error_rate, ergodic_capacity, fades, outage, outage_capacity,
    outage_curve, required_sir, sinr_density, sinr_quantile, symbol_error_rate, throughput,
};

/// The outage, or any other quantity, against something other than the SIR, at a fixed desired power.
pub mod sweep {
    pub use crate::metric::INTERFERER_COUNT;
    pub use crate::standard::{
        against, against_antennas, against_count, against_interferer_shadowing, against_m,
        against_protection, against_shadowing, interpolated_in_m, of,
    };
}
