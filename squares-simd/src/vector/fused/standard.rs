//! `Standard`, and with it the words of every pass.

use core::mem::MaybeUninit;

use super::map::{Block, Map};
use super::pipeline;
use crate::counters::Counters;
use crate::vector::isa::interface::{Isa, store};
use crate::vector::isa::sets::InstructionSet;

macro_rules! maps {
    ($($fill:ident, $name:ident: $value:ty, |$isa:ident, $block:ident| $registers:expr;)*) => {$(
        #[derive(Clone, Copy)]
        struct $name;

        impl Map for $name {
            type Value = $value;
            const IS_PLAIN: bool = true;

            #[inline(always)]
            fn write<I: Isa>(self, $isa: I, $block: Block<I>, out: &mut [MaybeUninit<$value>]) -> u32 {
                store($registers, out);
                0
            }
        }

        /// Writes every slot. It is not generic, so its kernels are compiled once, in this crate.
        #[inline(never)]
        pub(in crate::vector) fn $fill(
            isa: InstructionSet,
            counters: Counters<'_>,
            out: &mut [MaybeUninit<$value>],
        ) {
            pipeline::fill(isa, $name, counters, out);
        }
    )*};
}

maps! {
    high_halves, U32: [u8; 4], |isa, block| block.squares32(isa);
    words, U64: [u8; 8], |isa, block| isa.whole(block.squares64(isa));
    units_f32, F32: f32, |isa, block| isa.unit_f32(block.squares32(isa));
    units_f64, F64: f64, |isa, block| isa.unit_f64(block.squares64(isa));
    unit_pairs, F32Pair: [f32; 2], |isa, block| {
        let word = block.squares64(isa);
        isa.join(isa.unit_f32(isa.low(word)), isa.unit_f32(isa.high(word)))
    };
}
