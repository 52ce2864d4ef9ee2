//! The one loop of every kernel.

use super::isa::{Isa, LaneOrder};
use super::map::Map;
use super::rare::RareLanes;
use super::source::{Addends, Blocks, Source};

/// A block after round 4. A map asks for as much as it needs, so 32-bit maps skip round 5.
#[derive(Clone, Copy)]
pub(super) struct Block<I: Isa> {
    d: I::Word,
    y: I::V64,
}

impl<I: Isa> Block<I> {
    #[inline(always)]
    pub fn squares32(self, isa: I) -> I::V32 {
        isa.high(self.d)
    }

    #[inline(always)]
    pub fn squares64(self, isa: I) -> I::Word {
        isa.xor_high(self.d, isa.round(self.d, self.y))
    }
}

/// Fills whole blocks of `out`, until they end or `rare` is full. Returns how many values it wrote.
///
/// One block's rounds depend on each other, for longer than a CPU looks ahead. So each turn of the
/// loop takes four different blocks one round further.
#[inline(always)]
pub(super) fn run<I: Isa, S: Source, M: Map>(
    isa: I,
    source: S,
    map: M,
    out: &mut [M::Value],
    rare: &mut RareLanes,
) -> usize {
    let order = if size_of::<M::Value>() == 8 { LaneOrder::Of64 } else { LaneOrder::Of32 };
    let mut blocks = source.blocks(isa, order);

    let (d, mut first) = two_rounds(isa, &mut blocks);
    let mut d = isa.round(isa.round(d, first.y), first.z);
    let (c, mut second) = two_rounds(isa, &mut blocks);
    let mut c = isa.round(c, second.y);
    let (mut b, mut third) = two_rounds(isa, &mut blocks);

    // Rotating references, not values, keeps the addends in memory, where instructions read them
    // at no cost. AVX2 has too few registers for them.
    let (mut for_d, mut for_c, mut for_b) = (&mut first, &mut second, &mut third);
    let mut written = 0;
    for values in out.chunks_exact_mut(I::LANES) {
        let rare_lanes = map.write(isa, Block { d, y: for_d.y }, values);
        d = isa.round(c, for_c.z);
        c = isa.round(b, for_b.y);
        (b, *for_d) = two_rounds(isa, &mut blocks);
        (for_d, for_c, for_b) = (for_c, for_b, for_d);

        written += I::LANES;
        if M::HAS_RARE_LANES && !rare.note(written - I::LANES, rare_lanes) {
            break;
        }
    }
    written
}

#[inline(always)]
fn two_rounds<I: Isa>(isa: I, blocks: &mut impl Blocks<I>) -> (I::Word, Addends<I>) {
    let (a, addends) = blocks.next(isa);
    (isa.round(isa.word(a), addends.z), addends)
}
