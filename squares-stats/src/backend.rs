//! The backend that makes the values under test.

use std::sync::LazyLock;

use squares_simd::Backend;

/// The user's to choose: to tell a kernel's fault from the definition's, and because on some Intel
/// CPUs AVX-512 lowers the clock for a suite too.
pub static BACKEND: LazyLock<Backend> =
    LazyLock::new(|| Backend::from_env().unwrap_or_else(|error| panic!("{error}")));
