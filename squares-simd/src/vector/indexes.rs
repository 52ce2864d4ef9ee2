//! Some values of a chunk, by their indexes.

use core::mem::MaybeUninit;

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
        let (mut flags, blocks) = (*flags, end.div_ceil(BLOCK));
        if let Some(partial) = flags.get_mut(end / BLOCK) {
            *partial &= (1 << (end % BLOCK)) - 1;
        }
        let (mut len, mut firsts) = (0, [0u16; 8]);
        for flags in &flags[..blocks] {
            for byte in flags.to_le_bytes().map(usize::from) {
                // The list is shorter than a chunk here, so the remainder only spares a check.
                let slots = &mut self.list.0[len % CHUNK..][..8];
                for ((slot, first), bit) in slots.iter_mut().zip(&mut firsts).zip(SET_BITS[byte]) {
                    slot.write(*first + bit);
                    *first += 8;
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

/// The elements at whole blocks of indexes, converted.
#[inline(always)]
pub(super) fn gather<'a, T: Copy, U>(
    from: &[T],
    indexes: &[u16],
    to: &'a mut [MaybeUninit<U>],
    convert: impl Fn(T) -> U,
) -> &'a [U] {
    let (indexes, _) = indexes.as_chunks::<8>();
    let to = &mut to[..8 * indexes.len()];
    for (slots, indexes) in to.as_chunks_mut::<8>().0.iter_mut().zip(indexes) {
        for (slot, &index) in slots.iter_mut().zip(indexes) {
            slot.write(convert(from[usize::from(index)]));
        }
    }
    // SAFETY: there was an index for each slot.
    unsafe { written(to) }
}

/// Puts each value at its index.
#[inline(always)]
pub(super) fn scatter<T: Copy>(values: &[T], indexes: &[u16], to: &mut [T]) {
    for (&index, &value) in indexes.iter().zip(values) {
        to[usize::from(index)] = value;
    }
}
