//! Link budgets and cell layouts.

use crate::convert::{raised, read, to_python};
use crate::link::Link;
use crate::threads::{interruptible_budget, on_this_thread};
use nakagami_outage_script::planning;
use nakagami_outage_study::interface::Reception;
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;

/// What arrives of the signal and of any interferers, and the noise.
#[pyfunction]
pub fn link_budget<'py>(budget: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    to_python(budget.py(), Reception::of(&read(budget, "budget")?))
}

/// The signal at each distance.
#[pyfunction]
pub fn received_dbm<'py>(
    budget: &Bound<'py, PyAny>,
    distances: PyReadonlyArray1<f64>,
) -> PyResult<Bound<'py, PyArray1<f64>>> {
    let found = planning::received_dbm(&read(budget, "budget")?, distances.as_slice()?);
    Ok(PyArray1::from_vec(budget.py(), found.map_err(raised)?))
}

/// The distance at which each power arrives.
#[pyfunction]
pub fn link_range<'py>(
    budget: &Bound<'py, PyAny>,
    received_dbms: PyReadonlyArray1<f64>,
) -> PyResult<Bound<'py, PyArray1<f64>>> {
    let found = planning::link_range(&read(budget, "budget")?, received_dbms.as_slice()?);
    Ok(PyArray1::from_vec(budget.py(), found.map_err(raised)?))
}

/// What the mobile of a layout receives.
#[pyfunction]
pub fn survey_cells<'py>(layout: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    to_python(layout.py(), planning::survey_cells(&read(layout, "layout")?))
}

/// The smallest cluster size that meets the target, or None.
#[pyfunction]
pub fn smallest_cluster(
    layout: &Bound<PyAny>,
    link: &Link,
    target_outage: &Bound<PyAny>,
) -> PyResult<Option<u32>> {
    let (py, layout, target) =
        (layout.py(), read(layout, "layout")?, read(target_outage, "targetOutage")?);
    on_this_thread(py, || {
        planning::smallest_cluster(&layout, &link.0, target, &mut interruptible_budget())
    })
}
