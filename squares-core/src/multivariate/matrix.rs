//! Parameters that come in rows.

use core::ops::Range;

use crate::sampling::error::{ParameterError, require};

/// One row that serves every counter, or a row for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix<'a, T> {
    numbers: &'a [T],
    width: usize,
    /// `None` if there is one row for all.
    count: Option<usize>,
}

impl<'a, T> Matrix<'a, T> {
    #[inline]
    pub(crate) fn new(
        numbers: &'a [T],
        width: usize,
        name: &'static str,
    ) -> Result<Self, ParameterError> {
        require(width > 0, name, "at least one number wide")?;
        if numbers.len() == width {
            return Ok(Self { numbers, width, count: None });
        }
        require(numbers.len().is_multiple_of(width), name, "whole rows of `width` numbers")?;
        Ok(Self { numbers, width, count: Some(numbers.len() / width) })
    }

    /// All that there are, row after row.
    #[inline(always)]
    pub const fn numbers(&self) -> &'a [T] {
        self.numbers
    }

    /// The length of a row.
    #[inline(always)]
    pub const fn width(&self) -> usize {
        self.width
    }

    /// How many rows are listed.
    #[inline(always)]
    pub const fn count(&self) -> Option<usize> {
        self.count
    }

    /// One row.
    #[inline(always)]
    pub fn row(&self, index: usize) -> &'a [T] {
        &self.numbers[if self.count.is_some() { index * self.width } else { 0 }..][..self.width]
    }

    #[inline]
    #[track_caller]
    pub(crate) fn slice(&self, rows: Range<usize>) -> Self {
        let Some(count) = self.count else {
            return Self { ..*self };
        };
        assert!(rows.start <= rows.end && rows.end <= count, "{rows:?} is beyond {count} rows");
        let numbers = &self.numbers[rows.start * self.width..rows.end * self.width];
        Self { numbers, width: self.width, count: Some(rows.len()) }
    }

    /// Refuses the first number that is not `accepted`.
    #[inline]
    pub(crate) fn require_all(
        &self,
        accepted: impl Fn(&T) -> bool,
        error: ParameterError,
    ) -> Result<(), ParameterError> {
        let index = self.numbers.iter().position(|number| !accepted(number));
        index.map_or(Ok(()), |index| Err(error.at(index)))
    }

    /// Refuses the first row that is not `accepted`, at the index of its start if rows are listed.
    #[inline(always)]
    pub(crate) fn require_rows(
        &self,
        accepted: impl Fn(&[T]) -> bool,
        error: ParameterError,
    ) -> Result<(), ParameterError> {
        let refused = with_width(
            self.width,
            #[inline(always)]
            |width| self.numbers.chunks_exact(width).position(|row| !accepted(row)),
        );
        match refused {
            Some(row) if self.count.is_some() => Err(error.at(row * self.width)),
            Some(_) => Err(error),
            None => Ok(()),
        }
    }
}

/// The panics of a distribution's `at`.
#[inline]
#[track_caller]
pub(crate) fn require_one_row(count: Option<usize>, width: usize, len: usize) {
    assert!(count.is_none_or(|count| count == 1), "`at` takes one row's parameters: use `slice`");
    assert!(len == width, "a row has length {width}, but `out` has length {len}");
}

/// A row's sum. It is taken in four parts, by the terms' indexes, so that the additions need not wait
/// for each other.
#[inline(always)]
pub(crate) fn sum<T: Copy + Into<f64>>(row: &[T]) -> f64 {
    let ((groups, rest), mut parts) = (row.as_chunks::<4>(), [0.0; 4]);
    for group in groups {
        for (part, &term) in parts.iter_mut().zip(group) {
            *part += term.into();
        }
    }
    let whole = (parts[0] + parts[2]) + (parts[1] + parts[3]);
    rest.iter().fold(whole, |sum, &term| sum + term.into())
}

/// Calls `work` with the width, which is a constant for the narrowest rows. Their loops then unroll.
#[inline(always)]
pub fn with_width<R>(width: usize, work: impl FnOnce(usize) -> R) -> R {
    match width {
        2 => work(2),
        3 => work(3),
        4 => work(4),
        _ => work(width),
    }
}
