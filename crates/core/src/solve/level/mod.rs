//! How often a signal falls through a constant level. [`Shadowed`] takes any link with no interferers. The
//! others take its fast fading alone, against noise.

mod hoyt_equal_gain;
mod selection;
mod shadowed;
mod steady_slope;

pub(super) use hoyt_equal_gain::HoytEqualGain;
pub(super) use selection::Selection;
pub(super) use shadowed::Shadowed;
pub(super) use steady_slope::SteadySlope;
