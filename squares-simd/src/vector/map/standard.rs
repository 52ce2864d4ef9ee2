//! `Standard`.

use super::{Block, Isa, Map, compile};

macro_rules! maps {
    ($($name:ident: $size:literal, |$isa:ident, $block:ident, $out:ident| $write:expr;)*) => {$(
        #[derive(Clone, Copy)]
        pub(super) struct $name;

        impl Map for $name {
            type Value = [u8; $size];
            const HAS_RARE_LANES: bool = false;

            #[inline(always)]
            fn write<I: Isa>(self, $isa: I, $block: Block<I>, $out: &mut [Self::Value]) -> u32 {
                $write;
                0
            }
        }

        compile!($name);
    )*};
}

maps! {
    U32: 4, |isa, block, out| isa.store32(block.squares32(isa), out);
    U64: 8, |isa, block, out| isa.store64(isa.whole(block.squares64(isa)), out);
    F32: 4, |isa, block, out| isa.store32(isa.unit_f32(block.squares32(isa)), out);
    F64: 8, |isa, block, out| isa.store64(isa.unit_f64(block.squares64(isa)), out);
    F32Pair: 8, |isa, block, out| {
        let word = block.squares64(isa);
        isa.store64(isa.join(isa.unit_f32(isa.low(word)), isa.unit_f32(isa.high(word))), out);
    };
}
