//! The SINR's distribution, which keeps its solvers and tables from call to call.

use crate::convert::{raised, read};
use crate::link::Link;
use crate::threads::{interruptible_budget, on_this_thread};
use nakagami_outage::limits::MAX_POINTS;
use nakagami_outage::metric::SinrDistribution;
use nakagami_outage::{Budget, Result, Tolerance};
use nakagami_outage_script::in_pieces;
use numpy::{PyArray1, PyReadonlyArray1, PyReadwriteArray1};
use pyo3::prelude::*;
use std::sync::{Mutex, PoisonError};

type Values<'py> = PyResult<Bound<'py, PyArray1<f64>>>;
type Function = fn(&mut SinrDistribution, &[f64], &mut Budget) -> Result<Vec<f64>>;

/// The distribution of one link's SINR in dB.
#[pyclass(frozen, module = "nakagami_outage._core")]
pub struct Distribution(Mutex<(SinrDistribution, Budget)>);

impl Distribution {
    fn run<T: Send>(
        &self,
        py: Python,
        work: impl FnOnce(&mut SinrDistribution, &mut Budget) -> Result<T> + Send,
    ) -> PyResult<T> {
        // It is locked without the GIL, which the thread that holds the lock may want.
        on_this_thread(py, || {
            let (distribution, budget) =
                &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
            work(distribution, budget)
        })
    }

    /// `function` takes at `most` so many values at a time.
    fn at<'py>(
        &self,
        function: Function,
        most: usize,
        xs: PyReadonlyArray1<'py, f64>,
    ) -> Values<'py> {
        let (py, xs) = (xs.py(), xs.as_slice()?);
        let found = self.run(py, |distribution, budget| {
            in_pieces(xs, most, budget, |xs, budget| function(distribution, xs, budget))
        });
        Ok(PyArray1::from_vec(py, found?))
    }
}

#[pymethods]
impl Distribution {
    #[new]
    fn new(link: &Link, sir_db: &Bound<PyAny>, tolerance: &Bound<PyAny>) -> PyResult<Self> {
        let (sir_db, tolerance) =
            (read(sir_db, "sirDb")?, read::<Option<f64>>(tolerance, "tolerance")?);
        let tolerance = tolerance.map_or(Ok(Tolerance::DEFAULT), Tolerance::new).map_err(raised)?;
        let made = SinrDistribution::new(link.0.ignoring_protection(), sir_db, tolerance);
        Ok(Self(Mutex::new((made.map_err(raised)?, interruptible_budget()))))
    }

    fn cdf<'py>(&self, sinr_dbs: PyReadonlyArray1<'py, f64>) -> Values<'py> {
        self.at(SinrDistribution::cumulative, MAX_POINTS, sinr_dbs)
    }

    fn sf<'py>(&self, sinr_dbs: PyReadonlyArray1<'py, f64>) -> Values<'py> {
        self.at(SinrDistribution::survival, MAX_POINTS, sinr_dbs)
    }

    fn pdf<'py>(&self, sinr_dbs: PyReadonlyArray1<'py, f64>) -> Values<'py> {
        self.at(SinrDistribution::density, MAX_POINTS, sinr_dbs)
    }

    fn ppf<'py>(&self, probabilities: PyReadonlyArray1<'py, f64>) -> Values<'py> {
        self.at(
            |distribution, one, budget| Ok(vec![distribution.quantile(one[0], budget)?]),
            1,
            probabilities,
        )
    }

    fn draw(&self, py: Python, seed: u64, mut out: PyReadwriteArray1<f64>) -> PyResult<()> {
        let out = out.as_slice_mut()?;
        self.run(py, |distribution, budget| {
            budget.renew(u64::MAX);
            distribution.draw(seed, out, budget)
        })
    }
}
