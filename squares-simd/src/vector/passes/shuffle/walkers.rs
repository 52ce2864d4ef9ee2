//! Values on their way through networks of their own.
//!
//! They wait in a queue. When it is full, all take one turn as vectors, those that are then below `n`
//! leave it, and the others wait for the next turn.

use core::mem::MaybeUninit;
use core::ops::Range;

use squares_core::__private::Shuffle;

use crate::counters::Counters;
use crate::scalar::kept_scalar;
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;
use crate::{Key, Permutation};

const LANES: usize = 64;
/// Fewer than this are quicker one by one.
const WORTH_A_TURN: usize = 6;

pub(super) struct Walkers<'a> {
    isa: InstructionSet,
    order: &'a Permutation,
    /// Made for the first walker, because many fills have none.
    queue: Option<Queue>,
    len: usize,
}

struct Queue {
    /// [`Shuffle::salt`].
    salts: [u64; LANES],
    indexes: [u64; LANES],
    slots: [usize; LANES],
}

impl<'a> Walkers<'a> {
    #[inline(always)]
    pub fn new(isa: InstructionSet, order: &'a Permutation) -> Self {
        Self { isa, order, queue: None, len: 0 }
    }

    /// Adds the values of some slots. The counters start at the first of those.
    #[inline(never)]
    pub fn start(
        &mut self,
        counters: Counters<'_>,
        slots: Range<usize>,
        out: &mut [MaybeUninit<u64>],
    ) {
        // A loop for each, so that one key is hashed once.
        match counters {
            Counters::Run(run) => {
                self.start_each(slots, |index| (run.key, run.counter(index)), out)
            }
            Counters::List { key, counters } => {
                self.start_each(slots, |index| (key, counters[index]), out);
            }
            Counters::Keys { keys, counter } => {
                self.start_each(slots, |index| (keys[index], counter), out);
            }
        }
    }

    #[inline(always)]
    fn start_each(
        &mut self,
        slots: Range<usize>,
        address: impl Fn(usize) -> (Key, u64),
        out: &mut [MaybeUninit<u64>],
    ) {
        let (order, mut done) = (*self.order, 0);
        let (n, reciprocal) = (order.n(), u64::MAX / order.n());
        while done < slots.len() {
            let lanes = self.len..LANES.min(self.len + slots.len() - done);
            let queue = self.queue.get_or_insert_with(Queue::new);
            self.len = lanes.end;
            for lane in lanes {
                let (key, counter) = address(done);
                // The quotient, or one less. Dividing takes several times as long.
                let epoch = ((u128::from(counter) * u128::from(reciprocal)) >> 64) as u64;
                let index = kept_scalar(counter - epoch * n);
                queue.salts[lane] = order.__shuffle(key, epoch + u64::from(index >= n)).salt;
                queue.indexes[lane] = index.min(index.wrapping_sub(n));
                queue.slots[lane] = slots.start + done;
                done += 1;
            }
            while self.len == LANES {
                self.turn(out);
            }
        }
    }

    /// Adds a value that has another turn to take from `index`.
    #[inline(always)]
    pub fn add(&mut self, shuffle: Shuffle, index: u64, slot: usize, out: &mut [MaybeUninit<u64>]) {
        let lane = self.len;
        let queue = self.queue.get_or_insert_with(Queue::new);
        (queue.salts[lane], queue.indexes[lane], queue.slots[lane]) = (shuffle.salt, index, slot);
        self.len += 1;
        while self.len == LANES {
            self.turn(out);
        }
    }

    /// Writes the slots of all that have been added.
    pub fn finish(&mut self, out: &mut [MaybeUninit<u64>]) {
        while self.len >= WORTH_A_TURN {
            self.turn(out);
        }
        if let Some(queue) = &self.queue {
            for lane in 0..self.len {
                let shuffle = Shuffle::new(*self.order, queue.salts[lane]);
                out[queue.slots[lane]].write(shuffle.value(queue.indexes[lane]));
            }
        }
    }

    #[inline(never)]
    fn turn(&mut self, out: &mut [MaybeUninit<u64>]) {
        let (Some(queue), order) = (&mut self.queue, self.order) else {
            return;
        };
        self.isa
            .run(Turn { order: *order, salts: &queue.salts, indexes: &mut queue.indexes }, &mut []);
        let indexes = &queue.indexes[..self.len];
        if indexes.iter().fold(true, |all, &index| all & (kept_scalar(index) < order.n())) {
            queue.slots.iter().zip(indexes).for_each(|(&slot, &index)| _ = out[slot].write(index));
            self.len = 0;
            return;
        }
        let mut left = 0;
        for lane in 0..self.len.min(LANES) {
            let walker @ (_, index, slot) =
                (queue.salts[lane], queue.indexes[lane], queue.slots[lane]);
            out[slot].write(index);
            (queue.salts[left], queue.indexes[left], queue.slots[left]) = walker;
            left += usize::from(index >= order.n());
        }
        self.len = left;
    }
}

impl Queue {
    #[cold]
    fn new() -> Self {
        Self { salts: [0; LANES], indexes: [0; LANES], slots: [0; LANES] }
    }
}

struct Turn<'a> {
    order: Permutation,
    salts: &'a [u64; LANES],
    indexes: &'a mut [u64; LANES],
}

impl Kernel for Turn<'_> {
    type Value = ();
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, _: I, _: &mut [MaybeUninit<()>]) {
        let (shape, Self { order, salts, indexes }) = (Shuffle::new(self.order, 0), self);
        let (mut rows, mut columns) = ([0; LANES], [0; LANES]);
        for lane in 0..LANES {
            (rows[lane], columns[lane]) = shape.cell(indexes[lane]);
        }
        for step in 0..shape.steps() {
            // The keys in a loop of their own, so that the next has twice the lanes.
            let (mut low, mut high) = ([0u32; LANES], [0u32; LANES]);
            for lane in 0..LANES {
                [low[lane], high[lane]] = Shuffle::new(order, salts[lane]).step_key(step);
            }
            for lane in 0..LANES {
                (rows[lane], columns[lane]) =
                    shape.step([low[lane], high[lane]], (rows[lane], columns[lane]));
            }
        }
        for lane in 0..LANES {
            indexes[lane] = shape.index((rows[lane], columns[lane]));
        }
    }
}
