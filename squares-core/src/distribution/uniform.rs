//! Uniform ranges. Integers are by Lemire's multiply and reject, on the whole 64-bit word.

use core::fmt::{self, Debug};

use crate::key::Key;
use crate::sampling::bits::Bits;
use crate::sampling::each::{Each, Family, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::row::{Number, Parameter};
use crate::sampling::side_stream::SideStream;
use crate::sampling::variate::NoVariate;

/// The uniform distribution over a range of integers or floats: any [`UniformValue`].
///
/// Integers are exactly unbiased, and a range gives the same numbers in every integer type that
/// can hold it, so `usize` values do not depend on the target. A float is `u * (high - low) + low`
/// with `u` from [`Standard`](crate::Standard), and rounding never takes it out of the range.
#[derive(Clone, Copy)]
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

impl<T: UniformValue> Family for Uniform<T> {
    type Value = T;
    type Row = (T, T, bool);
    const NAMES: &[&str] = &["low", "high"];
    type First = T::__Method;
    one_method!();

    #[inline(always)]
    fn from_row((low, high, inclusive): Self::Row) -> Result<Self, ParameterError> {
        T::__check(low, high, inclusive)?;
        let range = T::__prepare(T::__method(low, high, inclusive));
        Ok(Self { low, high, inclusive, range })
    }

    #[inline(always)]
    fn first((low, high, inclusive): Self::Row) -> T::__Method {
        T::__method(low, high, inclusive)
    }

    #[inline(always)]
    fn narrow(value: <T::__Method as Method>::Value) -> T {
        T::__narrow(value)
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
    type __Method: Method;
    /// A range that is used many times.
    type __Range: Copy + PartialEq + Send + Sync;

    fn __check(low: Self, high: Self, inclusive: bool) -> Result<(), ParameterError>;
    fn __method(low: Self, high: Self, inclusive: bool) -> Self::__Method;
    fn __narrow(value: <Self::__Method as Method>::Value) -> Self;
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

/// The value is `unit * scale + low` if that is below `high`, and otherwise `at_high`.
#[derive(Clone, Copy, PartialEq)]
pub struct FloatRange<F> {
    /// The lower end.
    pub low: F,
    /// The upper end.
    pub high: F,
    /// The width; stretched in an inclusive range, so that the largest unit spans all of it.
    pub scale: F,
    /// `high` in an inclusive range. In a half-open one it is `low`: rounding gives each end half
    /// a share, so joining them keeps even a range of a few floats level.
    pub at_high: F,
}

impl<F: Float> Method for FloatRange<F> {
    type Variate = NoVariate<F::__Bits>;
    type Value = F;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        let value = F::__unit(draw.word) * self.scale + self.low;
        (if value < self.high { value } else { self.at_high }, true)
    }
}

impl<F: Float> UniformOps for F {
    type __Method = FloatRange<F>;
    type __Range = FloatRange<F>;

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
        let width = high - low;
        let stretched = width / F::__unit(Bits::of(u64::MAX));
        let scale = if inclusive & stretched.__is_finite() { stretched } else { width };
        FloatRange { low, high, scale, at_high: if inclusive { high } else { low } }
    }

    #[inline(always)]
    fn __narrow(value: F) -> F {
        value
    }

    #[inline(always)]
    fn __prepare(range: FloatRange<F>) -> FloatRange<F> {
        range
    }

    #[inline(always)]
    fn __value(range: &FloatRange<F>, word: u64, key: Key, counter: u64) -> F {
        range.sample(word, key, counter)
    }
}

/// A range of any integer type, in wrapping 64-bit arithmetic.
#[derive(Clone, Copy, PartialEq)]
pub struct IntRange {
    /// The first value, sign-extended.
    pub low: u64,
    /// The number of values. Zero stands for 2⁶⁴, where the value is the word itself.
    pub span: u64,
    /// 2⁶⁴ mod `span`. Rejecting the products whose low half is below it leaves equally many
    /// words for each value.
    pub threshold: u64,
}

impl IntRange {
    #[inline]
    fn new(IntSpan { low, span }: IntSpan) -> Self {
        let threshold = span.wrapping_neg().checked_rem(span).unwrap_or(0);
        Self { low, span, threshold }
    }

    /// The value for the word at `key` and `counter`.
    #[inline]
    pub fn value(&self, word: u64, key: Key, counter: u64) -> u64 {
        if self.span == 0 {
            return word;
        }
        self.accept(word).unwrap_or_else(|| self.retry(key, counter))
    }

    #[inline]
    fn accept(&self, word: u64) -> Option<u64> {
        let product = u128::from(word) * u128::from(self.span);
        (product as u64 >= self.threshold).then(|| self.low.wrapping_add((product >> 64) as u64))
    }

    #[cold]
    fn retry(&self, key: Key, counter: u64) -> u64 {
        let mut side = SideStream::new(key, counter);
        loop {
            if let Some(value) = self.accept(side.word()) {
                return value;
            }
        }
    }
}

/// An [`IntRange`] without the division for its threshold, which is below the span and so seldom
/// matters.
#[derive(Clone, Copy)]
pub struct IntSpan {
    low: u64,
    span: u64,
}

impl Method for IntSpan {
    type Variate = NoVariate<u64>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        // Long multiplication in halves, because vectors have no 128-bit product.
        const HALF: u64 = u32::MAX as u64;
        let (a, b) = ([draw.word & HALF, draw.word >> 32], [self.span & HALF, self.span >> 32]);
        let middle = a[1] * b[0] + ((a[0] * b[0]) >> 32);
        let carried = (middle & HALF) + a[0] * b[1];
        let offset = a[1] * b[1] + (middle >> 32) + (carried >> 32);
        let value = if self.span == 0 { draw.word } else { self.low.wrapping_add(offset) };
        (value, (self.span == 0) | (carried & HALF > b[1]))
    }

    fn settle(&self, [draw, _]: Draws<Self>, key: Key, counter: u64) -> u64 {
        IntRange::new(*self).value(draw.word, key, counter)
    }
}

macro_rules! integers {
    ($($int:ty),*) => {$(
        impl UniformOps for $int {
            type __Method = IntSpan;
            type __Range = IntRange;

            #[inline(always)]
            fn __check(low: Self, high: Self, inclusive: bool) -> Result<(), ParameterError> {
                require_not_empty(low, high, inclusive)
            }

            #[inline(always)]
            fn __method(low: Self, high: Self, inclusive: bool) -> IntSpan {
                let span = (high as u64).wrapping_sub(low as u64).wrapping_add(inclusive.into());
                IntSpan { low: low as u64, span }
            }

            #[inline(always)]
            fn __narrow(value: u64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn __prepare(span: IntSpan) -> IntRange {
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
