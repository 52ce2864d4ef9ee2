//! Values that a kernel leaves to the definition.

use core::mem::MaybeUninit;

/// A kernel stops when this many blocks wait, which keeps the list on the stack and the blocks in
/// the cache.
const CAPACITY: usize = 32;

/// The lanes that need a retry or a closer look. They are listed and mended afterwards, because a
/// call inside a kernel's loop would push its state out of the registers.
pub(super) struct RareLanes {
    /// The index of a block's first value, and a bit for each rare lane of it. Clearing these
    /// would be a large part of a short fill.
    blocks: [MaybeUninit<(usize, u32)>; CAPACITY],
    len: usize,
}

impl RareLanes {
    #[inline(always)]
    pub fn new() -> Self {
        Self { blocks: [const { MaybeUninit::uninit() }; CAPACITY], len: 0 }
    }

    /// Notes a block if it has rare lanes, without a branch to mispredict. Returns whether there
    /// is room for another.
    #[inline(always)]
    pub fn note(&mut self, first: usize, lanes: u32) -> bool {
        self.blocks[self.len % CAPACITY].write((first, lanes));
        self.len += usize::from(lanes != 0);
        self.len < CAPACITY
    }

    /// Visits the index of each rare value.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize)) {
        for block in &self.blocks[..self.len] {
            // SAFETY: `note` writes an entry before it counts it.
            let (first, mut lanes) = unsafe { block.assume_init() };
            while lanes != 0 {
                visit(first + lanes.trailing_zeros() as usize);
                lanes &= lanes - 1;
            }
        }
    }
}
