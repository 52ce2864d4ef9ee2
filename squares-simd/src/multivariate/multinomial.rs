//! Multinomials, a group of rows at a time.
//!
//! The rows' trees are descended together. On each level, the nodes that have trials are listed, and
//! their binomials are one fill with parameters for each value.

use squares_core::__private::components::{self, KEY};
use squares_core::__private::multinomial::{divide, halves, middles, node, one_trial, plant};

use crate::backend::Backend;
use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::{CHUNK, Scratch};
use crate::{Binomial, Multinomial, Standard};

/// The components in a group, unless one row has more. They stay in the second-level cache.
const GROUP: usize = 16_384;

#[inline]
pub(super) fn fill(
    backend: Backend,
    law: &Multinomial<'_>,
    counters: Counters<'_>,
    out: &mut [u64],
) {
    let (p, width) = (law.__p(), law.width());
    let rows = (GROUP / width).clamp(1, CHUNK);
    for (first, out) in (0..).step_by(rows).zip(out.chunks_mut(rows * width)) {
        let mut words = Scratch::<u64, CHUNK>::new();
        let words = &mut words.0[..out.len() / width];
        backend.fill(&Standard, counters.skip(first), words);
        // SAFETY: `fill` writes every slot.
        let words = unsafe { written(words) };

        // The start and the word of each row that has a tree.
        let mut trees = Scratch::<(usize, u64), CHUNK>::new();
        let (mut len, mut last) = (0, None);
        for (row, &word) in words.iter().enumerate() {
            let (n, start) = (law.__trials(first + row), row * width);
            if n == 1 {
                one_trial(p.row(first + row), word, &mut out[start..][..width]);
                continue;
            }
            match last {
                Some(last) if p.count().is_none() => copy_row(out, last, start, width),
                _ => plant(p.row(first + row), &mut out[start..][..width]),
            }
            out[start] = n;
            trees.0[len].write((start, word));
            (len, last) = (len + 1, last.or(Some(start)));
        }
        if len > 0 {
            // SAFETY: that many have been listed.
            descend(backend, unsafe { written(&mut trees.0[..len]) }, width, out);
        }
    }
}

/// A few values are not worth a call.
#[inline(always)]
fn copy_row(rows: &mut [u64], from: usize, to: usize, width: usize) {
    let (earlier, later) = rows.split_at_mut(to);
    let (from, to) = (&earlier[from..][..width], &mut later[..width]);
    if width > 16 {
        return to.copy_from_slice(from);
    }
    to.iter_mut().zip(from).for_each(|(to, &from)| *to = crate::scalar::kept_scalar(from));
}

#[inline]
fn descend(backend: Backend, trees: &[(usize, u64)], width: usize, out: &mut [u64]) {
    let mut nodes = Nodes::new();
    for half in halves(width) {
        let mut len = 0;
        for middle in middles(half, width) {
            if len + trees.len() > CHUNK {
                // SAFETY: that many have been listed.
                unsafe { nodes.draw(backend, len, half, out) };
                len = 0;
            }
            let offset = components::offset(middle);
            for &(start, word) in trees {
                let (trials, chance) = node(out, half, start + middle);
                nodes.trials.0[len].write(trials);
                nodes.chances.0[len].write(chance);
                nodes.counters.0[len].write(word.wrapping_add(offset));
                nodes.middles.0[len].write(start + middle);
                // A node without trials is done with once its chance is cleared.
                out[start + middle] &= u64::from(trials != 0).wrapping_neg();
                len += usize::from(trials != 0);
            }
        }
        // SAFETY: as above.
        unsafe { nodes.draw(backend, len, half, out) };
    }
}

/// Some nodes of one level.
struct Nodes {
    trials: Scratch<u64, CHUNK>,
    chances: Scratch<f64, CHUNK>,
    counters: Scratch<u64, CHUNK>,
    /// Their indexes in the group.
    middles: Scratch<usize, CHUNK>,
}

impl Nodes {
    #[inline(always)]
    fn new() -> Self {
        Self {
            trials: Scratch::new(),
            chances: Scratch::new(),
            counters: Scratch::new(),
            middles: Scratch::new(),
        }
    }

    /// Divides the trials of the first `len`.
    ///
    /// # Safety
    ///
    /// That many must be written, in every list.
    #[inline]
    unsafe fn draw(&mut self, backend: Backend, len: usize, half: usize, out: &mut [u64]) {
        // SAFETY: the caller vouches for that.
        let (trials, chances, counters, middles) = unsafe {
            (
                &*written(&mut self.trials.0[..len]),
                &*written(&mut self.chances.0[..len]),
                written(&mut self.counters.0[..len]),
                written(&mut self.middles.0[..len]),
            )
        };
        let binomials = Binomial::each(trials, chances).expect("a node has good parameters");
        let mut lessers = Scratch::<u64, CHUNK>::new();
        let lessers = lessers.holding(len, |_| 0);
        backend.fill_each_at(&binomials, KEY, counters, lessers);
        for (&middle, &lesser) in middles.iter().zip(&*lessers) {
            divide(out, half, middle, lesser);
        }
    }
}
