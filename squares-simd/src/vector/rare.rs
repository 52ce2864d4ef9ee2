//! Values that a kernel leaves to the definition.

/// A kernel stops when this many blocks wait, which keeps the list on the stack and the blocks in
/// the cache.
const CAPACITY: usize = 16;

/// The lanes that need a retry or a closer look. They are listed and mended afterwards, because a
/// call inside a kernel's loop would push its state out of the registers.
pub(super) struct RareLanes {
    /// The index of a block's first value, and a bit for each rare lane of it.
    blocks: [(usize, u32); CAPACITY],
    len: usize,
}

impl RareLanes {
    #[inline(always)]
    pub fn new() -> Self {
        Self { blocks: [(0, 0); CAPACITY], len: 0 }
    }

    /// Notes a block if it has rare lanes, without a branch to mispredict. Returns whether there
    /// is room for another.
    #[inline(always)]
    pub fn note(&mut self, first: usize, lanes: u32) -> bool {
        self.blocks[self.len % CAPACITY] = (first, lanes);
        self.len += usize::from(lanes != 0);
        self.len < CAPACITY
    }

    /// Visits the index of each rare value.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize)) {
        for &(first, mut lanes) in &self.blocks[..self.len] {
            while lanes != 0 {
                visit(first + lanes.trailing_zeros() as usize);
                lanes &= lanes - 1;
            }
        }
    }
}
