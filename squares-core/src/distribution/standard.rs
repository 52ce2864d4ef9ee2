//! Plain words and unit floats.

use crate::sampling::bits::{Bits, unit_f32, unit_f64};
use crate::sampling::interface::distribution;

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
///
/// ```
#[doc = import!("{Distribution, Key, Standard}")]
///
/// let (word, fraction): (u64, f64) = (Standard.at(Key::from_seed(1), 0), Standard.at(Key::from_seed(1), 1));
/// assert!(word != 0 && (0.0..1.0).contains(&fraction));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Standard;

distribution!(Standard => u64, |self, word, _, _| word);
distribution!(Standard => u32, |self, word, _, _| u32::of(word));
distribution!(Standard => f64, |self, word, _, _| unit_f64(word));
distribution!(Standard => f32, |self, word, _, _| unit_f32(u32::of(word)));
distribution!(Standard => [u32; 2], |self, word, _, _| [word as u32, u32::of(word)]);
distribution!(Standard => [f32; 2], |self, word, _, _| {
    [unit_f32(word as u32), unit_f32(u32::of(word))]
});
distribution!(Standard => [u8; 8], |self, word, _, _| word.to_le_bytes());
