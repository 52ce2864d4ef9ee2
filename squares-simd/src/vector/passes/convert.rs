//! A function of each value, such as a conversion to another type.

use core::mem::MaybeUninit;

use crate::counters::Counters;
use crate::slots::written;
use crate::vector::blocks::{CHUNK, Scratch};
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// Writes every slot, with `convert` of what `fill` gives at another type.
///
/// # Safety
///
/// `fill` must write every slot that it is given.
#[inline]
pub(in crate::vector) unsafe fn through<Other: Copy, T>(
    isa: InstructionSet,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
    fill: impl Fn(Counters<'_>, &mut [MaybeUninit<Other>]),
    convert: impl Fn(Other) -> T + Copy,
) {
    let mut scratch = Scratch::<Other, CHUNK>::new();
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let others = &mut scratch.0[..out.len()];
        fill(counters.skip(chunk * CHUNK), others);
        // SAFETY: the caller vouches for `fill`.
        map(isa, unsafe { written(others) }, convert, out);
    }
}

/// `function` of as many inputs as there are slots.
#[inline]
pub(super) fn map<'a, A: Copy, B>(
    isa: InstructionSet,
    inputs: &[A],
    function: impl Fn(A) -> B,
    out: &'a mut [MaybeUninit<B>],
) -> &'a mut [B] {
    isa.run(Mapped { inputs: &inputs[..out.len()], function }, out);
    // SAFETY: there was an input for each slot.
    unsafe { written(out) }
}

struct Mapped<'a, A, F> {
    inputs: &'a [A],
    function: F,
}

impl<A: Copy, B, F: Fn(A) -> B> Kernel for Mapped<'_, A, F> {
    type Value = B;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<B>]) {
        for (slot, &input) in out.iter_mut().zip(self.inputs) {
            slot.write((self.function)(input));
        }
    }
}
