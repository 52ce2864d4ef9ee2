//! `WeightedIndex`.

use core::mem::MaybeUninit;

use squares_core::__private::AliasTable;

use super::words;
use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::{CHUNK, Scratch};
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// Writes every slot.
pub(in crate::vector) fn fill(
    isa: InstructionSet,
    table: AliasTable<'_>,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<usize>],
) {
    let (mut word_scratch, mut entry_scratch) =
        (Scratch::<u64, CHUNK>::new(), Scratch::<u64, CHUNK>::new());
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut word_scratch.0[..len]);
        // Outside the kernel, where LLVM would use gathers.
        let entries = &mut entry_scratch.0[..len];
        for (entry, &word) in entries.iter_mut().zip(words) {
            entry.write(table.entry(word));
        }
        // SAFETY: there was a word for each.
        isa.run(Pick { table, words, entries: unsafe { written(entries) } }, out);
    }
}

struct Pick<'a> {
    table: AliasTable<'a>,
    words: &'a [u64],
    entries: &'a [u64],
}

impl Kernel for Pick<'_> {
    type Value = usize;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<usize>]) {
        for ((slot, &word), &entry) in out.iter_mut().zip(self.words).zip(self.entries) {
            slot.write(self.table.pick(word, entry));
        }
    }
}
