//! `Uniform` for floats.

use core::mem::MaybeUninit;

use squares_core::__private::FloatRange;

use super::map::{Block, Map};
use crate::vector::isa::interface::{Isa, store};

macro_rules! at_width {
    ($float:ty: $word:ident $unit:ident $splat:ident $mul:ident $add:ident $below_or:ident) => {
        impl Map for FloatRange<$float> {
            type Value = $float;

            #[inline(always)]
            fn write<I: Isa>(
                self,
                isa: I,
                block: Block<I>,
                out: &mut [MaybeUninit<$float>],
            ) -> u32 {
                let scaled =
                    isa.$mul(isa.$unit(block.$word(isa)), isa.$splat(self.scale.to_bits()));
                let values = isa.$add(scaled, isa.$splat(self.low.to_bits()));
                let ends = (isa.$splat(self.high.to_bits()), isa.$splat(self.at_high.to_bits()));
                store(isa.$below_or(values, ends.0, ends.1), out);
                0
            }
        }
    };
}

at_width!(f32: squares32 unit_f32 splat32 mul_f32 add_f32 below_or_f32);
at_width!(f64: squares64 unit_f64 splat64 mul_f64 add_f64 below_or_f64);
