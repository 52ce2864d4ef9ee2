//! Passes over a chunk of words that stays in the first-level cache.
//!
//! But for [`ziggurat`], the kernels here are loops around steps from `squares-core`, which the
//! compiler vectorises for each instruction set.

#[cfg(feature = "alloc")]
pub(super) mod alias;
pub(super) mod convert;
pub(crate) mod each;
pub(super) mod method;
mod retry;
pub(super) mod shuffle;
mod step;
mod words;
pub(super) mod ziggurat;
