//! Filling an array: without the interpreter lock, on threads, and in slabs so that Ctrl-C is heard.

use std::sync::{Mutex, OnceLock, PoisonError};
use std::thread;

use numpy::{
    PyArrayDescrMethods, PyArrayDyn, PyArrayMethods, PyReadonlyArray1, PyUntypedArray,
    PyUntypedArrayMethods,
};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use squares_simd::{Backend, Distribution, Each, Key, Parametric};

use crate::kinds::{self, Task, Value};
use crate::stream::Stream;

/// Below this, giving up the lock could cost more than the fill.
pub const SHORT: usize = 1 << 13;
/// Values that a thread takes at a time.
const PART: usize = 1 << 16;
/// Values for each thread between two looks for a signal: some tens of milliseconds.
const SLAB: usize = 1 << 22;

/// The backend that `SQUARES_BACKEND` named when it was first needed, or else the fastest.
pub fn chosen_backend() -> PyResult<Backend> {
    static BACKEND: OnceLock<Result<Backend, String>> = OnceLock::new();
    let backend = BACKEND.get_or_init(|| Backend::from_env().map_err(|error| error.to_string()));
    backend.clone().map_err(PyValueError::new_err)
}

/// The name of the backend that computes the values.
#[pyfunction]
pub fn backend() -> PyResult<&'static str> {
    chosen_backend().map(Backend::name)
}

/// Fills `out` with the stream's next values. The stream moves only once all is checked.
#[pyfunction]
pub fn fill(
    kind: &str,
    parameters: &Bound<'_, PyTuple>,
    out: &Bound<'_, PyUntypedArray>,
    stream: &Stream,
    workers: usize,
) -> PyResult<()> {
    kinds::run(kind, parameters, element(out), Next { out, stream, workers })
}

/// Fills `out` as rows of equal length, each from one of `starts` on in steps of `stride`.
#[pyfunction]
pub fn fill_rows(
    kind: &str,
    parameters: &Bound<'_, PyTuple>,
    out: &Bound<'_, PyUntypedArray>,
    key: u64,
    starts: PyReadonlyArray1<'_, u64>,
    stride: u64,
    workers: usize,
) -> PyResult<()> {
    let rows = Rows { out, key: Key::from_raw(key), starts: starts.as_slice()?, stride, workers };
    kinds::run(kind, parameters, element(out), rows)
}

fn element(out: &Bound<'_, PyUntypedArray>) -> (u8, usize) {
    (out.dtype().kind(), out.dtype().itemsize())
}

fn with_slice<T: Value>(
    out: &Bound<'_, PyUntypedArray>,
    fill: impl FnOnce(&mut [T]) -> PyResult<()>,
) -> PyResult<()> {
    fill(out.cast::<PyArrayDyn<T>>()?.try_readwrite()?.as_slice_mut()?)
}

pub struct Next<'a, 'py> {
    pub out: &'a Bound<'py, PyUntypedArray>,
    pub stream: &'a Stream,
    pub workers: usize,
}

impl Next<'_, '_> {
    fn fill<T: Value>(
        self,
        fill: impl Fn(Backend, Key, u64, usize, &mut [T]) + Sync,
    ) -> PyResult<()> {
        let backend = chosen_backend()?;
        with_slice(self.out, |out| {
            let (key, first) = self.stream.take(out.len() as u64);
            in_parts(self.out.py(), out, self.workers, &|start, part| {
                fill(backend, key, first.wrapping_add(start as u64), start, part);
            })
        })
    }
}

impl Task for Next<'_, '_> {
    type Output = ();

    fn fixed<T: Value>(self, distribution: &dyn Distribution<T>) -> PyResult<()> {
        self.fill(|backend, key, counter, _, part| {
            backend.fill_with(distribution, key, counter, part)
        })
    }

    fn each<T: Value>(self, each: &Each<'_, impl Parametric<T>>) -> PyResult<()> {
        if self.out.len() != 0 && each.count() != Some(self.out.len()) {
            return Err(PyValueError::new_err("the parameters must be as long as the output"));
        }
        self.fill(|backend, key, counter, start, part| {
            backend.fill_each(&each.slice(start..start + part.len()), key, counter, part);
        })
    }
}

struct Rows<'a, 'py> {
    out: &'a Bound<'py, PyUntypedArray>,
    key: Key,
    starts: &'a [u64],
    stride: u64,
    workers: usize,
}

impl Task for Rows<'_, '_> {
    type Output = ();

    fn fixed<T: Value>(self, distribution: &dyn Distribution<T>) -> PyResult<()> {
        let (Self { out, key, starts, stride, workers }, backend) = (self, chosen_backend()?);
        let row_len = out.len().checked_div(starts.len()).unwrap_or(0);
        if row_len * starts.len() != out.len() {
            return Err(PyValueError::new_err("the rows must be of one length"));
        }
        let fill = |mut start: usize, mut part: &mut [T]| {
            if row_len == 1 {
                return backend.fill_at(distribution, key, &starts[start..][..part.len()], part);
            }
            while !part.is_empty() {
                let (row, column) = (start / row_len, start % row_len);
                let (piece, rest) = part.split_at_mut(part.len().min(row_len - column));
                let first = starts[row].wrapping_add(stride.wrapping_mul(column as u64));
                backend.fill_strided(distribution, key, first, stride, piece);
                (start, part) = (start + piece.len(), rest);
            }
        };
        with_slice(out, |values| in_parts(out.py(), values, workers, &fill))
    }
}

/// Calls `fill` on every part of `out`, with the index of its first element. The threads are made
/// for each slab, because a pool would not survive `fork`.
fn in_parts<T: Send>(
    py: Python<'_>,
    out: &mut [T],
    workers: usize,
    fill: &(dyn Fn(usize, &mut [T]) + Sync),
) -> PyResult<()> {
    if out.len() <= SHORT {
        fill(0, out);
        return Ok(());
    }
    let workers = workers.min(out.len() / PART).max(1);
    let slab_len = SLAB * workers.min(64);
    for (slab_start, slab) in (0..).step_by(slab_len).zip(out.chunks_mut(slab_len)) {
        let parts = Mutex::new((slab_start..).step_by(PART).zip(slab.chunks_mut(PART)));
        let next = || parts.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = || std::iter::from_fn(next).for_each(|(start, part)| fill(start, part));
        py.detach(|| {
            thread::scope(|scope| {
                // A thread that cannot be had leaves its share to the others.
                (1..workers).for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
                work();
            });
        });
        py.check_signals()?;
    }
    Ok(())
}
