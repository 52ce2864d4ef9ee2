//! Any sampler, as one value for one counter.

use core::fmt;

use crate::generator::Squares;
use crate::key::Key;
use crate::mix::{Purpose, hash, salt};
use crate::sampling::interface::{Distribution, Identity, Sealed};

/// A closure as a distribution, which gives any sampler random access and threads.
///
/// For each key and counter the closure gets a generator of its own, and may draw from it as often
/// as it likes. Use only its draws: its key is the same for every value, and its counter is a hash.
///
/// The closure runs once a value, without vectors, and its values are as portable as it is.
///
/// ```
#[doc = import!("{Custom, Distribution, Key, Squares}")]
///
/// let tosses_until_heads =
///     Custom::new(|rng: &mut Squares| (1..).find(|_| rng.next_f64() < 0.5).unwrap());
/// let key = Key::from_seed(1);
/// assert_eq!(tosses_until_heads.at(key, 99), tosses_until_heads.at(key, 99));
/// ```
#[derive(Clone, Copy)]
pub struct Custom<F>(F);

impl<F> Custom<F> {
    /// Fixed, so that a sampler's loops end even when the caller's raw key is a bad one.
    const KEY: Key = Key::from_seed(u64::from_be_bytes(*b"closure!"));

    /// Wraps a sampler.
    pub const fn new<T>(sampler: F) -> Self
    where
        F: Fn(&mut Squares) -> T + Sync,
    {
        Self(sampler)
    }
}

impl<F> fmt::Debug for Custom<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Custom").finish_non_exhaustive()
    }
}

impl<T, F: Fn(&mut Squares) -> T + Sync> Sealed<T> for Custom<F> {}

impl<T, F: Fn(&mut Squares) -> T + Sync> Distribution<T> for Custom<F> {
    #[inline]
    fn __map_word(&self, _: u64, key: Key, counter: u64) -> T {
        let mut rng = Squares::new(Self::KEY);
        rng.set_counter(hash(salt(key.get(), Purpose::Custom), counter));
        self.0(&mut rng)
    }

    #[inline(always)]
    fn __identity(&self) -> Option<Identity<'_, T>> {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn no_word_is_shared_with_a_neighbour_or_another_key() {
        let eight = Custom::new(|rng| [(); 8].map(|()| rng.next_u64()));
        let mut seen = HashSet::new();
        for key in [0, 1, Key::from_seed(1).get()].map(Key::from_raw) {
            for counter in 0..2_000 {
                assert!(eight.at(key, counter).into_iter().all(|word| seen.insert(word)));
            }
        }
    }
}
