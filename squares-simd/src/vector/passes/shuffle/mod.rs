//! `Permutation`, which reads counters and no words.
//!
//! A value is its index's cell after a turn through the epoch's Feistel network, or after more turns
//! if it lands in a spare cell. The counters are taken in batches, each in one of three ways:
//!
//! | batch | way |
//! |---|---|
//! | one epoch of a short shuffle | [`table`] takes all cells through one turn, and the rest is look-ups |
//! | one epoch of a long one | [`batch`] takes one turn, with one key for each step |
//! | anything else, and spare cells | [`walkers`] take a turn each, under keys of their own |

mod batch;
mod table;
mod walkers;

use core::mem::MaybeUninit;

use crate::Permutation;
use crate::counters::{Counters, Run};
use crate::slots::written;
use crate::vector::isa::sets::InstructionSet;
use batch::{BATCH, Batch};
use walkers::Walkers;

/// Whether a fill is quicker here than one by one, however short it is otherwise.
#[inline(always)]
pub(in crate::vector) fn is_worth_a_table(order: &Permutation, counters: Counters<'_>) -> bool {
    order.n() <= table::CELLS as u64 && matches!(counters, Counters::Run(Run { stride: 1, .. }))
}

/// Writes every slot.
pub(in crate::vector) fn fill(
    isa: InstructionSet,
    order: &Permutation,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<u64>],
) {
    let (n, mut done) = (order.n(), 0);
    if is_worth_a_table(order, counters) {
        return table::fill_run(isa, order, counters.get(0), out);
    }
    let mut walkers = Walkers::new(isa, order);
    while done < out.len() {
        let (counters, mut len) = (counters.skip(done), (out.len() - done).min(BATCH));
        let (key, first) = counters.get(0);
        let (epoch, start) = (first / n, first - first % n);
        let last = (n - 1).min(!start);
        let is_in_epoch = move |counter: u64| counter.wrapping_sub(start) <= last;
        let is_one_epoch = match counters {
            Counters::Run(Run { stride: 1, .. }) => {
                len = len.min(table::counters_left_in_epoch(first, n));
                true
            }
            Counters::Run(run) => (0..len).all(|index| is_in_epoch(run.counter(index))),
            Counters::List { counters, .. } => isa.run_closure(
                #[inline(always)]
                || counters[..len].iter().fold(true, |all, &counter| all & is_in_epoch(counter)),
            ),
            Counters::Keys { .. } => false,
        };

        let (shuffle, slots) = (order.__shuffle(key, epoch), &mut out[done..done + len]);
        if !is_one_epoch {
            walkers.start(counters, done..done + len, out);
        } else if n <= table::CELLS as u64 {
            table::fill_at(isa, shuffle, |index| counters.get(index).1 - start, slots);
        } else if !isa.run(Batch { shuffle, counters: &counters, start }, slots) {
            for index in done..done + len {
                // SAFETY: the kernel wrote every slot of the batch.
                let value = unsafe { written(&mut out[index..=index]) }[0];
                if value >= n {
                    walkers.add(shuffle, value, index, out);
                }
            }
        }
        done += len;
    }
    walkers.finish(out);
}
