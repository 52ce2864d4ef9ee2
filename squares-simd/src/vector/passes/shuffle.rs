//! `Permutation`, which reads counters and no words.

use core::mem::MaybeUninit;

use squares_core::__private::Shuffle;

use crate::counters::{Counters, Run};
use crate::slots::written;
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;
use crate::{Distribution, Permutation, scalar};

/// Values that take each step together: enough vectors to cover the multiplies' latency.
const BATCH: usize = 128;
/// Shorter shuffles mostly land in spare cells, and go on from there one by one.
const SHORTEST: u64 = 16;

/// Writes every slot.
pub(in crate::vector) fn fill(
    isa: InstructionSet,
    order: &Permutation,
    mut counters: Counters<'_>,
    mut out: &mut [MaybeUninit<u64>],
) {
    let n = order.n();
    // Under a list of keys, each value is from another shuffle.
    if n < SHORTEST || matches!(counters, Counters::Keys { .. }) {
        return scalar::fill_one_by_one(order, counters, out);
    }
    while !out.is_empty() {
        let (key, first) = counters.get(0);
        let (epoch, start) = (first / n, first - first % n);
        let mut len = out.len().min(BATCH);
        if let Counters::Run(Run { stride: 1, .. }) = counters {
            len = (n - first % n).min(len as u64) as usize;
        }
        let batch = out.split_off_mut(..len).expect("that many are left");
        let shuffle = order.__shuffle(key, epoch);
        if !isa.run(Steps { shuffle, counters: &counters, start, n }, batch) {
            // SAFETY: the kernel writes every slot.
            for (index, value) in unsafe { written(batch) }.iter_mut().enumerate() {
                if *value >= n {
                    *value = order.at(key, counters.get(index).1);
                }
            }
        }
        counters = counters.skip(len);
    }
}

/// One turn through the network. A value of `n` or more is not final: it has landed in a spare cell,
/// or its counter is of another epoch.
struct Steps<'a> {
    shuffle: Shuffle,
    counters: &'a Counters<'a>,
    /// The epoch's first counter.
    start: u64,
    n: u64,
}

impl Kernel for Steps<'_> {
    type Value = u64;
    /// Whether all are final.
    type Report = bool;

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<u64>]) -> bool {
        let Self { shuffle, start, n, .. } = self;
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
            Counters::Keys { .. } => unreachable!("those are filled one by one"),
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
            let is_in_epoch = (counters[lane] >= start) & (counters[lane].wrapping_sub(start) < n);
            let value = if is_in_epoch { shuffle.index((rows[lane], columns[lane])) } else { n };
            all_are_final &= value < n;
            slot.write(value);
        }
        all_are_final
    }
}
