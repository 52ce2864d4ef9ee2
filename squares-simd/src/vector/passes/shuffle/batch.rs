//! One turn through one epoch's network, for many indexes.

use core::mem::MaybeUninit;

use squares_core::__private::Shuffle;

use crate::counters::Counters;
use crate::vector::isa::interface::{Isa, Kernel};

/// Values that take each step together: enough vectors to cover the multiplies' latency.
pub(super) const BATCH: usize = 128;

/// It writes every slot. A value of `n` or more has landed in a spare cell.
pub(super) struct Batch<'a> {
    pub shuffle: Shuffle,
    pub counters: &'a Counters<'a>,
    /// The epoch's first counter.
    pub start: u64,
}

impl Kernel for Batch<'_> {
    type Value = u64;
    /// Whether all are final.
    type Report = bool;

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<u64>]) -> bool {
        let Self { shuffle, start, .. } = self;
        let mut counters = [start; BATCH];
        match *self.counters {
            Counters::Run(run) => {
                for (index, counter) in counters.iter_mut().enumerate() {
                    *counter = run.counter(index);
                }
            }
            Counters::List { counters: list, .. } => {
                counters[..out.len()].copy_from_slice(&list[..out.len()]);
            }
            Counters::Keys { .. } => unreachable!("each key has a network of its own"),
        }

        let (mut rows, mut columns) = ([0; BATCH], [0; BATCH]);
        for lane in 0..BATCH {
            (rows[lane], columns[lane]) = shuffle.cell(counters[lane].wrapping_sub(start));
        }
        for step in 0..shuffle.steps() {
            let key = shuffle.step_key(step);
            for lane in 0..BATCH {
                (rows[lane], columns[lane]) = shuffle.step(key, (rows[lane], columns[lane]));
            }
        }
        let mut all_are_final = true;
        for (lane, slot) in (0..BATCH).zip(out) {
            let value = shuffle.index((rows[lane], columns[lane]));
            all_are_final &= value < shuffle.n();
            slot.write(value);
        }
        all_are_final
    }
}
