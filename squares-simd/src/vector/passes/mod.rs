//! Passes over a chunk of words that stays in the first-level cache.
//!
//! [`driver`] takes a method through them, whether its parameters are [`fixed`] or for [`each`] value.
//! But for [`ziggurat`] and a short [`shuffle`], the kernels here are plain loops, which the compiler
//! vectorises for each instruction set.

#[cfg(feature = "alloc")]
pub(super) mod alias;
pub(super) mod convert;
mod draws;
mod driver;
pub(crate) mod each;
pub(super) mod fixed;
mod retry;
mod rows;
pub(super) mod shuffle;
mod steps;
pub(super) mod wide_range;
mod words;
pub(super) mod ziggurat;
