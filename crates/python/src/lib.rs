//! `nakagami_outage._core`. The package in `python/` gives it classes and broadcasting, and `_core.pyi` its types.
//!
//! Scenarios and their parts cross as dicts in the JavaScript shape, and arrays as flat columns.
#![forbid(unsafe_code)]

mod calculation;
mod convert;
mod distribution;
mod link;
mod planning;
mod threads;

/// The compiled core of nakagami_outage.
#[pyo3::pymodule]
mod _core {
    #[pymodule_export]
    use crate::{
        calculation::Calculation,
        distribution::Distribution,
        link::{Link, check, saved_curves},
        planning::{link_budget, link_range, received_dbm, smallest_cluster, survey_cells},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
