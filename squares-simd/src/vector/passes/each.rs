//! Parameters for each value.

use core::mem::MaybeUninit;

use squares_core::__private::{BLOCK, Family, Method, Row, Variate, WordOf};

use super::step::{CHUNK, Methods};
use super::{convert, method, words};
use crate::Each;
use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::Scratch;
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

type RowBlock<D> = <<D as Family>::Row as Row>::Block;
type Wide<D> = <<D as Family>::First as Method>::Value;

/// Writes every slot.
pub(crate) fn fill<D: Family>(
    isa: InstructionSet,
    each: &Each<'_, D>,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<D::Value>],
) {
    let mut row_room = Scratch::<RowBlock<D>, { CHUNK / BLOCK }>::new();
    let mut word_room = Scratch::<WordOf<D::First>, CHUNK>::new();
    for (start, out) in (0..).step_by(CHUNK).zip(out.chunks_mut(CHUNK)) {
        let (counters, len, blocks) = (counters.skip(start), out.len(), out.len().div_ceil(BLOCK));
        let rows = &*row_room.holding(blocks, |block| each.__block(start + block * BLOCK));
        let words = words::fill(isa, counters, len, &mut word_room.0[..blocks * BLOCK]);
        let chunk = Chunk::<D> { isa, rows, words, counters };

        let mut seconds = Scratch::<u32, { CHUNK / BLOCK }>::new();
        let seconds = &mut seconds.0[..blocks];
        isa.run(Classes::<D>(rows), seconds);
        // SAFETY: there was a block of rows for each.
        let seconds = &*unsafe { written(seconds) };
        if seconds.iter().all(|&lanes| lanes == 0) {
            chunk.all(D::first, out);
        } else if seconds.iter().all(|&lanes| lanes == u32::MAX) {
            chunk.all(D::second, out);
        } else {
            // The first method's indexes from the front, and the second's from the back.
            let (mut order, mut front, mut back) = ([0; CHUNK], 0, len);
            for index in 0..len {
                let is_second = (seconds[index / BLOCK] >> (index % BLOCK) & 1) as usize;
                (order[front % CHUNK], order[(back - 1) % CHUNK]) = (index as u16, index as u16);
                (front, back) = (front + 1 - is_second, back - is_second);
            }
            chunk.some(D::first, &order[..front], out);
            chunk.some(D::second, &order[front..len], out);
        }
    }
}

struct Chunk<'a, D: Family> {
    isa: InstructionSet,
    rows: &'a [RowBlock<D>],
    words: &'a [WordOf<D::First>],
    counters: Counters<'a>,
}

impl<D: Family> Chunk<'_, D> {
    /// Writes every slot.
    #[inline(never)]
    fn all<M>(&self, make: impl Fn(D::Row) -> M + Copy, out: &mut [MaybeUninit<D::Value>])
    where
        M: Method<Value = Wide<D>, Variate: Variate<Word = WordOf<D::First>>>,
    {
        let mut room = Scratch::<Wide<D>, CHUNK>::new();
        let (methods, places) = (&Methods { rows: self.rows, make }, &|i| self.counters.get(i));
        let wide =
            method::of_words(self.isa, methods, self.words, places, &mut room.0[..out.len()]);
        convert::map(self.isa, wide, D::narrow, out);
    }

    /// Writes the slots at some indexes, by gathering them into a chunk of their own.
    #[inline(never)]
    fn some<M>(
        &self,
        make: impl Fn(D::Row) -> M + Copy,
        indexes: &[u16],
        out: &mut [MaybeUninit<D::Value>],
    ) where
        M: Method<Value = Wide<D>, Variate: Variate<Word = WordOf<D::First>>>,
    {
        let Some(&first) = indexes.first() else { return };
        let all = Methods::<D::Row, _> { rows: self.rows, make };
        let (len, blocks) = (indexes.len(), indexes.len().div_ceil(BLOCK));

        let mut row_room = Scratch::<RowBlock<D>, { CHUNK / BLOCK }>::new();
        let mut word_room = Scratch::<_, { CHUNK / BLOCK }>::new();
        let rows = row_room.holding(blocks, |_| all.row(first.into()).splat());
        let words = word_room.holding(blocks, |_| [self.words[0]; BLOCK]);
        for ((rows, words), indexes) in rows.iter_mut().zip(&mut *words).zip(indexes.chunks(BLOCK))
        {
            for (lane, &index) in (0..BLOCK).zip(indexes) {
                all.row(index.into()).set(rows, lane);
                words[lane] = self.words[usize::from(index)];
            }
        }

        let mut room = Scratch::<Wide<D>, CHUNK>::new();
        let places = &|place: usize| self.counters.get(indexes[place].into());
        let (methods, words) = (&Methods { rows, make }, words.as_flattened());
        let wide = method::of_words(self.isa, methods, words, places, &mut room.0[..len]);
        for (&index, &value) in indexes.iter().zip(wide) {
            out[usize::from(index)].write(D::narrow(value));
        }
    }
}

/// For each block, a bit for each row that takes the second method.
struct Classes<'a, D: Family>(&'a [RowBlock<D>]);

impl<D: Family> Kernel for Classes<'_, D> {
    type Value = u32;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<u32>]) {
        for (slot, rows) in out.iter_mut().zip(self.0) {
            let mut lanes = 0u64;
            for lane in 0..BLOCK {
                lanes |= if D::takes_second(D::Row::get(rows, lane)) { 1 << lane } else { 0 };
            }
            slot.write(lanes as u32);
        }
    }
}
