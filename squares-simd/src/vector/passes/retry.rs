//! The rejection loop, on many values at once.
//!
//! The indexes of the values that are not final are listed. Each round gathers their words into whole
//! blocks, takes one attempt at all of them as vectors, scatters the results, and keeps in the list
//! those that were rejected. After a squeeze, round 0 is the whole test on the same draws; every other
//! round derives new words. The last few values go to the definition, at the attempt that is due.

use core::mem::MaybeUninit;

use squares_core::__private::step::{Inputs, Unfinished};
use squares_core::__private::{ATTEMPTS, BLOCK, Bits, address_of_derived, retry_word};

use super::convert;
use super::draws::{Addresses, Draws};
use super::steps::{GROUP, Steps};
use crate::vector::blocks::{Flags, NO_FLAGS, Scratch};
use crate::vector::indexes::{Indexes, gather, scatter};
use crate::vector::isa::sets::InstructionSet;

/// Fewer values than this are quicker one by one than as a block.
const WORTH_GATHERING: usize = 4;
const GROUP_LEN: usize = GROUP * BLOCK;

/// Gives each flagged value its first accepted attempt.
#[inline(always)]
pub(super) fn finish<W: Bits, T: Copy>(
    isa: InstructionSet,
    steps: &dyn Steps<W, T>,
    inputs: &Inputs<'_, W>,
    addresses: Addresses<'_>,
    flags: &Flags,
    out: &mut [MaybeUninit<T>],
) {
    let mut pending = Indexes::new();
    pending.set_to_flagged(flags, out.len());

    let mut attempt = u64::from(!steps.shape().slow_path.has_squeeze());
    while pending.len() >= WORTH_GATHERING && attempt < ATTEMPTS {
        let (mut rejected, len) = (NO_FLAGS, pending.len());
        let groups = pending.padded().chunks(GROUP_LEN).zip(rejected.chunks_mut(GROUP));
        for (group, (indexes, rejected)) in groups.enumerate() {
            let (live, mut values) =
                (indexes.len().min(len - group * GROUP_LEN), Scratch::<T, GROUP_LEN>::new());
            let round = Round { isa, steps, first: inputs, attempt };
            round.run(indexes, live, &mut values.0[..indexes.len()], rejected);
            scatter(&values.0, &indexes[..live], out);
        }
        pending.keep_flagged(&rejected);
        attempt += 1;
    }

    let len = pending.len();
    for index in pending.padded()[..len].iter().map(|&index| usize::from(index)) {
        out[index].write(steps.finish(&Unfinished {
            inputs,
            index,
            attempt,
            address: addresses(index),
        }));
    }
}

struct Round<'a, W, T> {
    isa: InstructionSet,
    steps: &'a dyn Steps<W, T>,
    /// The draws of the chunk's first attempts.
    first: &'a Inputs<'a, W>,
    attempt: u64,
}

impl<W: Bits, T> Round<'_, W, T> {
    /// Writes a value for each index, and flags the rejected. Indexes from `live` on are padding.
    #[inline(always)]
    fn run(self, indexes: &[u16], live: usize, out: &mut [MaybeUninit<T>], rejected: &mut [u32]) {
        let Self { isa, steps, first, attempt } = self;
        let (shape, blocks) = (steps.shape(), indexes.as_chunks::<BLOCK>().0);
        let mut scratch = [const { Scratch::<W, GROUP_LEN>::new() }; 4];
        let mut scratch = scratch.iter_mut();
        let mut gathered = |from: &[W]| {
            let scratch = scratch.next().expect("an attempt has four inputs at most");
            gather(from, indexes, &mut scratch.0, |bits| bits)
        };

        let (mut derived, mut draws) =
            (Scratch::<W, GROUP_LEN>::new(), Draws::<W, GROUP_LEN>::new());
        let words = gathered(first.words[0]);
        let inputs = &if attempt > 0 {
            let derive = move |word: W| retry_word(word, attempt);
            let words = convert::map(isa, words, derive, &mut derived.0[..words.len()]);
            draws.of_words(isa, shape, words, live, &|index| address_of_derived(words[index]))
        } else if shape.variates < 2 {
            Inputs { words: [words; 2], variates: [gathered(first.variates[0]); 2] }
        } else {
            Inputs {
                words: [words, gathered(first.words[1])],
                variates: first.variates.map(gathered),
            }
        };
        steps.attempt(blocks, inputs, out.as_chunks_mut().0, rejected);
    }
}
