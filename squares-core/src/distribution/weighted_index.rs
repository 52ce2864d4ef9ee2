//! Weighted choice, by Walker's alias method with Vose's construction, in exact integers.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::distribution;

/// An index into a list of weights, chosen in proportion to them. It needs the `alloc` feature.
///
/// A value takes one word and one table entry. Each probability is right to 2⁻⁵⁰, and a weight of
/// zero is never chosen.
///
/// ```
/// use squares_core::{Distribution, Key, WeightedIndex};
///
/// let choice = WeightedIndex::new(&[0.0, 3.0, 1.0])?;
/// assert_ne!(choice.at(Key::from_seed(1), 0), 0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct WeightedIndex {
    weights: Box<[f64]>,
    entries: Box<[u64]>,
}

impl WeightedIndex {
    /// Builds the table, in linear time. The weights may have any sum, even one that overflows.
    ///
    /// # Errors
    ///
    /// If a weight is negative or not finite, with its index; if none is positive; or if there are
    /// more than 2³².
    pub fn new<W: Copy + Into<f64>>(weights: &[W]) -> Result<Self, ParameterError> {
        require(weights.len() as u64 <= 1 << 32, "weights", "at most 2^32 in number")?;
        let weights: Box<[f64]> = weights.iter().map(|&weight| weight.into()).collect();
        for (index, weight) in weights.iter().enumerate() {
            let is_usable = (0.0..f64::INFINITY).contains(weight);
            require(is_usable, "weights", "finite and not negative").map_err(|e| e.at(index))?;
        }
        require(weights.iter().any(|&weight| weight > 0.0), "weights", "positive somewhere")?;
        let entries = entries(words_of_each(&weights));
        Ok(Self { weights, entries })
    }

    /// The weights, as they were given.
    #[must_use]
    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __table(&self) -> AliasTable<'_> {
        AliasTable { entries: &self.entries, bits: self.entries.len().trailing_zeros() }
    }
}

impl fmt::Debug for WeightedIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WeightedIndex").field("weights", &self.weights).finish()
    }
}

distribution!(WeightedIndex => usize, |self, word, _, _| {
    let table = self.__table();
    table.pick(word, table.entry(word))
});

/// A word's top `bits` pick a column. Its entry holds the column's own share of the other bits, above
/// the index that gets the rest.
#[derive(Clone, Copy)]
pub struct AliasTable<'a> {
    entries: &'a [u64],
    bits: u32,
}

impl AliasTable<'_> {
    /// The entry of the word's column.
    #[inline(always)]
    pub fn entry(&self, word: u64) -> u64 {
        self.entries[self.column(word)]
    }

    /// The word's value, without a branch.
    #[inline(always)]
    pub fn pick(&self, word: u64, entry: u64) -> usize {
        let alias_mask = (1 << self.bits) - 1;
        let is_own = word << self.bits | alias_mask < entry;
        core::hint::select_unpredictable(is_own, self.column(word), (entry & alias_mask) as usize)
    }

    #[inline(always)]
    fn column(&self, word: u64) -> usize {
        (word >> (64 - self.bits)) as usize
    }
}

/// How many of the 2⁶⁴ words each weight gets.
fn words_of_each(weights: &[f64]) -> Vec<u128> {
    const FINE: f64 = (1u128 << 95) as f64;
    let heavier = |a: usize, b: usize| if weights[b] > weights[a] { b } else { a };
    let heaviest = (0..weights.len()).fold(0, heavier);
    let relative = |weight: &f64| weight / weights[heaviest] * FINE;
    let total = weights.iter().map(|weight| relative(weight) as u128).sum::<u128>() as f64;

    // Rounding the running sum keeps the roundings from adding up.
    let mut sum: u128 = 0;
    let mut share = |weight: &f64| {
        let before = sum >> 31;
        sum += (relative(weight) / total * FINE) as u128;
        (sum >> 31) - before
    };
    let mut words: Vec<u128> = weights.iter().map(&mut share).collect();
    words[heaviest] = words[heaviest] + (1 << 64) - (sum >> 31);
    words
}

/// The order of this construction defines the values.
fn entries(mut words: Vec<u128>) -> Box<[u64]> {
    let columns = words.len().next_power_of_two().max(2);
    let bits = columns.trailing_zeros();
    let full = 1 << (64 - bits);
    words.resize(columns, 0);

    // A column that nothing else is added to is its own alias.
    let mut entries: Box<[u64]> = (0..columns).map(|column| column as u64).collect();
    let (mut short, mut tall): (Vec<usize>, Vec<usize>) =
        (0..columns).partition(|&column| words[column] < full);
    while let (Some(column), Some(&alias)) = (short.pop(), tall.last()) {
        entries[column] = (words[column] as u64) << bits | alias as u64;
        words[alias] -= full - words[column];
        if words[alias] < full {
            short.extend(tall.pop());
        }
    }
    entries
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, samples};
    use crate::{Key, Squares};

    #[test]
    fn weights_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([-1e-300]) {
            assert_eq!(WeightedIndex::new(&[1.0, 2.0, bad]).unwrap_err().index(), Some(2));
        }
        assert_refuses(WeightedIndex::new::<f64>(&[]), "weights");
        assert_refuses(WeightedIndex::new(&[0u8, 0]), "weights");
    }

    /// Counts the words that the table gives each index.
    fn check(weights: &[f64], chances: impl Fn(usize) -> f64) {
        let choice = WeightedIndex::new(weights).unwrap();
        let table @ AliasTable { entries, bits } = choice.__table();
        let mut words = vec![0u128; entries.len()];
        for (column, &entry) in entries.iter().enumerate() {
            let (first, own) = ((column as u64) << (64 - bits), entry >> bits);
            assert!(own == 0 || table.pick(first + own - 1, entry) == column);
            words[column] += u128::from(own);
            words[table.pick(first + own, entry)] += (1 << (64 - bits)) - u128::from(own);
        }
        for (index, &words) in words.iter().enumerate() {
            match weights.get(index) {
                None | Some(0.0) => assert_eq!(words, 0),
                _ => {
                    assert!((words as f64 / 2f64.powi(64) - chances(index)).abs() < 0.5f64.powi(50))
                }
            }
        }
        assert!(samples(&choice).all(|index| weights[index] > 0.0));
    }

    #[test]
    fn each_index_gets_its_share_of_the_words_and_a_zero_none() {
        check(&[5e-324], |_| 1.0);
        check(&[0.0, 1e-320, 0.0, 1e-320, -0.0], |_| 0.5);
        check(&[f64::MAX; 3], |_| 1.0 / 3.0);
        check(&[1e300, 1e-300], |index| [1.0, 0.0][index]);
        check(&vec![0.1; 100_003], |_| 1.0 / 100_003.0);
        let mut rng = Squares::new(Key::from_seed(1));
        for len in [2, 3, 256, 257, 50_000] {
            let whole = |_| f64::from(rng.next_u32() >> (rng.next_u32() % 32));
            let weights: Vec<f64> = (0..len).map(whole).collect();
            let total: f64 = weights.iter().sum();
            check(&weights, |index| weights[index] / total);
        }
    }
}
