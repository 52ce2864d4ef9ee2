//! Shuffles that are computed and never stored: a Feistel network, with cycle walking.

use core::fmt;

use crate::key::Key;
use crate::mix::{Purpose, hash, salt};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::distribution;

/// A shuffle of `0..n` for each key, any element of which takes constant time and no memory.
///
/// Counters `0..n` give the shuffle, so a fill of some of them is one shard of it. Counters `n..2n`
/// give another shuffle, and so on: one for each epoch.
///
/// ```
#[doc = import!("{Distribution, Key, Permutation}")]
///
/// let (order, key) = (Permutation::new(1_000_000_000_000)?, Key::from_seed(1));
/// let sample = order.at(key, 123);
/// assert_eq!(order.inverse(key, 0, sample), Some(123));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Permutation {
    n: u64,
    /// An index is a row and a column of a table with a little more than `n` cells.
    column_bits: u32,
    rows: u32,
    steps: u32,
}

impl Permutation {
    /// The shuffles of `0..n`.
    ///
    /// # Errors
    ///
    /// If `n` is zero or above 2⁶³.
    #[inline]
    pub fn new(n: u64) -> Result<Self, ParameterError> {
        require((1..=1 << 63).contains(&n), "n", "from 1 to 2^63")?;
        let column_bits = (u64::BITS - (n - 1).leading_zeros()).div_ceil(2).max(2);
        let rows = n.div_ceil(1 << column_bits).max(4) as u32;
        // A step leaves two indexes related with a chance of about one in the table's shorter side.
        let steps = (2 * MOST_STEPS as u32).div_ceil(rows.ilog2()).max(6);
        Ok(Self { n, column_bits, rows, steps })
    }

    /// How many elements are shuffled.
    #[must_use]
    pub const fn n(&self) -> u64 {
        self.n
    }

    /// Where in an epoch's shuffle `value` stands, from 0 to `n - 1`: it is at counter
    /// `epoch * n` plus that. `None` if `value` is not below `n`.
    #[must_use]
    pub fn inverse(&self, key: Key, epoch: u64, value: u64) -> Option<u64> {
        let shuffle = self.__shuffle(key, epoch);
        let back = |cell: Cell, step: u32| shuffle.step_back(shuffle.step_key(step), cell);
        (value < self.n).then(|| shuffle.walk(value, |cell| (0..self.steps).rev().fold(cell, back)))
    }

    #[doc(hidden)]
    #[inline]
    pub fn __shuffle(&self, key: Key, epoch: u64) -> Shuffle {
        Shuffle { shape: *self, salt: hash(hash(salt(key.get(), Purpose::Shuffle), self.n), epoch) }
    }
}

impl fmt::Debug for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Permutation").field("n", &self.n).finish()
    }
}

distribution!(Permutation => u64, |self, _, key, counter| {
    self.__shuffle(key, counter / self.n).value(counter % self.n)
});

/// A row and a column.
pub type Cell = (u32, u32);

/// One shuffle. A step rotates each row by a hash of its number, and then each column. Rotations,
/// unlike exclusive ors, give odd permutations too.
#[derive(Clone, Copy)]
pub struct Shuffle {
    shape: Permutation,
    /// All that tells it from the other shuffles of its length.
    pub salt: u64,
}

/// Those of the smallest table, which has four rows.
pub const MOST_STEPS: usize = 24;

/// The key that turns the rows, and the key that turns the columns.
type StepKey = [u32; 2];

impl Shuffle {
    /// The shuffle with this salt.
    #[inline(always)]
    pub fn new(shape: Permutation, salt: u64) -> Self {
        Self { shape, salt }
    }

    /// How many elements there are.
    #[inline(always)]
    pub fn n(&self) -> u64 {
        self.shape.n
    }

    /// How many rows and columns there are, in a table of fewer than 2³² columns.
    #[inline(always)]
    pub fn sides(&self) -> (u32, u32) {
        (self.shape.rows, self.column_mask().wrapping_add(1))
    }

    /// The element that an index leads to.
    #[inline]
    pub fn value(&self, index: u64) -> u64 {
        let forth = |cell: Cell, step: u32| self.step(self.step_key(step), cell);
        self.walk(index, |cell| (0..self.steps()).fold(cell, forth))
    }

    /// How far the row or the column with this number is turned, along a side of this length.
    #[inline(always)]
    fn turn(key: u32, number: u32, side: u32) -> u32 {
        ((u64::from(scramble(number ^ key)) * u64::from(side)) >> 32) as u32
    }

    /// The same for a short side, in halves, so that no lane is wider than 32 bits.
    #[inline(always)]
    pub fn short_turn(key: u32, number: u32, side: u8) -> u32 {
        let (x, side) = (scramble(number ^ key), u32::from(side));
        ((x >> 16) * side + (((x & 0xffff) * side) >> 16)) >> 16
    }

    /// How many steps there are.
    #[inline(always)]
    pub fn steps(&self) -> u32 {
        self.shape.steps
    }

    /// The key of one step.
    #[inline(always)]
    pub fn step_key(&self, step: u32) -> StepKey {
        let key = hash(self.salt, step.into());
        [key as u32, (key >> 32) as u32]
    }

    /// The cell of an index.
    #[inline(always)]
    pub fn cell(&self, index: u64) -> Cell {
        ((index >> self.shape.column_bits) as u32, index as u32 & self.column_mask())
    }

    /// The index of a cell.
    #[inline(always)]
    pub fn index(&self, (row, column): Cell) -> u64 {
        u64::from(row) << self.shape.column_bits | u64::from(column)
    }

    /// One step, without a branch.
    #[inline(always)]
    pub fn step(&self, step_key: StepKey, (row, column): Cell) -> Cell {
        let column = column.wrapping_add(self.row_turn(step_key, row)) & self.column_mask();
        let row = row.wrapping_add(self.column_turn(step_key, column));
        (row.min(row.wrapping_sub(self.shape.rows)), column)
    }

    fn step_back(&self, step_key: StepKey, (row, column): Cell) -> Cell {
        let row = row.wrapping_sub(self.column_turn(step_key, column));
        let row = row.min(row.wrapping_add(self.shape.rows));
        (row, column.wrapping_sub(self.row_turn(step_key, row)) & self.column_mask())
    }

    /// Permutes until the index is below `n` again. It must come back to where it started, so this
    /// takes at most one turn for each spare cell.
    #[inline(always)]
    fn walk(&self, index: u64, permute: impl Fn(Cell) -> Cell) -> u64 {
        let mut cell = permute(self.cell(index));
        while self.index(cell) >= self.shape.n {
            cell = permute(cell);
        }
        self.index(cell)
    }

    #[inline(always)]
    fn column_mask(&self) -> u32 {
        u32::MAX >> (32 - self.shape.column_bits)
    }

    /// [`turn`](Self::turn), along a side that is a power of two up to 2³².
    #[inline(always)]
    fn row_turn(&self, step_key: StepKey, row: u32) -> u32 {
        scramble(row ^ step_key[0]) >> (32 - self.shape.column_bits)
    }

    #[inline(always)]
    fn column_turn(&self, step_key: StepKey, column: u32) -> u32 {
        Self::turn(step_key[1], column, self.shape.rows)
    }
}

/// A hash whose high bits are good. The multipliers are from Wellons' `lowbias32`.
#[inline(always)]
fn scramble(x: u32) -> u32 {
    let x = x.wrapping_mul(0x7feb_352d);
    (x ^ (x >> 15)).wrapping_mul(0x846c_a68b)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Distribution;
    use crate::sampling::testing::assert_refuses;

    #[test]
    fn a_length_that_cannot_be_served_is_refused() {
        assert_refuses(Permutation::new(0), "n");
        assert_refuses(Permutation::new((1 << 63) + 1), "n");
    }

    #[test]
    fn each_epoch_is_a_bijection_of_its_own_even_under_key_zero() {
        let powers = (5..=14).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1]);
        for n in (1..30).chain(powers) {
            let order = Permutation::new(n).unwrap();
            for key in [Key::from_raw(0), Key::from_seed(n)] {
                let epoch = |epoch: u64| (0..n).map(move |index| order.at(key, epoch * n + index));
                let mut values: Vec<u64> = epoch(3).collect();
                assert!(values.iter().map(|&value| order.inverse(key, 3, value).unwrap()).eq(0..n));
                assert!(n < 10 || !epoch(4).eq(values.iter().copied()));
                values.sort_unstable();
                assert!(values.into_iter().eq(0..n));
            }
        }
    }

    #[test]
    fn the_longest_shuffles_are_inverted_too() {
        let key = Key::from_seed(1);
        for n in [(1 << 32) + 1, (1 << 62) + 1, (1 << 63) - 1, 1 << 63] {
            let order = Permutation::new(n).unwrap();
            for index in (0..1000).chain(n - 1000..n) {
                assert_eq!(order.inverse(key, 0, order.at(key, index)), Some(index));
            }
            assert_eq!(order.inverse(key, 0, n), None);
        }
    }
}
