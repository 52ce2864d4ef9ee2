//! Parameters for each value.
//!
//! Where the rows of a chunk call for two methods, the commoner one runs on the whole chunk. The
//! other rows are first moved to a chunk of their own, and one of the commoner kind stands in.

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
use crate::vector::rare::RareLanes;

const BLOCKS: usize = CHUNK / BLOCK;

type RowBlock<D> = <<D as Family>::Row as Row>::Block;
type Wide<D> = <<D as Family>::First as Method>::Value;

/// Writes every slot.
pub(crate) fn fill<D: Family>(
    isa: InstructionSet,
    each: &Each<'_, D>,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<D::Value>],
) {
    let mut row_room = Scratch::<RowBlock<D>, BLOCKS>::new();
    let rows =
        row_room.holding(out.len().div_ceil(BLOCK).min(BLOCKS), |_| D::Row::default().splat());
    let mut word_room = Scratch::<WordOf<D::First>, CHUNK>::new();
    for (start, out) in (0..).step_by(CHUNK).zip(out.chunks_mut(CHUNK)) {
        let (counters, len, blocks) = (counters.skip(start), out.len(), out.len().div_ceil(BLOCK));
        let words = words::fill(isa, counters, len, &mut word_room.0[..blocks * BLOCK]);
        let rows = &mut rows[..blocks];
        let seconds = isa.run(Load { each, start, rows }, &mut []);

        let chunk = Chunk::<D> { isa, rows, words, counters };
        let count: u32 = seconds.iter().map(|lanes| lanes.count_ones()).sum();
        if 2 * count as usize <= blocks * BLOCK {
            chunk.fill(D::first, D::second, seconds, out);
        } else {
            chunk.fill(D::second, D::first, seconds.map(|lanes| !lanes), out);
        }
    }
}

/// Copies the rows of a chunk, and reports a bit for each that takes the second method.
struct Load<'a, 'b, D: Family> {
    each: &'a Each<'b, D>,
    start: usize,
    rows: &'a mut [RowBlock<D>],
}

impl<D: Family> Kernel for Load<'_, '_, D> {
    type Value = ();
    type Report = [u32; BLOCKS];

    #[inline(always)]
    fn run<I: Isa>(self, _: I, _: &mut [MaybeUninit<()>]) -> [u32; BLOCKS] {
        let mut seconds = [0; BLOCKS];
        for (block, (rows, seconds)) in self.rows.iter_mut().zip(&mut seconds).enumerate() {
            self.each.__load(self.start + block * BLOCK, rows);
            let mut lanes = 0u64;
            for lane in 0..BLOCK {
                lanes |= if D::takes_second(D::Row::get(rows, lane)) { 1 << 32 << lane } else { 0 };
            }
            *seconds = (lanes >> 32) as u32;
        }
        seconds
    }
}

struct Chunk<'a, D: Family> {
    isa: InstructionSet,
    rows: &'a mut [RowBlock<D>],
    words: &'a [WordOf<D::First>],
    counters: Counters<'a>,
}

impl<D: Family> Chunk<'_, D> {
    /// Writes every slot. `others` has a bit for each row that takes the rarer method.
    #[inline(never)]
    fn fill<A, B>(
        self,
        commoner: impl Fn(D::Row) -> A + Copy,
        rarer: impl Fn(D::Row) -> B + Copy,
        others: [u32; BLOCKS],
        out: &mut [MaybeUninit<D::Value>],
    ) where
        A: Method<Value = Wide<D>, Variate: Variate<Word = WordOf<D::First>>>,
        B: Method<Value = Wide<D>, Variate: Variate<Word = WordOf<D::First>>>,
    {
        let Self { isa, rows, words, counters } = self;
        let (mut list, mut len) = (Scratch::<u16, { CHUNK / 2 }>::new(), 0);
        let mut lanes = RareLanes::new();
        lanes.note_all(&others, words.len());
        // The padding moves too, because no method may meet a row of the other.
        lanes.for_each(words.len(), |index| {
            list.0[len].write(index as u16);
            len += 1;
        });
        // SAFETY: that many have just been written.
        let indexes = &*unsafe { written(&mut list.0[..len]) };

        let mut moved_room = Scratch::<Wide<D>, { CHUNK / 2 }>::new();
        let mut moved_values: &[Wide<D>] = &[];
        if let Some(&first) = indexes.first() {
            let block = others.iter().position(|&lanes| lanes != u32::MAX).unwrap_or(0);
            let stand_in = D::Row::get(&rows[block], others[block].trailing_ones() as usize);
            let filler = D::Row::get(&rows[usize::from(first) / BLOCK], usize::from(first) % BLOCK);

            let mut row_room = Scratch::<RowBlock<D>, { BLOCKS / 2 }>::new();
            let mut word_room = Scratch::<_, { BLOCKS / 2 }>::new();
            let moved_rows = row_room.holding(len.div_ceil(BLOCK), |_| filler.splat());
            let moved_words = word_room.holding(len.div_ceil(BLOCK), |_| [words[0]; BLOCK]);
            let blocks = moved_rows.iter_mut().zip(&mut *moved_words).zip(indexes.chunks(BLOCK));
            for ((moved_rows, moved_words), indexes) in blocks {
                for (lane, index) in (0..BLOCK).zip(indexes.iter().map(|&index| usize::from(index)))
                {
                    let home = &mut rows[index / BLOCK];
                    D::Row::get(home, index % BLOCK).set(moved_rows, lane);
                    stand_in.set(home, index % BLOCK);
                    moved_words[lane] = words[index];
                }
            }
            let live = indexes.partition_point(|&index| usize::from(index) < out.len());
            let places = &|place: usize| counters.get(indexes[place].into());
            let (methods, words) =
                (&Methods { rows: moved_rows, make: rarer }, moved_words.as_flattened());
            moved_values = method::of_words(isa, methods, words, places, &mut moved_room.0[..live]);
        }

        let mut room = Scratch::<Wide<D>, CHUNK>::new();
        let (methods, places) =
            (&Methods { rows, make: commoner }, &|index: usize| counters.get(index));
        let values = method::of_words(isa, methods, words, places, &mut room.0[..out.len()]);
        convert::map(isa, values, D::narrow, out);
        for (&index, &value) in indexes.iter().zip(moved_values) {
            out[usize::from(index)].write(D::narrow(value));
        }
    }
}
