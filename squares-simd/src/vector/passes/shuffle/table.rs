//! A short shuffle, whose table has at most 16 rows and 16 columns.
//!
//! A step turns each row by a hash of its number, and then each column. Those hashes depend on no
//! cell, so all are taken first. A step of 32 cells is then two look-ups of bytes. One turn of all cells
//! tells where each leads, which is all that the walks through the spare cells need.

use core::mem::MaybeUninit;

use squares_core::__private::{MOST_STEPS, Shuffle};

use crate::scalar::kept_scalar;
use crate::vector::blocks::Scratch;
use crate::vector::isa::interface::{BYTES, Bytes, Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;
use crate::{Key, Permutation};

/// The most cells, and the longest shuffle that has no more.
pub(super) const CELLS: usize = 256;

/// How many consecutive counters from `first` on are of its epoch. The last epoch ends at 2⁶⁴.
#[inline(always)]
pub(super) fn counters_left_in_epoch(first: u64, n: u64) -> usize {
    usize::try_from((n - first % n - 1).min(!first) + 1).unwrap_or(usize::MAX)
}

/// Writes every slot, for consecutive counters.
pub(super) fn fill_run(
    isa: InstructionSet,
    order: &Permutation,
    (key, mut counter): (Key, u64),
    mut out: &mut [MaybeUninit<u64>],
) {
    while !out.is_empty() {
        let (epoch, first) = (counter / order.n(), (counter % order.n()) as usize);
        let len = out.len().min(counters_left_in_epoch(counter, order.n()));
        let slots = out.split_off_mut(..len).expect("that many are left");
        isa.run(
            Whole { shuffle: order.__shuffle(key, epoch), first, values: &mut [0; CELLS] },
            slots,
        );
        counter = counter.wrapping_add(len as u64);
    }
}

/// Writes every slot, with the value of the index that goes with it.
#[inline]
pub(super) fn fill_at(
    isa: InstructionSet,
    shuffle: Shuffle,
    index: impl Fn(usize) -> u64,
    out: &mut [MaybeUninit<u64>],
) {
    let values = &mut [0; CELLS];
    isa.run(Whole { shuffle, first: 0, values }, &mut []);
    for (at, slot) in out.iter_mut().enumerate() {
        slot.write(values[index(at) as usize].into());
    }
}

/// It puts the whole shuffle in `values`, and writes the slots with those from `first` on.
struct Whole<'a> {
    shuffle: Shuffle,
    first: usize,
    values: &'a mut [u8; CELLS],
}

impl Kernel for Whole<'_> {
    type Value = u64;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, out: &mut [MaybeUninit<u64>]) {
        let Self { shuffle, first, values } = self;
        let ((rows, columns), n) = (shuffle.sides(), shuffle.n() as usize);
        if rows.max(columns) <= 8 {
            turn::<I, 8>(isa, shuffle, values);
        } else {
            turn::<I, 16>(isa, shuffle, values);
        }
        if ((rows * columns) as usize) > n {
            // Only spare cells are read again, and those are not written.
            for index in 0..n {
                while usize::from(values[index]) >= n {
                    values[index] = values[usize::from(values[index])];
                }
            }
        }
        for (slot, &value) in out.iter_mut().zip(&values[first..]) {
            slot.write(value.into());
        }
    }
}

/// 0 to 31, again and again.
static NUMBERS: [u32; MOST_STEPS * 32] = {
    let (mut numbers, mut index) = ([0; MOST_STEPS * 32], 0);
    while index < numbers.len() {
        numbers[index] = index as u32 % 32;
        index += 1;
    }
    numbers
};

/// With 4, 8 and 16 columns, the rows and the columns of each group of cells.
static STARTS: [[[Bytes; 2]; CELLS / BYTES]; 3] = {
    let (mut starts, mut index) = ([[[[0; BYTES]; 2]; CELLS / BYTES]; 3], 0);
    while index < 3 * CELLS {
        let (size, cell) = (index / CELLS, index % CELLS);
        starts[size][cell / BYTES][0][cell % BYTES] = (cell / (4 << size)) as u8;
        starts[size][cell / BYTES][1][cell % BYTES] = (cell % (4 << size)) as u8;
        index += 1;
    }
    starts
};

/// Where each cell is after one turn. Neither side is longer than `SIDE`.
#[inline(always)]
fn turn<I: Isa, const SIDE: usize>(isa: I, shuffle: Shuffle, cells: &mut [u8; CELLS]) {
    let ((rows, columns), steps) = (shuffle.sides(), shuffle.steps() as usize);
    // For each step, the rows' key and then the columns', in a lane for each number.
    let mut keys = Scratch::<[[u32; SIDE]; 2], MOST_STEPS>::new();
    let keys = keys.holding(
        steps,
        #[inline(always)]
        |step| {
            // Or LLVM would vectorise across the steps, and scatter every lane.
            let [first, second] = shuffle.step_key(kept_scalar(step as u64) as u32);
            [[first; SIDE], [second; SIDE]]
        },
    );
    let mut turns = [0u8; (MOST_STEPS + 1) * 32];
    let (keys, numbers) = (keys.as_flattened().as_flattened(), &NUMBERS);
    for ((turn, &key), &number) in turns.iter_mut().zip(keys).zip(numbers) {
        let side = if number & SIDE as u32 == 0 { columns as u8 } else { rows as u8 };
        *turn = Shuffle::short_turn(key, number % SIDE as u32, side) as u8;
    }

    let (groups, column_bits) = (((rows * columns) as usize).div_ceil(BYTES), columns.ilog2());
    let starts = &STARTS[column_bits as usize - 2];
    for (cells, &[mut row, mut column]) in
        cells.as_chunks_mut::<BYTES>().0[..groups].iter_mut().zip(starts)
    {
        for step in 0..steps.min(MOST_STEPS) {
            let table =
                |start: usize| turns[2 * SIDE * step + start..].first_chunk().expect("padded");
            column = isa.add_looked_up(column, table(0), row, columns as u8);
            row = isa.add_looked_up(row, table(SIDE), column, rows as u8);
        }
        for lane in 0..BYTES {
            cells[lane] = row[lane].wrapping_mul(columns as u8).wrapping_add(column[lane]);
        }
    }
}
