//! Plain loops, compiled for a backend's instructions.

use core::mem::MaybeUninit;

use super::isa::interface::{Isa, Kernel};
use super::isa::sets::InstructionSet;

impl InstructionSet {
    /// Runs `work`, which must be `#[inline(always)]`, as a kernel.
    #[inline(always)]
    pub fn run_closure<R>(self, work: impl FnOnce() -> R) -> R {
        self.run(Closure(work), &mut [])
    }
}

struct Closure<F>(F);

impl<R, F: FnOnce() -> R> Kernel for Closure<F> {
    type Value = ();
    type Report = R;

    #[inline(always)]
    fn run<I: Isa>(self, _: I, _: &mut [MaybeUninit<()>]) -> R {
        self.0()
    }
}
