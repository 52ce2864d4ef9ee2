//! `Bernoulli`, decided by the high half of the word unless that ties with the threshold's.

use core::mem::MaybeUninit;

use super::map::{Block, Map};
use crate::vector::isa::interface::{Isa, store};
use crate::{Bernoulli, Distribution, Key};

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

impl Map for Bernoulli {
    type Value = bool;
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<bool>]) -> u32 {
        let (high, threshold) = (block.squares32(isa), (self.__threshold() >> 32) as u32);
        let mut below = isa.less_u32(high, isa.splat32(threshold));
        for four in out.as_chunks_mut::<4>().0 {
            store(FLAGS[below as usize % 16], four);
            below >>= 4;
        }
        isa.less_u32(isa.add32(high, isa.splat32(threshold.wrapping_neg())), isa.splat32(1))
    }

    fn slow_path(self, key: Key, counter: u64) -> bool {
        self.at(key, counter)
    }
}
