//! The rejection loop, on many values at once.
//!
//! The values that are left are gathered into blocks, so that each further attempt is a vector step
//! too.

use core::mem::MaybeUninit;

use squares_core::__private::{
    ATTEMPTS, BLOCK, Method, Row, SlowPath, WordOf, address_of_derived, retry, retry_word,
};

use super::step::{self, CHUNK, Inputs, Methods, Room};
use super::ziggurat::Places;
use crate::slots::written;
use crate::vector::blocks::Scratch;
use crate::vector::isa::sets::InstructionSet;
use crate::vector::rare::RareLanes;

/// Fewer values than this are quicker one by one than as a block.
const WORTH_GATHERING: usize = 4;

/// Gives each rare value its first accepted attempt.
#[inline(always)]
pub(super) fn mend<M: Method, R: Row, F: Fn(R) -> M + Copy>(
    isa: InstructionSet,
    methods: &Methods<'_, R, F>,
    inputs: &Inputs<'_, M>,
    places: Places<'_>,
    rare: &RareLanes,
    out: &mut [MaybeUninit<M::Value>],
) {
    let (mut list, mut len) = (Scratch::<u16, CHUNK>::new(), 0);
    rare.for_each(out.len(), |index| {
        list.0[len].write(index as u16);
        len += 1;
    });
    // SAFETY: that many have just been written.
    let mut pending = unsafe { written(&mut list.0[..len]) };

    let mut number = u64::from(M::SLOW_PATH == SlowPath::Retry);
    while pending.len() >= WORTH_GATHERING && number < ATTEMPTS {
        let mut left = 0;
        for start in (0..pending.len()).step_by(BLOCK) {
            let indexes = &pending[start..pending.len().min(start + BLOCK)];
            let (len, rejected) =
                (indexes.len(), attempt(isa, methods, inputs, indexes, number, out));
            for lane in 0..len {
                pending[left] = pending[start + lane];
                left += (rejected >> lane & 1) as usize;
            }
        }
        (pending, number) = (&mut pending[..left], number + 1);
    }

    for index in pending.iter().map(|&index| usize::from(index)) {
        let (method, draws) = ((methods.make)(methods.row(index)), inputs.draws(index));
        out[index].write(match number {
            0 => {
                let (key, counter) = places(index);
                method.slow_path(draws, key, counter)
            }
            _ => retry(&method, draws[0].word, number),
        });
    }
}

/// Writes one attempt at up to a block of values, and returns a bit for each that is rejected.
/// Attempt 0 is on the draws of the common case.
#[inline(always)]
fn attempt<M: Method, R: Row, F: Fn(R) -> M + Copy>(
    isa: InstructionSet,
    methods: &Methods<'_, R, F>,
    first: &Inputs<'_, M>,
    indexes: &[u16],
    number: u64,
    out: &mut [MaybeUninit<M::Value>],
) -> u32 {
    let mut rows = [methods.row(indexes[0].into()).splat()];
    let mut words = [WordOf::<M>::default(); BLOCK];
    for (lane, &index) in indexes.iter().enumerate().take(BLOCK) {
        methods.row(index.into()).set(&mut rows[0], lane);
        let word = first.words[0][usize::from(index)];
        words[lane] = if number == 0 { word } else { retry_word(word, number) };
    }

    let mut room = Room::<M, BLOCK>::new();
    let (second_words, variates);
    let inputs = &if number == 0 {
        second_words = gather(first.words[1], indexes);
        variates = [gather(first.variates[0], indexes), gather(first.variates[1], indexes)];
        Inputs { words: [&words, &second_words], variates: [&variates[0], &variates[1]] }
    } else {
        room.inputs(isa, &words, indexes.len(), &|lane| address_of_derived(words[lane]))
    };

    let methods = &Methods { rows: &rows, make: methods.make };
    let mut values = Scratch::<M::Value, BLOCK>::new();
    let flags = if const { matches!(M::SLOW_PATH, SlowPath::Retry) } {
        step::run::<M, R, F, false>(isa, methods, inputs, &mut values.0)
    } else {
        step::run::<M, R, F, true>(isa, methods, inputs, &mut values.0)
    };
    for (&index, &value) in indexes.iter().zip(&values.0) {
        out[usize::from(index)] = value;
    }
    flags[0]
}

#[inline(always)]
fn gather<T: Copy>(from: &[T], indexes: &[u16]) -> [T; BLOCK] {
    let mut block = [from[0]; BLOCK];
    block.iter_mut().zip(indexes).for_each(|(slot, &index)| *slot = from[usize::from(index)]);
    block
}
