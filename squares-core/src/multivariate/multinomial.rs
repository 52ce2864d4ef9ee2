//! The multinomial distribution.
//!
//! One trial is an inversion of the row's word. More go down a binary tree over the categories, where a
//! binomial at each node divides its trials between two halves. The nodes of a level do not depend on
//! each other, so one long row makes vectors as well as many short ones do.
//!
//! The tree is kept in the row itself. The node that divides the categories from `middle - half` to
//! `middle + half` has its trials at the start of those, and its chance at `middle`.

use core::ops::Range;

use super::components::{self, KEY};
use super::matrix::{Matrix, require_one_row, sum};
use crate::distribution::binomial::Binomial;
use crate::key::Key;
use crate::rounds::squares64;
use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::Distribution;
use crate::sampling::parameter::Parameter;
use crate::sampling::screen::never_signed;

/// Room for probabilities that were worked out in `f32`.
const SUM_TOLERANCE: f64 = 1e-3;

/// The multinomial distribution: how many of `n` trials fall in each category, as a row of `u64`.
///
/// A row always sums to `n`, and a category whose `p` is zero stays empty. With one trial it is a
/// categorical draw, as a row that has a single 1.
///
/// ```
#[doc = import!("{Key, Multinomial}")]
///
/// let mut counts = [0; 3];
/// Multinomial::new(100, &[0.2, 0.0, 0.8])?.at(Key::from_seed(1), 0, &mut counts);
/// assert_eq!((counts[0] + counts[2], counts[1]), (100, 0));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Multinomial<'a> {
    n: Parameter<'a, u64>,
    p: Matrix<'a, f64>,
}

impl<'a> Multinomial<'a> {
    /// `n` trials, each of which falls in a category in proportion to its `p`.
    ///
    /// # Errors
    ///
    /// If `n` is above 2⁶³ − 1, a `p` is NaN or outside [0, 1], or their sum is not within 0.001 of 1.
    #[inline]
    pub fn new(n: u64, p: &'a [f64]) -> Result<Self, ParameterError> {
        Self::each(n, p, p.len())
    }

    /// [`new`](Self::new) with parameters for each row. `n` is a slice or one number, and `p` has
    /// `width` numbers for each row in turn, or once for all.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index in the slice, or if the slices differ in their number of rows.
    #[inline]
    pub fn each(
        n: impl Into<Parameter<'a, u64>>,
        p: &'a [f64],
        width: usize,
    ) -> Result<Self, ParameterError> {
        let (n, p) = (n.into(), Matrix::new(p, width, "p")?);
        let is_paired = n.len().zip(p.count()).is_none_or(|(ns, rows)| ns == rows);
        require(is_paired, "p", "one row, or a row for each `n`")?;
        if !never_signed(n.numbers(), |n| n) {
            let error = ParameterError::new("n", "below 2^63");
            let index = n.len().and(n.numbers().iter().position(|&n| n >= 1 << 63));
            return Err(index.map_or(error, |index| error.at(index)));
        }
        if !Parameter::from(p.numbers()).is_within(0.0, 1.0) {
            let error = ParameterError::new("p", "a probability from 0 to 1");
            p.require_all(|p| (0.0..=1.0).contains(p), error)?;
        }
        let error = ParameterError::new("p", "probabilities that sum to 1");
        p.require_rows(|row| (sum(row) - 1.0).abs() <= SUM_TOLERANCE, error)?;
        Ok(Self { n, p })
    }

    /// The number of categories, which is the length of a row.
    #[must_use]
    pub const fn width(&self) -> usize {
        self.p.width()
    }

    /// How many rows the slices describe. It is `None` if all rows share their parameters.
    #[inline]
    #[must_use]
    pub fn count(&self) -> Option<usize> {
        self.n.len().or(self.p.count())
    }

    /// The parameters of some of the rows. Nothing is checked again.
    ///
    /// # Panics
    ///
    /// If `rows` is beyond the slices.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice(&self, rows: Range<usize>) -> Self {
        Self { n: self.n.slice(rows.clone()), p: self.p.slice(rows) }
    }

    /// Writes the row at one counter of a stream.
    ///
    /// # Panics
    ///
    /// If `out` is not one row long, or the parameters are those of several rows or of none.
    #[inline]
    #[track_caller]
    pub fn at(&self, key: Key, counter: u64, out: &mut [u64]) {
        require_one_row(self.count(), self.width(), out.len());
        let (n, word) = (self.n.get(0), squares64(counter, key.get()));
        if n == 1 {
            return one_trial(self.p.numbers(), word, out);
        }
        plant(self.p.numbers(), out);
        out[0] = n;
        for half in halves(out.len()) {
            for middle in middles(half, out.len()) {
                let (trials, chance) = node(out, half, middle);
                let counter = word.wrapping_add(components::offset(middle));
                let lesser = if trials == 0 { 0 } else { binomial(trials, chance, counter) };
                divide(out, half, middle, lesser);
            }
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __trials(&self, row: usize) -> u64 {
        self.n.get(row)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __is_categorical(&self) -> bool {
        self.n.numbers().iter().all(|&n| n == 1)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __p(&self) -> &Matrix<'a, f64> {
        &self.p
    }
}

#[inline]
fn binomial(n: u64, p: f64, counter: u64) -> u64 {
    Binomial::new(n, p).expect("a node has good parameters").at(KEY, counter)
}

/// Writes the row of one trial. Each `p` is rounded to a multiple of 2⁻⁵², so that their sums are
/// exact, and may be taken in any order.
#[inline(always)]
pub fn one_trial(p: &[f64], word: u64, out: &mut [u64]) {
    const GROUP: usize = 16;
    let units = |p: &f64| (p + 1.0).to_bits().wrapping_sub(1f64.to_bits());
    let units_of = |p: &[f64]| p.iter().map(units).fold(0, u64::wrapping_add);
    let (mut left, mut start) = (((u128::from(word) * u128::from(units_of(p))) >> 64) as u64, 0);
    if p.len() > GROUP {
        out.fill(0);
        for group in p.as_chunks::<GROUP>().0 {
            let Some(rest) = left.checked_sub(units_of(group)) else { break };
            (left, start) = (rest, start + GROUP);
        }
    }
    for (slot, p) in out[start..].iter_mut().zip(&p[start..]).take(GROUP) {
        // Past its category, what is left has wrapped round to more than any has.
        *slot = u64::from(left < units(p));
        left = left.wrapping_sub(units(p));
    }
}

/// The half widths of the tree's levels, from the root down.
#[inline(always)]
pub fn halves(width: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..width.next_power_of_two().ilog2()).rev().map(|level| 1 << level)
}

/// The nodes of a level.
#[inline(always)]
pub fn middles(half: usize, width: usize) -> impl Iterator<Item = usize> {
    (0..(width - 1 + half) >> (half.trailing_zeros() + 1)).map(move |node| (2 * node + 1) * half)
}

/// Writes each node's chance: that of its lesser half, which keeps a small one's digits. It is negative
/// where that is the second.
#[inline(always)]
pub fn plant(p: &[f64], tree: &mut [u64]) {
    for (slot, p) in tree.iter_mut().zip(p) {
        *slot = p.abs().to_bits();
    }
    for half in halves(tree.len()).rev() {
        for middle in middles(half, tree.len()) {
            let [first, second] = [tree[middle - half], tree[middle]];
            let both = f64::from_bits(first) + f64::from_bits(second);
            let chance = f64::from_bits(first.min(second)) / f64::from_bits(both.to_bits().max(1));
            tree[middle - half] = both.to_bits();
            tree[middle] = chance.to_bits() | u64::from(second < first) << 63;
        }
    }
}

/// A node's binomial: its trials, and the chance of its lesser half.
#[inline(always)]
pub fn node(tree: &[u64], half: usize, middle: usize) -> (u64, f64) {
    (tree[middle - half], f64::from_bits(tree[middle]).abs())
}

/// Hands a node's trials to its halves, given how many go to the lesser.
#[inline(always)]
pub fn divide(tree: &mut [u64], half: usize, middle: usize, lesser: u64) {
    let trials = tree[middle - half];
    let is_second = tree[middle] >> 63 == 1;
    let second = core::hint::select_unpredictable(is_second, lesser, trials - lesser);
    (tree[middle - half], tree[middle]) = (trials - second, second);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::assert_refuses;

    fn rows(n: u64, p: &[f64]) -> impl Iterator<Item = Vec<u64>> {
        let extremes = [u64::MAX, 0].map(|raw| (Key::from_raw(raw), 0));
        let addresses = extremes.into_iter().chain((0..2000).map(|at| (Key::from_seed(1), at)));
        addresses.map(move |(key, counter)| {
            let mut row = vec![7; p.len()];
            Multinomial::new(n, p).unwrap().at(key, counter, &mut row);
            row
        })
    }

    #[test]
    fn parameters_that_cannot_be_served_are_refused_with_their_index() {
        assert_refuses(Multinomial::new(1 << 63, &[1.0]), "n");
        for p in [&[][..], &[0.5, 0.49], &[0.5, 0.51], &[1.5, -0.5], &[f64::NAN, 1.0]] {
            assert_refuses(Multinomial::new(5, p), "p");
        }
        let index = |n: &[u64], p: &[f64]| Multinomial::each(n, p, 2).unwrap_err().index();
        assert_eq!(index(&[1, u64::MAX], &[0.5, 0.5]), Some(1));
        assert_eq!(index(&[1, 1], &[0.5, 0.5, 1.0, -1e-9]), Some(3));
        assert_eq!(index(&[1, 1], &[0.5, 0.5, 0.5, 0.6]), Some(2));
        assert_eq!(index(&[1, 1, 1], &[0.5; 4]), None);
        assert_eq!(index(&[1], &[0.5; 3]), None);
    }

    #[test]
    fn rows_sum_to_n_and_have_the_right_means_and_leave_out_what_cannot_be() {
        let mut long = [0.0; 37];
        (long[0], long[15], long[16], long[33]) = (0.1, 0.2, 0.3, 0.4);
        let laws =
            [&[1.0][..], &[-0.0, 1.0], &[0.3, 0.6995, 0.0, 0.0, 0.0], &[0.5, 0.2, 0.3005], &long];
        for (n, p) in laws.into_iter().flat_map(|p| [0, 1, 2, 50, (1 << 63) - 1].map(|n| (n, p))) {
            let mut sums = vec![0.0; p.len()];
            for row in rows(n, p) {
                assert_eq!(row.iter().sum::<u64>(), n);
                sums.iter_mut().zip(row).for_each(|(sum, count)| *sum += count as f64);
            }
            for (sum, share) in sums.into_iter().zip(p) {
                let expected = 2002.0 * n as f64 * share / p.iter().sum::<f64>();
                assert!((sum - expected).abs() <= 5.0 * expected.sqrt(), "{n}, {p:?}");
            }
        }
    }

    #[test]
    fn a_tiny_chance_counts_on_either_side() {
        for (p, rare) in [([1e-18, 1.0], 0), ([1.0, 1e-18], 1)] {
            let total: u64 = rows(1 << 62, &p).map(|row| row[rare]).sum();
            assert!((total as f64 / 2002.0 - 4.61).abs() < 0.2, "{total}");
        }
    }
}
