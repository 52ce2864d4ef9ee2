//! The vector forms of the distributions in `squares-core`.

mod bernoulli;
mod float;
mod float_range;
mod int_range;
mod standard;
mod ziggurat;

use core::slice;

use squares_core::__private::Job;

use super::Call;
use super::isa::Isa;
use super::pipeline::Block;
use super::source::Listed;
use crate::counters::Counters;
use bernoulli::Coins;
use standard::{F32, F32Pair, F64, U32, U64};
use ziggurat::{Exponential, Normal};

/// Turns a block of words into values.
pub(super) trait Map: Copy {
    /// Bytes wherever that will do, so that types of one size share a kernel.
    type Value;
    const HAS_RARE_LANES: bool;

    /// Writes a block of values. Returns a bit for each one that may be wrong.
    fn write<I: Isa>(self, isa: I, block: Block<I>, out: &mut [Self::Value]) -> u32;
}

/// A map whose kernels are compiled in this crate, so that users neither compile them again nor
/// link those that they do not call.
trait Compiled: Map {
    fn run(self, call: &mut Call<'_>, out: &mut [Self::Value]) -> usize;
}

macro_rules! compile {
    ($($map:ty),*) => {$(
        impl super::Compiled for $map {
            #[inline(never)]
            fn run(self, call: &mut super::Call<'_>, out: &mut [Self::Value]) -> usize {
                super::run_kernel(self, call, out)
            }
        }
    )*};
}
use compile;

#[inline(always)]
fn run_kernel<M: Map>(map: M, call: &mut Call<'_>, out: &mut [M::Value]) -> usize {
    let Call { isa, counters, ref mut rare } = *call;
    match counters {
        Counters::Run(run) => isa.kernel(run, map, out, rare),
        Counters::List { key, counters } => {
            isa.kernel(Listed::counters(key, counters), map, out, rare)
        }
        Counters::Keys { keys, counter } => isa.kernel(Listed::keys(keys, counter), map, out, rare),
    }
}

/// Runs a job's kernel, and returns how many values it wrote.
#[inline(always)]
pub(super) fn run(job: Job<'_>, call: &mut Call<'_>) -> usize {
    match job {
        Job::U32(out) => U32.run(call, bytes(out)),
        Job::U64(out) => U64.run(call, bytes(out)),
        Job::F32(out) => F32.run(call, bytes(out)),
        Job::F64(out) => F64.run(call, bytes(out)),
        // Every vector target is little-endian, so these two are the word itself.
        Job::U32Pair(out) => U64.run(call, bytes(out)),
        Job::Bytes(out) => U64.run(call, out),
        Job::F32Pair(out) => F32Pair.run(call, bytes(out)),
        Job::UniformU32(range, out) => int_range::run_32(range, call, bytes(out)),
        Job::UniformI32(range, out) => int_range::run_32(range, call, bytes(out)),
        Job::UniformU64(range, out) => int_range::run_64(range, call, bytes(out)),
        Job::UniformI64(range, out) => int_range::run_64(range, call, bytes(out)),
        #[cfg(target_pointer_width = "64")]
        Job::UniformUsize(range, out) => int_range::run_64(range, call, bytes(out)),
        #[cfg(not(target_pointer_width = "64"))]
        Job::UniformUsize(range, out) => int_range::run_32(range, call, bytes(out)),
        Job::UniformF32(range, out) => range.run(call, bytes(out)),
        Job::UniformF64(range, out) => range.run(call, bytes(out)),
        Job::Bernoulli { threshold, out } => Coins { threshold }.run(call, out),
        Job::NormalF32 { edges, mean, std_dev, out } => {
            Normal { edges, mean, std_dev }.run(call, bytes(out))
        }
        Job::NormalF64 { edges, mean, std_dev, out } => {
            Normal { edges, mean, std_dev }.run(call, bytes(out))
        }
        Job::ExponentialF32 { edges, mean, out } => {
            Exponential { edges, mean }.run(call, bytes(out))
        }
        Job::ExponentialF64 { edges, mean, out } => {
            Exponential { edges, mean }.run(call, bytes(out))
        }
    }
}

/// A type without padding, for which any bytes are a valid value.
trait Plain {}

macro_rules! plain {
    ($($type:ty),*) => {$(impl Plain for $type {})*};
}
plain!(u32, i32, u64, i64, usize, f32, f64, [u32; 2], [f32; 2]);

#[inline(always)]
fn bytes<T: Plain, const N: usize>(values: &mut [T]) -> &mut [[u8; N]] {
    assert!(size_of::<T>() == N);
    // SAFETY: the sizes are equal, bytes need no alignment, and `T` is `Plain`.
    unsafe { slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) }
}
