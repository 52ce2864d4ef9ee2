//! `Uniform` for integers: the high 64 bits of word · span, from 32-bit multiplies.
//!
//! A shorter span needs fewer of the four partial products. A lane is rare if the bits below its
//! value are small enough to be rejected, or if a product that was left out could carry into it.

use core::mem::MaybeUninit;

use squares_core::__private::IntRange;

use super::map::{Block, Map};
use super::{pipeline, standard};
use crate::counters::Counters;
use crate::vector::isa::interface::{Isa, store};
use crate::vector::isa::sets::InstructionSet;
use crate::{Key, squares64};

/// Up to this span one product is enough: it leaves span / 2³² of the lanes rare.
const ONE_PRODUCT: u64 = 1 << 24;
const TWO_PRODUCTS: u64 = u32::MAX as u64;

#[derive(Clone, Copy)]
struct Ints<const BYTES: usize, const PRODUCTS: usize>(IntRange);

/// Writes every slot.
#[inline(never)]
pub(in crate::vector) fn fill_32(
    isa: InstructionSet,
    range: IntRange,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<[u8; 4]>],
) {
    match range.span {
        span if span <= ONE_PRODUCT => pipeline::fill(isa, Ints::<4, 1>(range), counters, out),
        span if span <= TWO_PRODUCTS => pipeline::fill(isa, Ints::<4, 2>(range), counters, out),
        _ => pipeline::fill(isa, Ints::<4, 4>(range), counters, out),
    }
}

/// Writes every slot.
#[inline(never)]
pub(in crate::vector) fn fill_64(
    isa: InstructionSet,
    range: IntRange,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<[u8; 8]>],
) {
    match range.span {
        0 => standard::words(isa, counters, out),
        span if span <= ONE_PRODUCT => pipeline::fill(isa, Ints::<8, 1>(range), counters, out),
        span if span <= TWO_PRODUCTS => pipeline::fill(isa, Ints::<8, 2>(range), counters, out),
        _ => pipeline::fill(isa, Ints::<8, 4>(range), counters, out),
    }
}

impl<const BYTES: usize, const PRODUCTS: usize> Ints<BYTES, PRODUCTS> {
    /// Each value's distance from the start of the range, and the rare lanes.
    #[inline(always)]
    fn offsets<I: Isa>(self, isa: I, block: Block<I>) -> (I::V64, u32) {
        let IntRange { span, threshold, .. } = self.0;
        let (high, span_low) = (block.squares32(isa), isa.splat32(span as u32));
        let high_by_low = isa.mul_wide(high, span_low);
        if PRODUCTS == 1 {
            // The missing product adds less than `span` to the fraction.
            let fraction = isa.low(isa.word(high_by_low));
            let most = isa.add32(fraction, isa.splat32(span as u32 - 1));
            return (isa.shift_down_32(high_by_low), isa.less_u32(most, span_low));
        }

        let low = isa.low(block.squares64(isa));
        let mut middle = isa.add64(high_by_low, isa.shift_down_32(isa.mul_wide(low, span_low)));
        let mut offsets = isa.shift_down_32(middle);
        if PRODUCTS == 4 {
            let span_high = isa.splat32((span >> 32) as u32);
            middle = isa.and64(middle, isa.splat64(u32::MAX.into()));
            middle = isa.add64(middle, isa.mul_wide(low, span_high));
            offsets = isa.add64(offsets, isa.mul_wide(high, span_high));
            offsets = isa.add64(offsets, isa.shift_down_32(middle));
        }
        // The threshold is below 2^63, so this cannot overflow.
        let safe_fraction = isa.splat32((threshold >> 32) as u32 + 1);
        (offsets, isa.less_u32(isa.low(isa.word(middle)), safe_fraction))
    }
}

impl<const PRODUCTS: usize> Map for Ints<4, PRODUCTS> {
    type Value = [u8; 4];
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<[u8; 4]>]) -> u32 {
        let (offsets, rare) = self.offsets(isa, block);
        store(isa.add32(isa.low(isa.word(offsets)), isa.splat32(self.0.low as u32)), out);
        rare
    }

    fn slow_path(self, key: Key, counter: u64) -> [u8; 4] {
        (self.0.value(squares64(counter, key.get()), key, counter) as u32).to_ne_bytes()
    }
}

impl<const PRODUCTS: usize> Map for Ints<8, PRODUCTS> {
    type Value = [u8; 8];
    const HAS_RARE_LANES: bool = true;

    #[inline(always)]
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [MaybeUninit<[u8; 8]>]) -> u32 {
        let (offsets, rare) = self.offsets(isa, block);
        store(isa.add64(offsets, isa.splat64(self.0.low)), out);
        isa.to_order_of_64(rare)
    }

    fn slow_path(self, key: Key, counter: u64) -> [u8; 8] {
        self.0.value(squares64(counter, key.get()), key, counter).to_ne_bytes()
    }
}
