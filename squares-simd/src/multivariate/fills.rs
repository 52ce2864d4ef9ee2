//! The fills of rows.

use super::interface::{RowDistribution, Source};
use crate::backend::Backend;
use crate::counters::{Counters, Run};
use crate::generator::SimdSquares;
use crate::{Key, tally};

impl Backend {
    /// Fills `out` with rows, one after another. Row `i` is the distribution's at `counter + i`.
    ///
    /// ```
    /// use squares_simd::{Backend, Key, Multinomial};
    ///
    /// // One trial, with other probabilities for each of two rows.
    /// let choices = Multinomial::each(1, &[0.2, 0.3, 0.5, 0.0, 1.0, 0.0], 3)?;
    /// let mut out = [0; 6];
    /// Backend::detect().fill_rows(&choices, Key::from_seed(1), 0, &mut out);
    /// assert_eq!(out[3..], [0, 1, 0]);
    /// # Ok::<(), squares_simd::ParameterError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `out` is not whole rows, or not as many as the parameters describe. Nothing is written then.
    #[track_caller]
    pub fn fill_rows<T>(
        self,
        distribution: &impl RowDistribution<T>,
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        self.fill_rows_strided(distribution, key, counter, 1, out);
    }

    /// [`fill_rows`](Self::fill_rows), with row `i` at `counter + i * stride`.
    ///
    /// # Panics
    ///
    /// As `fill_rows` does.
    #[track_caller]
    pub fn fill_rows_strided<T>(
        self,
        distribution: &impl RowDistribution<T>,
        key: Key,
        counter: u64,
        stride: u64,
        out: &mut [T],
    ) {
        count_rows(distribution, out.len());
        self.write_rows(distribution, Counters::Run(Run { key, first: counter, stride }), out);
    }

    /// [`fill_rows`](Self::fill_rows), with row `i` at `counters[i]`.
    ///
    /// # Panics
    ///
    /// As `fill_rows` does, and if there is not one counter for each row.
    #[track_caller]
    pub fn fill_rows_at<T>(
        self,
        distribution: &impl RowDistribution<T>,
        key: Key,
        counters: &[u64],
        out: &mut [T],
    ) {
        require_equal_rows("`counters`", counters.len(), count_rows(distribution, out.len()));
        self.write_rows(distribution, Counters::List { key, counters }, out);
    }

    /// [`fill_rows`](Self::fill_rows), with row `i` at `counter` under `keys[i]`.
    ///
    /// # Panics
    ///
    /// As `fill_rows` does, and if there is not one key for each row.
    #[track_caller]
    pub fn fill_rows_keys<T>(
        self,
        distribution: &impl RowDistribution<T>,
        keys: &[Key],
        counter: u64,
        out: &mut [T],
    ) {
        require_equal_rows("`keys`", keys.len(), count_rows(distribution, out.len()));
        self.write_rows(distribution, Counters::Keys { keys, counter }, out);
    }

    fn write_rows<T>(
        self,
        distribution: &impl RowDistribution<T>,
        counters: Counters<'_>,
        out: &mut [T],
    ) {
        if const { !cfg!(unoptimised) } && self.vector.is_some() && out.len() >= WORTH_GATHERING {
            return distribution.__fill(Source(self, counters), out);
        }
        tally::scalar_values(out.len());
        for (index, row) in out.chunks_mut(distribution.__width()).enumerate() {
            let (key, counter) = counters.get(index);
            distribution.__slice(index..index + 1).__at(key, counter, row);
        }
    }
}

impl SimdSquares {
    /// Fills `out` with the next rows, by [`Backend::fill_rows`]. Each takes one counter.
    ///
    /// # Panics
    ///
    /// As that does. The counter has not moved then.
    #[track_caller]
    pub fn fill_rows<T>(&mut self, distribution: &impl RowDistribution<T>, out: &mut [T]) {
        self.backend().fill_rows(distribution, self.key(), self.counter(), out);
        self.advance((out.len() / distribution.__width()) as u64);
    }
}

/// Fewer components than this are quicker one by one.
const WORTH_GATHERING: usize = 32;

/// The number of rows in `len` values, which must be that of the parameters.
#[track_caller]
pub(crate) fn count_rows<T>(distribution: &impl RowDistribution<T>, len: usize) -> usize {
    let width = distribution.__width();
    assert!(len.is_multiple_of(width), "a row has length {width}, but `out` has length {len}");
    require_equal_rows(
        "`distribution`",
        distribution.__count().unwrap_or(len / width),
        len / width,
    );
    len / width
}

#[inline]
#[track_caller]
fn require_equal_rows(name: &str, rows: usize, out_rows: usize) {
    assert!(rows == out_rows, "{name} is for {rows} rows, but `out` has {out_rows}");
}
