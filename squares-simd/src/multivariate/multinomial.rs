//! Multinomials, a group of rows at a time.
//!
//! The rows' trees are descended together. On each level, the nodes that have trials are listed, and
//! their binomials are one fill with parameters for each value.

use squares_core::__private::components::{self, KEY};
use squares_core::__private::multinomial::{divide, halves, middles, node, one_trial, plant};
use squares_core::__private::{Matrix, with_width};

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
    let (is_categorical, width) = (law.__is_categorical(), law.width());
    let rows = (GROUP / width).clamp(1, CHUNK);
    for (first, out) in (0..).step_by(rows).zip(out.chunks_mut(rows * width)) {
        let mut words = Scratch::<u64, CHUNK>::new();
        let words = &mut words.0[..out.len() / width];
        backend.fill(&Standard, counters.skip(first), words);
        // SAFETY: `fill` writes every slot.
        let words = unsafe { written(words) };

        if is_categorical {
            categorical(backend, law.slice(first..first + words.len()).__p(), words, out);
            continue;
        }
        let mut trees = Scratch::<Tree, CHUNK>::new();
        let trees = with_width(
            width,
            #[inline(always)]
            |width| plant_all(law, (first, width), words, &mut trees, out),
        );
        if !trees.is_empty() {
            descend(backend, trees, width, out);
        }
    }
}

/// Rows that all have one trial.
#[inline]
fn categorical(backend: Backend, p: &Matrix<'_, f64>, words: &[u64], out: &mut [u64]) {
    backend.with_vectors(
        #[inline(always)]
        || {
            with_width(
                p.width(),
                #[inline(always)]
                |width| {
                    for (row, (out, &word)) in out.chunks_exact_mut(width).zip(words).enumerate() {
                        one_trial(&p.row(row)[..width], word, out);
                    }
                },
            );
        },
    );
}

/// The start of a row in its group, and its word.
type Tree = (usize, u64);

/// Writes the rows of one trial, and plants and lists the others.
#[inline(always)]
fn plant_all<'a>(
    law: &Multinomial<'_>,
    (first, width): (usize, usize),
    words: &[u64],
    trees: &'a mut Scratch<Tree, CHUNK>,
    out: &mut [u64],
) -> &'a [Tree] {
    let (p, mut len, mut planted) = (law.__p(), 0, None);
    for (row, &word) in words.iter().enumerate() {
        let (n, start) = (law.__trials(first + row), row * width);
        if n == 1 {
            one_trial(&p.row(first + row)[..width], word, &mut out[start..][..width]);
            continue;
        }
        match planted {
            Some(from) if p.count().is_none() => out.copy_within(from..from + width, start),
            _ => plant(&p.row(first + row)[..width], &mut out[start..][..width]),
        }
        out[start] = n;
        trees.0[len].write((start, word));
        (len, planted) = (len + 1, planted.or(Some(start)));
    }
    // SAFETY: that many have been listed.
    unsafe { written(&mut trees.0[..len]) }
}

#[inline]
fn descend(backend: Backend, trees: &[Tree], width: usize, out: &mut [u64]) {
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
