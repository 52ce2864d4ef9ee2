//! Parameters for each value.

use core::fmt;
use core::ops::Range;

use super::block::{BLOCK, lanes};
use super::error::{ParameterError, require};
use super::interface::Distribution;
use super::method::Method;
use super::row::Row;
use super::sampler::Choice;

/// The parameters of a whole fill.
pub type Columns<'a, D> = <<D as Family>::Row as Row>::Columns<'a>;

/// The distributions of one kind, and how a row of parameters leads to a method.
pub trait Family: Sized + Distribution<Self::Value> {
    /// What they give.
    type Value: 'static + Copy + Send;
    /// The constructor's arguments.
    type Row: Row;
    /// The names of those that can be slices, which come first.
    const NAMES: &[&str];
    /// The method, unless [`takes_second`](Self::takes_second). It should be the quicker one.
    type First: Method<Value = Self::Value>;
    /// The other method. It is `First` where there is only one.
    type Second: Method<Value = Self::Value>;
    /// The indexes in a row of all that `takes_second` reads: none, where there is one method.
    const CHOSEN_BY: &[usize];
    /// Whether the second method gives the first's values for its rows too.
    const SECOND_SERVES_ALL: bool = false;

    /// The constructor.
    fn from_row(row: Self::Row) -> Result<Self, ParameterError>;
    /// The first method. Like the next two, it has no branch and is given only accepted rows.
    fn first(row: Self::Row) -> Self::First;
    /// The second method.
    fn second(row: Self::Row) -> Self::Second;
    /// Which method a row calls for.
    fn takes_second(row: Self::Row) -> bool;

    /// A quick way to see that the constructor accepts every row. It may miss unusual ones.
    #[inline(always)]
    fn are_ordinary(_: &Columns<'_, Self>) -> bool {
        false
    }

    /// The method that a row calls for.
    #[inline(always)]
    fn choose(row: Self::Row) -> Choice<Self::First, Self::Second> {
        if Self::takes_second(row) {
            Choice::Second(Self::second(row))
        } else {
            Choice::First(Self::first(row))
        }
    }
}

/// The items of a [`Family`] that has one method, besides `first`.
macro_rules! one_method {
    () => {
        type Second = Self::First;
        const CHOSEN_BY: &[usize] = &[];

        #[inline(always)]
        fn second(row: Self::Row) -> Self::First {
            Self::first(row)
        }

        #[inline(always)]
        fn takes_second(_: Self::Row) -> bool {
            false
        }
    };
}
pub(crate) use one_method;

/// A distribution of `T` that has an `each` constructor, and so can be in an [`Each`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot have parameters for each `{T}`",
    note = "make an `Each` with a distribution's `each`, such as `Poisson::each(&means)`"
)]
pub trait Parametric<T>: Family<Value = T> {}

/// A distribution `D` with parameters of its own for each value, all checked already.
///
/// A distribution's `each` makes one, from a slice or a single number for each parameter. The
/// backends' `fill_each` gives value `i` of [`get(i)`](Self::get), whatever its neighbours are.
///
/// ```
#[doc = import!("Normal")]
///
/// let means = [0.0, 10.0, 20.0];
/// assert_eq!(Normal::each(&means, 2.0)?.get(1), Normal::new(10.0, 2.0)?);
///
/// let error = Normal::each(&means, &[1.0, 1.0, -1.0]).unwrap_err();
/// assert_eq!((error.parameter(), error.index()), ("std_dev", Some(2)));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
pub struct Each<'a, D: Family> {
    columns: Columns<'a, D>,
    len: Option<usize>,
}

impl<'a, D: Family> Each<'a, D> {
    pub(crate) fn new(columns: Columns<'a, D>) -> Result<Self, ParameterError> {
        let mut len = None;
        for (length, name) in D::Row::lengths(&columns).zip(D::NAMES) {
            len = len.or(length);
            require(length.is_none() || length == len, name, "as long as the other slices")?;
        }
        let Some(rows) = len else {
            return D::from_row(D::Row::at(&columns, 0)).map(|_| Self { columns, len });
        };
        if !D::are_ordinary(&columns) && (rows < BLOCK / 4 || !Self::are_accepted(&columns, rows)) {
            for index in 0..rows {
                D::from_row(D::Row::at(&columns, index)).map_err(|error| error.at(index))?;
            }
        }
        Ok(Self { columns, len })
    }

    #[inline]
    fn are_accepted(columns: &Columns<'a, D>, rows: usize) -> bool {
        let (blocks, remainder) = (D::Row::whole_blocks(columns, 0), D::Row::remainder(columns));
        (0..rows.div_ceil(BLOCK)).all(|block| {
            let view = D::Row::view(&blocks, block, &remainder);
            let is_refused = |lane: usize| D::from_row(D::Row::get(view, lane)).is_err();
            // Without an early exit, this is vectorised.
            lanes().map(|lane| u64::from(is_refused(lane))).sum::<u64>() == 0
        })
    }

    /// How many values the slices describe. If every parameter is a single number this is `None`,
    /// and a fill may have any length.
    #[inline]
    #[must_use]
    pub const fn count(&self) -> Option<usize> {
        self.len
    }

    /// The distribution of one value.
    ///
    /// # Panics
    ///
    /// If `index` is beyond the slices.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn get(&self, index: usize) -> D {
        D::from_row(D::Row::at(&self.columns, index)).expect("every row has been checked")
    }

    /// The parameters of some of the values, as for one tile or thread. Nothing is checked again.
    ///
    /// # Panics
    ///
    /// If `range` is beyond the slices.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice(&self, range: Range<usize>) -> Self {
        let len = self.len.map(|_| range.len());
        Self { columns: D::Row::slice(&self.columns, range), len }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __columns(&self) -> &Columns<'a, D> {
        &self.columns
    }
}

impl<D: Family> Clone for Each<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Family> Copy for Each<'_, D> {}

impl<D: Family> fmt::Debug for Each<'_, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Each").field(&self.columns).finish()
    }
}
