//! From a word to an integer between two ends, by Lemire's multiply and reject.
//!
//! The value is the high half of the 128-bit product of the word and the span. A word whose low half
//! is below a threshold is rejected, and the side stream gives the next.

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
    pub(crate) fn new(IntSpan { low, span }: IntSpan) -> Self {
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
    pub(crate) low: u64,
    pub(crate) span: u64,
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

    fn slow_path(&self, [draw, _]: Draws<Self>, key: Key, counter: u64) -> u64 {
        IntRange::new(*self).value(draw.word, key, counter)
    }
}
