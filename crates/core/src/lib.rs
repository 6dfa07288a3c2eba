//! The probability that a radio link is in outage under cochannel interference, noise and fading.
//!
//! Build a [`Scenario`], then ask for its [`outage`], a whole [`outage_curve`], or the
//! [`required_sir`] for a target. These use the characteristic-function method of C. Tellambura,
//! "Cochannel interference computation for arbitrary Nakagami fading", IEEE Trans. Veh. Technol.,
//! 1999, on a contour that makes the error relative. [`series`], [`closed_form`] and `simulate`
//! reach the same number by other routes.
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

pub mod cells;
mod closed_form;
mod contour;
mod error;
mod fading;
mod interferer;
mod inverse;
pub mod limits;
mod mgf;
mod numeric;
mod scenario;
mod series;
#[cfg(feature = "simulate")]
mod simulation;
#[cfg(feature = "serde")]
pub mod spec;
pub mod sweep;

pub use closed_form::{ClosedForm, closed_form};
pub use contour::{DEFAULT_TOLERANCE, Outage, outage, outage_curve};
pub use error::{Error, ErrorCode, Result};
pub use fading::{Fading, Model};
pub use interferer::Interferer;
pub use inverse::required_sir;
pub use scenario::{Reference, Scenario};
pub use series::{Series, SeriesResult, series};
#[cfg(feature = "simulate")]
pub use simulation::{Simulation, simulate};
