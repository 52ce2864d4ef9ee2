//! Fills on rayon's threads.

use rayon::prelude::*;

use crate::{Backend, Distribution, Key, SimdSquares};

/// Values in one task: some ten microseconds of work, so that handing it over costs little.
const TASK_LEN: usize = 1 << 14;
/// Below this, waking another thread takes longer than it saves.
const WORTH_SHARING: usize = 8 * TASK_LEN;

impl Backend {
    /// [`fill_with`](Self::fill_with) on the current rayon pool, with the same values for any
    /// number of threads. A small buffer is filled on the calling thread.
    pub fn par_fill_with<T: Send>(
        self,
        distribution: &impl Distribution<T>,
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        if out.len() < WORTH_SHARING || rayon::current_num_threads() == 1 {
            return self.fill_with(distribution, key, counter, out);
        }
        out.par_chunks_mut(TASK_LEN).enumerate().for_each(|(task, part)| {
            let first = counter.wrapping_add((task * TASK_LEN) as u64);
            self.fill_with(distribution, key, first, part);
        });
    }
}

impl SimdSquares {
    /// [`fill_with`](Self::fill_with) by [`Backend::par_fill_with`].
    pub fn par_fill_with<T: Send>(&mut self, distribution: &impl Distribution<T>, out: &mut [T]) {
        self.backend().par_fill_with(distribution, self.key(), self.counter(), out);
        self.advance(out.len() as u64);
    }
}
