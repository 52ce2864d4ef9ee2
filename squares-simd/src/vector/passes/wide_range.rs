//! `Uniform` for a range of integers that rejects often.
//!
//! The words of a chunk come as vectors, and a kernel proposes their values and flags the rejected. The
//! next words of their side streams are a fill of listed counters, and the same kernel runs on those,
//! until few are left.

use core::mem::MaybeUninit;

use squares_core::__private::{BLOCK, IntRange, SideStream, flag_lanes};

use super::{convert, words};
use crate::counters::Counters;
use crate::vector::blocks::{CHUNK, Flags, NO_FLAGS, Scratch};
use crate::vector::indexes::{Indexes, scatter};
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// From this many rejected words in 2⁶⁴, that is quicker than leaving each to the definition.
pub(in crate::vector) const OFTEN: u64 = 1 << 60;
/// Fewer values than this are quicker one by one.
const WORTH_A_FILL: usize = 8;

/// Writes every slot.
#[inline(never)]
pub(in crate::vector) fn fill(
    isa: InstructionSet,
    range: IntRange,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<[u8; 8]>],
) {
    let (mut scratch, mut sides) = (Scratch::<u64, CHUNK>::new(), Scratch::<u64, CHUNK>::new());
    let (mut pending, mut kept) = (Indexes::new(), Indexes::new());
    let mut values = Scratch::<[u8; 8], CHUNK>::new();
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut scratch.0[..len.next_multiple_of(BLOCK)]);
        pending.set_to_flagged(&isa.run(Proposals { range, words }, &mut values.0), len);
        out.copy_from_slice(&values.0[..len]);
        let len = pending.len();
        let mut indexes = &mut pending.padded()[..len];

        let slots = &mut sides.0[..len];
        let side_of = |(key, counter)| SideStream::new(key, counter).counter;
        let mut sides = match counters {
            // The key is hashed once.
            Counters::Run(run) => {
                convert::map(isa, indexes, |at| side_of((run.key, run.counter(at.into()))), slots)
            }
            _ => sides.holding(len, |at| side_of(counters.get(indexes[at].into()))),
        };
        while indexes.len() >= WORTH_A_FILL {
            let (list, len) =
                (Counters::List { key: SideStream::KEY, counters: sides }, sides.len());
            let words = words::fill(isa, list, len, &mut scratch.0[..len.next_multiple_of(BLOCK)]);
            kept.set_to_flagged(&isa.run(Proposals { range, words }, &mut values.0), len);
            scatter(&values.0, indexes, out);
            let len = kept.len();
            for (to, &from) in kept.padded()[..len].iter().enumerate() {
                let from = usize::from(from);
                (indexes[to], sides[to]) = (indexes[from], sides[from].wrapping_add(1));
            }
            (indexes, sides) = (&mut indexes[..len], &mut sides[..len]);
        }
        for (&index, &counter) in indexes.iter().zip(&*sides) {
            out[usize::from(index)]
                .write(range.first_accepted(SideStream { counter }).to_ne_bytes());
        }
    }
}

/// Writes a slot for each of whole blocks of words, and flags the rejected.
struct Proposals<'a> {
    range: IntRange,
    words: &'a [u64],
}

impl Kernel for Proposals<'_> {
    type Value = [u8; 8];
    type Report = Flags;

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<[u8; 8]>]) -> Flags {
        let (mut flags, blocks) = (NO_FLAGS, self.words.as_chunks::<BLOCK>().0);
        for ((flags, words), out) in
            flags.iter_mut().zip(blocks).zip(out.as_chunks_mut::<BLOCK>().0)
        {
            *flags = flag_lanes::<u64>(
                #[inline(always)]
                |lane| {
                    let (value, is_accepted) = self.range.propose_in_lanes(words[lane]);
                    out[lane].write(value.to_ne_bytes());
                    !is_accepted
                },
            );
        }
        flags
    }
}
