//! One loop from counters to values.
//!
//! A kernel is three independent choices, each written once: an instruction set, a [`source`] of
//! counters and a [`map`] from words to values. [`pipeline`] puts them together.

mod bernoulli;
mod float_range;
pub(super) mod int_range;
pub(super) mod map;
pub(super) mod pipeline;
mod source;
pub(super) mod standard;
