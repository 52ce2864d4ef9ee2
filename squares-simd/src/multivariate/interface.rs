//! What the distributions of rows are.

use core::ops::Range;

use super::{dirichlet, multinomial};
use crate::backend::Backend;
use crate::counters::Counters;
use crate::{Dirichlet, Float, Key, Multinomial};

/// A distribution that gives a row of `T` for each counter: [`Multinomial`] or [`Dirichlet`].
///
/// [`Backend::fill_rows`] draws from it. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not give rows of `{T}`",
    note = "`Multinomial` gives rows of u64, and `Dirichlet` rows of the type of its parameters"
)]
pub trait RowDistribution<T>: RowOps<T> {}

impl RowDistribution<u64> for Multinomial<'_> {}
impl<F: Float> RowDistribution<F> for Dirichlet<'_, F> {}

/// The counters of some rows, and a backend with kernels.
#[derive(Clone, Copy)]
pub struct Source<'a>(pub(super) Backend, pub(super) Counters<'a>);

/// Not exported, which seals [`RowDistribution`].
#[doc(hidden)]
pub trait RowOps<T>: Copy + Sync {
    fn __width(&self) -> usize;
    fn __count(&self) -> Option<usize>;
    fn __slice(&self, rows: Range<usize>) -> Self;
    fn __at(&self, key: Key, counter: u64, out: &mut [T]);
    /// Writes whole rows.
    fn __fill(&self, source: Source<'_>, out: &mut [T]);
}

macro_rules! row_ops {
    ($value:ty, $fill:path) => {
        #[inline]
        fn __width(&self) -> usize {
            self.width()
        }

        #[inline]
        fn __count(&self) -> Option<usize> {
            self.count()
        }

        #[inline]
        fn __slice(&self, rows: Range<usize>) -> Self {
            self.slice(rows)
        }

        #[inline]
        fn __at(&self, key: Key, counter: u64, out: &mut [$value]) {
            self.at(key, counter, out);
        }

        #[inline]
        fn __fill(&self, Source(backend, counters): Source<'_>, out: &mut [$value]) {
            $fill(backend, self, counters, out);
        }
    };
}

impl RowOps<u64> for Multinomial<'_> {
    row_ops!(u64, multinomial::fill);
}

impl<F: Float> RowOps<F> for Dirichlet<'_, F> {
    row_ops!(F, dirichlet::fill);
}
