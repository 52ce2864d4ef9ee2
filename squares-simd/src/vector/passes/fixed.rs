//! Methods with the same parameters for all values, whose loops the distribution hands over.

use core::any::Any;
use core::mem::MaybeUninit;

use squares_core::__private::step::{Inputs, Shape, Unfinished};
use squares_core::__private::{BLOCK, Bits, Loops, Slots};

use super::driver;
use super::steps::Steps;
use crate::counters::Counters;
use crate::vector::blocks::CHUNK;
use crate::vector::isa::sets::InstructionSet;

/// Writes every slot if `loops` are `Loops<W, T>`, and returns whether they are.
#[inline(always)]
pub(in crate::vector) fn fill<W: Bits, T: Any + Copy>(
    isa: InstructionSet,
    method: &dyn Any,
    loops: &dyn Any,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) -> bool {
    let Some(loops) = loops.downcast_ref::<Loops<W, T>>() else {
        return false;
    };
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        driver::of_counters(isa, &Fixed { isa, method, loops }, counters.skip(chunk * CHUNK), out);
    }
    true
}

struct Fixed<'a, W: Bits, T> {
    isa: InstructionSet,
    method: &'a dyn Any,
    loops: &'a Loops<W, T>,
}

impl<W: Bits, T> Steps<W, T> for Fixed<'_, W, T> {
    fn shape(&self) -> &Shape<W> {
        &self.loops.shape
    }

    fn common(&self, _: usize, inputs: &Inputs<'_, W>, out: &mut [Slots<T>], flags: &mut [u32]) {
        self.isa.run_copy(&self.loops.common, self.method, inputs, out, flags);
    }

    fn attempt(
        &self,
        _: &[[u16; BLOCK]],
        inputs: &Inputs<'_, W>,
        out: &mut [Slots<T>],
        flags: &mut [u32],
    ) {
        self.isa.run_copy(&self.loops.attempt, self.method, inputs, out, flags);
    }

    fn finish(&self, value: &Unfinished<'_, W>) -> T {
        (self.loops.finish)(self.method, value)
    }
}
