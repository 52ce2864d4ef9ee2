//! Which kernel each distribution runs on.

use core::mem::MaybeUninit;

use squares_core::__private::{Choice, Identity, IntRange, Inversion, Method, Variate};

use super::fused::map::Map;
use super::fused::{int_range, pipeline, standard};
use super::isa::sets::InstructionSet;
#[cfg(feature = "alloc")]
use super::passes::alias;
use super::passes::{convert, method, shuffle, ziggurat};
#[cfg(feature = "alloc")]
use crate::WeightedIndex;
use crate::counters::Counters;
use crate::slots::retyped;
use crate::{
    Bernoulli, Beta, Binomial, Exponential, Gamma, LogNormal, Normal, Open01, Permutation, Poisson,
    Standard, TruncatedNormal, Uniform,
};

/// A fill that has found its kernel.
struct Fill<'a, T> {
    isa: InstructionSet,
    counters: Counters<'a>,
    out: &'a mut [MaybeUninit<T>],
}

/// Makes `fill` from a list of distributions, each with its values and the call that fills them.
macro_rules! kernels {
    ($($(#[$attribute:meta])* $distribution:ty => $value:ty: $call:expr;)*) => {
        /// Writes every slot if the distribution has a kernel, and returns whether it has.
        ///
        /// Without `dyn` the comparisons are settled at compile time, so a program links only the
        /// kernels that it calls.
        #[inline(always)]
        pub(crate) fn fill<T>(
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
    Standard => [u8; 8]: |_, fill| fill.by(standard::words);
    Standard => f32: |_, fill| fill.by(standard::units_f32);
    Standard => f64: |_, fill| fill.by(standard::units_f64);
    Standard => [f32; 2]: |_, fill| fill.by(standard::unit_pairs);
    Open01 => f32: |open, fill| fill.method(open.__method());
    Open01 => f64: |open, fill| fill.method(open.__method());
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
    LogNormal<f32> => f32: |log_normal, fill| fill.method(log_normal.__method());
    LogNormal<f64> => f64: |log_normal, fill| fill.method(log_normal.__method());
    TruncatedNormal<f32> => f32: |truncated, fill| fill.rounded(truncated.__methods());
    TruncatedNormal<f64> => f64: |truncated, fill| fill.either(truncated.__methods());
    Gamma<f32> => f32: |gamma, fill| fill.rounded(gamma.__methods());
    Gamma<f64> => f64: |gamma, fill| fill.either(gamma.__methods());
    Beta<f32> => f32: |beta, fill| fill.rounded(beta.__methods());
    Beta<f64> => f64: |beta, fill| fill.either(beta.__methods());
    Poisson => u64: |poisson, fill| fill.counts(poisson.__methods());
    Binomial => u64: |binomial, fill| fill.counts(binomial.__methods());
    Permutation => u64: |order, fill| shuffle::fill(fill.isa, order, fill.counters, fill.out);
    #[cfg(feature = "alloc")]
    WeightedIndex => usize: |choice, fill| alias::fill(fill.isa, choice.__table(), fill.counters, fill.out);
}

impl<T: Copy> Fill<'_, T> {
    #[inline(always)]
    fn by(self, fill: impl FnOnce(InstructionSet, Counters<'_>, &mut [MaybeUninit<T>])) {
        fill(self.isa, self.counters, self.out);
    }

    #[inline(always)]
    fn fused(self, map: impl Map<Value = T>) {
        pipeline::fill(self.isa, map, self.counters, self.out);
    }

    #[inline(always)]
    fn ziggurat(self, variate: impl Variate<Value = T>) {
        ziggurat::fill(self.isa, variate, self.counters, self.out);
    }

    #[inline(always)]
    fn method(self, method: impl Method<Value = T>) {
        method::fill(self.isa, method, self.counters, self.out);
    }

    #[inline(always)]
    fn either(self, choice: Choice<impl Method<Value = T>, impl Method<Value = T>>) {
        match choice {
            Choice::First(method) => self.method(method),
            Choice::Second(method) => self.method(method),
        }
    }

    #[inline(always)]
    fn small_ints(self, range: IntRange, narrow: impl Fn(u32) -> T + Copy) {
        let Self { isa, counters, out } = self;
        let fill = |counters: Counters<'_>, out: &mut [MaybeUninit<u32>]| {
            Fill { isa, counters, out }.ints(range);
        };
        // SAFETY: a kernel writes every slot.
        unsafe { convert::through(isa, counters, out, fill, narrow) }
    }
}

impl Fill<'_, f32> {
    /// The values of the `f64` kernels, rounded.
    #[inline(always)]
    fn rounded(self, choice: Choice<impl Method<Value = f64>, impl Method<Value = f64>>) {
        fn round(wide: f64) -> f32 {
            wide as f32
        }
        let Self { isa, counters, out } = self;
        let fill = |counters: Counters<'_>, out: &mut [MaybeUninit<f64>]| {
            Fill { isa, counters, out }.either(choice);
        };
        // SAFETY: a kernel writes every slot.
        unsafe { convert::through(isa, counters, out, fill, round) }
    }
}

impl Fill<'_, u64> {
    #[inline(always)]
    fn counts(self, choice: Choice<Inversion, impl Method<Value = u64>>) {
        match choice {
            Choice::First(inversion) => self.small_counts(inversion),
            Choice::Second(method) => self.method(method),
        }
    }

    #[inline(never)]
    fn small_counts(self, inversion: Inversion) {
        let Self { isa, counters, out } = self;
        let cells = if inversion.is_short() {
            Choice::First(inversion.cells::<16>())
        } else {
            Choice::Second(inversion.cells::<24>())
        };
        let fill = |counters: Counters<'_>, out: &mut [MaybeUninit<u32>]| {
            Fill { isa, counters, out }.either(cells);
        };
        // SAFETY: a kernel writes every slot.
        unsafe { convert::through(isa, counters, out, fill, move |count| inversion.value(count)) }
    }
}

/// A type without padding, for which any bytes are a valid value.
trait Plain: Copy {}

macro_rules! plain {
    ($($type:ty),*) => {$(impl Plain for $type {})*};
}
plain!(u32, i32, u64, i64, usize, [u32; 2]);

impl<T: Plain> Fill<'_, T> {
    #[inline(always)]
    fn bytes<const N: usize>(
        self,
        fill: impl FnOnce(InstructionSet, Counters<'_>, &mut [MaybeUninit<[u8; N]>]),
    ) {
        // SAFETY: `T` is `Plain`.
        fill(self.isa, self.counters, unsafe { retyped(self.out) });
    }

    #[inline(always)]
    fn ints(self, range: IntRange) {
        match size_of::<T>() {
            4 => self.bytes(|isa, counters, out| int_range::fill_32(isa, range, counters, out)),
            _ => self.bytes(|isa, counters, out| int_range::fill_64(isa, range, counters, out)),
        }
    }
}
