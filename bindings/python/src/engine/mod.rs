//! Filling memory, from arguments that have been read.

pub mod batch;
pub mod conventions;
pub mod counters;
pub mod edges;
pub mod element;
pub mod fill;
pub mod mend;
pub mod operand;
pub mod own_laws;
pub mod parts;
pub mod refusal;
pub mod rows;
pub mod samplers;
pub mod scalars;
pub mod shuffle;
pub mod side_draws;
pub mod slices;
pub mod sum;
pub mod walk;
pub mod weighted_sample;

use std::sync::OnceLock;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use squares_simd::Backend;

/// The backend that `SQUARES_BACKEND` named when it was first needed, or else the fastest.
#[inline]
pub fn chosen_backend() -> PyResult<Backend> {
    static BACKEND: OnceLock<Result<Backend, String>> = OnceLock::new();
    let backend = BACKEND.get_or_init(|| Backend::from_env().map_err(|error| error.to_string()));
    backend.as_ref().copied().map_err(|message| PyValueError::new_err(message.clone()))
}

/// The name of the backend that computes the values.
#[pyfunction]
pub fn backend() -> PyResult<&'static str> {
    chosen_backend().map(Backend::name)
}
