//! The commonest calls, whose arguments would take longer in Python than their values do.

use numpy::{PyArray1, PyArrayMethods};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyTuple};
use squares_simd::{Distribution, Key};

use crate::fill::{SHORT, chosen_backend};
use crate::kinds::{self, Task, Value};
use crate::stream::Stream;

/// One value or a short vector, of `float64` or `int64`, from parameters that are plain numbers.
/// For anything else, a bad parameter too, it gives `None` and leaves the stream as it was.
#[pyfunction]
pub fn quick<'py>(
    kind: &str,
    parameters: &Bound<'py, PyTuple>,
    size: Option<&Bound<'py, PyAny>>,
    stream: &Stream,
) -> Option<Bound<'py, PyAny>> {
    let len = match size {
        Some(size) => {
            Some(size.cast_exact::<PyInt>().ok()?.extract().ok().filter(|&len| len <= SHORT)?)
        }
        None => None,
    };
    let is_plain = |number: Borrowed<'_, '_, PyAny>| {
        // Counts are made as `uint64`, and must fit `int64`.
        let fits = || kind != "poisson" || number.extract::<f64>().is_ok_and(|mean| mean < 9e18);
        (number.is_instance_of::<PyFloat>() || number.is_instance_of::<PyInt>()) && fits()
    };
    if !parameters.iter_borrowed().all(is_plain) {
        return None;
    }
    let is_whole = matches!(kind, "integers" | "poisson" | "binomial");
    let task = Quick { py: parameters.py(), len, stream };
    kinds::run(kind, parameters, (if is_whole { b'i' } else { b'f' }, 8), task).ok()
}

struct Quick<'a, 'py> {
    py: Python<'py>,
    len: Option<usize>,
    stream: &'a Stream,
}

impl<'py> Task for Quick<'_, 'py> {
    type Output = Bound<'py, PyAny>;

    fn fixed<T: Value>(self, distribution: &dyn Distribution<T>) -> PyResult<Self::Output> {
        let backend = chosen_backend()?;
        let (key, counter): (Key, u64) = self.stream.take(self.len.unwrap_or(1) as u64);
        let Some(len) = self.len else {
            return distribution.at(key, counter).into_bound_py_any(self.py);
        };
        // SAFETY: nothing else has seen the new array, and all of its `len` elements are written.
        unsafe {
            let array = PyArray1::<T>::new(self.py, len, false);
            let slots = std::slice::from_raw_parts_mut(array.data().cast(), len);
            backend.fill_uninit(distribution, key, counter, slots);
            Ok(array.into_any())
        }
    }
}
