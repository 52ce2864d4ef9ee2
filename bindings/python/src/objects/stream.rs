//! A key and a counter that NumPy's C code, Numba and any threads can share.

use std::ffi::{CStr, c_void};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use pyo3::prelude::*;
use pyo3::types::PyCapsule;
use squares_simd::{Distribution, Key, Standard};

const CAPSULE: &CStr = c"BitGenerator";

/// Numba takes no lock, so both are atomic, and taking counters is one addition.
#[pyclass(frozen, module = "squares_simd._native")]
pub struct Stream {
    key: AtomicU64,
    counter: AtomicU64,
    /// Since the counter was last set: where the latest lazy array ends, and how many counters it is
    /// from the start of the first to there.
    lazily_taken: Mutex<Option<(u64, u128)>>,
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

/// All of a `bitgen_t`, with nulls for whatever a later NumPy appends.
#[repr(C)]
struct Padded(BitGenerator, [usize; 16]);

// SAFETY: it points to a `Stream`, which is `Sync`.
unsafe impl Send for Padded {}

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
    pub fn current_key(&self) -> Key {
        Key::from_raw(self.key.load(Relaxed))
    }

    /// The key, and the first of `count` counters that no one else will get.
    #[inline]
    pub fn take(&self, count: u64) -> (Key, u64) {
        (self.current_key(), self.counter.fetch_add(count, Relaxed))
    }

    /// [`take`](Self::take) for counters that start at a multiple of `count`, which is not zero.
    pub fn take_aligned(&self, count: u64) -> (Key, u64) {
        let start = |counter: u64| {
            let start = counter.checked_next_multiple_of(count);
            start.filter(|start| start.checked_add(count - 1).is_some()).unwrap_or(0)
        };
        let moved = |counter: u64| Some(start(counter).wrapping_add(count));
        let before = self.counter.fetch_update(Relaxed, Relaxed, moved);
        (self.current_key(), start(before.unwrap_or_else(|counter| counter)))
    }

    /// Undoes a `take`, unless another thread has taken more since.
    pub fn give_back(&self, first: u64, count: u64) {
        _ = self.counter.compare_exchange(first.wrapping_add(count), first, Relaxed, Relaxed);
    }

    /// A capsule for a `Generator` to copy. Whoever gives it to one must keep this stream alive.
    pub fn capsule<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyCapsule>> {
        PyCapsule::new_with_value(py, Padded(self.functions(), [0; 16]), CAPSULE)
    }

    fn functions(&self) -> BitGenerator {
        BitGenerator {
            state: std::ptr::from_ref(self).cast(),
            next_uint64: next::<u64>,
            next_uint32: next::<u32>,
            next_double: next::<f64>,
            next_raw: next::<u64>,
        }
    }

    fn lazily_taken(&self) -> MutexGuard<'_, Option<(u64, u128)>> {
        self.lazily_taken.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[pymethods]
impl Stream {
    #[new]
    pub fn new(key: u64, counter: u64) -> Self {
        Self { key: key.into(), counter: counter.into(), lazily_taken: Mutex::new(None) }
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
        *self.lazily_taken() = None;
    }

    fn advance(&self, count: u64) {
        self.take(count);
        *self.lazily_taken() = None;
    }

    /// Takes a lazy array's counters. Gives the first, and whether an earlier one had any of them.
    fn reserve(&self, count: u64, is_aligned: bool) -> (u64, bool) {
        if count == 0 {
            return (self.counter(), false);
        }
        let mut taken = self.lazily_taken();
        let (_, first) = if is_aligned { self.take_aligned(count) } else { self.take(count) };
        let (end, before) = taken.unwrap_or((first, 0));
        let total = before + u128::from(first.wrapping_sub(end)) + u128::from(count);
        *taken = Some((first.wrapping_add(count), total));
        (first, total > 1 << 64)
    }

    /// Makes a `BitGenerator`'s capsule draw from this stream. A `Generator` copies the pointer, so
    /// the `BitGenerator` must keep this stream for as long as it lives.
    fn attach(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        let place = capsule.pointer_checked(Some(CAPSULE))?;
        // SAFETY: a capsule of this name points to a `bitgen_t`. A Python object never moves.
        unsafe { place.cast().write(self.functions()) };
        Ok(())
    }
}
