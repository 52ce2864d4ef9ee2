//! The one loop of every kernel.

use super::isa::{Isa, LaneOrder};
use super::map::Map;
use super::rare::RareLanes;
use super::source::{Addends, Blocks, Source};

/// Fewer blocks than this do not repay starting the pipeline.
const WORTH_PIPELINING: usize = 10;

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

    let mut written = 0;
    if out.len() < WORTH_PIPELINING * I::LANES {
        for values in out.chunks_exact_mut(I::LANES) {
            let (b, Addends { y, z }) = two_rounds(isa, &mut blocks);
            let d = isa.round(isa.round(b, y), z);
            let rare_lanes = map.write(isa, Block { d, y }, values);
            if !finish_block::<I, M>(rare, rare_lanes, &mut written) {
                break;
            }
        }
        return written;
    }

    let (d, mut first) = two_rounds(isa, &mut blocks);
    let mut d = isa.round(isa.round(d, first.y), first.z);
    let (c, mut second) = two_rounds(isa, &mut blocks);
    let mut c = isa.round(c, second.y);
    let (mut b, mut third) = two_rounds(isa, &mut blocks);

    // Rotating references, not values, keeps the addends in memory, where instructions read them
    // at no cost. AVX2 has too few registers for them.
    let (mut for_d, mut for_c, mut for_b) = (&mut first, &mut second, &mut third);
    for values in out.chunks_exact_mut(I::LANES) {
        let rare_lanes = map.write(isa, Block { d, y: for_d.y }, values);
        d = isa.round(c, for_c.z);
        c = isa.round(b, for_b.y);
        #[cfg(target_arch = "x86_64")]
        prefetch_beyond(values);
        // Stored before their round, or the addends would stay in registers through it.
        let a;
        (a, *for_d) = blocks.next(isa);
        b = isa.round(isa.word(a), for_d.z);
        (for_d, for_c, for_b) = (for_c, for_b, for_d);
        if !finish_block::<I, M>(rare, rare_lanes, &mut written) {
            break;
        }
    }
    written
}

/// Asks for the memory of a later block, which speeds up a fill beyond the caches by several
/// percent and costs nothing within them.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn prefetch_beyond<T>(block: &[T]) {
    use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};

    const DISTANCE: usize = 2048;
    const CACHE_LINE: usize = 64;
    for line in 0..size_of_val(block).div_ceil(CACHE_LINE) {
        let address = block.as_ptr().wrapping_byte_add(DISTANCE + line * CACHE_LINE);
        // SAFETY: a prefetch is a hint for any address, and every x86-64 CPU has it.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
    }
}

/// Returns whether the kernel may go on.
#[inline(always)]
fn finish_block<I: Isa, M: Map>(rare: &mut RareLanes, lanes: u32, written: &mut usize) -> bool {
    let first = *written;
    *written += I::LANES;
    !M::HAS_RARE_LANES || rare.note(first, lanes)
}

#[inline(always)]
fn two_rounds<I: Isa>(isa: I, blocks: &mut impl Blocks<I>) -> (I::Word, Addends<I>) {
    let (a, addends) = blocks.next(isa);
    (isa.round(isa.word(a), addends.z), addends)
}
