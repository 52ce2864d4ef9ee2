//! The tables of weighted choices.

use std::sync::{Mutex, PoisonError};

use bytemuck::cast_slice;
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use squares_float_guard::with_default;
use squares_simd::WeightedIndex;

use super::method::{Method, Values};
use crate::arguments::parameter::read;
use crate::engine::element::Element;
use crate::engine::fill::Role;
use crate::engine::parts::SHORT;
use crate::engine::sum::sum;
use crate::engine::walk::Layout;

/// The most weights of a table that is kept for the next call. That is 4 MiB.
const KEPT: usize = 1 << 18;

/// The method that draws indexes in proportion to weights of any sum.
#[pyfunction]
pub fn weighted(weights: &Bound<'_, PyAny>) -> PyResult<Method> {
    with_default(|| with_numbers(weights, |numbers| table(weights.py(), numbers)))
}

/// The method for `choice`'s `p`. A loop seldom changes its `p`, so the last table is kept.
#[pyfunction]
pub fn probabilities(p: &Bound<'_, PyAny>, population: &Bound<'_, PyAny>) -> PyResult<Py<Method>> {
    static LAST: Mutex<Option<Py<Method>>> = Mutex::new(None);
    let (py, last) = (p.py(), || LAST.lock().unwrap_or_else(PoisonError::into_inner));
    with_default(|| {
        with_probabilities(p, population, |numbers| {
            let is_the_same = |last: &&Py<Method>| {
                cast_slice::<_, u8>(last.get().table_weights()) == cast_slice::<_, u8>(numbers)
            };
            if let Some(method) = last().as_ref().filter(is_the_same) {
                return Ok(method.clone_ref(py));
            }
            let method = Py::new(py, table(py, numbers)?)?;
            if numbers.len() <= KEPT {
                *last() = Some(method.clone_ref(py));
            }
            Ok(method)
        })
    })
}

/// Reads `choice`'s `p`, and checks it as NumPy does.
pub fn with_probabilities<T>(
    p: &Bound<'_, PyAny>,
    population: &Bound<'_, PyAny>,
    then: impl FnOnce(&[f64]) -> PyResult<T>,
) -> PyResult<T> {
    with_numbers(p, |numbers| {
        if !population.eq(numbers.len())? {
            return Err(PyValueError::new_err("a and p must have same size"));
        }
        require_probabilities(numbers, tolerance(p))?;
        then(numbers)
    })
}

fn table(py: Python<'_>, weights: &[f64]) -> PyResult<Method> {
    let build = || WeightedIndex::new(weights);
    let table = if weights.len() <= SHORT { build() } else { py.detach(build) };
    let table = table.map_err(|error| PyValueError::new_err(error.to_string()))?;
    Ok(Method::new(py, "choice", Values::Weighted(table)))
}

fn with_numbers<T>(p: &Bound<'_, PyAny>, then: impl FnOnce(&[f64]) -> PyResult<T>) -> PyResult<T> {
    let mut operand = read(p, Role::Double, None)?;
    let shape = match operand.array().map_or(&[][..], |array| array.shape()) {
        [] => return Err(PyTypeError::new_err("p must be a sequence of numbers")),
        &[len] => [len],
        _ => return Err(PyValueError::new_err("p must be 1-dimensional")),
    };
    operand.follow(Layout { shape: &shape, is_fortran: false });
    let doubles = operand.array().filter(|array| array.element() == Element::F64);
    if let Some(bytes) = doubles.and_then(|array| array.slice(0, shape[0])) {
        return then(cast_slice(bytes));
    }
    let mut numbers = Vec::new();
    numbers.try_reserve_exact(shape[0]).map_err(|_| PyMemoryError::new_err("p is too long"))?;
    numbers.resize(shape[0], 0.0);
    operand.load(0, &mut numbers);
    then(&numbers)
}

/// The square root of the precision that `p` came in.
fn tolerance(p: &Bound<'_, PyAny>) -> f64 {
    let dtype = p.cast::<PyUntypedArray>().ok().map(|array| array.dtype());
    match dtype.map(|dtype| (dtype.kind(), dtype.itemsize())) {
        Some((b'f', 2)) => 1.0 / 32.0,
        Some((b'f', 4)) => f32::EPSILON.sqrt().into(),
        _ => f64::EPSILON.sqrt(),
    }
}

fn require_probabilities(p: &[f64], tolerance: f64) -> PyResult<()> {
    let sum = sum(p);
    let message = if sum.is_nan() {
        "Probabilities contain NaN"
    } else if p.iter().fold(false, |any, &p| any | (p < 0.0)) {
        "Probabilities are not non-negative"
    } else if (sum - 1.0).abs() > tolerance {
        "Probabilities do not sum to 1; Weights(p) takes any sum"
    } else {
        return Ok(());
    };
    Err(PyValueError::new_err(message))
}
