//! From a block of words to a block of values.

use core::mem::MaybeUninit;

use crate::Key;
use crate::vector::isa::interface::Isa;

/// A block after round 4. A map asks for as much as it needs, so 32-bit maps skip round 5.
#[derive(Clone, Copy)]
pub(in crate::vector) struct Block<I: Isa> {
    pub d: I::Word,
    pub y: I::V64,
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

pub(in crate::vector) trait Map: Copy {
    /// Bytes wherever that will do, so that types of one size share a kernel.
    type Value: Copy;
    const HAS_RARE_LANES: bool = false;
    /// A plain fill gets a kernel for each kind of list.
    const IS_PLAIN: bool = false;

    /// Writes a whole block of values. Returns a bit for each one that may be wrong.
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<Self::Value>]) -> u32;

    /// The definition's value, for a rare lane.
    fn slow_path(self, _: Key, _: u64) -> Self::Value {
        unreachable!("this map has no rare lanes")
    }
}
