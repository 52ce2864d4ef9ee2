//! `Uniform` for a range of integers that rejects often.
//!
//! The words of a chunk come as vectors, and a scalar loop without a branch proposes each value and flags
//! the rejected. The next words of their side streams are a fill of listed counters, and the same loop
//! runs on those, until none is left.

use core::mem::MaybeUninit;

use squares_core::__private::{BLOCK, IntRange, SideStream};

use super::{convert, words};
use crate::counters::Counters;
use crate::vector::blocks::{CHUNK, Flags, NO_FLAGS, Scratch};
use crate::vector::indexes::Indexes;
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
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut scratch.0[..len]);
        pending.set_to_flagged(&propose(range, words, 0..len, out), len);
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
            let words = words::fill(isa, list, len, &mut scratch.0[..len]);
            kept.set_to_flagged(
                &propose(range, words, indexes.iter().map(|&at| at.into()), out),
                len,
            );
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

/// Writes each word's value at its index, and flags the rejected by their positions.
#[inline(always)]
fn propose(
    range: IntRange,
    words: &[u64],
    mut indexes: impl Iterator<Item = usize>,
    out: &mut [MaybeUninit<[u8; 8]>],
) -> Flags {
    let mut flags = NO_FLAGS;
    for (flags, words) in flags.iter_mut().zip(words.chunks(BLOCK)) {
        let mut rejected = 0u32;
        for (&word, index) in words.iter().zip(&mut indexes) {
            let (value, is_accepted) = range.propose(word);
            out[index].write(value.to_ne_bytes());
            rejected = 2 * rejected + u32::from(!is_accepted);
        }
        *flags = rejected.reverse_bits() >> (BLOCK - words.len());
    }
    flags
}
