//! `Uniform` for floats.

use core::mem::MaybeUninit;

use squares_core::__private::FloatRange;

use super::map::{Block, Map};
use crate::vector::isa::interface::{Isa, store};
use crate::vector::isa::width::Width;

impl Map for FloatRange<f32> {
    type Value = f32;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<f32>]) -> u32 {
        store(spread(isa, isa.unit_f32(block.squares32(isa)), self, f32::to_bits), out);
        0
    }
}

impl Map for FloatRange<f64> {
    type Value = f64;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<f64>]) -> u32 {
        store(spread(isa, isa.unit_f64(block.squares64(isa)), self, f64::to_bits), out);
        0
    }
}

#[inline(always)]
fn spread<I: Isa, F, W: Width>(
    isa: I,
    units: W::Lanes<I>,
    FloatRange { low, high, scale, at_high }: FloatRange<F>,
    bits: impl Fn(F) -> W,
) -> W::Lanes<I> {
    let values = W::add(isa, W::mul(isa, units, bits(scale).splat(isa)), bits(low).splat(isa));
    W::below_or(isa, values, bits(high).splat(isa), bits(at_high).splat(isa))
}
