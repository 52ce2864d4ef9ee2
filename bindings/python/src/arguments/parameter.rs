//! A distribution's parameters. As in NumPy, an array is converted only if nothing is lost, and
//! anything else as it goes.

use numpy::npyffi::NpyTypes;
use numpy::{PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyFloat, PyInt, PySlice, PyString, PyTuple};

use super::array::{Dtype, NumpyArray, Output, as_array, is_scalar_of, view};
use crate::engine::fill::Role;
use crate::engine::operand::{Array, Operand};

/// Reads a parameter. One that shares memory with `out` is copied.
#[inline(always)]
pub fn read(
    parameter: &Bound<'_, PyAny>,
    role: Role,
    out: Option<&Output<'_>>,
) -> PyResult<Operand> {
    let is_real = matches!(role, Role::Float | Role::Double);
    if is_real && parameter.is_exact_instance_of::<PyFloat>() {
        return parameter.extract().map(Operand::Real);
    }
    read_any(parameter, role, out)
}

fn read_any(
    parameter: &Bound<'_, PyAny>,
    role: Role,
    out: Option<&Output<'_>>,
) -> PyResult<Operand> {
    let is_real = matches!(role, Role::Float | Role::Double);
    let is_integer = || is_scalar_of(parameter, NpyTypes::PyIntegerArrType_Type);
    let is_float = || is_scalar_of(parameter, NpyTypes::PyFloatingArrType_Type);
    if parameter.is_instance_of::<PyInt>() || is_integer() || (is_real && is_float()) {
        return Ok(match role {
            Role::Float | Role::Double => Operand::Real(parameter.extract()?),
            Role::Count => Operand::Whole(parameter.extract::<i64>()?.into()),
            Role::Bound => Operand::Whole(whole(parameter)?),
        });
    }
    if role == Role::Bound && (parameter.is_instance_of::<PyFloat>() || is_float()) {
        return truncated(parameter).map(Operand::Whole);
    }
    Ok(Operand::Array(Box::new(read_array(parameter, role, out)?)))
}

/// An integer. One beyond every range of NumPy's becomes the largest of its sign.
#[inline]
pub fn whole(number: &Bound<'_, PyAny>) -> PyResult<i128> {
    match number.extract::<i64>() {
        Ok(number) => Ok(number.into()),
        Err(error) if error.is_instance_of::<PyTypeError>(number.py()) => Err(error),
        Err(_) => (number.extract::<i128>())
            .or_else(|_| Ok(if number.lt(0)? { i128::MIN } else { i128::MAX })),
    }
}

fn truncated(number: &Bound<'_, PyAny>) -> PyResult<i128> {
    whole(&number.py().get_type::<PyInt>().call1((number,))?)
}

/// Converts each element by itself, for integers that no type of NumPy's holds.
pub fn one_by_one(
    numbers: &Bound<'_, PyAny>,
    convert: fn(&Bound<'_, PyAny>) -> PyResult<i128>,
) -> PyResult<Array> {
    let py = numbers.py();
    let objects = as_array(numbers, Some(PyArrayDescr::object(py)))?;
    let shape = objects.shape().to_vec();
    let each = objects.getattr(intern!(py, "flat"))?.try_iter()?;
    Ok(Array::of_wholes(each.map(|number| convert(&number?)).collect::<PyResult<_>>()?, &shape))
}

fn read_array(
    parameter: &Bound<'_, PyAny>,
    role: Role,
    out: Option<&Output<'_>>,
) -> PyResult<Array> {
    let py = parameter.py();
    let wanted = || match role {
        Role::Float | Role::Double => Some(numpy::dtype::<f64>(py)),
        Role::Count => Some(numpy::dtype::<i64>(py)),
        Role::Bound => None,
    };
    let is_text = parameter.is_instance_of::<PyString>() || parameter.is_instance_of::<PyBytes>();
    let (array, was_array) = match parameter.cast::<PyUntypedArray>() {
        Ok(array) => (unmasked(array)?.clone(), true),
        Err(_) if role != Role::Bound && (parameter.is_none() || is_text) => {
            let found = parameter.repr()?;
            let message = format!("a parameter must be a number or an array, not {found}");
            return Err(PyTypeError::new_err(message));
        }
        Err(_) => (as_array(parameter, wanted())?, false),
    };

    let dtype = array.dtype();
    match (role, dtype.kind()) {
        (_, b'b' | b'i' | b'u') | (Role::Float | Role::Double, b'f' | b'O') => {}
        // A list of large integers may have been rounded to these.
        (Role::Bound, b'f') if was_array && dtype.itemsize() <= 8 => {}
        (Role::Bound, _) => return one_by_one(parameter, truncated),
        _ => {
            let numbers = if role == Role::Count { "integers" } else { "real numbers" };
            let message = format!("a parameter must be an array of {numbers}, not of {dtype}");
            return Err(PyTypeError::new_err(message));
        }
    }
    match view(&array) {
        Some(view) if !out.is_some_and(|out| out.overlaps(&view)) => Ok(view),
        _ => converted(&array),
    }
}

/// A masked scalar has no value, though its memory holds one.
fn unmasked<'a, 'py>(array: &'a NumpyArray<'py>) -> PyResult<&'a NumpyArray<'py>> {
    static IS_MASKED: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    if array.ndim() == 0
        && !array.get_type().is(array.py().get_type::<PyUntypedArray>())
        && IS_MASKED.import(array.py(), "numpy.ma", "is_masked")?.call1((array,))?.is_truthy()?
    {
        return Err(PyValueError::new_err("a parameter is masked, and so has no value"));
    }
    Ok(array)
}

/// A copy that the engine can read. Along an axis that was broadcast, it is broadcast again.
pub fn converted(array: &NumpyArray<'_>) -> PyResult<Array> {
    static BROADCAST_TO: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let (py, dtype) = (array.py(), array.dtype());
    let readable: Dtype<'_> = match (dtype.kind(), dtype.itemsize()) {
        (b'b' | b'i' | b'u', _) | (b'f', 4) => {
            dtype.call_method1(intern!(py, "newbyteorder"), ("=",))?.cast_into()?
        }
        _ => numpy::dtype::<f64>(py),
    };
    let plain = as_array(array, None)?;
    let copy = |array: &Bound<'_, PyAny>| {
        Ok::<_, PyErr>(array.call_method1(intern!(py, "astype"), (&readable,))?.unbind())
    };
    let copied = if plain.strides().contains(&0) {
        let once =
            |&stride: &isize| PySlice::new(py, 0, if stride == 0 { 1 } else { isize::MAX }, 1);
        let distinct = plain.get_item(PyTuple::new(py, plain.strides().iter().map(once))?)?;
        let broadcast_to = BROADCAST_TO.import(py, "numpy", "broadcast_to")?;
        broadcast_to.call1((copy(&distinct)?, plain.shape()))?
    } else {
        copy(&plain)?.into_bound(py)
    };
    view(copied.cast()?).ok_or_else(|| PyTypeError::new_err(format!("cannot read {dtype}")))
}
