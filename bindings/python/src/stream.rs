//! A key and a counter that NumPy's C code, Numba and any threads can share.

use std::ffi::c_void;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use squares_simd::{Distribution, Key, Standard};

/// Numba takes no lock, so both are atomic, and taking counters is one addition.
#[pyclass(frozen, module = "squares_simd._native")]
pub struct Stream {
    key: AtomicU64,
    counter: AtomicU64,
}

/// The start of NumPy's `bitgen_t`.
#[repr(C)]
struct BitGenerator {
    state: *const c_void,
    next_uint64: unsafe extern "C" fn(*const c_void) -> u64,
    next_uint32: unsafe extern "C" fn(*const c_void) -> u32,
    next_double: unsafe extern "C" fn(*const c_void) -> f64,
    next_raw: unsafe extern "C" fn(*const c_void) -> u64,
}

/// # Safety
///
/// `state` must point to a live `Stream`.
unsafe extern "C" fn next<T>(state: *const c_void) -> T
where
    Standard: Distribution<T>,
{
    // SAFETY: the caller vouches for the pointer.
    let (key, counter) = unsafe { &*state.cast::<Stream>() }.take(1);
    Standard.at(key, counter)
}

impl Stream {
    /// The key, and the first of `count` counters that no one else will get.
    pub fn take(&self, count: u64) -> (Key, u64) {
        (Key::from_raw(self.key.load(Relaxed)), self.counter.fetch_add(count, Relaxed))
    }
}

#[pymethods]
impl Stream {
    #[new]
    fn new(key: u64, counter: u64) -> Self {
        Self { key: key.into(), counter: counter.into() }
    }

    #[getter]
    fn key(&self) -> u64 {
        self.key.load(Relaxed)
    }

    #[getter]
    fn counter(&self) -> u64 {
        self.counter.load(Relaxed)
    }

    fn seek(&self, key: u64, counter: u64) {
        self.key.store(key, Relaxed);
        self.counter.store(counter, Relaxed);
    }

    /// Takes `count` counters, and returns the first.
    fn reserve(&self, count: u64) -> u64 {
        self.take(count).1
    }

    /// Takes the next `count` counters that start at a multiple of `count`, and returns the first.
    fn reserve_aligned(&self, count: u64) -> u64 {
        let start = |counter: u64| {
            let start = counter.checked_next_multiple_of(count);
            start.filter(|start| start.checked_add(count - 1).is_some()).unwrap_or(0)
        };
        let moved = |counter: u64| Some(start(counter).wrapping_add(count));
        start(self.counter.fetch_update(Relaxed, Relaxed, moved).unwrap_or_else(|counter| counter))
    }

    /// Makes a `BitGenerator`'s capsule draw from this stream. A `Generator` copies the pointer, so
    /// the `BitGenerator` must keep this stream for as long as it lives.
    fn attach(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        let functions = BitGenerator {
            state: std::ptr::from_ref(self).cast(),
            next_uint64: next::<u64>,
            next_uint32: next::<u32>,
            next_double: next::<f64>,
            next_raw: next::<u64>,
        };
        let place = capsule.pointer_checked(Some(c"BitGenerator"))?;
        // SAFETY: a capsule of this name points to a `bitgen_t`. A Python object never moves.
        unsafe { place.cast().write(functions) };
        Ok(())
    }
}
