//! The commonest calls, whose arguments would take longer in Python than their values do.

use numpy::{PyArray1, PyArrayDyn, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyInt, PyTuple};
use squares_simd::Distribution;

use crate::fill::{Next, SHORT, chosen_backend};
use crate::kinds::{self, Task, Value};
use crate::stream::Stream;

/// Values of `int64`, or floats of `itemsize` bytes, from parameters that are plain numbers. For
/// anything else, a bad argument too, it gives `None` and leaves the stream as it was.
#[pyfunction]
pub fn quick<'py>(
    kind: &str,
    parameters: &Bound<'py, PyTuple>,
    size: Option<&Bound<'py, PyAny>>,
    itemsize: usize,
    out: Option<&Bound<'py, PyAny>>,
    stream: &Stream,
    workers: usize,
) -> PyResult<Option<Bound<'py, PyAny>>> {
    let is_plain = |number: Borrowed<'_, '_, PyAny>| {
        // Counts are made as `uint64`, and must fit `int64`.
        let fits = || kind != "poisson" || number.extract::<f64>().is_ok_and(|mean| mean < 9e18);
        (number.is_instance_of::<PyFloat>() || number.is_instance_of::<PyInt>()) && fits()
    };
    if !parameters.iter_borrowed().all(is_plain) || (size.is_some() && out.is_some()) {
        return Ok(None);
    }
    let is_whole = matches!(kind, "integers" | "poisson" | "binomial");
    let task = Quick { py: parameters.py(), size, out, stream, workers };
    kinds::run(kind, parameters, (if is_whole { b'i' } else { b'f' }, itemsize), task)
        .ok()
        .transpose()
}

struct Quick<'a, 'py> {
    py: Python<'py>,
    size: Option<&'a Bound<'py, PyAny>>,
    out: Option<&'a Bound<'py, PyAny>>,
    stream: &'a Stream,
    workers: usize,
}

impl<'py> Task for Quick<'_, 'py> {
    /// An error in here, such as Ctrl-C, came once the stream had moved.
    type Output = PyResult<Bound<'py, PyAny>>;

    fn fixed<T: Value>(self, distribution: &dyn Distribution<T>) -> PyResult<Self::Output> {
        static EMPTY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();

        let (Self { py, size, out, stream, workers }, backend) = (self, chosen_backend()?);
        let short = size.and_then(|size| size.cast_exact::<PyInt>().ok()?.extract().ok());
        let array = match (out, size, short) {
            (Some(out), ..) => out.clone(),
            (_, None, _) => {
                let (key, counter) = stream.take(1);
                return Ok(distribution.at(key, counter).into_bound_py_any(py));
            }
            (_, _, Some(len @ 0..=SHORT)) => {
                let (key, counter) = stream.take(len as u64);
                // SAFETY: nothing else has seen the new array, and all of its elements are written.
                unsafe {
                    let array = PyArray1::<T>::new(py, len, false);
                    let slots = std::slice::from_raw_parts_mut(array.data().cast(), len);
                    backend.fill_uninit(distribution, key, counter, slots);
                    return Ok(Ok(array.into_any()));
                }
            }
            _ => EMPTY.import(py, "numpy", "empty")?.call1((size, T::get_dtype(py)))?,
        };
        let typed = array.cast::<PyArrayDyn<T>>()?;
        if !typed.is_c_contiguous() || !typed.data().is_aligned() {
            return Err(PyValueError::new_err("the output is not in C's order"));
        }
        drop(typed.try_readwrite()?);
        let filled = Next { out: typed.as_untyped(), stream, workers }.fixed(distribution);
        Ok(filled.map(|()| array.clone()))
    }
}
