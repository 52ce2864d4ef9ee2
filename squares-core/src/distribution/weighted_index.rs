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
#[doc = import!("{Distribution, Key, WeightedIndex}")]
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

/// The whole part of a float from 0 to 2⁹⁵. A cast would be a call to a library.
#[inline(always)]
fn whole_part(x: f64) -> u128 {
    let (exponent, mantissa) = (x.to_bits() >> 52 & 0x7ff, x.to_bits() << 11 | 1 << 63);
    u128::from(mantissa) << 32 >> (1023 + 95 - exponent).min(127)
}

/// How many of the 2⁶⁴ words each column gets. One that gets them all has one fewer, which makes
/// the same table.
fn words_of_each(weights: &[f64]) -> Vec<u64> {
    const FINE: f64 = (1u128 << 95) as f64;
    // The bits of weights, without the sign of a zero, are in their order.
    let most = weights.iter().map(|weight| weight.abs().to_bits()).max().unwrap_or(0);
    let heaviest = weights.iter().position(|weight| weight.to_bits() == most).unwrap_or(0);
    let columns = weights.len().next_power_of_two().max(2);

    // First it holds the floats, so that the divisions are vectorised.
    let mut words: Vec<u64> = Vec::with_capacity(columns);
    words.extend(weights.iter().map(|weight| (weight / f64::from_bits(most) * FINE).to_bits()));
    let total = words.iter().map(|&bits| whole_part(f64::from_bits(bits))).sum::<u128>() as f64;
    words.iter_mut().for_each(|bits| *bits = (f64::from_bits(*bits) / total * FINE).to_bits());

    // Rounding the running sum keeps the roundings from adding up.
    let mut sum: u128 = 0;
    for word in &mut words {
        let before = (sum >> 31) as u64;
        sum += whole_part(f64::from_bits(*word));
        *word = ((sum >> 31) as u64).wrapping_sub(before);
    }
    words[heaviest] = match words[heaviest].wrapping_sub((sum >> 31) as u64) {
        0 => u64::MAX,
        the_rest => the_rest,
    };
    words.resize(columns, 0);
    words
}

/// Turns each column's words into its entry. The order of this construction defines the values:
/// from the last back, each tall column fills short ones until it is short itself, and is then the
/// next to be filled.
fn entries(mut table: Vec<u64>) -> Box<[u64]> {
    let (columns, bits) = (table.len(), table.len().trailing_zeros());
    let full = 1 << (64 - bits);

    // Short columns go to the front, and tall ones to the back, without a branch.
    let (mut sorted, mut short_count) = (alloc::vec![0u32; columns], 0);
    for (column, &words) in table.iter().enumerate() {
        let tall_place = columns - 1 - (column - short_count);
        (sorted[short_count], sorted[tall_place]) = (column as u32, column as u32);
        short_count += usize::from(words < full);
    }
    let (short, tall) = sorted.split_at(short_count);
    let (mut short, mut next) = (short.iter().rev().map(|&column| column as usize), None);
    for alias in tall.iter().map(|&column| column as usize) {
        let mut left = table[alias];
        while left >= full
            && let Some(column) = next.take().or_else(|| short.next())
        {
            left -= full - table[column];
            table[column] = table[column] << bits | alias as u64;
        }
        // A column that nothing else is added to is its own alias.
        table[alias] = if left < full { left } else { alias as u64 };
        next = (left < full).then_some(alias);
    }
    next.into_iter().chain(short).for_each(|column| table[column] = column as u64);
    table.into_boxed_slice()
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
