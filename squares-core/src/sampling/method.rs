//! The shape of a sampler that computes.

use super::bits::Bits;
use super::block::{Slots, write_lanes};
use super::variate::Variate;
use crate::key::Key;
use crate::mix::hash;

/// The most attempts at one value. Each succeeds at least two times in five, so no 64-bit word
/// comes near it.
pub const ATTEMPTS: u64 = 1000;

/// A word, and the standard normal or exponential variate that it gives.
pub struct Draw<V: Variate> {
    /// The word.
    pub word: V::Word,
    /// The variate.
    pub variate: V::Value,
}

impl<V: Variate> Clone for Draw<V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<V: Variate> Copy for Draw<V> {}

/// What one attempt is made from. A method with one variate ignores the second.
pub type Draws<M> = [Draw<<M as Method>::Variate>; 2];
/// As much of a word as a method reads.
pub type WordOf<M> = <<M as Method>::Variate as Variate>::Word;

/// What follows when a method's common case is not final.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SlowPath {
    /// It is always final.
    None,
    /// The method's own `slow_path`.
    Own,
    /// The common case is the whole test, so the next attempt follows.
    Retry,
    /// The common case is a squeeze. `attempt` tests the same draws, before any others.
    RetestAndRetry,
}

impl SlowPath {
    /// Whether further attempts can follow.
    #[inline(always)]
    pub const fn retries(self) -> bool {
        matches!(self, Self::Retry | Self::RetestAndRetry)
    }

    /// Whether the whole test accepts more than the common case does.
    #[inline(always)]
    pub const fn has_squeeze(self) -> bool {
        matches!(self, Self::RetestAndRetry)
    }
}

/// Arithmetic on a word and its variates. `common` and `attempt` have no branch and no call, so
/// that a loop over either compiles to vector instructions. Such a loop may meet parameters that call
/// for another method. It must not panic then, and its value is dropped.
pub trait Method: 'static + Copy {
    /// Which variates it reads.
    type Variate: Variate;
    /// What it gives.
    type Value: 'static + Copy;
    /// How many variates it reads: 0, 1 or 2.
    const VARIATES: usize;
    /// What follows the common case.
    const SLOW_PATH: SlowPath;

    /// The common case: a value, and whether it is final.
    fn common(&self, draws: Draws<Self>) -> (Self::Value, bool);

    /// `common`, or with `WHOLE_TEST` `attempt`.
    #[inline(always)]
    fn step<const WHOLE_TEST: bool>(&self, draws: Draws<Self>) -> (Self::Value, bool) {
        if WHOLE_TEST { self.attempt(draws) } else { self.common(draws) }
    }

    /// That for a whole block, with a flag for each value that is
    /// not final. A method replaces this if its lanes do better together than apart.
    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        method: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<Self::Value>,
    ) -> u32 {
        write_lanes::<WordOf<Self>, _>(
            out,
            #[inline(always)]
            |lane| method(lane).step::<WHOLE_TEST>(draws(lane)),
        )
    }

    /// The whole test of a rejection method.
    #[inline(always)]
    fn attempt(&self, draws: Draws<Self>) -> (Self::Value, bool) {
        self.common(draws)
    }

    /// The slow path.
    #[cold]
    fn slow_path(&self, draws: Draws<Self>, _key: Key, _counter: u64) -> Self::Value {
        if Self::SLOW_PATH.has_squeeze()
            && let (value, true) = self.attempt(draws)
        {
            return value;
        }
        retry(self, draws[0].word, 1)
    }
}

/// The first value to be accepted, from attempt `number` on.
#[inline(never)]
pub fn retry<M: Method>(method: &M, first_word: WordOf<M>, mut number: u64) -> M::Value {
    loop {
        let word = retry_word(first_word, number);
        let (key, counter) = address_of_derived(word);
        let (value, accepted) = method.attempt(draws::<M>(word, key, counter));
        if accepted || number >= ATTEMPTS {
            return value;
        }
        number += 1;
    }
}

#[inline(always)]
pub(crate) fn draws<M: Method>(word: WordOf<M>, key: Key, counter: u64) -> Draws<M> {
    let draw = |word: WordOf<M>, (key, counter): (Key, u64)| Draw {
        word,
        variate: M::Variate::standard().value(word, key, counter),
    };
    let first = draw(word, (key, counter));
    let second = second_word(word);
    [first, if M::VARIATES == 2 { draw(second, address_of_derived(second)) } else { first }]
}

// Further words are those of the SplitMix64 sequence that starts at the value's own: the retries
// lie after it, and the other parts of one attempt before it.

/// The word of a retry, numbered from 1.
#[inline(always)]
pub fn retry_word<B: Bits>(first_word: B, number: u64) -> B {
    B::of(hash(first_word.word(), number))
}

/// The word of an attempt's second variate.
#[inline(always)]
pub fn second_word<B: Bits>(word: B) -> B {
    B::of(hash(word.word(), u64::MAX))
}

/// A word for one more uniform in an attempt.
#[inline(always)]
pub(crate) fn spare_word(word: u64) -> u64 {
    hash(word, u64::MAX - 1)
}

/// The key and counter that a derived word is taken to have, where its variate needs a side stream.
#[inline(always)]
pub fn address_of_derived<B: Bits>(word: B) -> (Key, u64) {
    (Key::from_raw(word.word()), 0)
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{ChiSquared, ContinuousCDF};

    use super::*;
    use crate::mix::lattice;
    use crate::squares64;

    /// Pearson's test of some bits of a word against the top bits of one that is derived from it.
    fn p_value(of_word: fn(u64) -> u64, derived: fn(u64) -> u64) -> f64 {
        const SAMPLES: u64 = 1 << 20;
        let (mut counts, key) = (vec![0.0; 1 << 14], Key::from_seed(1).get());
        for word in (0..SAMPLES).map(|counter| squares64(counter, key)) {
            counts[(of_word(word) >> 55 << 5 | derived(word) >> 59) as usize] += 1.0;
        }
        let expected = SAMPLES as f64 / counts.len() as f64;
        let statistic = counts.iter().map(|seen: &f64| (seen - expected).powi(2) / expected).sum();
        ChiSquared::new(counts.len() as f64 - 1.0).unwrap().sf(statistic)
    }

    #[test]
    fn the_parts_of_a_sampler_are_independent() {
        // The layer, the position across it, and each word that is derived.
        let parts: [fn(u64) -> u64; 9] = [
            |word| word,
            |word| word << 12,
            lattice,
            spare_word,
            second_word,
            |word| lattice(second_word(word)),
            |word| spare_word(second_word(word)),
            |word| retry_word(word, 1),
            |word| retry_word(word, 2),
        ];
        for (index, &first) in parts.iter().enumerate() {
            for (other, &second) in parts.iter().enumerate().skip(index + 1) {
                let p = p_value(first, second);
                assert!((1e-4..1.0 - 1e-4).contains(&p), "parts {index} and {other}: {p}");
            }
        }
        assert!(p_value(parts[0], |word| word.wrapping_mul(1001)) < 1e-10);
    }
}
