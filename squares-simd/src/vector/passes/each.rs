//! Parameters for each value.
//!
//! The steps read the parameters in the caller's slices. A family may have two methods, so the rows of
//! each chunk are first flagged by the one that they call for. If they are mixed, one method runs on
//! the whole chunk, and its values for the other's rows are dropped. Those rows' words are then
//! gathered into a chunk of their own, and their values scattered back. A second method that can serve
//! every row simply does, once over a third call for it.

use core::mem::MaybeUninit;

use squares_core::__private::step::Shape;
use squares_core::__private::{BLOCK, Bits, Family, Method, Row, WordOf, flag_lanes};

use super::rows::{RowSteps, Rows};
use super::steps::Steps;
use super::{convert, driver, words};
use crate::Each;
use crate::counters::Counters;
use crate::slots::same_slice;
use crate::vector::blocks::{CHUNK, Flags, NO_FLAGS, Scratch};
use crate::vector::indexes::{Indexes, gather, scatter};
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// The first method is the quicker, so it takes the whole chunk unless more than this many eighths of
/// the rows call for the second.
const EIGHTHS_MOVED: usize = 5;
const MOST_MOVED: usize = CHUNK / 8 * EIGHTHS_MOVED;

/// Writes every slot.
pub(crate) fn fill<D: Family>(
    isa: InstructionSet,
    each: &Each<'_, D>,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<D::Value>],
) {
    let columns = each.__columns();
    let mut rows = Rows::<D::Row> { columns: *columns, remainder: D::Row::remainder(columns) };
    let mut lengths = D::Row::lengths(columns).enumerate();
    let may_be_mixed = lengths.any(|(index, len)| len.is_some() && D::CHOSEN_BY.contains(&index));

    for (start, out) in (0..).step_by(CHUNK).zip(out.chunks_mut(CHUNK)) {
        let (counters, len) = (counters.skip(start), out.len());
        rows.columns = D::Row::slice(columns, start..start + len);
        let rows = &rows;
        let first = |chosen| steps(isa, D::first, rows, chosen);
        if const { D::CHOSEN_BY.is_empty() } {
            driver::of_counters(isa, &first(None), counters, out);
            continue;
        }

        let (seconds, count) = if may_be_mixed {
            isa.run(FlagSeconds::<D> { rows, len }, &mut [])
        } else {
            (NO_FLAGS, if D::takes_second(D::Row::at(columns, 0)) { len } else { 0 })
        };
        let second = |chosen| steps(isa, D::second, rows, chosen);
        let mut moved = Indexes::new();
        if count == 0 {
            driver::of_counters(isa, &first(None), counters, out);
        } else if count == len || (D::SECOND_SERVES_ALL && 3 * count > len) {
            driver::of_counters(isa, &second(None), counters, out);
        } else if 8 * count <= EIGHTHS_MOVED * len {
            moved.set_to_flagged(&seconds, len);
            let (count, moved) = (moved.len(), &*moved.padded());
            mixed(isa, &first(None), &second(Some(moved)), &seconds, (moved, count), counters, out);
        } else {
            let firsts = seconds.map(|flags| !flags);
            moved.set_to_flagged(&firsts, len);
            let (count, moved) = (moved.len(), &*moved.padded());
            mixed(isa, &second(None), &first(Some(moved)), &firsts, (moved, count), counters, out);
        }
    }
}

#[inline(always)]
fn steps<'a, 'c, R: Row, M: Method>(
    isa: InstructionSet,
    make: impl Fn(R) -> M + Copy,
    rows: &'a Rows<'c, R>,
    chosen: Option<&'a [u16]>,
) -> impl Steps<WordOf<M>, M::Value> {
    RowSteps { isa, shape: Shape::of::<M>(), make, rows, chosen }
}

/// Writes every slot: those that are `flagged` by `other`, and the rest by `main`. `moved` lists the
/// flagged in whole blocks, and says how many they are.
#[inline(never)]
fn mixed<A: Bits, B: Bits, T: Copy>(
    isa: InstructionSet,
    main: &dyn Steps<A, T>,
    other: &dyn Steps<B, T>,
    flagged: &Flags,
    (moved, count): (&[u16], usize),
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) {
    let (mut scratch, padded) = (Scratch::<u64, CHUNK>::new(), out.len().next_multiple_of(BLOCK));
    let words = words::fill(isa, counters, out.len(), &mut scratch.0[..padded]);
    let addresses = &|index: usize| counters.get(index);
    {
        let mut narrowed = Scratch::<A, CHUNK>::new();
        let words = if const { size_of::<A>() == size_of::<u64>() } {
            // SAFETY: no other `Bits` is of this size.
            unsafe { same_slice(words) }
        } else {
            convert::map(isa, words, A::of, &mut narrowed.0[..words.len()])
        };
        driver::of_words(isa, main, words, addresses, flagged, out);
    }

    let mut scratch = Scratch::<B, MOST_MOVED>::new();
    let words = gather(words, moved, &mut scratch.0, B::of);
    let mut values = Scratch::<T, MOST_MOVED>::new();
    let (values, addresses) =
        (&mut values.0[..count], &|index: usize| addresses(moved[index].into()));
    driver::of_words(isa, other, words, addresses, &NO_FLAGS, values);
    scatter(values, moved, out);
}

/// Flags the rows of a chunk that take the second method, and counts them.
struct FlagSeconds<'a, 'c, D: Family> {
    rows: &'a Rows<'c, D::Row>,
    len: usize,
}

impl<D: Family> Kernel for FlagSeconds<'_, '_, D> {
    type Value = ();
    type Report = (Flags, usize);

    #[inline(always)]
    fn run<I: Isa>(self, _: I, _: &mut [MaybeUninit<()>]) -> (Flags, usize) {
        let (blocks, mut seconds) = (D::Row::whole_blocks(&self.rows.columns, 0), NO_FLAGS);
        for (block, flags) in seconds[..self.len.div_ceil(BLOCK)].iter_mut().enumerate() {
            let view = D::Row::view(&blocks, block, &self.rows.remainder);
            *flags = flag_lanes::<u64>(
                #[inline(always)]
                |lane| D::takes_second(D::Row::get(view, lane)),
            );
        }
        if let Some(partial) = seconds.get_mut(self.len / BLOCK) {
            *partial &= (1 << (self.len % BLOCK)) - 1;
        }
        (seconds, seconds.iter().map(|flags| flags.count_ones()).sum::<u32>() as usize)
    }
}
