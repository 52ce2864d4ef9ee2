//! The argument of `at`.

use bytemuck::cast_slice;
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyInt, PyRange};
use smallvec::smallvec;

use super::array::{as_array, view};
use super::parameter::{converted, one_by_one, whole};
use crate::engine::element::Element;
use crate::engine::operand::{Array, Shape};
use crate::engine::walk::Layout;

/// Counters in an array of some shape.
pub enum Ids {
    /// Evenly spaced along each axis.
    Grid {
        first: u64,
        strides: smallvec::SmallVec<[u64; 4]>,
        largest: u64,
    },
    /// In the caller's memory, where they are a slice of 64-bit integers.
    Borrowed(Box<Array>, usize),
    Copied(Vec<u64>),
}

impl Ids {
    pub fn read(ids: &Bound<'_, PyAny>) -> PyResult<(Self, Shape)> {
        if ids.is_exact_instance_of::<PyInt>() {
            let first = id(whole(ids)?)?;
            return Ok((Self::Grid { first, strides: smallvec![], largest: first }, smallvec![]));
        }
        if ids.is_instance_of::<PyRange>() {
            return Self::of_range(ids);
        }
        let mut array = integers(ids)?;
        let shape = Shape::from_slice(array.shape());
        let len = shape.iter().product();
        array.follow(Layout { shape: &shape, is_fortran: false });
        if len > 1
            && matches!(array.element(), Element::I64 | Element::U64)
            && let Some(bytes) = array.slice(0, len)
        {
            if array.element() == Element::I64 {
                let signed: &[i64] = cast_slice(bytes);
                // Without an early exit, this is vectorised.
                if signed.iter().fold(0, |all, id| all | id) < 0 {
                    signed.iter().try_for_each(|&signed| id(signed.into()).map(drop))?;
                }
            }
            return Ok((Self::Borrowed(Box::new(array), len), shape));
        }

        let (mut list, mut wide) = (Vec::new(), [0i128; 64]);
        list.try_reserve_exact(len).map_err(|_| PyMemoryError::new_err("too many ids"))?;
        while list.len() < len {
            let wide = &mut wide[..(len - list.len()).min(64)];
            array.load(list.len(), wide);
            if wide.iter().any(|wide| wide >> 64 != 0) {
                wide.iter().try_for_each(|&wide| id(wide).map(drop))?;
            }
            list.extend(wide.iter().map(|&wide| wide as u64));
        }
        Ok((Self::Copied(list), shape))
    }

    fn of_range(range: &Bound<'_, PyAny>) -> PyResult<(Self, Shape)> {
        let len = range.len()?;
        let end = |index: isize| if len == 0 { Ok(0) } else { id(whole(&range.get_item(index)?)?) };
        let (first, last) = (end(0)?, end(-1)?);
        let stride = whole(&range.getattr(intern!(range.py(), "step"))?)? as u64;
        Ok((
            Self::Grid { first, strides: smallvec![stride], largest: first.max(last) },
            smallvec![len],
        ))
    }

    /// In C's order. It is empty for a grid.
    pub fn list(&self) -> &[u64] {
        match self {
            Self::Grid { .. } => &[],
            Self::Borrowed(array, len) => array.slice(0, *len).map_or(&[], cast_slice),
            Self::Copied(list) => list,
        }
    }

    pub fn largest(&self) -> u64 {
        match self {
            Self::Grid { largest, .. } => *largest,
            _ => self.list().iter().copied().max().unwrap_or(0),
        }
    }
}

fn id(number: i128) -> PyResult<u64> {
    number.try_into().map_err(|_| {
        let found = if number < 0 { "negative" } else { "larger" };
        PyValueError::new_err(format!("ids must be from 0 to 2**64 - 1, but one is {found}"))
    })
}

fn integers(ids: &Bound<'_, PyAny>) -> PyResult<Array> {
    static IS_MASKED: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let (array, was_array) = (as_array(ids, None)?, ids.is_instance_of::<PyUntypedArray>());
    if was_array
        && !array.is(ids)
        && IS_MASKED.import(ids.py(), "numpy.ma", "is_masked")?.call1((ids,))?.is_truthy()?
    {
        return Err(PyValueError::new_err("an id is masked, and so has no value"));
    }
    let dtype = array.dtype();
    match dtype.kind() {
        b'i' | b'u' => view(&array).map_or_else(|| converted(&array), Ok),
        // A list of large integers, or of none, comes out as floats.
        kind if kind == b'O' || (kind == b'f' && !was_array) => {
            one_by_one(ids, |number| match whole(number) {
                Ok(whole) if !number.is_instance_of::<PyBool>() => Ok(whole),
                _ => Err(PyTypeError::new_err(format!(
                    "ids must be integers, not {}",
                    number.repr()?
                ))),
            })
        }
        b'b' => {
            Err(PyTypeError::new_err("ids must be integers; for a mask, use numpy.flatnonzero"))
        }
        _ => Err(PyTypeError::new_err(format!("ids must be integers, not {dtype}"))),
    }
}
