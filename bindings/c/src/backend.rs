//! The process's backend.

use std::ffi::{CString, c_char};
use std::ptr;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use squares_simd::{Backend, BackendError};

use crate::pointers::text;
use crate::status::{Outcome, SQUARES_BAD_BACKEND, Status, guarded, refuse};

static AVAILABLE: LazyLock<Vec<(Backend, CString)>> = LazyLock::new(|| {
    let named = |backend: Backend| (backend, CString::new(backend.name()).unwrap_or_default());
    Backend::available().map(named).collect()
});
/// An index into [`AVAILABLE`], or past its end until a backend is needed.
static CHOSEN: AtomicUsize = AtomicUsize::new(usize::MAX);

/// The backend that fills use: the one chosen below, or else the one that the environment variable
/// `SQUARES_BACKEND` names, or else the fastest. If the variable names none that can run, the text
/// is empty and fills are refused. The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn squares_backend() -> *const c_char {
    chosen().map_or(c"", |(_, name)| name).as_ptr()
}

/// The backends that this CPU can run, from the fastest at index 0. It is null past the last.
#[unsafe(no_mangle)]
pub extern "C" fn squares_available_backend(index: usize) -> *const c_char {
    AVAILABLE.get(index).map_or(ptr::null(), |(_, name)| name.as_ptr())
}

/// Chooses the backend for all threads: "avx512", "avx2", "neon", "scalar" or "auto". That changes
/// no value, so fills may be running.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_set_backend(name: *const c_char) -> Status {
    guarded(|| {
        // SAFETY: the header's contract.
        CHOSEN.store(index_of(unsafe { text("name", name) }?.parse())?, Relaxed);
        Ok(())
    })
}

#[inline]
pub(crate) fn chosen() -> Outcome<&'static (Backend, CString)> {
    if let Some(chosen) = AVAILABLE.get(CHOSEN.load(Relaxed)) {
        return Ok(chosen);
    }
    let index = index_of(Backend::from_env())?;
    // Another thread's choice in the meantime stands.
    _ = CHOSEN.compare_exchange(usize::MAX, index, Relaxed, Relaxed);
    Ok(&AVAILABLE[index])
}

fn index_of(backend: Result<Backend, BackendError>) -> Outcome<usize> {
    let backend = backend.map_err(|error| refuse(SQUARES_BAD_BACKEND, error))?;
    Ok(AVAILABLE.iter().position(|(available, _)| *available == backend).unwrap_or(0))
}
