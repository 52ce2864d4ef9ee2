//! Integer ranges, by Lemire's multiply and reject on the whole 64-bit word.

use super::{UniformOps, require_not_empty};
use crate::Key;
use crate::distribution::side_stream::SideStream;
use crate::distribution::{Job, ParameterError};

/// A range of any integer type, in wrapping 64-bit arithmetic.
#[derive(Clone, Copy, Debug, PartialEq)]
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
    fn new(low: u64, span: u64) -> Self {
        let threshold = span.wrapping_neg().checked_rem(span).unwrap_or(0);
        Self { low, span, threshold }
    }

    #[inline]
    fn value(&self, word: u64, key: Key, counter: u64) -> u64 {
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

macro_rules! integers {
    ($($int:ty => $job:ident),*) => {$(
        impl UniformOps for $int {
            type __Range = IntRange;

            #[inline]
            fn __range(low: Self, high: Self, inclusive: bool) -> Result<IntRange, ParameterError> {
                require_not_empty(low, high, inclusive)?;
                let span = (high.abs_diff(low) as u64).wrapping_add(inclusive.into());
                Ok(IntRange::new(low as u64, span))
            }

            #[inline]
            fn __map_word(range: &IntRange, word: u64, key: Key, counter: u64) -> Self {
                range.value(word, key, counter) as Self
            }

            #[inline]
            fn __job(range: IntRange, out: &mut [Self]) -> Job<'_> {
                Job::$job(range, out)
            }
        }
    )*};
}

integers!(
    u32 => UniformU32, i32 => UniformI32, u64 => UniformU64, i64 => UniformI64,
    usize => UniformUsize
);
