//! Uniform ranges.

use core::fmt::{self, Debug};

use crate::key::Key;
use crate::sampling::bits::Bits;
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::float_range::FloatRange;
use crate::sampling::int_range::{IntRange, IntSpan, Integer};
use crate::sampling::interface::distribution;
use crate::sampling::method::Method;
use crate::sampling::parameter::{Number, Parameter};
use crate::sampling::screen::{LARGE, pairs_never_signed};

/// The uniform distribution over a range of integers or floats: any [`UniformValue`].
///
/// Every integer from `low` to `high` is equally likely, and a float has the density 1 / (`high` − `low`).
///
/// Integers are exactly unbiased, and a range gives the same numbers in every integer type that
/// can hold it, so `usize` values do not depend on the target. A float is `u * (high - low) + low`
/// with `u` from [`Standard`](crate::Standard), and rounding never takes it out of the range.
///
/// ```
#[doc = import!("{Distribution, Key, Uniform}")]
///
/// let roll = Uniform::new_inclusive(1, 6)?.at(Key::from_seed(1), 0);
/// let angle = Uniform::new(0.0, 360.0)?.at(Key::from_seed(1), 1);
/// assert!((1..=6).contains(&roll) && (0.0..360.0).contains(&angle));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
pub struct Uniform<T: UniformValue> {
    low: T,
    high: T,
    inclusive: bool,
    range: T::__Range,
}

impl<T: UniformValue> Uniform<T> {
    /// From `low` up to `high`, which is never returned.
    ///
    /// # Errors
    ///
    /// If the range is empty, or if an end or the width of a float range is not finite.
    #[inline]
    pub fn new(low: T, high: T) -> Result<Self, ParameterError> {
        Self::from_row((low, high, false))
    }

    /// From `low` to `high`, both included.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[inline]
    pub fn new_inclusive(low: T, high: T) -> Result<Self, ParameterError> {
        Self::from_row((low, high, true))
    }

    /// [`new`](Self::new) with a range for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        low: impl Into<Parameter<'a, T>>,
        high: impl Into<Parameter<'a, T>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((low.into(), high.into(), false.into()))
    }

    /// [`new_inclusive`](Self::new_inclusive) with a range for each value.
    ///
    /// # Errors
    ///
    /// As for [`each`](Self::each).
    pub fn each_inclusive<'a>(
        low: impl Into<Parameter<'a, T>>,
        high: impl Into<Parameter<'a, T>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((low.into(), high.into(), true.into()))
    }

    /// The lower end.
    #[must_use]
    pub const fn low(&self) -> T {
        self.low
    }

    /// The upper end, as it was given.
    #[must_use]
    pub const fn high(&self) -> T {
        self.high
    }

    /// Whether the upper end belongs to the range.
    #[must_use]
    pub const fn is_inclusive(&self) -> bool {
        self.inclusive
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __range(&self) -> T::__Range {
        self.range
    }
}

// Not derived, which would put the range's hidden type in their bounds.
impl<T: UniformValue> Clone for Uniform<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: UniformValue> Copy for Uniform<T> {}

/// Equal distributions give equal values: `1..7` equals `1..=6`.
impl<T: UniformValue> PartialEq for Uniform<T> {
    fn eq(&self, other: &Self) -> bool {
        self.range == other.range
    }
}

impl<T: UniformValue> Debug for Uniform<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dots = if self.inclusive { "..=" } else { ".." };
        write!(f, "Uniform({:?}{dots}{:?})", self.low, self.high)
    }
}

distribution!([T: UniformValue] Uniform<T> => T, |self, word, key, counter| {
    T::__value(&self.range, word, key, counter)
});

impl<T: UniformValue> Parametric<T> for Uniform<T> {}

impl<T: UniformValue> Family for Uniform<T> {
    type Value = T;
    type Row = (T, T, bool);
    const NAMES: &[&str] = &["low", "high"];
    type First = T::__Method;
    /// An inclusive range of floats, which takes a division.
    type Second = T::__Method;
    const CHOSEN_BY: &[usize] = if T::__IS_FLOAT { &[2] } else { &[] };

    #[inline(always)]
    fn from_row((low, high, inclusive): Self::Row) -> Result<Self, ParameterError> {
        T::__check(low, high, inclusive)?;
        let range = T::__prepare(T::__method(low, high, inclusive));
        Ok(Self { low, high, inclusive, range })
    }

    #[inline(always)]
    fn first((low, high, inclusive): Self::Row) -> T::__Method {
        T::__method(low, high, inclusive & !T::__IS_FLOAT)
    }

    #[inline(always)]
    fn second((low, high, _): Self::Row) -> T::__Method {
        T::__method(low, high, true)
    }

    #[inline(always)]
    fn takes_second((_, _, inclusive): Self::Row) -> bool {
        inclusive & T::__IS_FLOAT
    }

    #[inline]
    fn are_ordinary((low, high, _): &Columns<'_, Self>) -> bool {
        T::__are_ordinary(low, high)
    }
}

/// The types of [`Uniform`]: `u8` to `u64`, `i8` to `i64`, `usize`, `f32` and `f64`.
#[diagnostic::on_unimplemented(
    message = "`Uniform` has no ranges of `{Self}`",
    note = "its types are u8, u16, u32, u64, usize, i8, i16, i32, i64, f32 and f64"
)]
pub trait UniformValue: UniformOps {}

#[diagnostic::do_not_recommend]
impl<T: UniformOps> UniformValue for T {}

/// Not exported, which seals [`UniformValue`].
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`Uniform` has no ranges of `{Self}`",
    note = "its types are u8, u16, u32, u64, usize, i8, i16, i32, i64, f32 and f64"
)]
pub trait UniformOps: Number + PartialOrd {
    /// A range that is used once.
    type __Method: Method<Value = Self>;
    /// A range that is used many times.
    type __Range: Copy + PartialEq + Send + Sync;
    const __IS_FLOAT: bool;

    fn __check(low: Self, high: Self, inclusive: bool) -> Result<(), ParameterError>;
    fn __method(low: Self, high: Self, inclusive: bool) -> Self::__Method;
    /// Whether every `low` is below its `high`, by an ordinary width.
    fn __are_ordinary(low: &Parameter<'_, Self>, high: &Parameter<'_, Self>) -> bool;
    fn __prepare(method: Self::__Method) -> Self::__Range;
    fn __value(range: &Self::__Range, word: u64, key: Key, counter: u64) -> Self;
}

#[inline(always)]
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

impl<F: Float> UniformOps for F {
    type __Method = FloatRange<F>;
    type __Range = FloatRange<F>;
    const __IS_FLOAT: bool = true;

    #[inline(always)]
    fn __check(low: F, high: F, inclusive: bool) -> Result<(), ParameterError> {
        require(low.__is_finite(), "low", "finite")?;
        require(high.__is_finite(), "high", "finite")?;
        require_not_empty(low, high, inclusive)?;
        let requirement = "close enough to `low` that the width does not overflow";
        require((high - low).__is_finite(), "high", requirement)
    }

    #[inline(always)]
    fn __method(low: F, high: F, inclusive: bool) -> FloatRange<F> {
        FloatRange::new(low, high, inclusive)
    }

    #[inline(always)]
    fn __are_ordinary(low: &Parameter<'_, F>, high: &Parameter<'_, F>) -> bool {
        low.is_below(high, 1.0 / LARGE)
    }

    #[inline(always)]
    fn __prepare(range: FloatRange<F>) -> FloatRange<F> {
        range
    }

    #[inline(always)]
    fn __value(range: &FloatRange<F>, word: u64, _: Key, _: u64) -> F {
        range.value(F::__unit(Bits::of(word)))
    }
}

macro_rules! integers {
    ($($int:ty),*) => {$(
        impl Integer for $int {
            #[inline(always)]
            fn truncating(wide: u64) -> Self {
                wide as Self
            }
        }

        impl UniformOps for $int {
            type __Method = IntSpan<Self>;
            type __Range = IntRange;
            const __IS_FLOAT: bool = false;

            #[inline(always)]
            fn __check(low: Self, high: Self, inclusive: bool) -> Result<(), ParameterError> {
                require_not_empty(low, high, inclusive)
            }

            #[inline(always)]
            fn __method(low: Self, high: Self, inclusive: bool) -> IntSpan<Self> {
                IntSpan::new(low as u64, high as u64, inclusive)
            }

            #[inline(always)]
            fn __are_ordinary(low: &Parameter<'_, Self>, high: &Parameter<'_, Self>) -> bool {
                // Two numbers that are small enough for their difference not to wrap.
                let offset = if Self::MIN == 0 { 0 } else { 1u64 << 62 };
                pairs_never_signed(low, high, |low, high| {
                    let [low, high] = [low, high].map(|end| (end as u64).wrapping_add(offset));
                    low | high | high.wrapping_sub(low).wrapping_sub(1)
                })
            }

            #[inline(always)]
            fn __prepare(span: IntSpan<Self>) -> IntRange {
                IntRange::new(span)
            }

            #[inline(always)]
            fn __value(range: &IntRange, word: u64, key: Key, counter: u64) -> Self {
                range.value(word, key, counter) as Self
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64);
