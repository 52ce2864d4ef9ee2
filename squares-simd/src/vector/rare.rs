//! Values that a kernel leaves to the slow path.

use core::mem::MaybeUninit;

/// The most blocks that a list holds.
pub(super) const CAPACITY: usize = 64;

/// The lanes that need a retry or a closer look. They are listed and finished afterwards, because a
/// call inside a kernel's loop would push its state out of the registers.
pub(super) struct RareLanes {
    /// The index of a block's first value, and a bit for each rare lane of it. Clearing these
    /// would be a large part of a short fill.
    blocks: [MaybeUninit<(usize, u64)>; CAPACITY],
    len: usize,
}

impl RareLanes {
    #[inline(always)]
    pub fn new() -> Self {
        Self { blocks: [const { MaybeUninit::uninit() }; CAPACITY], len: 0 }
    }

    /// How many blocks are listed.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Notes a block if it has rare lanes, without a branch to mispredict. There must be room.
    #[inline(always)]
    pub fn note(&mut self, first: usize, lanes: u64) {
        let len = self.len;
        debug_assert!(len < CAPACITY);
        self.blocks[len % CAPACITY].write((first, lanes));
        self.len = len + usize::from(lanes != 0);
    }

    /// Notes the flags of consecutive blocks, from index 0. `len` values have flags.
    #[inline(always)]
    pub fn note_all<Flags: Copy + Into<u64>>(&mut self, flags: &[Flags], len: usize) {
        let width = 8 * size_of::<Flags>();
        for (index, group) in flags.chunks_exact(64 / width).take(len.div_ceil(64)).enumerate() {
            self.note(
                64 * index,
                group.iter().rfold(0, |lanes, &bits| lanes << width | bits.into()),
            );
        }
    }

    /// Visits the index of each rare value below `end`, in order. Those beyond it are padding.
    #[inline(always)]
    pub fn for_each(&self, end: usize, mut visit: impl FnMut(usize)) {
        for block in &self.blocks[..self.len] {
            // SAFETY: `note` writes an entry before it counts it.
            let (first, mut lanes) = unsafe { block.assume_init() };
            while lanes != 0 {
                let index = first + lanes.trailing_zeros() as usize;
                if index >= end {
                    return;
                }
                visit(index);
                lanes &= lanes - 1;
            }
        }
    }
}
