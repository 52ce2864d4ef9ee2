//! `Uniform` for a range of integers that rejects often.
//!
//! The words of a chunk come as vectors, and one scalar loop without a branch proposes each value and
//! lists the rejected. The next words of their side streams are a fill of listed counters, and the
//! same loop runs on those, until none is left.

use core::mem::MaybeUninit;

use squares_core::__private::{IntRange, SideStream};

use super::words;
use crate::counters::Counters;
use crate::vector::blocks::{CHUNK, Scratch};
use crate::vector::isa::sets::InstructionSet;
use crate::{scalar, squares64};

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
    let (mut scratch, mut pending) = (Scratch::<u64, CHUNK>::new(), Scratch::<u16, CHUNK>::new());
    let mut sides = Scratch::<u64, CHUNK>::new();
    let pending = pending.holding(out.len().min(CHUNK), |_| 0);
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, mut left) = (counters.skip(chunk * CHUNK), 0);
        let words = words::fill(isa, counters, out.len(), &mut scratch.0[..out.len()]);
        for (index, (slot, &word)) in out.iter_mut().zip(words).enumerate() {
            let (value, is_accepted) = range.propose(word);
            slot.write(value.to_ne_bytes());
            pending[left] = index as u16;
            left += usize::from(!is_accepted);
        }

        let sides = match counters {
            // The key is hashed once.
            Counters::Run(run) => sides.holding(left, |at| {
                SideStream::new(run.key, scalar::kept_scalar(run.counter(pending[at].into())))
                    .counter
            }),
            _ => sides.holding(left, |at| {
                let (key, counter) = counters.get(pending[at].into());
                SideStream::new(key, scalar::kept_scalar(counter)).counter
            }),
        };
        while left > 0 {
            let (key, counters) = (SideStream::KEY, &sides[..left]);
            let words = if left < WORTH_A_FILL {
                scratch.holding(left, |at| squares64(counters[at], key.get()))
            } else {
                words::fill(isa, Counters::List { key, counters }, left, &mut scratch.0[..left])
            };
            left = 0;
            for (at, &word) in words.iter().enumerate() {
                let (index, (value, is_accepted)) = (pending[at], range.propose(word));
                out[usize::from(index)].write(value.to_ne_bytes());
                (pending[left], sides[left]) = (index, sides[at].wrapping_add(1));
                left += usize::from(!is_accepted);
            }
        }
    }
}
