//! Some values of a chunk, by their indexes.

use squares_core::__private::BLOCK;

use super::blocks::{CHUNK, Flags, Scratch};
use crate::slots::written;

/// A list of indexes into a chunk, in rising order.
pub(super) struct Indexes {
    /// The first `len` are written. There is room to pad a last block, and to write ahead.
    list: Scratch<u16, { CHUNK + BLOCK }>,
    len: usize,
}

/// The numbers of each byte's set bits, from the lowest.
const SET_BITS: [[u16; 8]; 256] = {
    let (mut table, mut byte) = ([[0; 8]; 256], 0usize);
    while byte < 256 {
        let (mut rest, mut count) = (byte, 0);
        while rest != 0 {
            table[byte][count] = rest.trailing_zeros() as u16;
            (rest, count) = (rest & (rest - 1), count + 1);
        }
        byte += 1;
    }
    table
};

/// The default target has no instruction for this.
const BIT_COUNTS: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0usize);
    while byte < 256 {
        table[byte] = byte.count_ones() as u8;
        byte += 1;
    }
    table
};

impl Indexes {
    #[inline(always)]
    pub fn new() -> Self {
        Self { list: Scratch::new(), len: 0 }
    }

    /// Lists the flagged values below `end`. It takes eight at a time, with no branch to mispredict.
    #[inline(never)]
    pub fn set_to_flagged(&mut self, flags: &Flags, end: usize) {
        let mut len = 0;
        for (block, &flags) in flags[..end.div_ceil(BLOCK)].iter().enumerate() {
            let live = (end - block * BLOCK).min(BLOCK);
            let bytes = (flags & u32::MAX >> (BLOCK - live)).to_le_bytes();
            for (first, byte) in ((block * BLOCK) as u16..).step_by(8).zip(bytes.map(usize::from)) {
                for (slot, bit) in self.list.0[len..][..8].iter_mut().zip(SET_BITS[byte]) {
                    slot.write(first + bit);
                }
                len += usize::from(BIT_COUNTS[byte]);
            }
        }
        self.len = len;
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The list in whole blocks. The last index is repeated as padding.
    #[inline]
    pub fn padded(&mut self) -> &mut [u16] {
        if let Some(&last) = self.list.0[..self.len].last() {
            self.list.0[self.len..][..BLOCK].fill(last);
        }
        // SAFETY: the list is written, and now so is its padding, if it has any.
        unsafe { written(&mut self.list.0[..self.len.next_multiple_of(BLOCK)]) }
    }

    /// Keeps the indexes whose positions in the list are flagged.
    #[inline]
    pub fn keep_flagged(&mut self, flags: &Flags) {
        let mut positions = Self::new();
        positions.set_to_flagged(flags, self.len);
        let (kept, list) = (positions.len, self.padded());
        for (to, &from) in positions.padded()[..kept].iter().enumerate() {
            list[to] = list[usize::from(from)];
        }
        self.len = kept;
    }
}

/// The elements at a block of indexes.
#[inline(always)]
pub(super) fn gather<T: Copy>(from: &[T], indexes: &[u16; BLOCK]) -> [T; BLOCK] {
    core::array::from_fn(|lane| from[usize::from(indexes[lane])])
}

/// Puts each value at its index.
#[inline(always)]
pub(super) fn scatter<T: Copy>(values: &[T], indexes: &[u16], to: &mut [T]) {
    for (&index, &value) in indexes.iter().zip(values) {
        to[usize::from(index)] = value;
    }
}
