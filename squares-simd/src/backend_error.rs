//! A backend that cannot be had.

use core::fmt;

use crate::vector::isa::sets::InstructionSet;

/// Every backend of every target, so that one for another CPU is not reported as a typo.
const NAMES: [&str; 4] = ["avx512", "avx2", "neon", "scalar"];
/// How much of a name is kept for the message. There may be no allocator.
const KEPT_BYTES: usize = 24;

/// A backend's name is unknown, or this CPU cannot run it. The message lists those that it can.
#[derive(Clone, PartialEq, Eq)]
pub struct BackendError {
    name: [u8; KEPT_BYTES],
    name_len: usize,
    variable: Option<&'static str>,
}

impl BackendError {
    pub(crate) fn new(requested: &str) -> Self {
        let mut name = [0; KEPT_BYTES];
        name.iter_mut().zip(requested.bytes()).for_each(|(slot, byte)| *slot = byte);
        Self { name, name_len: requested.len(), variable: None }
    }

    #[cfg(feature = "std")]
    pub(crate) fn in_variable(self, variable: &'static str) -> Self {
        Self { variable: Some(variable), ..self }
    }

    fn kept_name(&self) -> &str {
        let kept = &self.name[..self.name_len.min(KEPT_BYTES)];
        // The cut may have fallen inside a character.
        kept.utf8_chunks().next().map_or("", |chunk| chunk.valid())
    }
}

impl fmt::Display for BackendError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(variable) = self.variable {
            write!(f, "{variable}: ")?;
        }
        let name = self.kept_name();
        if !NAMES.iter().any(|known| name.eq_ignore_ascii_case(known)) {
            let cut = if name.len() < self.name_len { "..." } else { "" };
            write!(f, "unknown backend `{}{cut}`", name.escape_debug())?;
        } else if cfg!(feature = "std") {
            write!(f, "backend `{name}` is not supported on this CPU")?;
        } else {
            write!(f, "backend `{name}` is not supported by the target features of this build")?;
        }
        f.write_str("; available: ")?;
        InstructionSet::available().try_for_each(|isa| write!(f, "{}, ", isa.name()))?;
        f.write_str("scalar, auto")
    }
}

/// Shows the message, because that is what `unwrap` and `?` in `main` print.
impl fmt::Debug for BackendError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "BackendError({self})")
    }
}

impl core::error::Error for BackendError {}
