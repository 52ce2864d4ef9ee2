//! Samplers that compute.

use core::mem::MaybeUninit;

use squares_core::__private::{BLOCK, Method, Row, SlowPath, WordOf};

use super::step::{self, CHUNK, Methods, Room};
use super::ziggurat::Places;
use super::{retry, words};
use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::Scratch;
use crate::vector::isa::sets::InstructionSet;
use crate::vector::rare::RareLanes;

/// Writes every slot.
#[inline(never)]
pub(in crate::vector) fn fill<M: Method>(
    isa: InstructionSet,
    method: M,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<M::Value>],
) {
    let methods = Methods::<(), _> { rows: &[(); CHUNK / BLOCK], make: move |()| method };
    let mut room = Scratch::<WordOf<M>, CHUNK>::new();
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut room.0[..len.next_multiple_of(BLOCK)]);
        of_words(isa, &methods, words, &|index| counters.get(index), out);
    }
}

/// The values of up to a chunk of words, which are padded to whole blocks.
#[inline(never)]
pub(super) fn of_words<'a, M: Method, R: Row, F: Fn(R) -> M + Copy>(
    isa: InstructionSet,
    methods: &Methods<'_, R, F>,
    words: &[WordOf<M>],
    places: Places<'_>,
    out: &'a mut [MaybeUninit<M::Value>],
) -> &'a [M::Value] {
    let (mut room, rare) = (Room::<M, CHUNK>::new(), &mut RareLanes::new());
    let inputs = &room.inputs(isa, words, out.len(), places);
    let flags = step::run::<M, R, F, false>(isa, methods, inputs, out);
    if const { !matches!(M::SLOW_PATH, SlowPath::None) } {
        rare.note_all(&flags, out.len());
    }
    if const { matches!(M::SLOW_PATH, SlowPath::Own) } {
        rare.for_each(out.len(), |index| {
            let (method, (key, counter)) = ((methods.make)(methods.row(index)), places(index));
            out[index].write(method.slow_path(inputs.draws(index), key, counter));
        });
    } else if const { !matches!(M::SLOW_PATH, SlowPath::None) } {
        retry::mend(isa, methods, inputs, places, rare, out);
    }
    // SAFETY: a step writes every slot.
    unsafe { written(out) }
}
