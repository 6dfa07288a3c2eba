//! The arguments and results that JavaScript, Python and MATLAB have in common.

mod quantity;
mod results;

pub use quantity::{NamedQuantity, QuantityName, require_protection_for};
pub use results::{Reception, SavedCurve, saved_curves};
