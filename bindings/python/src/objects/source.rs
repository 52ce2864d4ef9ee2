//! What a `Generator` draws from: the next counters of a stream, on some threads.

use std::mem::transmute;
use std::ptr::null_mut;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyCapsule, PyTuple, PyType};
use pyo3::{ffi, intern};
use squares_float_guard::with_default;

use super::draw::{Call, Origin};
use super::keys::child;
use super::method::Method;
use super::selection::Selection;
use super::shuffles::Shuffler;
use super::stream::Stream;
use super::weights::with_probabilities;
use crate::arguments::array::{NumpyArray, Output};
use crate::engine::counters::Counters;
use crate::engine::operand::Shape;
use crate::engine::parts::{Workers, workers_of};
use crate::engine::walk::Layout;

#[pyclass(frozen, module = "squares_simd._native")]
pub struct Source {
    #[pyo3(get)]
    stream: Py<Stream>,
    #[pyo3(get)]
    workers: isize,
    #[pyo3(get)]
    edition: u8,
    /// What the key was made from, for a bit generator that is made later.
    #[pyo3(get)]
    seed: Option<Py<PyAny>>,
}

impl Source {
    fn shuffler<'py>(&self, py: Python<'py>) -> Shuffler<'_, 'py> {
        Shuffler { py, stream: self.stream.get(), workers: workers_of(self.workers) }
    }
}

#[pymethods]
impl Source {
    #[new]
    #[pyo3(signature = (stream, workers, edition, seed = None))]
    fn new(stream: Py<Stream>, workers: isize, edition: u8, seed: Option<Py<PyAny>>) -> Self {
        Self { stream, workers, edition, seed }
    }

    /// This and `lock` are all that NumPy's `Generator` takes from a bit generator.
    #[getter]
    fn capsule<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyCapsule>> {
        self.stream.get().capsule(py)
    }

    /// A new lock.
    #[getter]
    fn lock<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        static LOCK: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        LOCK.import(py, "_thread", "RLock")?.call0()
    }

    /// The source at counter 0 of a key below this one's.
    fn child(&self, first: &Bound<'_, PyAny>, rest: &Bound<'_, PyTuple>) -> PyResult<Self> {
        let key = child(self.stream.get().current_key(), first)?;
        let key = rest.iter_borrowed().try_fold(key, |key, step| child(key, &step))?;
        Ok(Self::new(
            Py::new(first.py(), Stream::new(key.get(), 0))?,
            self.workers,
            self.edition,
            None,
        ))
    }

    /// A new generator of a subclass of NumPy's, for which this stands in as the bit generator.
    /// Through the types' slots, that takes half as long as it does from Python.
    fn generator<'py>(
        this: &Bound<'py, Self>,
        cls: &Bound<'py, PyType>,
    ) -> PyResult<Bound<'py, PyAny>> {
        static NUMPYS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
        let py = this.py();
        let (numpys, arguments) =
            (NUMPYS.import(py, "numpy.random", "Generator")?, PyTuple::new(py, [this])?);
        // SAFETY: it compares two live types.
        if unsafe { ffi::PyType_IsSubtype(cls.as_type_ptr(), numpys.as_type_ptr()) } == 0 {
            return Err(PyTypeError::new_err("the class must be a Generator"));
        }
        // SAFETY: NumPy's type has both slots, whose types these are, and they serve its subclasses.
        let generator = unsafe {
            let new: ffi::newfunc =
                transmute(ffi::PyType_GetSlot(numpys.as_type_ptr(), ffi::Py_tp_new));
            let init: ffi::initproc =
                transmute(ffi::PyType_GetSlot(numpys.as_type_ptr(), ffi::Py_tp_init));
            let generator = new(cls.as_type_ptr(), arguments.as_ptr(), null_mut());
            let generator = Bound::from_owned_ptr_or_err(py, generator)?;
            if init(generator.as_ptr(), arguments.as_ptr(), null_mut()) < 0 {
                return Err(PyErr::fetch(py));
            }
            generator
        };
        generator.setattr(intern!(py, "_source"), this)?;
        Ok(generator)
    }

    fn at(&self, ids: &Bound<'_, PyAny>) -> PyResult<Selection> {
        Selection::of(self.stream.get().current_key(), workers_of(self.workers), ids)
    }

    /// The next values of a method.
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

    /// The next rows of a method.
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

    /// The next shuffle of `range(n)`.
    fn permutation<'py>(&self, n: &Bound<'py, PyAny>) -> PyResult<NumpyArray<'py>> {
        self.shuffler(n.py()).permutation(n)
    }

    /// A sample of `range(population)` without replacement.
    fn sample<'py>(
        &self,
        population: &Bound<'py, PyAny>,
        size: &Bound<'py, PyAny>,
    ) -> PyResult<NumpyArray<'py>> {
        self.shuffler(size.py()).sample(population, size)
    }

    /// A sample of `range(population)` without replacement, for `p` or a method's weights.
    fn weighted_sample<'py>(
        &self,
        p: &Bound<'py, PyAny>,
        population: &Bound<'py, PyAny>,
        size: &Bound<'py, PyAny>,
    ) -> PyResult<NumpyArray<'py>> {
        let sample = |weights: &[f64]| self.shuffler(p.py()).weighted_sample(weights, size);
        with_default(|| match p.cast::<Method>() {
            Ok(method) => sample(method.get().table_weights()),
            Err(_) => with_probabilities(p, population, sample),
        })
    }

    /// Shuffles each slice along an axis, with a counter for each item.
    fn shuffle_slices(&self, array: &NumpyArray<'_>, axis: usize) -> PyResult<()> {
        self.shuffler(array.py()).slices(array, axis)
    }

    /// Puts arrays of one shape in the order of the next shuffle.
    fn shuffle(&self, arrays: Vec<NumpyArray<'_>>, axis: usize, may_copy: bool) -> PyResult<()> {
        arrays
            .first()
            .map_or(Ok(()), |first| self.shuffler(first.py()).arrays(&arrays, axis, may_copy))
    }

    /// Shuffles a list, or an array in memory of NumPy's own, and says whether `x` was one.
    fn shuffle_plain(&self, x: &Bound<'_, PyAny>, axis: &Bound<'_, PyAny>) -> PyResult<bool> {
        self.shuffler(x.py()).plain(x, axis)
    }
}

impl Origin for Source {
    #[inline]
    fn workers(&self) -> Workers {
        workers_of(self.workers)
    }

    #[inline]
    fn is_strict(&self) -> bool {
        self.edition == 1
    }

    #[inline]
    fn shape(&self, size: Option<Shape>) -> PyResult<Option<Shape>> {
        Ok(size)
    }

    #[inline]
    fn take<'a>(
        &'a self,
        layout: Layout<'_>,
        len: usize,
        _: Option<&Output<'_>>,
        _: &'a mut Vec<u64>,
    ) -> Counters<'a> {
        let (key, first) = self.stream.get().take(len as u64);
        Counters { key, first, grid: layout.indexes(), ids: None }
    }

    fn give_back(&self, first: u64, len: usize) {
        self.stream.get().give_back(first, len as u64);
    }
}
