//! Fills on rayon's threads.

use alloc::vec::Vec;

use rayon::prelude::*;

use crate::backend::Backend;
use crate::generate::new_values;
use crate::generator::SimdSquares;
use crate::multivariate::fills::count_rows;
use crate::{Distribution, Each, Key, Parametric, RowDistribution};

/// Values in one task: some ten microseconds of work, so that handing it over costs little.
const TASK_LEN: usize = 1 << 14;
/// Below this, waking another thread takes longer than it saves.
const WORTH_SHARING: usize = 8 * TASK_LEN;

/// Calls `fill` on every part of `out`, with the index of its first element.
fn share<T: Send>(out: &mut [T], fill: impl Fn(usize, &mut [T]) + Sync) {
    share_rows(out, 1, fill);
}

/// The same for whole rows, with the index of the first.
fn share_rows<T: Send>(out: &mut [T], width: usize, fill: impl Fn(usize, &mut [T]) + Sync) {
    if out.len() < WORTH_SHARING || rayon::current_num_threads() == 1 {
        return fill(0, out);
    }
    let rows = TASK_LEN.div_ceil(width);
    out.par_chunks_mut(rows * width).enumerate().for_each(|(task, part)| fill(task * rows, part));
}

impl Backend {
    /// [`fill_with`](Self::fill_with) on the current rayon pool, with the same values for any
    /// number of threads. A small buffer is filled on the calling thread.
    pub fn par_fill_with<T: Send>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        share(out, |start, part| {
            self.fill_with(distribution, key, counter.wrapping_add(start as u64), part);
        });
    }

    /// [`generate`](Self::generate) on the current rayon pool, which shares the page faults too.
    ///
    /// # Panics
    ///
    /// As `generate` does.
    #[must_use]
    pub fn par_generate<T: Send>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        len: usize,
    ) -> Vec<T> {
        // SAFETY: the parts cover the slots, and `fill_uninit` writes all of each.
        unsafe {
            new_values(len, |slots| {
                share(slots, |start, part| {
                    self.fill_uninit(distribution, key, counter.wrapping_add(start as u64), part);
                });
            })
        }
    }

    /// [`fill_each`](Self::fill_each) on the current rayon pool.
    ///
    /// # Panics
    ///
    /// As `fill_each` does.
    #[track_caller]
    pub fn par_fill_each<T: Send>(
        self,
        each: &Each<'_, impl Parametric<T>>,
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        crate::fill_each::require_one_row_each(each, out.len());
        share(out, |start, part| {
            let each = &each.slice(start..start + part.len());
            self.fill_each(each, key, counter.wrapping_add(start as u64), part);
        });
    }

    /// [`fill_rows`](Self::fill_rows) on the current rayon pool. A row is made by one thread.
    ///
    /// # Panics
    ///
    /// As `fill_rows` does.
    #[track_caller]
    pub fn par_fill_rows<T: Send>(
        self,
        distribution: &impl RowDistribution<T>,
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        let width = distribution.__width();
        count_rows(distribution, out.len());
        share_rows(out, width, |first, part| {
            let rows = &distribution.__slice(first..first + part.len() / width);
            self.fill_rows(rows, key, counter.wrapping_add(first as u64), part);
        });
    }
}

impl SimdSquares {
    /// [`fill_rows`](Self::fill_rows) by [`Backend::par_fill_rows`].
    ///
    /// # Panics
    ///
    /// As `fill_rows` does.
    #[track_caller]
    pub fn par_fill_rows<T: Send>(
        &mut self,
        distribution: &impl RowDistribution<T>,
        out: &mut [T],
    ) {
        self.backend().par_fill_rows(distribution, self.key(), self.counter(), out);
        self.advance((out.len() / distribution.__width()) as u64);
    }

    /// [`fill_with`](Self::fill_with) by [`Backend::par_fill_with`].
    pub fn par_fill_with<T: Send>(
        &mut self,
        distribution: &(impl Distribution<T> + ?Sized),
        out: &mut [T],
    ) {
        self.backend().par_fill_with(distribution, self.key(), self.counter(), out);
        self.advance(out.len() as u64);
    }

    /// [`generate`](Self::generate) by [`Backend::par_generate`].
    ///
    /// # Panics
    ///
    /// As `generate` does.
    #[must_use]
    pub fn par_generate<T: Send>(
        &mut self,
        distribution: &(impl Distribution<T> + ?Sized),
        len: usize,
    ) -> Vec<T> {
        let values = self.backend().par_generate(distribution, self.key(), self.counter(), len);
        self.advance(len as u64);
        values
    }
}
