//! Permutations, samples without replacement, and shuffles in place.

use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyList;
use smallvec::SmallVec;
use squares_simd::{Distribution, Key, Permutation, Standard};

use super::stream::Stream;
use crate::arguments::array::{NumpyArray, Output, data, is_numpys_own, is_writable};
use crate::arguments::parameter::whole;
use crate::arguments::shape::shape_of;
use crate::engine::chosen_backend;
use crate::engine::element::Element;
use crate::engine::parts::{SHORT, Workers, in_parts};
use crate::engine::refusal::Stop;
use crate::engine::shuffle::{Order, Rows};
use crate::engine::slices::Slices;
use crate::engine::weighted_sample;

pub struct Shuffler<'a, 'py> {
    pub py: Python<'py>,
    pub stream: &'a Stream,
    pub workers: Workers,
}

const TOO_LARGE: &str = "Cannot take a larger sample than population when replace is False";

fn permutation_of(n: u64) -> PyResult<Permutation> {
    Permutation::new(n).map_err(|_| PyValueError::new_err("at most 2**63 items can be shuffled"))
}

fn length_along(array: &NumpyArray<'_>, axis: usize) -> PyResult<usize> {
    let len = array.shape().get(axis).copied().filter(|_| is_writable(array));
    len.ok_or_else(|| PyValueError::new_err("the array is read-only, or has no such axis"))
}

impl<'py> Shuffler<'_, 'py> {
    pub fn permutation(&self, n: &Bound<'py, PyAny>) -> PyResult<NumpyArray<'py>> {
        let n = whole(n)?.max(0).try_into().unwrap_or(usize::MAX);
        let output = self.indexes(&[n])?;
        if n == 0 { Ok(output.array) } else { self.filled(output, n, self.next_order(n)?) }
    }

    /// The start of a shuffle whose key is seeded by the next word.
    pub fn sample(
        &self,
        population: &Bound<'py, PyAny>,
        size: &Bound<'py, PyAny>,
    ) -> PyResult<NumpyArray<'py>> {
        let (population, shape) = (whole(population)?, shape_of(size)?);
        let len = shape.iter().fold(1usize, |count, &len| count.saturating_mul(len));
        if len as i128 > population {
            return Err(PyValueError::new_err(TOO_LARGE));
        }
        let output = self.indexes(&shape)?;
        if len == 0 {
            return Ok(output.array);
        }
        let permutation = permutation_of(population.try_into().unwrap_or(u64::MAX))?;
        let (backend, key) = (chosen_backend()?, self.next_key());
        self.filled(output, len, Order { permutation, backend, key, first: 0 })
    }

    /// The first arrivals, under a key that is seeded by the next word.
    pub fn weighted_sample(
        &self,
        weights: &[f64],
        size: &Bound<'py, PyAny>,
    ) -> PyResult<NumpyArray<'py>> {
        let shape = shape_of(size)?;
        let len = shape.iter().fold(1usize, |count, &len| count.saturating_mul(len));
        if len > weights.len() {
            return Err(PyValueError::new_err(TOO_LARGE));
        }
        if weights.iter().filter(|&&weight| weight > 0.0).take(len).count() < len {
            return Err(PyValueError::new_err("Fewer non-zero entries in p than size"));
        }
        let mut output = self.indexes(&shape)?;
        if len > 0 {
            let (backend, key) = (chosen_backend()?, self.next_key());
            let out = bytemuck::cast_slice_mut(output.bytes());
            let mut fill = || weighted_sample::fill(weights, backend, key, out);
            if weights.len() <= SHORT { fill() } else { self.py.detach(fill) }
        }
        Ok(output.array)
    }

    pub fn slices(&self, array: &NumpyArray<'_>, axis: usize) -> PyResult<()> {
        length_along(array, axis)?;
        if array.is_empty() {
            return Ok(());
        }
        let (dtype, axes) = (array.dtype(), (array.shape(), array.strides()));
        // SAFETY: all is the array's own. It is writable, and the caller keeps it alive.
        let slices =
            unsafe { Slices::new(data(array), axes, axis, dtype.itemsize(), dtype.has_object()) };
        slices.shuffle(
            self.py,
            chosen_backend()?,
            self.stream.take(array.len() as u64),
            self.workers,
        )
    }

    pub fn plain(&self, x: &Bound<'_, PyAny>, axis: &Bound<'_, PyAny>) -> PyResult<bool> {
        match (x.cast_exact::<PyList>(), x.cast_exact::<PyUntypedArray>(), axis.extract()) {
            (Ok(list), _, Ok(0)) => self.list(list)?,
            (_, Ok(array), Ok(axis))
                if axis < array.ndim() && is_writable(array) && is_numpys_own(array) =>
            {
                self.arrays(std::slice::from_ref(array), axis, true)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub fn arrays(&self, arrays: &[NumpyArray<'_>], axis: usize, may_copy: bool) -> PyResult<()> {
        let mut order = None;
        for array in arrays {
            let len = length_along(array, axis)?;
            if len == 0 {
                break;
            }
            let order = *order.insert(order.map_or_else(|| self.next_order(len), Ok)?);
            let (dtype, axes) = (array.dtype(), (array.shape(), array.strides()));
            // An interruption would part a mask from its data.
            let runs_alone = dtype.has_object() || arrays.len() > 1;
            // SAFETY: all is the array's own. It is writable, and the caller keeps it alive.
            let rows = unsafe { Rows::new(data(array), axes, axis, dtype.itemsize(), runs_alone) };
            rows.shuffle(self.py, order, self.workers, may_copy)?;
        }
        Ok(())
    }

    fn list(&self, list: &Bound<'_, PyList>) -> PyResult<()> {
        // An item is always here or in the list, so none is freed, and no code of the caller's runs.
        let mut items: SmallVec<[_; 16]> = list.iter().map(Some).collect();
        let mut result = Ok(());
        if !items.is_empty() {
            self.next_order(items.len())?.visit(0..items.len(), |start, indexes| {
                let items = &mut items[..];
                let put = |(place, &index)| match items[index as usize].take() {
                    Some(item) => list.set_item(place, item),
                    None => Ok(()),
                };
                if result.is_ok() {
                    result = (start..).zip(indexes).try_for_each(put);
                }
            });
        }
        result
    }

    fn next_key(&self) -> Key {
        let (key, counter) = self.stream.take(1);
        Key::from_seed(Standard.at(key, counter))
    }

    fn next_order(&self, n: usize) -> PyResult<Order> {
        let (permutation, backend) = (permutation_of(n as u64)?, chosen_backend()?);
        let (key, first) = self.stream.take_aligned(n as u64);
        Ok(Order { permutation, backend, key, first })
    }

    fn indexes(&self, shape: &[usize]) -> PyResult<Output<'py>> {
        Output::new(shape, numpy::dtype::<i64>(self.py), Element::I64)
    }

    fn filled(
        &self,
        mut output: Output<'py>,
        len: usize,
        order: Order,
    ) -> PyResult<NumpyArray<'py>> {
        let work = |range: std::ops::Range<usize>, out: &mut [u8]| {
            order.fill(range.start, bytemuck::cast_slice_mut(out));
            Ok(())
        };
        match in_parts(self.py, self.workers, len, output.bytes(), &work) {
            Err(Stop::Interrupted(error)) => Err(*error),
            _ => Ok(output.array),
        }
    }
}
