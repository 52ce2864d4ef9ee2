//! The Dirichlet distribution: gamma variates, over their sum.
//!
//! A shape α below 1 takes the variate for one more, times exp(−E / α) with E exponential. Call E / α its
//! lag, and give other shapes none. All of a row's factors could underflow, so the least lag of the row
//! is first taken off each. A shape of exactly 1 takes E itself.

use core::ops::Range;

use super::components::{self, KEY};
use super::matrix::{Matrix, require_one_row, sum};
use crate::distribution::gamma::Gamma;
use crate::key::Key;
use crate::rounds::squares64;
use crate::sampling::each::Family;
use crate::sampling::error::ParameterError;
use crate::sampling::float::Float;
use crate::sampling::math::{at_most, exp};
use crate::sampling::parameter::Parameter;
use crate::sampling::sampler::Sampler;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::variate::Variate;
use crate::sampling::ziggurat::Ziggurat;

/// Lags are kept in this unit, so that not even the least shape's overflows.
const LAG_UNIT: f64 = (1u128 << 100) as f64;

/// The Dirichlet distribution: a row of `f32` or `f64` shares that sum to 1.
///
/// Its density is in proportion to the product of each share to the power of its `alpha` less 1. A
/// share's mean is its `alpha` over the sum of all, and an `alpha` of zero gives a share of zero.
///
/// ```
#[doc = import!("{Dirichlet, Key}")]
///
/// let mut topics = [0.0f64; 3];
/// Dirichlet::new(&[0.1, 0.1, 5.0])?.at(Key::from_seed(1), 0, &mut topics);
/// assert!((topics.iter().sum::<f64>() - 1.0).abs() < 1e-15);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dirichlet<'a, F> {
    alpha: Matrix<'a, F>,
}

impl<'a, F: Float> Dirichlet<'a, F> {
    /// The distribution with a shape, or concentration, for each share.
    ///
    /// # Errors
    ///
    /// If none is positive, or one is NaN, negative or above 10²⁵⁰, which in `f32` is 10³⁸.
    #[inline]
    pub fn new(alpha: &'a [F]) -> Result<Self, ParameterError> {
        Self::each(alpha, alpha.len())
    }

    /// [`new`](Self::new) with `width` shapes for each row in turn, or once for all.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index in the slice, or if that is not whole rows.
    pub fn each(alpha: &'a [F], width: usize) -> Result<Self, ParameterError> {
        let (shapes, alpha) = (Parameter::from(alpha), Matrix::new(alpha, width, "alpha")?);
        let (most, requirement) = match size_of::<F>() {
            4 => (1e38, "from 0 to 1e38"),
            _ => (1e250, "from 0 to 1e250"),
        };
        if !shapes.is_moderate() {
            let accepted = F::__from_f64(0.0)..=F::__from_f64(most);
            let error = ParameterError::new("alpha", requirement);
            alpha.require_all(|shape| accepted.contains(shape), error)?;
            let error = ParameterError::new("alpha", "positive somewhere in each row");
            alpha.require_rows(|row| row.iter().any(|shape| shape.__is_positive()), error)?;
        }
        Ok(Self { alpha })
    }

    /// The number of shares, which is the length of a row.
    #[must_use]
    pub const fn width(&self) -> usize {
        self.alpha.width()
    }

    /// How many rows the slice describes. It is `None` if all rows share their shapes.
    #[must_use]
    pub const fn count(&self) -> Option<usize> {
        self.alpha.count()
    }

    /// The parameters of some of the rows. Nothing is checked again.
    ///
    /// # Panics
    ///
    /// If `rows` is beyond the slice.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice(&self, rows: Range<usize>) -> Self {
        Self { alpha: self.alpha.slice(rows) }
    }

    /// Writes the row at one counter of a stream.
    ///
    /// # Panics
    ///
    /// If `out` is not one row long, or the parameters are those of several rows or of none.
    #[track_caller]
    pub fn at(&self, key: Key, counter: u64, out: &mut [F]) {
        require_one_row(self.count(), self.width(), out.len());
        let word = squares64(counter, key.get());
        let parts =
            self.alpha.numbers().iter().enumerate().map(|(index, &alpha)| {
                (alpha.into(), word.wrapping_add(components::offset(index)))
            });
        let lag_of =
            |(alpha, counter)| if alpha < 1.0 { lag(alpha, exponential(counter)) } else { 0.0 };
        let least = parts.clone().map(lag_of).fold(f64::INFINITY, at_most);
        for (slot, part @ (alpha, counter)) in out.iter_mut().zip(parts) {
            let base = if alpha == 1.0 { exponential(counter) } else { gamma(alpha, counter) };
            let factor = if alpha < 1.0 { factor(lag_of(part) - least) } else { 1.0 };
            *slot = F::__from_f64(base * factor);
        }
        normalise(out);
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __alpha(&self) -> &Matrix<'a, F> {
        &self.alpha
    }
}

#[inline]
fn gamma(alpha: f64, counter: u64) -> f64 {
    Gamma::first((gamma_shape(alpha), 1.0)).sample(squares64(counter, KEY.get()), KEY, counter)
}

#[inline]
fn exponential(counter: u64) -> f64 {
    let counter = exponential_counter(counter);
    let word = squares64(counter, KEY.get());
    Ziggurat::<StandardExponential, f64>::standard().value(word, KEY, counter)
}

/// The shape of a component's gamma variate.
#[inline(always)]
pub fn gamma_shape(alpha: f64) -> f64 {
    if alpha < 1.0 { alpha + 1.0 } else { alpha }
}

/// The counter of a component's exponential variate, from that of its gamma.
#[inline(always)]
pub fn exponential_counter(counter: u64) -> u64 {
    counter ^ 1 << 63
}

/// A component's lag. It is infinite for a shape of zero.
#[inline(always)]
pub fn lag(alpha: f64, exponential: f64) -> f64 {
    if alpha < 1.0 { exponential / (alpha.abs() * LAG_UNIT) } else { 0.0 }
}

/// What multiplies a variate whose lag is this much above the least. For the least it is exactly 1.
#[inline(always)]
pub fn factor(excess: f64) -> f64 {
    exp(excess * -LAG_UNIT)
}

/// Divides a row by its sum.
#[inline(always)]
pub fn normalise<F: Float>(row: &mut [F]) {
    let sum = sum(row);
    row.iter_mut().for_each(|share| *share = F::__from_f64((*share).into() / sum));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::assert_refuses;

    fn rows<F: Float, const N: usize>(alpha: [F; N]) -> impl Iterator<Item = [F; N]> {
        let extremes = [u64::MAX, 0].map(|raw| (Key::from_raw(raw), 0));
        let addresses = extremes.into_iter().chain((0..4998).map(|at| (Key::from_seed(1), at)));
        addresses.map(move |(key, counter)| {
            let mut row = alpha;
            Dirichlet::new(&alpha).unwrap().at(key, counter, &mut row);
            row
        })
    }

    #[test]
    fn parameters_that_cannot_be_served_are_refused_with_their_index() {
        for alpha in [&[][..], &[0.0, -0.0], &[1.0, -1.0], &[f64::NAN], &[1e251]] {
            assert_refuses(Dirichlet::new(alpha), "alpha");
        }
        let index = |alpha: &[f32]| Dirichlet::each(alpha, 2).unwrap_err().index();
        assert_eq!(index(&[1.0, 1.0, 1.0, f32::MAX]), Some(3));
        assert_eq!(index(&[1.0, 0.0, 0.0, 0.0]), Some(2));
        assert_eq!(index(&[1.0; 3]), None);
    }

    #[test]
    fn rows_sum_to_one_and_have_the_right_means() {
        for scale in [5e-324, 1e-5, 0.002, 0.25, 1.0, 40.0, 2e249] {
            let mut means = [0.0; 5];
            for row in rows([1.0, -0.0, 4.0, 3.0, 2.0].map(|share| share * scale)) {
                assert!((row.iter().sum::<f64>() - 1.0).abs() < 1e-15 && row[1] == 0.0, "{row:?}");
                means.iter_mut().zip(row).for_each(|(mean, share)| *mean += share / 5000.0);
            }
            let mut pairs = means.iter().zip([0.1, 0.0, 0.4, 0.3, 0.2]);
            assert!(pairs.all(|(mean, exact)| (mean - exact).abs() < 0.025), "{scale}: {means:?}");
        }
        assert!(rows([1e38f32; 4]).all(|row| row == [0.25; 4]));
    }

    #[test]
    fn every_column_underflows_equally_often() {
        for column in 0..4 {
            let zeros = rows([0.002; 4]).filter(|row| row[column] == 0.0).count();
            let share = 0.75 * (-745.0f64 * 0.002).exp();
            assert!((zeros as f64 / 5000.0 - share).abs() < 0.02, "{column}: {zeros}");
        }
    }
}
