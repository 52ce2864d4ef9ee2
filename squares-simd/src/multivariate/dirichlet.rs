//! Dirichlets, a piece at a time: as many whole rows as fit, or a part of a longer one.
//!
//! A piece's gamma variates are one fill at listed counters, and its exponentials another. Either is
//! left out if no shape needs it.

use squares_core::__private::components::{self, KEY};
use squares_core::__private::dirichlet::{
    exponential_counter, factor, gamma_shape, lag, normalise,
};
use squares_core::__private::math::at_most;
use squares_core::__private::with_width;

use crate::backend::Backend;
use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::Scratch;
use crate::{Dirichlet, Exponential, Float, Gamma, Standard};

/// The most components in a piece.
const PIECE: usize = 1024;

pub(super) fn fill<F: Float>(
    backend: Backend,
    law: &Dirichlet<'_, F>,
    counters: Counters<'_>,
    out: &mut [F],
) {
    let (alpha, width) = (law.__alpha(), law.width());
    if width > PIECE {
        for (row, out) in out.chunks_mut(width).enumerate() {
            let (key, counter) = counters.get(row);
            long_row(backend, alpha.row(row), crate::squares64(counter, key.get()), out);
        }
        return;
    }

    let has_a_leader = alpha.count().is_none() && !are_small(alpha.numbers());
    let least = if has_a_leader { Least::Known(0.0) } else { Least::OfEach(width) };
    let rows = (PIECE / width).min(out.len() / width);
    let (mut offsets, mut shapes) = (Scratch::<u64, PIECE>::new(), Scratch::<f64, PIECE>::new());
    let offsets = offsets.holding(width, components::offset);
    let shapes = shapes.holding(rows * width, |_| 0.0);
    for (first, out) in (0..).step_by(rows).zip(out.chunks_mut(rows * width)) {
        let (mut words, mut list) = (Scratch::<u64, PIECE>::new(), Scratch::<u64, PIECE>::new());
        let (words, list) = (&mut words.0[..out.len() / width], &mut list.0[..out.len()]);
        backend.fill(&Standard, counters.skip(first), words);
        // SAFETY: `fill` writes every slot.
        let words = unsafe { written(words) };
        by_rows(
            backend,
            width,
            #[inline(always)]
            |width| {
                for (row, word) in list.chunks_exact_mut(width).zip(&*words) {
                    for (slot, &offset) in row.iter_mut().zip(&offsets[..width]) {
                        slot.write(word.wrapping_add(offset));
                    }
                }
            },
        );
        // SAFETY: there was a word for each row, and an offset for each of its slots.
        let counters = unsafe { written(list) };

        let shapes = &mut shapes[..out.len()];
        if alpha.count().is_some() {
            widen(&alpha.numbers()[first * width..], shapes);
        } else if first == 0 {
            shapes.chunks_mut(width).for_each(|row| widen(alpha.numbers(), row));
        }
        Piece { backend, shapes, counters }.variates(least, out);
        by_rows(
            backend,
            width,
            #[inline(always)]
            |width| {
                for row in out.chunks_exact_mut(width) {
                    normalise(row);
                }
            },
        );
    }
}

fn long_row<F: Float>(backend: Backend, alpha: &[F], word: u64, out: &mut [F]) {
    let pieces = |visit: &mut dyn FnMut(usize, Piece<'_>)| {
        for (start, alpha) in (0..).step_by(PIECE).zip(alpha.chunks(PIECE)) {
            let (mut shapes, mut list) =
                (Scratch::<f64, PIECE>::new(), Scratch::<u64, PIECE>::new());
            let shapes = shapes.holding(alpha.len(), |index| alpha[index].into());
            let counter = |index: usize| word.wrapping_add(components::offset(start + index));
            visit(start, Piece { backend, shapes, counters: list.holding(alpha.len(), counter) });
        }
    };
    let mut least = 0.0;
    if are_small(alpha) {
        least = f64::INFINITY;
        pieces(&mut |_, piece| {
            let mut lags = Scratch::new();
            let lags = piece.exponentials(&mut lags);
            piece.turn_to_lags(lags);
            least = at_most(least, least_of(lags));
        });
    }
    pieces(&mut |start, piece| {
        piece.variates(Least::Known(least), &mut out[start..][..piece.shapes.len()]);
    });
    normalise(out);
}

/// Whether every shape of a row has a lag. Otherwise the least is zero.
#[inline]
fn are_small<F: Float>(alpha: &[F]) -> bool {
    alpha.iter().all(|&shape| shape.into() < 1.0)
}

/// Runs a loop over rows of a width, which it is given again.
#[inline(always)]
fn by_rows(backend: Backend, width: usize, work: impl FnOnce(usize)) {
    backend.with_vectors(
        #[inline(always)]
        || with_width(width, work),
    );
}

#[inline(always)]
fn widen<F: Float>(from: &[F], to: &mut [f64]) {
    to.iter_mut().zip(from).for_each(|(to, &from)| *to = from.into());
}

/// Lags are not negative, so their bits are in their order, and those can be vectorised.
#[inline(always)]
fn least_of(lags: &[f64]) -> f64 {
    f64::from_bits(lags.iter().fold(i64::MAX, |least, lag| least.min(lag.to_bits() as i64)) as u64)
}

/// The least lag of a row.
#[derive(Clone, Copy)]
enum Least {
    Known(f64),
    /// The piece is whole rows of this width.
    OfEach(usize),
}

#[derive(Clone, Copy)]
struct Piece<'a> {
    backend: Backend,
    shapes: &'a [f64],
    counters: &'a [u64],
}

impl Piece<'_> {
    /// Writes the components, before their division by the sum.
    fn variates<F: Float>(self, least: Least, out: &mut [F]) {
        let Self { backend, shapes, .. } = self;
        let [small, ones, others] = backend.with_vectors(
            #[inline(always)]
            || {
                shapes.iter().fold([0u64; 3], |[small, ones, others], &shape| {
                    let is = [shape < 1.0, shape == 1.0, shape != shapes[0]];
                    [small | u64::from(is[0]), ones | u64::from(is[1]), others | u64::from(is[2])]
                })
            },
        );
        let (mut first, mut second) = (Scratch::new(), Scratch::new());
        let all_are_one = ones != 0 && others == 0;
        let bases = if all_are_one {
            self.exponentials(&mut first)
        } else {
            self.gammas(others == 0, &mut first)
        };

        if small != 0 || (ones != 0 && !all_are_one) {
            let exponentials = self.exponentials(&mut second);
            if ones != 0 {
                backend.with_vectors(
                    #[inline(always)]
                    || {
                        for ((base, &shape), &other) in
                            bases.iter_mut().zip(shapes).zip(&*exponentials)
                        {
                            *base = if shape == 1.0 { other } else { *base };
                        }
                    },
                );
            }
            if small != 0 {
                self.turn_to_lags(exponentials);
                self.apply_lags(least, exponentials, bases);
            }
        }
        backend.with_vectors(
            #[inline(always)]
            || out.iter_mut().zip(&*bases).for_each(|(slot, &base)| *slot = F::__from_f64(base)),
        );
    }

    #[inline]
    fn gammas(self, are_equal: bool, out: &mut Scratch<f64, PIECE>) -> &mut [f64] {
        const GOOD: &str = "a Dirichlet's shapes have been checked";
        let Self { backend, shapes, counters } = self;
        let out = out.holding(shapes.len(), |_| 0.0);
        if are_equal {
            backend.fill_at(
                &Gamma::new(gamma_shape(shapes[0]), 1.0).expect(GOOD),
                KEY,
                counters,
                out,
            );
        } else {
            // A shape of 1 drops its variate, and a huge one is hardly ever rejected.
            let shape = |alpha: f64| if alpha == 1.0 { 1e9 } else { gamma_shape(alpha) };
            let mut raised = Scratch::<f64, PIECE>::new();
            let raised = &*backend.with_vectors(
                #[inline(always)]
                || raised.holding(shapes.len(), |index| shape(shapes[index])),
            );
            backend.fill_each_at(&Gamma::each(raised, 1.0).expect(GOOD), KEY, counters, out);
        }
        out
    }

    #[inline]
    fn exponentials(self, out: &mut Scratch<f64, PIECE>) -> &mut [f64] {
        let (mut list, len) = (Scratch::<u64, PIECE>::new(), self.counters.len());
        let counters = self.backend.with_vectors(
            #[inline(always)]
            || list.holding(len, |index| exponential_counter(self.counters[index])),
        );
        let standard = Exponential::with_mean(1.0).expect("that is a good mean");
        self.backend.fill(&standard, Counters::List { key: KEY, counters }, &mut out.0[..len]);
        // SAFETY: `fill` writes every slot.
        unsafe { written(&mut out.0[..len]) }
    }

    #[inline]
    fn turn_to_lags(self, exponentials: &mut [f64]) {
        self.backend.with_vectors(
            #[inline(always)]
            || {
                for (slot, &shape) in exponentials.iter_mut().zip(self.shapes) {
                    *slot = lag(shape, *slot);
                }
            },
        );
    }

    #[inline]
    fn apply_lags(self, least: Least, lags: &mut [f64], bases: &mut [f64]) {
        let least = match least {
            Least::Known(least) => least,
            Least::OfEach(width) => {
                by_rows(
                    self.backend,
                    width,
                    #[inline(always)]
                    |width| {
                        for row in lags.chunks_exact_mut(width) {
                            let least = least_of(row);
                            row.iter_mut().for_each(|lag| *lag -= least);
                        }
                    },
                );
                0.0
            }
        };
        self.backend.with_vectors(
            #[inline(always)]
            || {
                for (base, &lag) in bases.iter_mut().zip(&*lags) {
                    *base *= factor(lag - least);
                }
            },
        );
    }
}
