//! Making keys.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;
use squares_simd::Key;

use crate::arguments::parameter::whole;

/// The name of the child that one jump leads to. No program would choose it.
const JUMP: &str = "\0jumped";

#[pyfunction]
pub fn key_from_seed(seed: u64) -> u64 {
    Key::from_seed(seed).get()
}

/// Reads a key in any of its written forms, and refuses a weak one.
#[pyfunction]
pub fn key_from_text(text: &str) -> PyResult<u64> {
    let advice =
        |message: String| message.replace("make one with Key::from_seed", "pass it as seed");
    text.parse().map(Key::get).map_err(|error| PyValueError::new_err(advice(error.to_string())))
}

/// One jump at a time, so that jumps add up.
#[pyfunction]
pub fn key_jumped(key: u64, jumps: u32) -> u64 {
    (0..jumps).fold(Key::from_raw(key), |key, _| key.named(JUMP)).get()
}

pub fn child(key: Key, index_or_name: &Bound<'_, PyAny>) -> PyResult<Key> {
    if let Ok(name) = index_or_name.cast::<PyString>() {
        return Ok(key.named(name.to_str()?));
    }
    let index = whole(index_or_name)?.try_into().map_err(|_| {
        PyValueError::new_err(format!("index must be from 0 to 2**64 - 1, not {index_or_name}"))
    })?;
    Ok(key.child(index))
}
