//! Scenarios as plain data, in the JSON shape of the JavaScript interface.
//!
//! A spec is unchecked; `build` validates it and names the field at fault.
//! [`Scenario`](crate::Scenario) also deserialises directly.
//!
//! ```
//! let json = r#"{"desired": {"m": 2}, "interferers": [{"m": 1, "power": 1}], "protectionDb": 9}"#;
//! let scenario: nakagami_outage::Scenario = serde_json::from_str(json)?;
//! assert_eq!(scenario.protection_db(), 9.0);
//! # Ok::<(), serde_json::Error>(())
//! ```

mod diversity;
mod left_out;
mod link;
mod link_budget;
mod motion;
mod placed;
mod scenario;

pub use diversity::DiversitySpec;
pub use link::{LinkSpec, PlacedSpec, SignalSpec, build_interferers, check_table_length};
pub use link_budget::{BudgetedLink, HataSpec, LinkBudgetSpec, Transmitter};
pub use motion::MotionSpec;
pub use placed::build_fields;
pub use scenario::{FullScenarioSpec, ScenarioSpec};
