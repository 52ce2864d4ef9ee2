//! `size`, and broadcasting.

use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyTuple};
use smallvec::smallvec;

use crate::engine::operand::Shape;

/// From an integer, or any iterable of them.
#[inline]
pub fn shape_of(size: &Bound<'_, PyAny>) -> PyResult<Shape> {
    if size.is_exact_instance_of::<PyInt>() {
        return Ok(Shape::from_buf_and_len([length(size)?, 0, 0, 0], 1));
    }
    shape_of_any(size)
}

fn shape_of_any(size: &Bound<'_, PyAny>) -> PyResult<Shape> {
    let mut shape = Shape::new();
    if let Ok(lengths) = size.cast::<PyTuple>() {
        for each in lengths.iter_borrowed() {
            shape.push(length(&each)?);
        }
        return Ok(shape);
    }
    match length(size) {
        Err(error) if error.is_instance_of::<PyTypeError>(size.py()) => {
            size.try_iter().map_err(|_| error)?.map(|each| length(&each?)).collect()
        }
        length => Ok(smallvec![length?]),
    }
}

#[inline]
fn length(number: &Bound<'_, PyAny>) -> PyResult<usize> {
    number.extract().or_else(|error: PyErr| {
        if !error.is_instance_of::<PyOverflowError>(number.py()) {
            return Err(error);
        }
        Err(PyValueError::new_err(if number.lt(0)? {
            "negative dimensions are not allowed"
        } else {
            "an axis needs 2**64 counters or more"
        }))
    })
}

/// The shape that parameters of these shapes make together. It must broadcast to `size`.
pub fn broadcast<'a>(
    shapes: impl Iterator<Item = &'a [usize]>,
    size: Option<&[usize]>,
) -> PyResult<Shape> {
    let mut together = Shape::new();
    for shape in shapes {
        together = joined(&together, shape).ok_or_else(|| {
            let (a, b) = (written(&together), written(shape));
            PyValueError::new_err(format!("parameters of shapes {a} and {b} do not broadcast"))
        })?;
    }
    match size {
        Some(size) if joined(&together, size).is_none_or(|both| both[..] != *size) => {
            let (together, size) = (written(&together), written(size));
            let message = format!("the parameters' shape {together} does not broadcast to {size}");
            Err(PyValueError::new_err(message))
        }
        _ => Ok(together),
    }
}

fn joined(a: &[usize], b: &[usize]) -> Option<Shape> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut both = Shape::from_slice(long);
    for (length, &other) in both.iter_mut().rev().zip(short.iter().rev()) {
        if *length == 1 {
            *length = other;
        } else if other != 1 && other != *length {
            return None;
        }
    }
    Some(both)
}

/// As Python writes it.
pub fn written(shape: &[usize]) -> String {
    let lengths: Vec<String> = shape.iter().map(usize::to_string).collect();
    format!("({}{})", lengths.join(", "), if shape.len() == 1 { "," } else { "" })
}

/// The shape of the result of a call with this `size`, and parameters of these shapes.
#[pyfunction]
pub fn result_shape<'py>(
    py: Python<'py>,
    shapes: Vec<Vec<usize>>,
    size: Option<&Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyTuple>> {
    let size = size.map(shape_of).transpose()?;
    let together = broadcast(shapes.iter().map(Vec::as_slice), size.as_deref())?;
    PyTuple::new(py, size.unwrap_or(together))
}
