//! Passes over a chunk of words that stays in the first-level cache.
//!
//! The kernels here hold no distribution. Each is a loop around steps from `squares-core`, which
//! the compiler vectorises for each instruction set.

pub(super) mod convert;
pub(crate) mod each;
pub(super) mod method;
mod retry;
mod step;
mod words;
pub(super) mod ziggurat;
