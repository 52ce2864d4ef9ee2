//! The instruction sets of this target.

use core::any::Any;
use core::mem::MaybeUninit;

use squares_core::__private::step::Inputs;
use squares_core::__private::{Copies, Slots};

use super::interface::{Isa, Kernel};
use crate::tally;

/// Declares them, fastest first.
macro_rules! instruction_sets {
    ($($module:ident::$set:ident),*) => {
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub(crate) enum InstructionSet {
            $($set(super::$module::$set),)*
        }

        impl InstructionSet {
            #[inline]
            pub fn available() -> impl Iterator<Item = Self> {
                [$(super::$module::$set::detect().map(Self::$set),)* None].into_iter().flatten()
            }

            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$set(_) => super::$module::$set::NAME,)*
                }
            }

            #[inline]
            pub fn starts_quickly(self) -> bool {
                match self {
                    $(Self::$set(isa) => isa.starts_quickly(),)*
                }
            }

            #[inline(always)]
            pub(in crate::vector) fn run<K: Kernel>(
                self,
                kernel: K,
                out: &mut [MaybeUninit<K::Value>],
            ) -> K::Report {
                // Then no kernel is even compiled.
                if const { cfg!(unoptimised) } {
                    unreachable!("an unoptimised build runs no kernels");
                }
                tally::kernel(self.name());
                match self {
                    $(Self::$set(isa) => isa.run(kernel, out),)*
                }
            }

            /// Runs this instruction set's copy of a method's loop.
            #[inline(always)]
            pub(in crate::vector) fn run_copy<W, T>(
                self,
                copies: &Copies<W, T>,
                method: &dyn Any,
                inputs: &Inputs<'_, W>,
                out: &mut [Slots<T>],
                flags: &mut [u32],
            ) {
                match self {
                    // SAFETY: `self` is proof of all the features that the copy of its name needs.
                    $(Self::$set(_) => unsafe { (copies.$module)(method, inputs, out, flags) },)*
                }
            }
        }
    };
}

// A kernel or firmware target switches the vector registers off, and gets `scalar`.
cfg_if::cfg_if! {
    if #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))] {
        instruction_sets!(avx512::Avx512, avx2::Avx2);
    } else if #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))] {
        instruction_sets!(neon::Neon);
    } else {
        instruction_sets!();
    }
}
