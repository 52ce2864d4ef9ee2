//! Takes any method through a chunk.
//!
//! The words become variates, and the method's common case runs on all of them. The values that it
//! flags then go to the rejection loop, or one by one to the method's slow path. The method is behind
//! `dyn`, so this is compiled once for each type of word and of value.

use core::mem::MaybeUninit;

use squares_core::__private::step::{Inputs, Unfinished};
use squares_core::__private::{BLOCK, Bits};

use super::draws::{Addresses, Draws};
use super::steps::Steps;
use super::{retry, words};
use crate::counters::Counters;
use crate::scalar::kept_scalar;
use crate::vector::blocks::{CHUNK, Flags, NO_FLAGS, Scratch, copy_start};
use crate::vector::isa::sets::InstructionSet;
use crate::vector::rare::RareLanes;

/// Writes every slot of up to a chunk.
#[inline(never)]
pub(super) fn of_counters<W: Bits, T: Copy>(
    isa: InstructionSet,
    steps: &dyn Steps<W, T>,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) {
    let (mut scratch, len) = (Scratch::<W, CHUNK>::new(), out.len());
    let words = words::fill(isa, counters, len, &mut scratch.0[..len.next_multiple_of(BLOCK)]);
    of_words(isa, steps, words, &|index| counters.get(index), &NO_FLAGS, out);
}

/// Writes every slot, from words that are padded to whole blocks. The values that are flagged as
/// `dropped` may be anything.
#[inline(never)]
pub(super) fn of_words<W: Bits, T: Copy>(
    isa: InstructionSet,
    steps: &dyn Steps<W, T>,
    words: &[W],
    addresses: Addresses<'_>,
    dropped: &Flags,
    out: &mut [MaybeUninit<T>],
) {
    let (shape, len, mut draws) = (steps.shape(), out.len(), Draws::<W, CHUNK>::new());
    let inputs = &draws.of_words(isa, shape, words, len, addresses);

    let (mut flags, (whole, partial)) = (NO_FLAGS, out.as_chunks_mut::<BLOCK>());
    if !whole.is_empty() {
        steps.common(0, inputs, whole, &mut flags);
    }
    if !partial.is_empty() {
        let (mut spare, block) = (Scratch::<T, BLOCK>::new(), whole.len());
        let (inputs, slots) =
            (&inputs.part(block * BLOCK, BLOCK), core::array::from_mut(&mut spare.0));
        steps.common(block, inputs, slots, &mut flags[block..]);
        copy_start(&spare.0, partial);
    }
    if any_below(&flags, len) {
        finish(isa, steps, inputs, addresses, (flags, dropped), out);
    }
}

/// Whether any of the first `len` values is flagged. It reads the flags one by one, as they were
/// written, because a wider load would have to wait for those stores.
#[inline(always)]
fn any_below(flags: &Flags, len: usize) -> bool {
    let (whole, partial) = (&flags[..len / BLOCK], flags.get(len / BLOCK));
    let last = partial.map_or(0, |flags| flags & ((1 << (len % BLOCK)) - 1));
    whole.iter().fold(last, |any, &flags| kept_scalar(u64::from(any | flags)) as u32) != 0
}

/// Apart, so that a short fill does not pay for its stack frame.
#[inline(never)]
fn finish<W: Bits, T: Copy>(
    isa: InstructionSet,
    steps: &dyn Steps<W, T>,
    inputs: &Inputs<'_, W>,
    addresses: Addresses<'_>,
    (mut flags, dropped): (Flags, &Flags),
    out: &mut [MaybeUninit<T>],
) {
    let (shape, len) = (steps.shape(), out.len());
    flags.iter_mut().zip(dropped).for_each(|(flags, dropped)| *flags &= !dropped);
    if shape.slow_path.retries() {
        return retry::finish(isa, steps, inputs, addresses, &flags, out);
    }
    let mut rare = RareLanes::new();
    rare.note_all(&flags, len);
    rare.for_each(len, |index| {
        out[index].write(steps.finish(&Unfinished {
            inputs,
            index,
            attempt: 0,
            address: addresses(index),
        }));
    });
}
