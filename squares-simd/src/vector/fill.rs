//! The ways from a fill to the kernels that several distributions share.

use core::mem::MaybeUninit;

use squares_core::__private::{IntRange, Variate};

use super::fused::map::Map;
use super::fused::{int_range, pipeline};
use super::isa::sets::InstructionSet;
use super::passes::{convert, wide_range, ziggurat};
use crate::counters::Counters;
use crate::slots::retyped;

/// A fill that has found its kernel. Each method writes every slot.
pub(super) struct Fill<'a, T> {
    pub isa: InstructionSet,
    pub counters: Counters<'a>,
    pub out: &'a mut [MaybeUninit<T>],
}

impl<T: Copy> Fill<'_, T> {
    #[inline(always)]
    pub fn with_kernel(
        self,
        fill: impl FnOnce(InstructionSet, Counters<'_>, &mut [MaybeUninit<T>]),
    ) {
        fill(self.isa, self.counters, self.out);
    }

    #[inline(always)]
    pub fn fused(self, map: impl Map<Value = T>) {
        pipeline::fill(self.isa, map, self.counters, self.out);
    }

    #[inline(always)]
    pub fn ziggurat(self, variate: impl Variate<Value = T>) {
        ziggurat::fill(self.isa, variate, self.counters, self.out);
    }

    #[inline(always)]
    pub fn small_ints(self, range: IntRange, narrow: impl Fn(u32) -> T + Copy) {
        let Self { isa, counters, out } = self;
        let fill = |counters: Counters<'_>, out: &mut [MaybeUninit<u32>]| {
            Fill { isa, counters, out }.ints(range);
        };
        // SAFETY: a kernel writes every slot.
        unsafe { convert::through(isa, counters, out, fill, narrow) }
    }
}

/// A type without padding, for which any bytes are a valid value.
pub(super) trait Plain: Copy {}

macro_rules! plain {
    ($($type:ty),*) => {$(impl Plain for $type {})*};
}
plain!(u32, i32, u64, i64, usize, [u32; 2]);

impl<T: Plain> Fill<'_, T> {
    #[inline(always)]
    pub fn bytes<const N: usize>(
        self,
        fill: impl FnOnce(InstructionSet, Counters<'_>, &mut [MaybeUninit<[u8; N]>]),
    ) {
        // SAFETY: `T` is `Plain`.
        fill(self.isa, self.counters, unsafe { retyped(self.out) });
    }

    #[inline(always)]
    pub fn ints(self, range: IntRange) {
        match size_of::<T>() {
            4 => self.bytes(|isa, counters, out| int_range::fill_32(isa, range, counters, out)),
            _ if range.threshold >= wide_range::OFTEN => {
                self.bytes(|isa, counters, out| wide_range::fill(isa, range, counters, out));
            }
            _ => self.bytes(|isa, counters, out| int_range::fill_64(isa, range, counters, out)),
        }
    }
}
