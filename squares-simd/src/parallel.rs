//! Fills on rayon's threads.

use alloc::vec::Vec;

use rayon::prelude::*;

use crate::backend::Backend;
use crate::generate::new_values;
use crate::generator::SimdSquares;
use crate::{Distribution, Each, Key, Parametric};

/// Values in one task: some ten microseconds of work, so that handing it over costs little.
const TASK_LEN: usize = 1 << 14;
/// Below this, waking another thread takes longer than it saves.
const WORTH_SHARING: usize = 8 * TASK_LEN;

/// Calls `fill` on every part of `out`, with the index of its first element.
fn share<T: Send>(out: &mut [T], fill: impl Fn(usize, &mut [T]) + Sync) {
    if out.len() < WORTH_SHARING || rayon::current_num_threads() == 1 {
        return fill(0, out);
    }
    out.par_chunks_mut(TASK_LEN).enumerate().for_each(|(task, part)| fill(task * TASK_LEN, part));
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
}

impl SimdSquares {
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
