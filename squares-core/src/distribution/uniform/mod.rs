//! Uniform ranges.

mod float;
mod int;

use core::fmt::Debug;

pub use float::FloatRange;
pub use int::IntRange;

use super::error::require;
use super::{Distribution, Job, ParameterError, Sealed};
use crate::Key;

/// The uniform distribution over a range of `u32`, `u64`, `i32`, `i64`, `usize`, `f32` or `f64`.
///
/// Integers are exactly unbiased, and a range gives the same numbers in every integer type that
/// can hold it, so `usize` values do not depend on the target. A float is `u * (high - low) + low`
/// with `u` from [`Standard`](super::Standard), and rounding never takes it out of the range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Uniform<T: UniformValue>(T::__Range);

impl<T: UniformValue> Uniform<T> {
    /// From `low` up to `high`, which is never returned.
    ///
    /// # Errors
    ///
    /// If the range is empty, or if an end or the width of a float range is not finite.
    #[inline]
    pub fn new(low: T, high: T) -> Result<Self, ParameterError> {
        T::__range(low, high, false).map(Self)
    }

    /// From `low` to `high`, both included.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[inline]
    pub fn new_inclusive(low: T, high: T) -> Result<Self, ParameterError> {
        T::__range(low, high, true).map(Self)
    }
}

impl<T: UniformValue> Sealed<T> for Uniform<T> {}

impl<T: UniformValue> Distribution<T> for Uniform<T> {
    #[inline]
    fn __map_word(&self, word: u64, key: Key, counter: u64) -> T {
        T::__map_word(&self.0, word, key, counter)
    }

    #[inline]
    fn __job<'a>(&self, out: &'a mut [T]) -> Job<'a> {
        T::__job(self.0, out)
    }
}

/// The types of [`Uniform`]: `u32`, `u64`, `i32`, `i64`, `usize`, `f32` and `f64`.
pub trait UniformValue: UniformOps {}

impl<T: UniformOps> UniformValue for T {}

/// Not exported, which seals [`UniformValue`].
#[doc(hidden)]
pub trait UniformOps: Copy + Debug + PartialOrd + Send + Sync {
    type __Range: Copy + Debug + PartialEq + Send + Sync;

    fn __range(low: Self, high: Self, inclusive: bool) -> Result<Self::__Range, ParameterError>;
    fn __map_word(range: &Self::__Range, word: u64, key: Key, counter: u64) -> Self;
    fn __job(range: Self::__Range, out: &mut [Self]) -> Job<'_>;
}

#[inline]
fn require_not_empty<T: PartialOrd>(
    low: T,
    high: T,
    inclusive: bool,
) -> Result<(), ParameterError> {
    if inclusive {
        require(low <= high, "high", "at least `low`, or the range is empty")
    } else {
        require(low < high, "high", "greater than `low`, or the range is empty")
    }
}
