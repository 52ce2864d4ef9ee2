//! A method's loops, for each instruction set, compiled only in programs that use the method.
//!
//! A fill takes any `Distribution`, even as `dyn`, so `squares-simd` cannot be generic over its method.
//! Were it to list the methods instead, every user would compile them all. So a distribution hands
//! over pointers to its own loops, and those are instantiated where it is used.

use core::any::Any;

use super::bits::Bits;
use super::block::Slots;
use super::method::Method;
use super::step::{self, Inputs, Shape, Unfinished};
use super::variate::Variate;

/// [`step::run`] for one method, which is the first argument. It is unsafe to call on a CPU without
/// the features that it was compiled for.
pub type Loop<W, T> = unsafe fn(&dyn Any, &Inputs<'_, W>, &mut [Slots<T>], &mut [u32]);

/// All that a driver needs of a method that reads words `W` and gives values `T`.
pub struct Loops<W: Bits, T> {
    /// What to prepare, and what follows.
    pub shape: Shape<W>,
    /// The common case.
    pub common: Copies<W, T>,
    /// The whole test of an attempt.
    pub attempt: Copies<W, T>,
    /// [`step::finish`].
    pub finish: fn(&dyn Any, &Unfinished<'_, W>) -> T,
}

impl<W: Bits, T> Loops<W, T> {
    #[inline(always)]
    pub(crate) fn of<M>() -> Self
    where
        M: Method<Value = T, Variate: Variate<Word = W>>,
    {
        Self {
            shape: Shape::of::<M>(),
            common: Copies::of::<M, false>(),
            attempt: if const { M::SLOW_PATH.has_squeeze() } {
                Copies::of::<M, true>()
            } else {
                Copies::of::<M, false>()
            },
            finish: |method, value| step::finish(own::<M>(method), value),
        }
    }
}

#[inline(always)]
fn own<M: Method>(method: &dyn Any) -> &M {
    method.downcast_ref().expect("loops come with their own method")
}

macro_rules! copies {
    ($($set:ident: $features:literal),*) => {
        /// One loop, compiled for each instruction set of this target.
        #[allow(dead_code, reason = "a target may have no instruction set")]
        pub struct Copies<W, T> {
            $(#[doc = concat!("It needs `", $features, "`.")] pub $set: Loop<W, T>,)*
            types: core::marker::PhantomData<Loop<W, T>>,
        }

        $(
            #[target_feature(enable = $features)]
            fn $set<M: Method, const WHOLE_TEST: bool>(
                method: &dyn Any,
                inputs: &Inputs<'_, <M::Variate as Variate>::Word>,
                out: &mut [Slots<M::Value>],
                flags: &mut [u32],
            ) {
                let method = *own::<M>(method);
                step::run::<M, _, WHOLE_TEST>(|_| |_| method, inputs, out, flags);
            }
        )*

        impl<W: Bits, T> Copies<W, T> {
            #[inline(always)]
            fn of<M, const WHOLE_TEST: bool>() -> Self
            where
                M: Method<Value = T, Variate: Variate<Word = W>>,
            {
                Self { $($set: $set::<M, WHOLE_TEST>,)* types: core::marker::PhantomData }
            }
        }
    };
}

// `squares-simd` detects at least these features for the instruction set of each name.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
copies!(avx2: "avx2", avx512: "avx512f,avx512dq");
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
copies!(neon: "neon");
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon")
)))]
copies!();
