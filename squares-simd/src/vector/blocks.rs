//! Working on whole blocks, when a slice may end inside one.

use core::mem::MaybeUninit;

use squares_core::__private::BLOCK;

use crate::slots::written;

/// Values in a chunk. A method with two variates keeps 16 KiB of words and variates for them.
pub(crate) const CHUNK: usize = 512;

/// A bit for each value of a chunk.
pub(super) type Flags = [u32; CHUNK / BLOCK];
pub(super) const NO_FLAGS: Flags = [0; CHUNK / BLOCK];

/// Calls `write` with the index and the slots of each block of `lanes` values, a power of two up to
/// [`BLOCK`]. A last, partial block is written whole beside the slice, and its start copied in.
#[inline(always)]
pub(super) fn by_blocks<T: Copy>(
    out: &mut [MaybeUninit<T>],
    lanes: usize,
    mut write: impl FnMut(usize, &mut [MaybeUninit<T>]),
) {
    let mut spare = Scratch::<T, BLOCK>::new();
    let (whole, partial) = (out.len() / lanes, out.len() % lanes);
    for block in 0..out.len().div_ceil(lanes) {
        // One call, so that the kernel's body is compiled once.
        let slots = if block < whole { &mut out[block * lanes..] } else { &mut spare.0[..] };
        write(block, &mut slots[..lanes]);
    }
    if partial != 0 {
        copy_start(&spare.0[..lanes], &mut out[whole * lanes..]);
    }
}

/// Copies the start of a block to a shorter slice. Pieces of fixed sizes are a load and a store
/// each, where `memcpy` would be a call.
#[inline(always)]
pub(super) fn copy_start<T: Copy>(block: &[T], to: &mut [T]) {
    let mut done = 0;
    for piece in [16, 8, 4, 2, 1] {
        if piece < block.len() && to.len() & piece != 0 {
            to[done..][..piece].copy_from_slice(&block[done..][..piece]);
            done += piece;
        }
    }
    assert!(done == to.len());
}

/// Memory on the stack. Clearing it would be a large part of a short fill.
#[repr(align(64))]
pub(crate) struct Scratch<T, const N: usize>(pub [MaybeUninit<T>; N]);

impl<T, const N: usize> Scratch<T, N> {
    #[inline(always)]
    pub const fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; N])
    }

    /// Holds `value(0)` to `value(len - 1)`.
    #[inline(always)]
    pub fn holding(&mut self, len: usize, mut value: impl FnMut(usize) -> T) -> &mut [T] {
        let slots = &mut self.0[..len];
        for (index, slot) in slots.iter_mut().enumerate() {
            slot.write(value(index));
        }
        // SAFETY: the loop wrote each.
        unsafe { written(slots) }
    }
}
