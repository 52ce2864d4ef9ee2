//! The unit that methods are vectorised over.

use core::hint::black_box;
use core::mem::MaybeUninit;
use core::ops::Range;

use super::bits::Bits;

/// Values in a block. Each has a lane, and a bit in a `u32` of flags.
pub const BLOCK: usize = 32;

/// Where a block of values is written.
pub type Slots<T> = [MaybeUninit<T>; BLOCK];

/// `0..BLOCK`, in a form that keeps a loop over it whole until it is vectorised. With a known end, LLVM
/// would unroll a short body first, and then often fail to put the lanes together again.
#[inline(always)]
pub(crate) fn lanes() -> Range<usize> {
    0..black_box(BLOCK) & BLOCK
}

/// A bit for each lane that `test` holds for. The bits are collected in a `B`, which should be as
/// wide as what is tested, so that none has to be moved before the end.
#[inline(always)]
pub fn flag_lanes<B: Bits>(mut test: impl FnMut(usize) -> bool) -> u32 {
    let mut flags = B::default();
    for lane in lanes() {
        let bit = B::SINGLE_BITS[lane];
        flags = flags | if test(lane) { bit } else { B::default() };
    }
    u32::of(flags.word())
}

/// Writes each lane's value, and flags those that are not final.
#[inline(always)]
pub(crate) fn write_lanes<B: Bits, T>(
    out: &mut Slots<T>,
    value: impl Fn(usize) -> (T, bool),
) -> u32 {
    flag_lanes::<B>(
        #[inline(always)]
        |lane| {
            let (value, is_final) = value(lane);
            out[lane].write(value);
            !is_final
        },
    )
}
