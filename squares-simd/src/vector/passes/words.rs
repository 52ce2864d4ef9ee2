//! The first pass: from counters to words.

use core::mem::MaybeUninit;

use squares_core::__private::Bits;

use crate::counters::Counters;
use crate::slots::{retyped, written};
use crate::vector::fused::standard;
use crate::vector::isa::sets::InstructionSet;

/// The words of `len` values. The rest of `scratch` is padding.
#[inline]
pub(super) fn fill<'a, B: Bits>(
    isa: InstructionSet,
    counters: Counters<'_>,
    len: usize,
    scratch: &'a mut [MaybeUninit<B>],
) -> &'a [B] {
    // A run can go on into the padding, which is quicker than stopping within a block.
    let len = if matches!(counters, Counters::Run(_)) { scratch.len() } else { len };
    let (words, padding) = scratch.split_at_mut(len);
    padding.fill(MaybeUninit::new(B::default()));
    // SAFETY: `Bits` is `u32` or `u64`, for which any bytes are valid. These fills write each word.
    unsafe {
        match size_of::<B>() {
            4 => standard::high_halves(isa, counters, retyped(words)),
            _ => standard::words(isa, counters, retyped(words)),
        }
        written(scratch)
    }
}
