//! Which kernel each distribution runs on.
//!
//! Those that are listed here are compiled in this crate, by every user. A distribution that has a
//! `Method` is not listed: it brings its own loops, which only its users compile.

use core::any::Any;
use core::mem::MaybeUninit;

use squares_core::__private::Identity;

use super::fill::Fill;
use super::fused::standard;
use super::isa::sets::InstructionSet;
#[cfg(feature = "alloc")]
use super::passes::alias;
use super::passes::{fixed, shuffle};
#[cfg(feature = "alloc")]
use crate::WeightedIndex;
use crate::counters::Counters;
use crate::slots::retyped;
use crate::{Bernoulli, Distribution, Exponential, Normal, Permutation, Standard, Uniform};

/// Writes every slot if the distribution has a kernel, and returns whether it has.
#[inline(always)]
pub(crate) fn fill<T>(
    isa: InstructionSet,
    distribution: &(impl Distribution<T> + ?Sized),
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) -> bool {
    distribution.__identity().is_some_and(|identity| {
        fill_listed(isa, &identity, counters, out)
            || distribution.__drive(&mut |method, loops| {
                fill_by_method(isa, &identity, method, loops, counters, out)
            })
    })
}

/// Whether a fill of a few values is quicker on its kernel all the same.
#[inline(always)]
pub(crate) fn repays_a_short_fill<T>(
    distribution: &(impl Distribution<T> + ?Sized),
    counters: Counters<'_>,
) -> bool {
    (const { size_of::<T>() == size_of::<u64>() })
        && (distribution.__identity())
            .and_then(|identity| identity.downcast::<Permutation, u64>())
            .is_some_and(|order| shuffle::is_worth_a_table(order, counters))
}

/// Makes `fill_by_method` from the types that methods give, each with the words that they read. The
/// drivers of the types in brackets are compiled only by their users.
macro_rules! drivers {
    ([$($rare:ty),*] $($value:ty: $($word:ty),*;)*) => {
        #[inline(always)]
        fn fill_by_method<T>(
            isa: InstructionSet,
            identity: &Identity<'_, T>,
            method: &dyn Any,
            loops: &dyn Any,
            counters: Counters<'_>,
            out: &mut [MaybeUninit<T>],
        ) -> bool {
            $(
                if const { size_of::<T>() == size_of::<$value>() } && identity.gives::<$value>() {
                    /// Not generic, so it is compiled in this crate and with its optimisation.
                    #[inline(never)]
                    fn compiled(
                        isa: InstructionSet,
                        method: &dyn Any,
                        loops: &dyn Any,
                        counters: Counters<'_>,
                        out: &mut [MaybeUninit<$value>],
                    ) -> bool {
                        $(fixed::fill::<$word, $value>(isa, method, loops, counters, out))||*
                    }
                    // SAFETY: `gives` found that `T` is this type.
                    return compiled(isa, method, loops, counters, unsafe { retyped(out) });
                }
            )*
            $(
                if const { size_of::<T>() == size_of::<$rare>() } && identity.gives::<$rare>() {
                    // SAFETY: as above.
                    let out = unsafe { retyped(out) };
                    return fixed::fill::<u64, $rare>(isa, method, loops, counters, out);
                }
            )*
            false
        }
    };
}

drivers! {
    [[f32; 3], [f64; 3]]
    f32: u32, u64;
    f64: u64;
    u64: u32, u64;
}

/// Makes `fill_listed` from a list of distributions, each with its values and the call that fills them.
macro_rules! kernels {
    ($($(#[$attribute:meta])* $distribution:ty => $value:ty: $call:expr;)*) => {
        /// Without `dyn` the comparisons are settled at compile time, so a program links only the
        /// kernels that it calls.
        #[inline(always)]
        fn fill_listed<T>(
            isa: InstructionSet,
            identity: &Identity<'_, T>,
            counters: Counters<'_>,
            out: &mut [MaybeUninit<T>],
        ) -> bool {
            $(
                $(#[$attribute])*
                if const { size_of::<T>() == size_of::<$value>() }
                    && let Some(distribution) = identity.downcast::<$distribution, $value>()
                {
                    /// Not generic, so it is compiled in this crate and with its optimisation.
                    #[inline(never)]
                    fn compiled(
                        isa: InstructionSet,
                        distribution: &$distribution,
                        counters: Counters<'_>,
                        out: &mut [MaybeUninit<$value>],
                    ) {
                        let call: fn(&$distribution, Fill<'_, $value>) = $call;
                        call(distribution, Fill { isa, counters, out });
                    }
                    // SAFETY: `downcast` found that `T` is this type.
                    compiled(isa, distribution, counters, unsafe { retyped(out) });
                    return true;
                }
            )*
            false
        }
    };
}

kernels! {
    Standard => u32: |_, fill| fill.bytes(standard::high_halves);
    Standard => u64: |_, fill| fill.bytes(standard::words);
    // Every vector target is little-endian, so these two are the word itself.
    Standard => [u32; 2]: |_, fill| fill.bytes(standard::words);
    Standard => [u8; 8]: |_, fill| fill.with_kernel(standard::words);
    Standard => f32: |_, fill| fill.with_kernel(standard::units_f32);
    Standard => f64: |_, fill| fill.with_kernel(standard::units_f64);
    Standard => [f32; 2]: |_, fill| fill.with_kernel(standard::unit_pairs);
    Uniform<u32> => u32: |uniform, fill| fill.ints(uniform.__range());
    Uniform<i32> => i32: |uniform, fill| fill.ints(uniform.__range());
    Uniform<u64> => u64: |uniform, fill| fill.ints(uniform.__range());
    Uniform<i64> => i64: |uniform, fill| fill.ints(uniform.__range());
    Uniform<usize> => usize: |uniform, fill| fill.ints(uniform.__range());
    Uniform<f32> => f32: |uniform, fill| fill.fused(uniform.__range());
    Uniform<f64> => f64: |uniform, fill| fill.fused(uniform.__range());
    Uniform<u8> => u8: |uniform, fill| fill.small_ints(uniform.__range(), |wide| wide as u8);
    Uniform<i8> => i8: |uniform, fill| fill.small_ints(uniform.__range(), |wide| wide as i8);
    Uniform<u16> => u16: |uniform, fill| fill.small_ints(uniform.__range(), |wide| wide as u16);
    Uniform<i16> => i16: |uniform, fill| fill.small_ints(uniform.__range(), |wide| wide as i16);
    Bernoulli => bool: |&coin, fill| fill.fused(coin);
    Normal<f32> => f32: |normal, fill| fill.ziggurat(normal.__ziggurat());
    Normal<f64> => f64: |normal, fill| fill.ziggurat(normal.__ziggurat());
    Exponential<f32> => f32: |exponential, fill| fill.ziggurat(exponential.__ziggurat());
    Exponential<f64> => f64: |exponential, fill| fill.ziggurat(exponential.__ziggurat());
    Permutation => u64: |order, fill| shuffle::fill(fill.isa, order, fill.counters, fill.out);
    #[cfg(feature = "alloc")]
    WeightedIndex => usize: |choice, fill| alias::fill(fill.isa, choice.__table(), fill.counters, fill.out);
}
