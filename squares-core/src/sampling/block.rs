//! The unit that methods are vectorised over.

use core::mem::MaybeUninit;

use super::bits::Bits;

/// Values in a block. Each has a lane, and a bit in a `u32` of flags.
pub const BLOCK: usize = 32;

/// Where a block of values is written.
pub type Slots<T> = [MaybeUninit<T>; BLOCK];

/// A bit for each lane that `test` holds for. The bits are collected in a `B`, which should be as
/// wide as what is tested, so that none has to be moved before the end.
#[inline(always)]
pub fn flag_lanes<B: Bits>(mut test: impl FnMut(usize) -> bool) -> u32 {
    let mut flags = B::default();
    for lane in 0..BLOCK {
        flags = flags | B::of(if test(lane) { 1 << 32 << lane } else { 0 });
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
