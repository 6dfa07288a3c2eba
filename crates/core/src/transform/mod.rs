//! A model in the form that a solver works on.

mod mgf;

pub(crate) use mgf::{Condensed, Factor, LogValue, Mgf, Moments, Tilt};
