//! The digit rules for accepted and strict keys.

use core::fmt;

/// A digit rule that a key breaks. Digits are hexadecimal, and digit 1 is the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyFlaw {
    /// The key is even.
    Even,
    /// The digit at this position is zero.
    ZeroDigit(u32),
    /// The digits at these two positions are equal.
    RepeatedDigit(u32, u32),
}

impl fmt::Display for KeyFlaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Even => f.write_str("it is even, and must be odd"),
            Self::ZeroDigit(position) => write!(f, "hex digit {position} from the right is zero"),
            Self::RepeatedDigit(first, second) => write!(
                f,
                "hex digits {first} and {second} from the right are repeated, and must differ"
            ),
        }
    }
}

pub(super) const fn accepted_flaw(key: u64) -> Option<KeyFlaw> {
    if key & 1 == 0 {
        Some(KeyFlaw::Even)
    } else if let Some(flaw) = repeat_among(key, 1, 8) {
        Some(flaw)
    } else {
        zero_among(key, 9, 16)
    }
}

pub(super) const fn strict_flaw(key: u64) -> Option<KeyFlaw> {
    if let Some(flaw) = accepted_flaw(key) {
        Some(flaw)
    } else if let Some(flaw) = zero_among(key, 1, 8) {
        Some(flaw)
    } else if let Some(flaw) = repeat_among(key, 8, 9) {
        Some(flaw)
    } else {
        repeat_among(key, 9, 16)
    }
}

const fn digit(key: u64, position: u32) -> usize {
    ((key >> (4 * (position - 1))) & 0xf) as usize
}

const fn zero_among(key: u64, first: u32, last: u32) -> Option<KeyFlaw> {
    let mut position = first;
    while position <= last {
        if digit(key, position) == 0 {
            return Some(KeyFlaw::ZeroDigit(position));
        }
        position += 1;
    }
    None
}

const fn repeat_among(key: u64, first: u32, last: u32) -> Option<KeyFlaw> {
    let mut seen_at = [None; 16];
    let mut position = first;
    while position <= last {
        if let Some(earlier) = seen_at[digit(key, position)].replace(position) {
            return Some(KeyFlaw::RepeatedDigit(earlier, position));
        }
        position += 1;
    }
    None
}
