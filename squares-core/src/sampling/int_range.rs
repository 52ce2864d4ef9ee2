//! From a word to an integer between two ends, by Lemire's multiply and reject.
//!
//! The value is the high half of the 128-bit product of the word and the span. A word whose low half
//! is below a threshold is rejected, and the side stream gives the next.

use core::marker::PhantomData;

use super::method::{Draws, Method, SlowPath};
use super::side_stream::SideStream;
use super::variate::NoVariate;
use crate::key::Key;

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
    pub(crate) fn new<T>(IntSpan { low, span, .. }: IntSpan<T>) -> Self {
        let threshold = span.wrapping_neg().checked_rem(span).unwrap_or(0);
        Self { low, span, threshold }
    }

    /// The value for the word at `key` and `counter`.
    #[inline]
    pub fn value(&self, word: u64, key: Key, counter: u64) -> u64 {
        if self.span == 0 {
            return word;
        }
        match self.propose(word) {
            (value, true) => value,
            _ => self.retry(key, counter),
        }
    }

    /// A word's value, and whether it is accepted. The span must not be zero.
    #[inline(always)]
    fn propose(&self, word: u64) -> (u64, bool) {
        let product = u128::from(word) * u128::from(self.span);
        (self.low.wrapping_add((product >> 64) as u64), product as u64 >= self.threshold)
    }

    /// The same, in a form for vectors.
    #[inline(always)]
    pub fn propose_in_lanes(&self, word: u64) -> (u64, bool) {
        let (offset, low_half) = product_in_lanes(word, self.span);
        (self.low.wrapping_add(offset), low_half >= self.threshold)
    }

    #[cold]
    fn retry(&self, key: Key, counter: u64) -> u64 {
        self.first_accepted(SideStream::new(key, counter))
    }

    /// The value of the first of a side stream's words that is accepted.
    #[inline]
    pub fn first_accepted(&self, mut side: SideStream) -> u64 {
        loop {
            if let (value, true) = self.propose(side.word()) {
                return value;
            }
        }
    }
}

/// The high and the low half of a product. It multiplies 32 bits at a time, because vectors have no more.
#[inline(always)]
fn product_in_lanes(a: u64, b: u64) -> (u64, u64) {
    const HALF: u64 = u32::MAX as u64;
    let (a, b) = ([a & HALF, a >> 32], [b & HALF, b >> 32]);
    let middle = a[1] * b[0] + ((a[0] * b[0]) >> 32);
    let carried = (middle & HALF) + a[0] * b[1];
    (a[1] * b[1] + (middle >> 32) + (carried >> 32), carried << 32 | (a[0] * b[0]) & HALF)
}

/// An [`IntRange`] without the division for its threshold, which is below the span and so seldom
/// matters.
#[derive(Clone, Copy)]
pub struct IntSpan<T> {
    integer: PhantomData<T>,
    low: u64,
    span: u64,
}

impl<T> IntSpan<T> {
    #[inline(always)]
    pub(crate) fn new(low: u64, high: u64, inclusive: bool) -> Self {
        Self {
            integer: PhantomData,
            low,
            span: high.wrapping_sub(low).wrapping_add(inclusive.into()),
        }
    }
}

/// The types that a range can have.
pub trait Integer: 'static + Copy {
    /// The low bits.
    fn truncating(wide: u64) -> Self;
}

impl<T: Integer> Method for IntSpan<T> {
    type Variate = NoVariate<u64>;
    type Value = T;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (T, bool) {
        let (offset, low_half) = product_in_lanes(draw.word, self.span);
        let value = if self.span == 0 { draw.word } else { self.low.wrapping_add(offset) };
        (T::truncating(value), (self.span == 0) | (low_half >> 32 > self.span >> 32))
    }

    fn slow_path(&self, [draw, _]: Draws<Self>, key: Key, counter: u64) -> T {
        T::truncating(IntRange::new(*self).value(draw.word, key, counter))
    }
}
