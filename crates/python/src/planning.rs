//! Link budgets and cell layouts.

use crate::convert::{raised, read, to_python};
use crate::threads::{interruptible_budget, on_this_thread};
use nakagami_outage_script::cells::Layout;
use nakagami_outage_script::link_budget::{self as budgets, Warned};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;

/// An array, and any warning about it.
type WarnedArray<'py> = PyResult<(Bound<'py, PyArray1<f64>>, Option<String>)>;

fn to_array(py: Python, found: nakagami_outage::Result<Warned>) -> WarnedArray {
    let (values, outside) = found.map_err(raised)?;
    Ok((PyArray1::from_vec(py, values), outside.map(|outside| outside.message)))
}

/// What arrives of the signal and of any interferers, and the noise.
#[pyfunction]
pub fn link_budget<'py>(budget: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    to_python(budget.py(), budgets::link_budget(&read(budget, "budget")?))
}

/// The signal at each distance.
#[pyfunction]
pub fn received_dbm<'py>(
    budget: &Bound<'py, PyAny>,
    distances: PyReadonlyArray1<f64>,
) -> WarnedArray<'py> {
    to_array(budget.py(), budgets::received_dbm(&read(budget, "budget")?, distances.as_slice()?))
}

/// The distance at which each power arrives.
#[pyfunction]
pub fn link_range<'py>(
    budget: &Bound<'py, PyAny>,
    received_dbms: PyReadonlyArray1<f64>,
) -> WarnedArray<'py> {
    to_array(budget.py(), budgets::link_range(&read(budget, "budget")?, received_dbms.as_slice()?))
}

/// What the mobile of a layout receives.
#[pyfunction]
pub fn survey_cells<'py>(layout: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    to_python(layout.py(), read::<Layout>(layout, "layout")?.survey())
}

/// The smallest cluster size that meets the target, or None.
#[pyfunction]
pub fn smallest_cluster(
    layout: &Bound<PyAny>,
    scenario: &Bound<PyAny>,
    target_outage: &Bound<PyAny>,
    at: &Bound<PyAny>,
) -> PyResult<Option<u32>> {
    let (py, layout) = (layout.py(), read::<Layout>(layout, "layout")?);
    let (link, target, place) =
        (read(scenario, "scenario")?, read(target_outage, "targetOutage")?, read(at, "at")?);
    on_this_thread(py, || layout.smallest_cluster(link, target, place, &mut interruptible_budget()))
}
