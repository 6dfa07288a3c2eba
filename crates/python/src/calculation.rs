//! The functions of a scenario, for one point, one scenario or a list of them.

use crate::convert::read;
use crate::link::Link;
use crate::threads::{interruptible_budget, on_all_cores, on_this_thread};
use nakagami_outage::Error;
use nakagami_outage_script as script;
use numpy::{PyReadonlyArray1, PyReadwriteArray1};
use pyo3::exceptions::PyValueError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFloat, PyInt};

/// A function, with those of its arguments that are not arrays.
#[pyclass(frozen, module = "nakagami_outage._core")]
pub struct Calculation(script::Calculation);

#[pymethods]
impl Calculation {
    #[new]
    fn new(options: &Bound<PyAny>) -> PyResult<Self> {
        read(options, "options").map(Self)
    }

    /// How many numbers it gives for each point.
    #[getter]
    fn outputs(&self) -> usize {
        self.0.outputs()
    }

    /// The outputs of one point, if that is what a `Scenario` and these `arguments` are. It spares such a call the
    /// cost of making arrays.
    fn at_point(
        &self,
        scenario: &Bound<PyAny>,
        arguments: &Bound<PyDict>,
    ) -> PyResult<Option<Vec<f64>>> {
        let py = scenario.py();
        let number = |(_, value): (_, Bound<PyAny>)| {
            let is_plain =
                value.is_instance_of::<PyFloat>() || value.is_exact_instance_of::<PyInt>();
            is_plain.then(|| value.extract().ok()).flatten()
        };
        let numbers: Option<Vec<f64>> = arguments.iter().map(number).collect();
        let (Some(numbers), Some(link)) = (numbers, scenario.getattr_opt(intern!(py, "_link"))?)
        else {
            return Ok(None);
        };
        let (link, columns) = (link.cast::<Link>()?.get(), Vec::from_iter(numbers.chunks(1)));
        on_this_thread(py, || self.0.at(&link.0, &columns, &mut interruptible_budget())).map(Some)
    }

    /// Fills `out` with the outputs of each link's points in turn. All links have equally many points, and each
    /// column has a value for every point, or one for all.
    fn fill(
        &self,
        py: Python,
        links: Vec<Bound<Link>>,
        columns: Vec<PyReadonlyArray1<f64>>,
        mut out: PyReadwriteArray1<f64>,
    ) -> PyResult<()> {
        let links = Vec::from_iter(links.iter().map(|link| &link.get().0));
        let columns =
            columns.iter().map(|column| column.as_slice()).collect::<Result<Vec<_>, _>>()?;
        let (out, outputs) = (out.as_slice_mut()?, self.0.outputs());
        let points = out.len() / outputs / links.len().max(1);
        let fits = |column: &&[f64]| [1, points * links.len()].contains(&column.len());
        if points == 0 || !columns.iter().all(fits) {
            return Err(PyValueError::new_err("the arrays do not fit together"));
        }
        let fill_one = |i: usize, out: &mut [f64], budget: &mut _| {
            let columns = Vec::from_iter(columns.iter().map(|&column| match column.len() {
                1 => column,
                _ => &column[i * points..][..points],
            }));
            let found = self.0.at(links[i], &columns, budget)?;
            // Where no column varies, all points are the same one.
            out.chunks_mut(found.len()).for_each(|out| out.copy_from_slice(&found));
            Ok(())
        };
        if links.len() == 1 {
            return on_this_thread(py, || fill_one(0, out, &mut interruptible_budget()));
        }
        let parts = Vec::from_iter(out.chunks_mut(points * outputs));
        on_all_cores(py, parts, |i, out, budget| {
            fill_one(i, out, budget).map_err(|error| of_scenario(i, error))
        })
    }
}

fn of_scenario(index: usize, error: Error) -> Error {
    let located =
        Error::new(error.code(), format!("{} (for scenario {index} of the list)", error.reason()));
    error.field().into_iter().fold(located, Error::within)
}
