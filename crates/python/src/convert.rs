//! Python's values to Rust's, and results and errors back.

use nakagami_outage::Error;
use nakagami_outage_script::for_a_script;
use nakagami_outage_tape::{Dialect, Tag, Writer};
use numpy::PyUntypedArray;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyInt, PyList, PyMapping, PyString, PyTuple, PyType};
use serde::{Serialize, de::DeserializeOwned};

/// Reads a dict, whose errors name its keys. Anything else is blamed on `name`.
pub fn read<T: DeserializeOwned>(value: &Bound<PyAny>, name: &str) -> PyResult<T> {
    let mut writer = Writer::default();
    flatten(value, &mut writer, 0)?;
    writer.tape(&Dialect::PYTHON).read_fields(name).map_err(|failure| raised(failure.into()))
}

fn flatten(value: &Bound<PyAny>, writer: &mut Writer, depth: usize) -> PyResult<()> {
    static REAL: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    if let Ok(number) = value.cast::<PyFloat>() {
        // Adding 0 turns −0 into 0, so that equal scenarios have one hash.
        writer.put(Tag::Number, number.value() + 0.0);
    } else if let Ok(text) = value.cast::<PyString>() {
        writer.text(&text.to_string_lossy());
    } else if value.is_none() {
        writer.put(Tag::Nothing, 0.0);
    } else if !writer.has_room(depth) {
        writer.put(Tag::Other, 0.0);
    } else if value.is_instance_of::<PyList>() || value.is_instance_of::<PyTuple>() {
        let items: Vec<_> = value.try_iter()?.collect::<PyResult<_>>()?;
        writer.put(Tag::List, items.len() as f64);
        items.iter().try_for_each(|item| flatten(item, writer, depth + 1))?;
    } else if let Ok(truth) = value.extract::<bool>() {
        writer.put(Tag::Boolean, truth.into());
    } else if value.is_instance_of::<PyInt>()
        || value.is_instance(REAL.import(value.py(), "numbers", "Real")?)?
    {
        // An int that is too large for a float is then refused by its range.
        writer.put(Tag::Number, value.extract().unwrap_or(f64::MAX));
    } else if let Ok(mapping) = value.cast::<PyMapping>() {
        let entries: Vec<(Bound<PyAny>, Bound<PyAny>)> = mapping.items()?.extract()?;
        writer.put(Tag::Object, entries.len() as f64);
        for (key, item) in entries {
            writer.key(&key.str()?.to_string_lossy());
            flatten(&item, writer, depth + 1)?;
        }
    } else if value.is_instance_of::<PyUntypedArray>() {
        flatten(&value.call_method0("tolist")?, writer, depth + 1)?;
    } else {
        writer.put(Tag::Other, 0.0);
    }
    Ok(())
}

/// A result as dicts, lists and floats.
pub fn to_python<'py>(
    py: Python<'py>,
    result: nakagami_outage::Result<impl Serialize>,
) -> PyResult<Bound<'py, PyAny>> {
    Ok(pythonize::pythonize(py, &result.map_err(raised)?)?)
}

/// The package's `OutageError`.
pub fn raised(error: Error) -> PyErr {
    let error = for_a_script(error);
    let made = Python::attach(|py| {
        let parts = (error.code().as_str(), error.field(), error.reason());
        let module = py.import("nakagami_outage._errors")?;
        module.call_method1("from_core", parts).map(PyErr::from_value)
    });
    made.unwrap_or_else(|other| other)
}
