//! The private native module of `squares_simd`. The Python package gives it arguments in a normal
//! form, except for the commonest calls, which `quick` takes as they come.

mod fill;
mod kinds;
mod quick;
mod stream;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use squares_simd::Key;

#[pyfunction]
fn key_from_seed(seed: u64) -> u64 {
    Key::from_seed(seed).get()
}

/// Reads a key in any of its written forms, and refuses a weak one.
#[pyfunction]
fn key_from_text(text: &str) -> PyResult<u64> {
    let advice =
        |message: String| message.replace("make one with Key::from_seed", "pass it as seed");
    text.parse().map(Key::get).map_err(|error| PyValueError::new_err(advice(error.to_string())))
}

#[pyfunction]
fn key_child(key: u64, index: u64) -> u64 {
    Key::from_raw(key).child(index).get()
}

#[pyfunction]
fn key_named(key: u64, name: &str) -> u64 {
    Key::from_raw(key).named(name).get()
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::fill::{backend, fill, fill_rows};
    #[pymodule_export]
    use super::quick::quick;
    #[pymodule_export]
    use super::stream::Stream;
    #[pymodule_export]
    use super::{key_child, key_from_seed, key_from_text, key_named};
}
