//! Counters that the caller chose: the ids of `at`, or those that an index picks from a lazy array.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use squares_float_guard::with_default;
use squares_simd::{Key, Permutation};

use super::draw::{Call, Origin};
use super::method::Method;
use crate::arguments::array::Output;
use crate::arguments::ids::Ids;
use crate::arguments::shape::{shape_of, written};
use crate::engine::counters::{self, Counters};
use crate::engine::element::Element;
use crate::engine::operand::Shape;
use crate::engine::parts::{Workers, in_parts, workers_of};
use crate::engine::refusal::{Cause, Stop};
use crate::engine::walk::Layout;

#[pyclass(frozen, module = "squares_simd._native")]
pub struct Selection {
    key: Key,
    workers: Workers,
    ids: Ids,
    shape: Shape,
}

impl Selection {
    pub fn of(key: Key, workers: Workers, ids: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ids::read(ids).map(|(ids, shape)| Self { key, workers, ids, shape })
    }
}

#[pymethods]
impl Selection {
    #[new]
    fn new(key: u64, workers: isize, ids: &Bound<'_, PyAny>) -> PyResult<Self> {
        Self::of(Key::from_raw(key), workers_of(workers), ids)
    }

    /// Counters that are evenly spaced along each axis, and wrap.
    #[staticmethod]
    fn grid(
        key: u64,
        workers: isize,
        first: u64,
        shape: &Bound<'_, PyTuple>,
        strides: &Bound<'_, PyTuple>,
    ) -> PyResult<Self> {
        let strides =
            strides.iter_borrowed().map(|stride| stride.extract()).collect::<PyResult<_>>()?;
        let (ids, shape) = (Ids::Grid { first, strides, largest: u64::MAX }, shape_of(shape)?);
        Ok(Self { key: Key::from_raw(key), workers: workers_of(workers), ids, shape })
    }

    /// The values of a method at these counters, or a row of values for each.
    fn draw<'py>(
        &self,
        method: &Method,
        parameters: &Bound<'py, PyTuple>,
        size: Option<&Bound<'py, PyAny>>,
        dtype: &Bound<'py, PyAny>,
        out: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        with_default(|| Call { method, parameters, size, dtype, out }.draw(self))
    }

    /// The rows of a method at these counters.
    fn draw_rows<'py>(
        &self,
        method: &Method,
        parameters: &Bound<'py, PyTuple>,
        size: Option<&Bound<'py, PyAny>>,
        dtype: &Bound<'py, PyAny>,
        out: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        with_default(|| Call { method, parameters, size, dtype, out }.draw_rows(self))
    }

    /// Where each id stands in the shuffle of `range(n)` that starts at counter `first`.
    fn positions<'py>(&self, py: Python<'py>, n: u64, first: u64) -> PyResult<Bound<'py, PyAny>> {
        let mut output = Output::new(&self.shape, numpy::dtype::<i64>(py), Element::I64)?;
        let (layout, mut spare) = (Layout { shape: &self.shape, is_fortran: false }, Vec::new());
        let len = self.shape.iter().product();
        if len == 0 {
            return Ok(output.array.into_any());
        }
        let (values, order) = (self.take(layout, len, None, &mut spare), Permutation::new(n).ok());
        let work = |range: std::ops::Range<usize>, out: &mut [u8]| {
            let out = bytemuck::cast_slice_mut(out);
            values.list(range.start, out);
            for (index, slot) in range.zip(out) {
                let position = order.and_then(|order| order.inverse(self.key, first / n, *slot));
                *slot = position.ok_or_else(|| Cause::Value("").at(index))?;
            }
            Ok(())
        };
        match in_parts(py, self.workers, len, output.bytes(), &work) {
            Ok(()) => Ok(output.array.into_any()),
            Err(Stop::Interrupted(error)) => Err(*error),
            Err(Stop::Refused(_)) => Err(PyValueError::new_err(format!(
                "a value is not in the permutation of range({n})"
            ))),
        }
    }
}

impl Origin for Selection {
    fn workers(&self) -> Workers {
        self.workers
    }

    fn is_strict(&self) -> bool {
        false
    }

    fn shape(&self, size: Option<Shape>) -> PyResult<Option<Shape>> {
        let Some(size) = size else { return Ok(Some(Shape::from_slice(&self.shape))) };
        let Some(row) = size.strip_prefix(&self.shape[..]) else {
            let (size, ids) = (written(&size), written(&self.shape));
            let message = format!("size {size} must start with the shape of the ids, {ids}");
            return Err(PyValueError::new_err(message));
        };
        let row_len = row.iter().fold(1u64, |count, &len| count.saturating_mul(len as u64));
        if row_len > 1 && (u128::from(self.ids.largest()) + 1) * u128::from(row_len) > 1 << 64 {
            return Err(PyValueError::new_err(format!(
                "row {} of {row_len} values lies beyond the 2**64 counters, where two ids could \
                 share their values; draw each column from a child of its own",
                self.ids.largest()
            )));
        }
        Ok(Some(size))
    }

    fn take<'a>(
        &'a self,
        layout: Layout<'_>,
        len: usize,
        out: Option<&Output<'_>>,
        spare: &'a mut Vec<u64>,
    ) -> Counters<'a> {
        let (key, own) = (self.key, Layout { shape: &self.shape, is_fortran: false });
        let row_len = layout.shape[own.shape.len()..].iter().product::<usize>() as u64;
        let grid = |strides: &[u64]| {
            layout.walk(|axis| match axis < own.shape.len() {
                true => strides.get(axis).map_or(0, |stride| stride.wrapping_mul(row_len)),
                false => layout.elements_after(axis),
            })
        };
        let list = match (&self.ids, out) {
            (Ids::Grid { first, strides, .. }, _) => {
                return Counters {
                    key,
                    first: first.wrapping_mul(row_len),
                    grid: grid(strides),
                    ids: None,
                };
            }
            (Ids::Borrowed(array, _), Some(out)) if out.overlaps(array) => {
                spare.extend_from_slice(self.ids.list());
                spare
            }
            _ => self.ids.list(),
        };
        debug_assert_eq!(list.len() as u64 * row_len, len as u64);
        let walk =
            layout.walk(|axis| if axis < own.shape.len() { own.elements_after(axis) } else { 0 });
        Counters {
            key,
            first: 0,
            grid: grid(&[]),
            ids: Some(counters::Ids { list, walk, row_len }),
        }
    }

    fn give_back(&self, _: u64, _: usize) {}
}
