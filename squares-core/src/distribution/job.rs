//! Fills with their types erased, so that `squares-simd` compiles each kernel once, itself.

use super::uniform::{FloatRange, IntRange};
use super::ziggurat::Edges;

/// A distribution's parameters and the slice to fill with it.
#[allow(missing_docs, reason = "each variant is named after its distribution")]
pub enum Job<'a> {
    U32(&'a mut [u32]),
    U64(&'a mut [u64]),
    F32(&'a mut [f32]),
    F64(&'a mut [f64]),
    U32Pair(&'a mut [[u32; 2]]),
    F32Pair(&'a mut [[f32; 2]]),
    Bytes(&'a mut [[u8; 8]]),
    UniformU32(IntRange, &'a mut [u32]),
    UniformI32(IntRange, &'a mut [i32]),
    UniformU64(IntRange, &'a mut [u64]),
    UniformI64(IntRange, &'a mut [i64]),
    UniformUsize(IntRange, &'a mut [usize]),
    UniformF32(FloatRange<f32>, &'a mut [f32]),
    UniformF64(FloatRange<f64>, &'a mut [f64]),
    /// Words below the threshold are `true`. At p = 1 so is `u64::MAX`, the threshold itself.
    Bernoulli {
        threshold: u64,
        out: &'a mut [bool],
    },
    NormalF32 {
        edges: &'static Edges<f32>,
        mean: f32,
        std_dev: f32,
        out: &'a mut [f32],
    },
    NormalF64 {
        edges: &'static Edges<f64>,
        mean: f64,
        std_dev: f64,
        out: &'a mut [f64],
    },
    ExponentialF32 {
        edges: &'static Edges<f32>,
        mean: f32,
        out: &'a mut [f32],
    },
    ExponentialF64 {
        edges: &'static Edges<f64>,
        mean: f64,
        out: &'a mut [f64],
    },
}
