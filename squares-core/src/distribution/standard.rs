//! Plain words and unit floats.

use super::{Distribution, Job, Sealed};
use crate::Key;

/// Uniform bits, and uniform floats in [0, 1).
///
/// With `w` for [`squares64`](crate::squares64) at the counter:
///
/// | type | value |
/// |---|---|
/// | `u64` | `w` |
/// | `u32` | the high half of `w`, which is [`squares32`](crate::squares32) |
/// | `f64` | the top 53 bits of `w`, times 2⁻⁵³ |
/// | `f32` | the top 24 bits of `w`, times 2⁻²⁴ |
/// | `[u32; 2]` | the low half of `w`, then the high half |
/// | `[f32; 2]` | the top 24 bits of each of those, times 2⁻²⁴: the fastest floats |
/// | `[u8; 8]` | `w`, little-endian |
///
/// All are views of one word, so two types drawn at the same counter are not independent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Standard;

#[inline]
pub(super) fn unit_f32(bits: u32) -> f32 {
    (bits >> 8) as f32 * (1.0 / (1u32 << 24) as f32)
}

#[inline]
pub(super) fn unit_f64(bits: u64) -> f64 {
    (bits >> 11) as f64 * (1.0 / (1u64 << 53) as f64)
}

#[inline]
pub(super) fn high_half(word: u64) -> u32 {
    (word >> 32) as u32
}

macro_rules! standard {
    ($($value:ty, $job:ident, |$word:ident| $map:expr;)*) => {$(
        impl Sealed<$value> for Standard {}

        impl Distribution<$value> for Standard {
            #[inline]
            fn __map_word(&self, $word: u64, _: Key, _: u64) -> $value {
                $map
            }

            #[inline]
            fn __job<'a>(&self, out: &'a mut [$value]) -> Job<'a> {
                Job::$job(out)
            }
        }
    )*};
}

standard! {
    u64, U64, |word| word;
    u32, U32, |word| high_half(word);
    f64, F64, |word| unit_f64(word);
    f32, F32, |word| unit_f32(high_half(word));
    [u32; 2], U32Pair, |word| [word as u32, high_half(word)];
    [f32; 2], F32Pair, |word| [unit_f32(word as u32), unit_f32(high_half(word))];
    [u8; 8], Bytes, |word| word.to_le_bytes();
}
