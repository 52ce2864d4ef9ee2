//! Choosing a backend.

use core::fmt;
use core::str::FromStr;

use crate::backend_error::BackendError;
use crate::vector::isa::sets::InstructionSet;

#[cfg(feature = "std")]
const VARIABLE: &str = "SQUARES_BACKEND";

/// A way to compute Squares that this CPU is known to be able to run.
///
/// The backends are `scalar`, `avx2`, `avx512` and `neon`, and all give the same values. Counters wrap
/// at 2⁶⁴. A fill on the calling thread allocates nothing.
///
/// Kernels are slower than a plain loop unless they are optimised. So where this crate is built with
/// `opt-level = 0`, every backend runs the loops of `scalar`.
///
/// ```
/// use squares_simd::Backend;
///
/// assert_eq!("Scalar".parse::<Backend>()?.name(), "scalar");
/// assert_eq!("auto".parse::<Backend>()?, Backend::detect());
/// assert!("avx3".parse::<Backend>().is_err());
/// # Ok::<(), squares_simd::BackendError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Backend {
    pub(crate) vector: Option<InstructionSet>,
}

impl Backend {
    /// The fastest backend of this CPU. The CPU is asked once, so this is cheap to repeat.
    #[inline]
    #[must_use]
    pub fn detect() -> Self {
        Self { vector: InstructionSet::available().next() }
    }

    /// Every backend that this CPU can run, fastest first. The last is always `scalar`.
    pub fn available() -> impl Iterator<Item = Self> {
        InstructionSet::available().map(Some).chain([None]).map(|vector| Self { vector })
    }

    /// The backend that the environment variable `SQUARES_BACKEND` names, or
    /// [`detect`](Self::detect) if it is unset or empty. Nothing else reads that variable.
    ///
    /// # Errors
    ///
    /// If the name is unknown, or this CPU cannot run that backend.
    #[cfg(feature = "std")]
    pub fn from_env() -> Result<Self, BackendError> {
        match std::env::var_os(VARIABLE).unwrap_or_default().to_string_lossy().trim() {
            "" => Ok(Self::detect()),
            name => name.parse().map_err(|error: BackendError| error.in_variable(VARIABLE)),
        }
    }

    /// The name that parses to this backend.
    #[must_use]
    pub const fn name(self) -> &'static str {
        match self.vector {
            Some(vector) => vector.name(),
            None => "scalar",
        }
    }

    /// Runs plain loops with this backend's instructions. `work` must be `#[inline(always)]`.
    #[inline(always)]
    #[allow(unreachable_code, unused_variables, reason = "a target may have no instruction set")]
    pub(crate) fn with_vectors<R>(self, work: impl FnOnce() -> R) -> R {
        self.vector.expect("only a vector backend comes here").run_closure(work)
    }
}

/// The same as [`Backend::detect`].
impl Default for Backend {
    fn default() -> Self {
        Self::detect()
    }
}

/// Reads a backend's name, or `auto` for [`Backend::detect`], in any letter case.
impl FromStr for Backend {
    type Err = BackendError;

    fn from_str(name: &str) -> Result<Self, BackendError> {
        let name = name.trim();
        if name.eq_ignore_ascii_case("auto") {
            return Ok(Self::detect());
        }
        Self::available()
            .find(|backend| name.eq_ignore_ascii_case(backend.name()))
            .ok_or_else(|| BackendError::new(name))
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Backend({})", self.name())
    }
}
