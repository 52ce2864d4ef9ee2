//! The one loop of every fused kernel.

use core::mem::MaybeUninit;

use super::map::{Block, Map};
use super::source::{Addends, Blocks, COUNTERS, EITHER, KEYS, Listed, Source};
use crate::counters::Counters;
use crate::vector::blocks::by_blocks;
use crate::vector::isa::interface::{Isa, Kernel, LaneOrder};
use crate::vector::isa::sets::InstructionSet;
use crate::vector::rare::{self, RareLanes};

/// Fewer blocks than this do not repay starting the pipeline.
const WORTH_PIPELINING: usize = 10;
/// A kernel stops when this many blocks wait to be finished, while they are still in the cache.
const WORTH_FINISHING: usize = rare::CAPACITY / 2;

/// Writes every slot.
#[inline(always)]
pub(in crate::vector) fn fill<M: Map>(
    isa: InstructionSet,
    map: M,
    mut counters: Counters<'_>,
    mut out: &mut [MaybeUninit<M::Value>],
) {
    loop {
        let rare = &mut RareLanes::new();
        macro_rules! listed {
            ($kind:ident, $new:ident($($argument:ident),*)) => {
                if const { M::IS_PLAIN } {
                    isa.run(Fused { source: &Listed::<$kind>::$new($($argument),*), map, rare }, out)
                } else {
                    isa.run(Fused { source: &Listed::<EITHER>::$new($($argument),*), map, rare }, out)
                }
            };
        }
        let written = match counters {
            Counters::Run(ref source) => isa.run(Fused { source, map, rare }, out),
            Counters::List { key, counters } => listed!(COUNTERS, counters(key, counters)),
            Counters::Keys { keys, counter } => listed!(KEYS, keys(keys, counter)),
        };
        if !M::HAS_RARE_LANES {
            return;
        }
        rare.for_each(written, |index| {
            let (key, counter) = counters.get(index);
            out[index].write(map.slow_path(key, counter));
        });
        if written == out.len() {
            return;
        }
        (counters, out) = (counters.skip(written), &mut out[written..]);
    }
}

struct Fused<'a, S, M> {
    /// Copying a run that has just been stored would stall a short fill.
    source: &'a S,
    map: M,
    rare: &'a mut RareLanes,
}

impl<S: Source, M: Map> Kernel for Fused<'_, S, M> {
    type Value = M::Value;
    /// How many values it wrote: all, unless it stopped for rare ones to be finished.
    type Report = usize;

    #[inline(always)]
    fn run<I: Isa>(mut self, isa: I, out: &mut [MaybeUninit<M::Value>]) -> usize {
        let mut start = 0;
        if out.len() >= WORTH_PIPELINING * I::LANES {
            start = self.pipelined(isa, out);
            if start == out.len() || self.is_full() {
                return start;
            }
        }
        let scratch = &mut MaybeUninit::uninit();
        let mut blocks = self.source.skip(start).blocks(isa, Self::ORDER, scratch);
        by_blocks(
            &mut out[start..],
            I::LANES,
            #[inline(always)]
            |index, values| {
                let (b, Addends { y, z }) = two_rounds(isa, &mut blocks);
                let d = isa.round(isa.round(b, y), z);
                let lanes = self.map.write(isa, Block { d, y }, values);
                if M::HAS_RARE_LANES {
                    self.rare.note(start + index * I::LANES, lanes.into());
                }
            },
        );
        out.len()
    }
}

impl<S: Source, M: Map> Fused<'_, S, M> {
    const ORDER: LaneOrder =
        if size_of::<M::Value>() == 8 { LaneOrder::Of64 } else { LaneOrder::Of32 };

    #[inline(always)]
    fn is_full(&self) -> bool {
        M::HAS_RARE_LANES && self.rare.len() >= WORTH_FINISHING
    }

    /// Fills whole blocks, and returns how many values it wrote.
    ///
    /// One block's rounds depend on each other, for longer than a CPU looks ahead. So each turn of
    /// the loop takes four different blocks one round further.
    #[inline(always)]
    fn pipelined<I: Isa>(&mut self, isa: I, out: &mut [MaybeUninit<M::Value>]) -> usize {
        let scratch = &mut MaybeUninit::uninit();
        let (map, mut blocks) = (self.map, self.source.blocks(isa, Self::ORDER, scratch));
        let (d, mut first) = two_rounds(isa, &mut blocks);
        let mut d = isa.round(isa.round(d, first.y), first.z);
        let (c, mut second) = two_rounds(isa, &mut blocks);
        let mut c = isa.round(c, second.y);
        let (mut b, mut third) = two_rounds(isa, &mut blocks);

        // Rotating references, not values, keeps the addends in memory, where instructions read
        // them at no cost. AVX2 has too few registers for them.
        let (mut for_d, mut for_c, mut for_b) = (&mut first, &mut second, &mut third);
        let mut written = 0;
        for values in out.chunks_exact_mut(I::LANES) {
            let lanes = map.write(isa, Block { d, y: for_d.y }, values);
            d = isa.round(c, for_c.z);
            c = isa.round(b, for_b.y);
            isa.prefetch_beyond(values);
            // Stored before their round, or the addends would stay in registers through it.
            let a;
            (a, *for_d) = blocks.next(isa);
            b = isa.round(isa.word(a), for_d.z);
            (for_d, for_c, for_b) = (for_c, for_b, for_d);
            if M::HAS_RARE_LANES {
                self.rare.note(written, lanes.into());
            }
            written += I::LANES;
            if self.is_full() {
                break;
            }
        }
        written
    }
}

#[inline(always)]
fn two_rounds<I: Isa>(isa: I, blocks: &mut impl Blocks<I>) -> (I::Word, Addends<I>) {
    let (a, addends) = blocks.next(isa);
    (isa.round(isa.word(a), addends.z), addends)
}
