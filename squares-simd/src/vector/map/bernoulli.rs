//! `Bernoulli`, decided by the high half of the word unless that ties with the threshold's.

use super::{Block, Isa, Map, compile};

/// The four low bits of each index, as flags.
const FLAGS: [[bool; 4]; 16] = {
    let mut flags = [[false; 4]; 16];
    let mut bits = 0;
    while bits < 16 {
        flags[bits] = [bits & 1 != 0, bits & 2 != 0, bits & 4 != 0, bits & 8 != 0];
        bits += 1;
    }
    flags
};

#[derive(Clone, Copy)]
pub(super) struct Coins {
    pub threshold: u64,
}

impl Map for Coins {
    type Value = bool;
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [bool]) -> u32 {
        let (high, threshold) = (block.squares32(isa), (self.threshold >> 32) as u32);
        let mut below = isa.less_u32(high, isa.splat32(threshold));
        for four in out.as_chunks_mut().0 {
            *four = FLAGS[below as usize % 16];
            below >>= 4;
        }
        isa.less_u32(isa.add32(high, isa.splat32(threshold.wrapping_neg())), isa.splat32(1))
    }
}

compile!(Coins);
