//! Extra words for a value that has to retry.

use super::bits::unit_f64;
use crate::key::Key;
use crate::mix::{Purpose, hash, salt};
use crate::rounds::squares64;

/// A Squares stream under a fixed key, entered at a hash of the value's own key and counter.
///
/// It shares no words with the neighbouring counters. Its key is fixed so that a retry ends even
/// when the caller's raw key gives nothing but rejected words.
pub struct SideStream {
    /// That of its next word.
    pub counter: u64,
}

impl SideStream {
    /// The key of every side stream.
    pub const KEY: Key = Key::from_seed(u64::from_be_bytes(*b"sidekey!"));

    /// That of the value at `key` and `counter`.
    #[inline]
    pub fn new(key: Key, counter: u64) -> Self {
        Self { counter: hash(salt(key.get(), Purpose::SideStream), counter) }
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        let word = squares64(self.counter, Self::KEY.get());
        self.counter = self.counter.wrapping_add(1);
        word
    }

    /// A multiple of 2⁻⁵³ in (0, 1], so its logarithm is finite.
    #[inline]
    pub(crate) fn positive_unit(&mut self) -> f64 {
        1.0 - unit_f64(self.word())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn no_word_is_shared_with_a_neighbour_or_the_main_stream() {
        let mut seen = HashSet::new();
        for key in [Key::from_seed(1), Key::from_seed(2), SideStream::KEY] {
            for counter in 0..2_000 {
                assert!(seen.insert(squares64(counter, key.get())));
                let mut side = SideStream::new(key, counter);
                assert!((0..8).all(|_| seen.insert(side.word())));
            }
        }
    }
}
