//! Checking scenarios, their parts, and saved documents.

use crate::convert::{raised, read, to_python};
use nakagami_outage::spec::{DiversitySpec, FullScenarioSpec, LinkSpec, PlacedSpec};
use nakagami_outage_script as script;
use nakagami_outage_study::document::check_version;
use nakagami_outage_study::interface;
use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;

/// A checked scenario.
#[pyclass(frozen, module = "nakagami_outage._core")]
pub struct Link(pub script::Link);

#[pymethods]
impl Link {
    #[new]
    fn new(scenario: &Bound<PyAny>) -> PyResult<Self> {
        script::Link::new(read(scenario, "scenario")?).map(Self).map_err(raised)
    }

    /// The scenario in the one spelling that all its equals share. A q that was left out is 0 dB.
    fn canonical<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, Ok(FullScenarioSpec::from(self.0.ignoring_protection())))
    }
}

/// Raises unless `part` is a valid one of that `kind`.
#[pyfunction]
pub fn check(kind: &str, part: &Bound<PyAny>) -> PyResult<()> {
    let checked = match kind {
        "fading" => read::<LinkSpec>(part, kind)?.build_fading().map(drop),
        "interferer" => read::<LinkSpec>(part, kind)?.build_interferer().map(drop),
        "field" => read::<PlacedSpec>(part, kind)?.build_field().map(drop),
        "random cells" => read::<PlacedSpec>(part, kind)?.build_random_cells().map(drop),
        "diversity" => read::<DiversitySpec>(part, kind)?.build_alone().map(drop),
        _ => return Err(PyKeyError::new_err(kind.to_owned())),
    };
    checked.map_err(raised)
}

/// The name, scenario and SIR of each curve in a state that the page has saved.
#[pyfunction]
pub fn saved_curves<'py>(state: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    let version = state.get_item("version").and_then(|version| version.extract()).ok();
    check_version(version, "file").map_err(raised)?;
    to_python(state.py(), interface::saved_curves(&read(state, "state")?))
}
